import { button, element } from './dom.ts';
import { icon } from './icons.ts';

const margin = 8;

/** A row of a menu. `hint` is shown small, at its end. */
export function menuItem(text: string, run: () => void, hint?: string): HTMLButtonElement {
  const item = element('button', { type: 'button', className: 'menu-item', onclick: run }, text);
  if (hint) item.append(element('small', {}, hint));
  return item;
}

function moveFocus(popover: HTMLElement, event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  const items = [...popover.querySelectorAll<HTMLElement>('button:enabled, a[href]')];
  const index = items.indexOf(event.target as HTMLElement);
  items.at((index < 0 && step < 0 ? -1 : index + step) % items.length)?.focus();
}

/**
 * A button and the popover it opens, which `fill` fills anew each time. Choosing a button or a link in it,
 * Escape and a click outside all close it. `<hr>` and `<h2>` divide it.
 */
export function createMenu(label: string, fill: () => Node[]): HTMLElement {
  const popover = element('div', { className: 'menu', popover: 'auto', role: 'group', ariaLabel: label });
  const opener = button(label, () => {}, 'quiet');
  opener.append(icon('chevron'));
  opener.popoverTargetElement = popover;

  popover.addEventListener('beforetoggle', ({ newState }) => {
    if (newState !== 'open') return;
    popover.replaceChildren(...fill());
    const { left, bottom } = opener.getBoundingClientRect();
    popover.style.setProperty('--top', `${bottom + margin}px`);
    popover.style.setProperty('--left', `${left}px`);
  });
  popover.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('button, a')) popover.hidePopover();
  });
  const menu = element('div', { className: 'menu-holder' }, opener, popover);
  menu.addEventListener('keydown', (event) => popover.matches(':popover-open') && moveFocus(popover, event));
  return menu;
}
