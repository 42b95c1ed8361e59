import { iconButton } from '../ui/dom.ts';
import type { Workspace } from '../workspace.ts';

/** The undo and redo buttons, which say what they would take back or do again. */
export function createHistoryButtons(workspace: Workspace): HTMLElement[] {
  const undo = iconButton('undo', 'Undo', () => workspace.undo());
  const redo = iconButton('redo', 'Redo', () => workspace.redo());
  const describe = (target: HTMLButtonElement, label: string | undefined): void => {
    target.disabled = label === undefined;
    target.title = label ? `${target.ariaLabel}: ${label}` : `Nothing to ${target.ariaLabel?.toLowerCase()}`;
  };
  const refresh = (): void => {
    describe(undo, workspace.undoLabel);
    describe(redo, workspace.redoLabel);
  };
  workspace.addEventListener('changed', refresh);
  refresh();
  return [undo, redo];
}
