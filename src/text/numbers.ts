import { digitOf } from './characters.ts';
import { checkInteger, checkOptions, checkText, show } from './checks.ts';
import { asList, checkGrapheme, substring } from './graphemes.ts';
import { startsWith } from './search.ts';
import { trimLeft } from './spacing.ts';

export interface IntegerOptions {
  /** The offset at which to read, counted from 0. */
  start?: number;
  /** How many graphemes may be read. Default -1: all the rest. */
  length?: number;
  /** The base of a number that names none. Default 10. */
  defaultBase?: number;
  /** Whether `+` or `-` may come first. Default true. */
  allowSign?: boolean;
  /** Whether `0x` starts a hexadecimal number and `0` an octal one. Default true. */
  allowCBases?: boolean;
  /** What stands between a base and its digits, as in `16_ff`. Default `'_'`; `''` for no such thing. */
  baseSeparator?: string;
  /** Whether that base is itself written in decimal, rather than in `defaultBase`. Default true. */
  decimalBase?: boolean;
}

export interface IntegerValue {
  /** 0 when there is no number. */
  value: number;
  /** Whether the number takes up all of the range that was given. */
  fullRange: boolean;
  /** How many graphemes it takes up, sign and base included; 0 when there is no number. */
  actualLength: number;
}

interface Digits {
  value: number;
  end: number;
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;

function readDigits(list: string[], start: number, base: number): Digits | undefined {
  let value = 0;
  let end = start;
  for (; end < list.length; end++) {
    const digit = digitOf(list[end]);
    if (digit === undefined || digit >= base) break;
    value = value * base + digit;
  }
  return end > start ? { value, end } : undefined;
}

function readNamedBase(list: string[], start: number, base: number, separator: string): Digits | undefined {
  const named = readDigits(list, start, base);
  if (!named || list[named.end] !== separator) return undefined;
  return named.value >= 2 && Number.isSafeInteger(named.value)
    ? readDigits(list, named.end + 1, named.value)
    : undefined;
}

function readCBase(list: string[], start: number): Digits | undefined {
  if (list[start] !== '0') return undefined;
  const isHex = list[start + 1]?.toLowerCase() === 'x';
  return (isHex ? readDigits(list, start + 2, 16) : undefined) ?? readDigits(list, start, 8);
}

/** Reads the integer at the start of a range, and says how far it went. Past 2^53 the value is rounded. */
export function integerValue(text: string, options: IntegerOptions = {}): IntegerValue {
  const {
    start = 0,
    length = -1,
    defaultBase = 10,
    allowSign = true,
    allowCBases = true,
    baseSeparator = '_',
    decimalBase = true,
  } = checkOptions(options, [
    'start',
    'length',
    'defaultBase',
    'allowSign',
    'allowCBases',
    'baseSeparator',
    'decimalBase',
  ]);
  checkInteger(defaultBase, 'defaultBase', 2);
  if (baseSeparator !== '') checkGrapheme(baseSeparator, 'baseSeparator');

  const list = asList(substring(text, start, length));
  const first = allowSign && (list[0] === '-' || list[0] === '+') ? 1 : 0;
  const digits =
    readNamedBase(list, first, decimalBase ? 10 : defaultBase, baseSeparator) ??
    (allowCBases ? readCBase(list, first) : undefined) ??
    readDigits(list, first, defaultBase);
  if (!digits) return { value: 0, fullRange: false, actualLength: 0 };
  // Subtracting from 0 keeps "-0" from becoming a negative zero.
  const value = list[0] === '-' ? 0 - digits.value : digits.value;
  return { value, fullRange: digits.end === list.length, actualLength: digits.end };
}

/** The integer at the start of the text, as `integerValue` reads it by default; 0 if there is none. */
export function intValue(text: string): number {
  return integerValue(text).value;
}

/** Like `intValue`, but 0 for a negative number. */
export function unsignedIntValue(text: string): number {
  return Math.max(0, intValue(text));
}

/** The decimal number at the start of the text, after any white space; 0 if there is none. */
export function doubleValue(text: string): number {
  const rest = trimLeft(text);
  const found = DECIMAL.exec(rest)?.[0] ?? '';
  // A last digit that carries a mark, as in a keycap emoji, is no digit.
  const number = startsWith(rest, found) ? found : found.slice(0, -1);
  return Number.parseFloat(number) || 0;
}

/** The whole text as a decimal integer. Throws on anything else, and past 2^53, where digits get lost. */
export function asInteger(text: string): number {
  if (!/^[+-]?\d+$/.test(checkText(text))) throw new RangeError(`${show(text)} is not an integer`);
  const value = Number(text) || 0;
  if (!Number.isSafeInteger(value)) throw new RangeError(`${show(text)} is too large to hold exactly`);
  return value;
}

/** The whole text as a decimal number, with or without point and exponent. Throws on anything else. */
export function asFloat(text: string): number {
  if (DECIMAL.exec(checkText(text))?.[0] !== text) throw new RangeError(`${show(text)} is not a number`);
  const value = Number(text);
  if (!Number.isFinite(value)) throw new RangeError(`${show(text)} is too large for a number`);
  return value;
}
