import { checkOptions, checkText } from './checks.ts';
import { asList, graphemes, length, substring, take } from './graphemes.ts';

/** A run of graphemes. `start` is an offset, counted from 0. */
export interface TextRange {
  start: number;
  length: number;
}

interface Match {
  /** How many graphemes come before it. */
  index: number;
  /** How many UTF-16 units come before it. */
  offset: number;
}

/**
 * The places where `needle` occurs as whole graphemes, from the left and without overlap.
 *
 * This is Knuth-Morris-Pratt. The native `indexOf` with a check of each hit's edges would take
 * quadratic time on a long, repetitive needle.
 */
export function* matches(text: string, needle: string): Generator<Match, undefined> {
  const pattern = asList(checkText(needle, 'the text to find'));
  if (checkText(text) === '' || needle === '') return;

  // fallback[n] is how much of the pattern still stands when the grapheme after n matches differs.
  const fallback = new Int32Array(pattern.length + 1);
  const extend = (matched: number, grapheme: string): number => {
    let kept = matched;
    while (kept > 0 && pattern[kept] !== grapheme) kept = fallback[kept];
    return pattern[kept] === grapheme ? kept + 1 : 0;
  };
  for (let n = 1; n < pattern.length; n++) fallback[n + 1] = extend(fallback[n], pattern[n]);

  let matched = 0;
  let index = 0;
  let offset = 0;
  for (const grapheme of graphemes(text)) {
    index++;
    offset += grapheme.length;
    matched = extend(matched, grapheme);
    if (matched === pattern.length) {
      yield { index: index - matched, offset: offset - needle.length };
      matched = 0;
    }
  }
}

/** The position of the first occurrence, counted from 1. The empty string is never found. */
export function indexOf(text: string, needle: string): number | undefined {
  const match = matches(text, needle).next().value;
  return match && match.index + 1;
}

/**
 * The first occurrence inside `range`, by default the whole text. Offsets count from 0, from the start
 * of the text. When there is none, `start` and `length` are both -1.
 */
export function rangeOfString(text: string, needle: string, range: Partial<TextRange> = {}): TextRange {
  const { start = 0, length: count } = checkOptions(range, ['start', 'length']);
  const position = indexOf(substring(text, start, count), needle);
  if (position === undefined) return { start: -1, length: -1 };
  return { start: start + position - 1, length: length(needle) };
}

/** Whether `needle` occurs as whole graphemes. Every text includes the empty string. */
export function includesSubstring(text: string, needle: string): boolean {
  return indexOf(text, needle) !== undefined || needle === '';
}

/** Whether the first graphemes are those of `prefix`. */
export function startsWith(text: string, prefix: string): boolean {
  return take(text, length(checkText(prefix, 'prefix'))) === prefix;
}

/** Whether the last graphemes are those of `suffix`. */
export function endsWith(text: string, suffix: string): boolean {
  if (!checkText(text).endsWith(checkText(suffix, 'suffix'))) return false;
  return take(text, length(text) - length(suffix)).length === text.length - suffix.length;
}

/** Replaces the first occurrence. The replacement is literal: `$&` means nothing. */
export function replaceFirst(text: string, old: string, replacement: string): string {
  checkText(replacement, 'replacement');
  const match = matches(text, old).next().value;
  return match ? text.slice(0, match.offset) + replacement + text.slice(match.offset + old.length) : text;
}

/** What lies before, between and after the occurrences of `needle`. */
export function piecesAround(text: string, needle: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (const { offset } of matches(text, needle)) {
    pieces.push(text.slice(start, offset));
    start = offset + needle.length;
  }
  pieces.push(text.slice(start));
  return pieces;
}

/** Replaces every occurrence. The replacement is literal: `$&` means nothing. */
export function replaceAll(text: string, old: string, replacement: string): string {
  return piecesAround(text, old).join(checkText(replacement, 'replacement'));
}
