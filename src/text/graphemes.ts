import { collectGraphemes, countGraphemes, splitGraphemes } from 'unicode-segmenter/grapheme';
import { checkInteger, checkText, clipCount, rangeEnd, show } from './checks.ts';

/** The graphemes one by one, found only as they are asked for. */
export function graphemes(text: string): IterableIterator<string> {
  return splitGraphemes(checkText(text));
}

/** The graphemes as an array. */
export function asList(text: string): string[] {
  return collectGraphemes(checkText(text));
}

/** The graphemes a thousand at a time. Holding a million small strings at once is slow. */
export function* batches(text: string): Generator<string[]> {
  let batch: string[] = [];
  for (const grapheme of graphemes(text)) {
    if (batch.push(grapheme) < 1000) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

/** The number of graphemes. */
export function length(text: string): number {
  return countGraphemes(checkText(text));
}

export function isEmpty(text: string): boolean {
  return checkText(text) === '';
}

export function isNotEmpty(text: string): boolean {
  return !isEmpty(text);
}

export function checkGrapheme(text: string, name: string): string {
  if (length(checkText(text, name)) !== 1) {
    throw new RangeError(`${name} must be one grapheme, not ${show(text)}`);
  }
  return text;
}

/** How many UTF-16 units the first `count` graphemes take up. */
function unitsOf(text: string, count: number): number {
  if (count >= checkText(text).length) return text.length;
  let units = 0;
  let left = count;
  for (const grapheme of graphemes(text)) {
    if (left-- === 0) break;
    units += grapheme.length;
  }
  return units;
}

/** The first `count` graphemes. The count is rounded down and clipped to the text. */
export function take(text: string, count: number): string {
  const end = unitsOf(text, clipCount(count, 'count'));
  return text.slice(0, end);
}

/** All but the first `count` graphemes. The count is rounded down and clipped to the text. */
export function drop(text: string, count: number): string {
  const start = unitsOf(text, clipCount(count, 'count'));
  return text.slice(start);
}

/** `count` graphemes from the offset `start`, counted from 0 and clipped. -1 takes all the rest. */
export function substring(text: string, start: number, count = -1): string {
  const end = rangeEnd(start, count);
  return take(drop(text, start), end - start);
}

/** The grapheme at a position, counted from 1. Throws a `RangeError` outside the text. */
export function at(text: string, position: number): string {
  const found = Number.isInteger(position) && position >= 1 ? substring(text, position - 1, 1) : '';
  // Only a miss pays for counting the whole text, to say what the range is.
  if (found === '') checkInteger(position, 'position', 1, length(text));
  return found;
}

/** The graphemes in the opposite order. */
export function reverse(text: string): string {
  return Array.from(batches(text), (batch) => batch.reverse().join(''))
    .reverse()
    .join('');
}
