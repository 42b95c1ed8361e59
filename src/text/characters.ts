import { allSatisfy, type GraphemeTest } from './collection.ts';
import { checkGrapheme, isNotEmpty } from './graphemes.ts';

// A letter keeps its class under any accents. A digit or a space with a mark on it is something else.
const LETTER = /^\p{L}/u;
const LOWER = /^\p{Lowercase}/u;
const UPPER = /^\p{Uppercase}/u;
const PUNCTUATION = /^[\p{P}$+<=>^`|~]/u;
const DIGIT = /^[0-9]$/;
const SPACE = /^\p{White_Space}{1,2}$/u;

function consistsOf(text: string, pattern: RegExp): boolean {
  return isNotEmpty(text) && allSatisfy(text, (grapheme) => pattern.test(grapheme));
}

/** `isSpace` for what is already known to be one grapheme. CRLF is one. */
export const isSpaceGrapheme: GraphemeTest = (grapheme) => SPACE.test(grapheme);

/** Whether the text is one or more letters, of any script. */
export function isAlpha(text: string): boolean {
  return consistsOf(text, LETTER);
}

/** Whether the text is one or more of the digits 0 to 9, the ones that `asInteger` reads. */
export function isDigit(text: string): boolean {
  return consistsOf(text, DIGIT);
}

/** Whether the text is one or more lower-case letters. */
export function isLower(text: string): boolean {
  return consistsOf(text, LOWER);
}

/** Whether the text is one or more upper-case letters. */
export function isUpper(text: string): boolean {
  return consistsOf(text, UPPER);
}

/** Whether the text is one or more punctuation marks: Unicode's, and the ASCII symbols as in C. */
export function isPunct(text: string): boolean {
  return consistsOf(text, PUNCTUATION);
}

/** Whether the text is one or more white space characters. */
export function isSpace(text: string): boolean {
  return consistsOf(text, SPACE);
}

/** Whether the text is empty or only white space. */
export function isBlank(text: string): boolean {
  return allSatisfy(text, isSpaceGrapheme);
}

/** `digitValue` for what is already known to be one grapheme. */
export function digitOf(grapheme: string): number | undefined {
  const value = grapheme.length === 1 ? Number.parseInt(grapheme, 36) : Number.NaN;
  return Number.isNaN(value) ? undefined : value;
}

/** What one character is worth as a digit: `7` is 7, `a` and `A` are 10, `z` is 35. */
export function digitValue(character: string): number | undefined {
  return digitOf(checkGrapheme(character, 'character'));
}

/** The offset of one letter in the alphabet from a to z, counted from 0, in either case. */
export function alphaValue(character: string): number | undefined {
  const value = digitValue(character);
  return value !== undefined && value >= 10 ? value - 10 : undefined;
}
