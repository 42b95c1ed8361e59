import { checkOptions, checkText } from './checks.ts';

/** A string is compiled in Unicode mode. A `RegExp` keeps its flags, other than `g` and `y`. */
export type Pattern = string | RegExp;

export interface RegexOptions {
  /** Ignore case. */
  caseless?: boolean;
  /** `^` and `$` match at every line. */
  multiline?: boolean;
  /** `.` matches line ends too. */
  dotall?: boolean;
}

/** Always a new `RegExp`, so that the caller's `lastIndex` is neither read nor moved. */
function compile(pattern: Pattern, extraFlags = ''): RegExp {
  const own = pattern instanceof RegExp ? pattern : new RegExp(checkText(pattern, 'pattern'), 'u');
  return new RegExp(own, [...new Set(own.flags.replace(/[gy]/g, '') + extraFlags)].join(''));
}

/** Whether the pattern matches anywhere. */
export function matchesRegex(text: string, pattern: Pattern, options: RegexOptions = {}): boolean {
  const { caseless, multiline, dotall } = checkOptions(options, ['caseless', 'multiline', 'dotall']);
  const flags = `${caseless ? 'i' : ''}${multiline ? 'm' : ''}${dotall ? 's' : ''}`;
  return compile(pattern, flags).test(checkText(text));
}

export function firstMatch(text: string, pattern: Pattern): string | undefined {
  return compile(pattern).exec(checkText(text))?.[0];
}

export function allMatches(text: string, pattern: Pattern): string[] {
  return checkText(text).match(compile(pattern, 'g')) ?? [];
}

/** Replaces the first match. The replacement may refer to it with `$&`, `$1` or `$<name>`. */
export function replaceRegex(text: string, pattern: Pattern, replacement: string): string {
  return checkText(text).replace(compile(pattern), checkText(replacement, 'replacement'));
}

/** Replaces every match. The replacement may refer to it with `$&`, `$1` or `$<name>`. */
export function replaceAllRegex(text: string, pattern: Pattern, replacement: string): string {
  return checkText(text).replace(compile(pattern, 'g'), checkText(replacement, 'replacement'));
}

/** The pieces between the matches, with what any groups captured in between; `''` for an unused group. */
export function splitRegex(text: string, pattern: Pattern): string[] {
  const pieces: (string | undefined)[] = checkText(text).split(compile(pattern));
  return pieces.map((piece) => piece ?? '');
}
