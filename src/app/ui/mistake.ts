import { asList } from '../../text/graphemes.ts';
import { ParseError } from '../../text/location.ts';
import { element } from './dom.ts';

/** How many characters of the line are shown on either side of the mistake. */
const reach = 18;

/** Says what is wrong with a text, and shows the place if the error has one. */
export function describeMistake(error: Error, source: string): HTMLElement {
  const box = element('div', { className: 'mistake', role: 'alert' }, element('p', {}, error.message));
  if (!(error instanceof ParseError)) return box;
  const line = asList(source.split(/\r\n?|\n/)[error.line - 1] ?? '');
  const at = error.column - 1;
  const before = (at > reach ? '…' : '') + line.slice(Math.max(0, at - reach), at).join('');
  const after = line.slice(at + 1, at + reach).join('') + (at + reach < line.length ? '…' : '');
  box.append(element('code', {}, before, element('mark', {}, line[at] ?? ' '), after));
  return box;
}
