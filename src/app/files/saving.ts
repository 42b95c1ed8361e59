/** Ties the autosave to the page: its storage, its closing, and what the user is told. */
import { type Notice, notify } from '../ui/notices.ts';
import type { Workspace } from '../workspace.ts';
import type { Autosave } from './autosave.ts';
import { type Drafts, draftIdOf, type StorageFault } from './drafts.ts';
import { downloadScene } from './outgoing.ts';

const faultMessages: Record<StorageFault, string> = {
  full: 'This browser’s storage is full, so your work is kept only until this tab closes. Download it, or delete a draft under Scenes.',
  blocked:
    'This browser blocks storage, so your work is kept only until this tab closes. Download it to keep it.',
};

export function watchOverSaving(workspace: Workspace, autosave: Autosave, drafts: Drafts): void {
  // Once for each spell of trouble, and not at every edit.
  let warning: Notice | undefined;
  autosave.addEventListener('saved', ({ fault }) => {
    if (fault) {
      const action = { label: 'Download', run: () => downloadScene(workspace.document) };
      warning ??= notify(faultMessages[fault], { tone: 'error', action });
    } else {
      warning?.dismiss();
      warning = undefined;
    }
  });
  autosave.addEventListener('forked', () => {
    const text = 'This draft was also changed in another tab. Both versions are kept, under Scenes.';
    notify(text, { sticky: true });
  });

  addEventListener('storage', ({ key }) => {
    const id = draftIdOf(key);
    if (id) autosave.changedElsewhere(id);
  });
  // Phones end a hidden page without another word.
  document.addEventListener('visibilitychange', () => autosave.flush());
  addEventListener('beforeunload', (event) => {
    autosave.flush();
    if (drafts.isAtRisk) event.preventDefault();
  });
}
