import { capitalize, lowercase, toTitle, uppercase } from './case.ts';
import { isAlpha, isBlank, isDigit } from './characters.ts';
import { drop, isEmpty, isNotEmpty, length, reverse, substring, take } from './graphemes.ts';
import { doubleValue, intValue, unsignedIntValue } from './numbers.ts';
import { printString } from './print.ts';
import { endsWith, includesSubstring, indexOf, piecesAround, startsWith } from './search.ts';
import { padLeft, padRight, trim, trimLeft, trimRight } from './spacing.ts';
import { joinCapped, MAX_GRAPHEMES, MAX_UNITS } from './template-cap.ts';
import { fixed, toText, type Value } from './template-values.ts';

/** One argument of a filter. */
export interface Parameter<Type extends Value = Value> {
  /** What it takes, in the words of an error message. */
  expected: string;
  /** The argument made ready for the filter; `undefined` if it does not suit. */
  convert(value: Value): Type | undefined;
  /** What stands in when the argument is left out. Without one it is required. */
  fallback?: Type;
}

export interface Filter {
  parameters: Parameter[];
  apply(input: Value, ...values: Value[]): Value;
}

type ParametersOf<Values extends Value[]> = { [Index in keyof Values]: Parameter<Values[Index]> };

/** Rounds down, forgiving the error that leaves a moving value a hair under a whole number. */
function whole(number: number): number {
  return Math.max(0, Math.floor(number + 1e-9));
}

const COUNT: Parameter<number> = {
  expected: 'a number',
  // No text here is longer than the cap, so any larger count does what this one does.
  convert: (value) => (typeof value === 'number' ? Math.min(whole(value), MAX_GRAPHEMES + 1) : undefined),
};
const SHARE: Parameter<number> = {
  expected: 'a share from 0 to 1',
  convert: (value) => (typeof value === 'number' ? Math.min(value, 1) : undefined),
};
const DECIMALS: Parameter<number> = {
  expected: 'a number of decimals from 0 to 20',
  convert: (value) => (typeof value === 'number' && value >= 0 && value <= 20 ? whole(value) : undefined),
  fallback: 0,
};
const TEXT: Parameter<string> = {
  expected: 'text in quotes',
  convert: (value) => (value === undefined ? undefined : toText(value)),
};
const FILL: Parameter<string> = {
  expected: 'one character to pad with',
  convert: (value) => (value !== undefined && length(toText(value)) === 1 ? toText(value) : undefined),
  fallback: ' ',
};

/** A filter on text. A missing value stays missing. */
function onText<Values extends Value[]>(
  apply: (text: string, ...values: Values) => Value,
  ...parameters: ParametersOf<Values>
): Filter {
  return {
    parameters,
    apply: (input, ...values) =>
      input === undefined ? undefined : apply(toText(input), ...(values as Values)),
  };
}

/** A filter that formats a number, or each number of a vector. Anything else becomes missing. */
function onNumbers(format: (number: number, decimals: number) => string): Filter {
  return {
    parameters: [DECIMALS],
    apply(input, decimals: number): Value {
      if (typeof input === 'number') return format(input, decimals);
      return Array.isArray(input) ? input.map((number) => format(number, decimals)).join(', ') : undefined;
    },
  };
}

/** Padding applies to the dash of a missing value too, so that columns stay in line. */
function padding(pad: typeof padLeft): Filter {
  return {
    parameters: [COUNT, FILL],
    apply(input, width: number, fill: string): Value {
      const text = toText(input);
      const widest = length(text) + (MAX_UNITS - text.length) / fill.length;
      return pad(text, Math.min(width, widest, MAX_GRAPHEMES), fill);
    },
  };
}

function replacing(limit: number): Filter {
  const replace = (text: string, old: string, replacement: string): string => {
    const [first, ...rest] = piecesAround(text, old);
    return joinCapped([first, ...rest.flatMap((piece, n) => [n < limit ? replacement : old, piece])]);
  };
  return onText(replace, TEXT, TEXT);
}

/** There are no regex filters: scenes arrive by link, and a pattern can take for ever. */
export const FILTERS: ReadonlyMap<string, Filter> = new Map(
  Object.entries({
    fixed: onNumbers(fixed),
    degrees: onNumbers((radians, decimals) => `${fixed((radians * 180) / Math.PI, decimals)}°`),
    percent: onNumbers((share, decimals) => `${fixed(share * 100, decimals)}%`),
    default: { parameters: [TEXT], apply: (input, text) => input ?? text } satisfies Filter,
    reveal: onText((text, share: number) => take(text, whole(share * length(text) || 0)), SHARE),

    uppercase: onText(uppercase),
    upcase: onText(uppercase),
    lowercase: onText(lowercase),
    downcase: onText(lowercase),
    capitalize: onText(capitalize),
    toTitle: onText(toTitle),
    trim: onText(trim),
    trimLeft: onText(trimLeft),
    trimRight: onText(trimRight),
    reverse: onText(reverse),
    printString: onText(printString),
    padLeft: padding(padLeft),
    padRight: padding(padRight),
    take: onText(take, COUNT),
    drop: onText(drop, COUNT),
    at: onText((text, n: number) => (n > 0 && substring(text, n - 1, 1)) || undefined, COUNT),
    substring: onText<[number, number]>(substring, COUNT, { ...COUNT, fallback: MAX_GRAPHEMES }),
    repeat: onText((text, count: number) => joinCapped(Array(count).fill(text)), COUNT),
    replaceAll: replacing(Infinity),
    replaceFirst: replacing(1),

    length: onText(length),
    size: onText(length),
    indexOf: onText(indexOf, TEXT),
    intValue: onText(intValue),
    unsignedIntValue: onText(unsignedIntValue),
    doubleValue: onText(doubleValue),
    includesSubstring: onText(includesSubstring, TEXT),
    startsWith: onText(startsWith, TEXT),
    endsWith: onText(endsWith, TEXT),
    isEmpty: onText(isEmpty),
    isNotEmpty: onText(isNotEmpty),
    isBlank: onText(isBlank),
    isDigit: onText(isDigit),
    isAlpha: onText(isAlpha),
  }),
);
