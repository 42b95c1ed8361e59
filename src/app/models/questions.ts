/** What the page has to ask about models. */
import type { GivenFile } from '../../scene/models/side-files.ts';
import { openDialog } from '../ui/dialog.ts';
import { element } from '../ui/dom.ts';
import { menuItem } from '../ui/menu.ts';
import { type Notice, notify } from '../ui/notices.ts';
import type { Library } from './library.ts';
import { keyOf, type ModelReference } from './store.ts';

/** A folder often holds one model in several forms. Gives `undefined` if none is chosen. */
export function chooseModel(models: readonly GivenFile[]): Promise<GivenFile | undefined> {
  if (models.length === 1) return Promise.resolve(models[0]);
  return new Promise((resolve) => {
    const choices = models
      .toSorted((a, b) => a.path.localeCompare(b.path))
      .map((model) =>
        menuItem(model.path, () => {
          resolve(model);
          dialog.close();
        }),
      );
    const dialog = openDialog('Which model?', element('div', { className: 'model-choices' }, ...choices));
    dialog.addEventListener('close', () => resolve(undefined));
    choices[0].focus();
  });
}

/** Keeps one notice up, asking for the first model that the open scene lacks. */
export function askForAbsentModels(library: Library, find: (model: ModelReference) => void): void {
  let asked: string | undefined;
  let notice: Notice | undefined;
  library.addEventListener('changed', () => {
    const [model] = library.absent;
    const key = model && keyOf(model);
    if (key === asked) return;
    asked = key;
    notice?.dismiss();
    if (!model) return;
    const text = `This scene needs the model “${model.file}”. Drop it here; its timers are kept meanwhile.`;
    notice = notify(text, { sticky: true, action: { label: 'Find it…', run: () => find(model) } });
  });
}
