import { type IconName, icon } from './icons.ts';

type Properties<Tag extends keyof HTMLElementTagNameMap> = Partial<
  Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML' | 'style'>
>;

/** Makes an element. Strings among the children stay text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Properties<Tag> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** One of the regions that index.html lays out. */
export function region(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found;
}

/** `className` may add `primary`, `quiet` or `danger`. */
export function button(text: string, onclick: () => void, className = ''): HTMLButtonElement {
  return element('button', { type: 'button', className: `button ${className}`.trim(), onclick }, text);
}

export function iconButton(name: IconName, label: string, onclick: () => void): HTMLButtonElement {
  const properties = { className: 'button quiet square', title: label, ariaLabel: label, onclick };
  return element('button', { type: 'button', ...properties }, icon(name));
}

/** Writes text only if it differs, which spares the browser a layout in most frames. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}
