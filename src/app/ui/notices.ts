import { SceneError } from '../../scene/error.ts';
import { button, element, iconButton, region } from './dom.ts';

export interface NoticeOptions {
  /** An error stays until it is dismissed. */
  tone?: 'info' | 'error';
  /** Keeps a notice, such as one of progress, however long it takes and however many follow. */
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

/** The oldest that would have gone by itself, or else the oldest error. A sticky one may await an answer. */
function leastNeeded(list: HTMLElement): Element | null {
  return list.querySelector('.info:not(.sticky)') ?? list.querySelector('.error:not(.sticky)');
}

/** Shows a short message over the stage, and has screen readers say it. */
export function notify(text: string, { tone = 'info', sticky = false, action }: NoticeOptions = {}): Notice {
  const list = region('notices');
  const message = element('p');
  const notice = element('div', { className: `notice ${tone}` }, message);
  notice.classList.toggle('sticky', sticky);
  const dismiss = (): void => notice.remove();
  const buttons = new Map<string, HTMLElement>();
  if (action) {
    const act = (): void => {
      dismiss();
      action.run();
    };
    buttons.set(action.label, button(action.label, act));
  }
  buttons.set('Dismiss', iconButton('close', 'Dismiss', dismiss));
  notice.append(...buttons.values());
  const update = (next: string): void => {
    message.replaceChildren(next);
    // Notices stack, so each button's name says which it belongs to.
    for (const [label, control] of buttons) control.ariaLabel = `${label}: ${next}`;
  };
  update(text);

  for (const other of [...list.children]) if (other.firstChild?.textContent === text) other.remove();
  if (list.children.length >= mostNotices) leastNeeded(list)?.remove();
  list.append(notice);
  if (tone === 'info' && !sticky) setTimeout(dismiss, millisecondsShown);
  return { update, dismiss };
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
    // A place in the file means nothing to someone who pressed a button.
    notifyError(
      error instanceof SceneError && error.place ? `That cannot be done: it ${error.reason}.` : error,
    );
  }
}
