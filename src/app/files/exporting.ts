/** Copy as TypeScript, and Export glTF. The exporters are large, so they are fetched when first used. */
import { limits } from '../../scene/index.ts';
import { openDialog } from '../ui/dialog.ts';
import { button, element } from '../ui/dom.ts';
import { messageOf } from '../ui/notices.ts';
import type { Workspace } from '../workspace.ts';
import { copyText, download, fileNameOf } from './outgoing.ts';

export async function copyTypeScript({ document, models }: Workspace): Promise<void> {
  const { exportTypeScript } = await import('../../scene/export/index.ts');
  await copyText(exportTypeScript(document, { models }), 'This scene as TypeScript', 'TypeScript copied.');
}

function secondsField(label: string, seconds: number): [HTMLElement, HTMLInputElement] {
  const range = { min: '0', max: String(limits.seconds), step: 'any', required: true };
  const input = element('input', { type: 'number', className: 'field', value: String(seconds), ...range });
  return [element('label', {}, label, input), input];
}

function formatSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function report(name: string, bytes: number, leftOut: readonly string[]): Node[] {
  const saved = element('p', { className: 'export-saved' }, `Saved ${name}, ${formatSize(bytes)}.`);
  if (leftOut.length === 0) return [saved, element('p', { className: 'muted' }, 'Nothing was left out.')];
  const items = leftOut.map((sentence) => element('li', {}, sentence));
  return [saved, element('h3', {}, 'Left out or changed'), element('ul', { className: 'muted' }, ...items)];
}

export function openGltfDialog({ document: scene, models }: Workspace): void {
  const [startLabel, start] = secondsField('From (seconds)', 0);
  const [endLabel, end] = secondsField('To (seconds)', scene.length);
  const outcome = element('div', { className: 'export-outcome', role: 'status' });
  const submit = element('button', { className: 'button primary' }, 'Export');
  const form = element(
    'form',
    {},
    element(
      'p',
      { className: 'muted' },
      'Saves the scene as a .glb, with its timers baked into one animation.',
    ),
    element('div', { className: 'export-span' }, startLabel, endLabel),
    outcome,
    element(
      'footer',
      {},
      button('Close', () => dialog.close()),
      submit,
    ),
  );
  const dialog = openDialog('Export glTF', form);
  start.focus();

  form.onsubmit = async (event): Promise<void> => {
    event.preventDefault();
    // Not `disabled`, which would take the keyboard's focus away.
    if (submit.ariaDisabled) return;
    submit.ariaDisabled = 'true';
    outcome.replaceChildren(element('p', { className: 'muted' }, 'Baking…'));
    try {
      const { exportGltf } = await import('../../scene/export/index.ts');
      const span = { start: start.valueAsNumber, end: end.valueAsNumber };
      const { glb, leftOut } = await exportGltf(scene, { ...span, models });
      if (!dialog.open) return;
      const name = fileNameOf(scene, 'glb');
      download(name, glb);
      outcome.replaceChildren(...report(name, glb.length, leftOut));
    } catch (error) {
      outcome.replaceChildren(element('p', { className: 'export-failed' }, messageOf(error)));
    } finally {
      submit.ariaDisabled = null;
    }
  };
}
