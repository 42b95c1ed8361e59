import { lowercase } from './case.ts';
import { checkText } from './checks.ts';

/** -1, 0 or 1, by code point. JavaScript's `<` goes by UTF-16 unit, which puts emoji before U+E000. */
export function compare(text: string, other: string): number {
  if (checkText(text) === checkText(other, 'other')) return 0;
  for (let offset = 0; ; offset++) {
    const difference = (text.codePointAt(offset) ?? -1) - (other.codePointAt(offset) ?? -1);
    if (difference !== 0) return Math.sign(difference);
  }
}

/** Lower case first takes ẞ to ß, then upper case takes ß to SS. Dotless ı is a letter of its own. */
function foldCase(text: string): string {
  return lowercase(text).replace(/[^ı]+/g, (run) => run.toUpperCase());
}

/** Whether the two differ in nothing but case. `Straße` equals `STRASSE`. */
export function equalModuloCase(text: string, other: string): boolean {
  return foldCase(text) === foldCase(checkText(other, 'other'));
}

/** An unsigned 32-bit hash (FNV-1a over UTF-16 units). A byte string with the same text has the same. */
export function hash(text: string): number {
  checkText(text);
  let sum = 0x811c9dc5;
  for (let offset = 0; offset < text.length; offset++) {
    sum = Math.imul(sum ^ text.charCodeAt(offset), 0x01000193);
  }
  return sum >>> 0;
}
