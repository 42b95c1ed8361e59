import { cap } from './template-cap.ts';

/** What passes from a field through its filters. A vector is its numbers; `undefined` is a missing value. */
export type Value = string | number | boolean | number[] | undefined;

const DASH = '–';
const COMPONENTS = [
  ['x', 'y', 'z', 'w'],
  ['r', 'g', 'b'],
];

function isNumber(value: unknown): value is number {
  return typeof value === 'number' && !Number.isNaN(value);
}

/** Keeps what a label can show. Functions and other objects count as missing, and are never called. */
export function toValue(found: unknown): Value {
  if (typeof found === 'string') return cap(found);
  if (isNumber(found) || typeof found === 'boolean') return found;
  if (typeof found !== 'object' || found === null) return undefined;
  for (const keys of COMPONENTS) {
    const numbers = keys.map((key) => Reflect.get(found, key)).filter(isNumber);
    if (numbers.length > 1) return numbers;
  }
  return undefined;
}

/** A number with exactly so many decimals. What rounds to zero has no minus sign to flicker. */
export function fixed(number: number, decimals: number): string {
  if (!Number.isFinite(number)) return number > 0 ? '∞' : '-∞';
  const text = number.toFixed(decimals);
  return Number(text) === 0 ? text.replace('-', '') : text;
}

export function toText(value: Value): string {
  if (value === undefined) return DASH;
  if (Array.isArray(value)) return value.map(toText).join(', ');
  if (typeof value !== 'number') return String(value);
  // Three decimals are enough to read, and hide the likes of 0.30000000000000004.
  return Number.isFinite(value) ? String(Number(value.toFixed(3))) : fixed(value, 0);
}
