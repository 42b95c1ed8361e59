import type { Refresher } from '../../gui/refresher.ts';
import { find } from '../../scene/index.ts';
import { button, element } from '../ui/dom.ts';
import { attempt } from '../ui/notices.ts';
import type { Workspace } from '../workspace.ts';

/** What every part of the Edit panel works with. */
export interface Context {
  readonly workspace: Workspace;
  readonly refresher: Refresher;
}

export interface View {
  /** Called when the document or the selection has changed. */
  sync(): void;
  dispose?(): void;
}

/** Reads an entry as it is now or, for the moment between its removal and its controls', as it last was. */
export function follow<Entry extends { id: string }>(
  entry: Entry,
  list: () => readonly Entry[],
): () => Entry {
  let last = entry;
  return () => {
    last = find(list(), entry.id) ?? last;
    return last;
  };
}

/** A button for an edit that the scene may refuse, as when it is full. */
export function action(text: string, run: () => void, title = ''): HTMLButtonElement {
  return Object.assign(
    button(text, () => attempt(run)),
    title && { title },
  );
}

export function actionRow(...buttons: HTMLElement[]): HTMLElement {
  return element('div', { className: 'actions' }, ...buttons);
}
