import { element, iconButton } from './dom.ts';

/** Opens a modal dialog, which leaves the page when it closes. A `<footer>` in it lines up its buttons. */
export function openDialog(title: string, ...content: Node[]): HTMLDialogElement {
  const close = iconButton('close', 'Close', () => dialog.close());
  const header = element('header', {}, element('h2', {}, title), close);
  const dialog = element('dialog', { className: 'dialog', ariaLabel: title }, header, ...content);
  dialog.setAttribute('closedby', 'any');
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
