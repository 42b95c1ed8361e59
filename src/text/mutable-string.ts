import { checkInteger, checkText, rangeEnd } from './checks.ts';
import { checkGrapheme, drop, length, substring, take } from './graphemes.ts';

/** Text that is edited in place, by graphemes. Pass `frozen()` to the other functions. */
export class MutableString {
  #text: string;

  constructor(text = '') {
    this.#text = checkText(text);
  }

  /** The number of graphemes. */
  get length(): number {
    return length(this.#text);
  }

  append(text: string): this {
    this.#text += checkText(text);
    return this;
  }

  /** Replaces the grapheme at a position, counted from 1. */
  set(position: number, grapheme: string): this {
    checkInteger(position, 'position', 1, this.length);
    return this.replace(position - 1, 1, checkGrapheme(grapheme, 'grapheme'));
  }

  /** Inserts at an offset, counted from 0 and clipped. */
  insert(start: number, text: string): this {
    return this.replace(start, 0, text);
  }

  /** Removes `count` graphemes from an offset, counted from 0 and clipped. -1 removes all the rest. */
  remove(start: number, count = -1): this {
    return this.replace(start, count, '');
  }

  /** Replaces `count` graphemes from an offset, counted from 0 and clipped. -1 replaces all the rest. */
  replace(start: number, count: number, text: string): this {
    const end = rangeEnd(start, count);
    this.#text = take(this.#text, start) + checkText(text) + drop(this.#text, end);
    return this;
  }

  /** The text as it is now. Later edits do not reach it. */
  frozen(): string {
    return this.#text;
  }

  toString(): string {
    return this.#text;
  }
}

/** Like `substring`, with its offset from 0, as a `MutableString`. */
export function mutableSubstring(text: string, start: number, count = -1): MutableString {
  return new MutableString(substring(text, start, count));
}
