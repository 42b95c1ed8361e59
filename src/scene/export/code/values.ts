/** A document's values and curves as expressions. */
import { Color, MathUtils } from 'three';
import type { CurveSpec } from '../../curves.ts';
import type { End } from '../../plan/options.ts';
import type { Value } from '../../schema/timers.ts';
import { numeral, quote } from './syntax.ts';

function isWhole(value: number): boolean {
  return Math.round(value) !== 0 && Math.abs(value - Math.round(value)) < 1e-11;
}

/** A simple share of π, or else degrees, or else the number as it is. */
function angle(radians: number): string {
  const divisor = [1, 2, 3, 4, 6].find((parts) => isWhole((radians / Math.PI) * parts));
  if (divisor) {
    const times = Math.round((radians / Math.PI) * divisor);
    const product = Math.abs(times) === 1 ? `${times < 0 ? '-' : ''}Math.PI` : `${times} * Math.PI`;
    return divisor === 1 ? product : `${Math.abs(times) === 1 ? product : `(${product})`} / ${divisor}`;
  }
  const degrees = MathUtils.radToDeg(radians);
  if (!isWhole(degrees * 100)) return numeral(radians);
  return `MathUtils.degToRad(${Number(degrees.toFixed(2))})`;
}

type Numbers = Value | readonly number[];

/** A number, a colour, or three numbers with commas between. Each member may differ by up to `reach`. */
export function parts(path: string, value: Numbers, reach?: Value): string {
  if (typeof value === 'string') return quote(value);
  const write = (part: number): string => (/^(rotation|angle)/.test(path) ? angle(part) : numeral(part));
  const texts = [value].flat().map((center, axis) => {
    const by = Number([reach].flat()[axis]);
    if (!by) return write(center);
    const offset = `vary(${write(by)}, index, ${quote(path)}${axis ? `, ${axis}` : ''})`;
    return center === 0 ? offset : `${write(center)} + ${offset}`;
  });
  return texts.join(', ');
}

/** In hexadecimal if that is exact, and else in linear light. */
function colorInput({ r, g, b }: { r: number; g: number; b: number }): string {
  const hex = `#${new Color(r, g, b).getHexString()}`;
  const isExact = new Color(hex).toArray().every((part, at) => Math.abs(part - [r, g, b][at]) < 1e-12);
  return isExact ? quote(hex) : `{ r: ${numeral(r)}, g: ${numeral(g)}, b: ${numeral(b)} }`;
}

/** A value as `to`, `by` and `from` take it. */
export function input(path: string, value: End | Numbers, reach?: Value): string {
  if (typeof value !== 'object') return parts(path, value, reach);
  if ('r' in value) return colorInput(value);
  const isUniform = path === 'scale' && !reach && value.every((part) => part === value[0]);
  return isUniform ? numeral(value[0]) : `[${parts(path, value, reach)}]`;
}

export function curveInput(curve: CurveSpec): string {
  if (typeof curve === 'string') return quote(curve);
  if ('steps' in curve) return `steps(${curve.steps})`;
  if ('spring' in curve) return `spring(${curve.spring ? `{ bounce: ${numeral(curve.spring)} }` : ''})`;
  return `bezier(${curve.map(numeral).join(', ')})`;
}
