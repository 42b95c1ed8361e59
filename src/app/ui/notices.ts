import { button, element, iconButton, region } from './dom.ts';

export interface NoticeOptions {
  /** An error stays until it is dismissed. */
  tone?: 'info' | 'error';
  /** Keeps a notice that is no error, such as one of progress. */
  sticky?: boolean;
  /** A button, which also dismisses the notice. */
  action?: { label: string; run(): void };
}

export interface Notice {
  update(text: string): void;
  dismiss(): void;
}

const mostNotices = 3;
const millisecondsShown = 6000;

/** Shows a short message over the stage, and has screen readers say it. */
export function notify(text: string, { tone = 'info', sticky, action }: NoticeOptions = {}): Notice {
  const list = region('notices');
  const message = element('p', {}, text);
  const notice = element('div', { className: `notice ${tone}` }, message);
  const dismiss = (): void => notice.remove();
  if (action) {
    const act = (): void => {
      dismiss();
      action.run();
    };
    notice.append(button(action.label, act));
  }
  notice.append(iconButton('close', 'Dismiss', dismiss));

  for (const other of [...list.children]) if (other.firstChild?.textContent === text) other.remove();
  if (list.children.length >= mostNotices) list.firstElementChild?.remove();
  list.append(notice);
  if (tone === 'info' && !sticky) setTimeout(dismiss, millisecondsShown);
  return { update: (next) => message.replaceChildren(next), dismiss };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function notifyError(error: unknown): void {
  notify(messageOf(error), { tone: 'error' });
}

/** Runs an action that may be refused, and says why if it is. */
export function attempt(action: () => void): void {
  try {
    action();
  } catch (error) {
    notifyError(error);
  }
}
