/** The ways out of the page: downloads and the clipboard. */
import { writeSceneFragment, writeSceneText } from '../../scene/files/index.ts';
import type { SceneDocument } from '../../scene/index.ts';
import { openDialog } from '../ui/dialog.ts';
import { element } from '../ui/dom.ts';
import { notify } from '../ui/notices.ts';

/** A browser may still be reading the data some time after the click. */
const DOWNLOAD_MILLISECONDS = 60_000;

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

/** A scene's title as a name that every file system takes. */
export function fileNameOf({ title }: SceneDocument, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['scene'];
  return `${[...words.join('-')].slice(0, 60).join('')}.${extension}`;
}

export function downloadScene(scene: SceneDocument): void {
  download(fileNameOf(scene, 'json'), writeSceneText(scene));
}

/** Copies text and says `done`. Where the clipboard is refused, it shows the text, selected, under `title`. */
export async function copyText(text: string, title: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(done);
  } catch {
    const field = element(
      'textarea',
      { className: 'field copy-field', readOnly: true, ariaLabel: title },
      text,
    );
    const hint =
      'The browser would not let this page use the clipboard. The text is selected for you to copy.';
    openDialog(title, element('p', { className: 'muted' }, hint), field);
    field.focus();
    field.select();
    field.scrollTop = 0;
  }
}

export async function copyLink(scene: SceneDocument): Promise<void> {
  const link = location.origin + location.pathname + (await writeSceneFragment(scene));
  const hasModel = scene.objects.some(({ type }) => type === 'model');
  const contents = hasModel
    ? 'It holds the scene but not its models, so send those too.'
    : 'The whole scene is in it.';
  await copyText(link, 'Link to this scene', `Link copied. ${contents}`);
}
