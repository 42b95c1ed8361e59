/** Numbers and colours as people read and type them. */
import { Color } from 'three';
import { show } from '../text/checks.ts';

/** Three decimals, or three digits of a number below 1. */
export function roundForDisplay(value: number): number {
  if (Math.abs(value) < 1e-12) return 0;
  return Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(3));
}

/** The whole text must be a number. A decimal comma and a typographic minus will do. */
export function parseNumber(text: string): number {
  const plain = text.trim().replace('−', '-');
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) {
    const readings = `${plain.replace(',', '')} or ${plain.replace(',', '.')}`;
    throw new RangeError(`${show(text)} could mean ${readings}: type one of those`);
  }
  const isDecimal = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(plain);
  const value = isDecimal ? Number(plain.replace(',', '.')) : Number.NaN;
  if (!Number.isFinite(value)) throw new RangeError(`${show(text)} is not a number`);
  return value;
}

/** Three or six hexadecimal digits, or a CSS colour name, as `#rrggbb`. */
export function parseColor(text: string): string {
  const plain = text.trim().toLowerCase();
  const digits = /^(?:#|0x)?([\da-f]{3}|[\da-f]{6})$/.exec(plain)?.[1];
  if (!digits && !Object.hasOwn(Color.NAMES, plain)) {
    throw new RangeError(`${show(text)} is not a colour such as ff8866 or tomato`);
  }
  return `#${new Color(digits ? `#${digits}` : plain).getHexString()}`;
}
