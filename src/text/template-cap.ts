import { graphemes, length } from './graphemes.ts';

/** Where a label stops. */
export const MAX_GRAPHEMES = 1000;

/** One grapheme can hold any number of marks, so size has a cap too. The longest emoji takes 15 units. */
export const MAX_UNITS = 16 * MAX_GRAPHEMES;

/** The whole graphemes at the start of the text that fit both limits. It never looks far past them. */
export function cap(text: string, maxGraphemes = MAX_GRAPHEMES, maxUnits = MAX_UNITS): string {
  if (text.length <= maxGraphemes && text.length <= maxUnits) return text;
  let end = 0;
  let count = 0;
  // The code point after the limit decides whether the last grapheme is whole.
  for (const grapheme of graphemes(text.slice(0, maxUnits + 2))) {
    if (++count > maxGraphemes || end + grapheme.length > maxUnits) break;
    end += grapheme.length;
  }
  return text.slice(0, end);
}

/** Joins pieces until the cap is reached, so that nothing longer is ever built. */
export function joinCapped(pieces: readonly string[]): string {
  let text = '';
  let room = MAX_GRAPHEMES;
  for (const piece of pieces) {
    const fitting = cap(piece, room, MAX_UNITS - text.length);
    text += fitting;
    if (fitting.length < piece.length) break;
    room -= length(fitting);
  }
  return text;
}
