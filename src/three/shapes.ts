import { Color, type ColorRepresentation, Euler, type EulerOrder, Vector2, Vector3, Vector4 } from 'three';
import { checkFinite, isObject, outOfRange, wrongType } from '../timers/checks.ts';
import type { Shape } from '../timers/host.ts';

export const numberShape: Shape = {
  isNumber: true,
  split: (input, option) => [checkFinite(input, option)],
  join: ([value]) => value,
};

/** A value made of named numbers, any of which may be left out. */
function axesShape(axes: string[], create: (...parts: number[]) => unknown): Shape {
  const expected = `an object with any of ${axes.join(', ')}`;
  return {
    split(input: unknown, option: string): unknown[] {
      if (!isObject(input) || 'isQuaternion' in input) throw wrongType(option, expected, input);
      const parts = axes.map((axis) => (input as Record<string, unknown>)[axis]);
      if (parts.every((part) => part === undefined)) throw wrongType(option, expected, input);
      const isPlain = Object.getPrototypeOf(input) === Object.prototype;
      const stray = isPlain && Object.keys(input).find((key) => !axes.includes(key));
      if (stray) throw new TypeError(`${option} must be ${expected}, but it has "${stray}"`);
      return parts.map((part, i) => (part === undefined ? part : checkFinite(part, `${option}.${axes[i]}`)));
    },
    join: (parts) => create(...(parts as number[])),
  };
}

export const vector2Shape = axesShape(['x', 'y'], (x, y) => new Vector2(x, y));
export const vector3Shape = axesShape(['x', 'y', 'z'], (x, y, z) => new Vector3(x, y, z));
export const vector4Shape = axesShape(['x', 'y', 'z', 'w'], (x, y, z, w) => new Vector4(x, y, z, w));

const eulerShapes: Partial<Record<EulerOrder, Shape>> = {};

export function eulerShape(order: EulerOrder): Shape {
  eulerShapes[order] ??= axesShape(['x', 'y', 'z'], (x, y, z) => new Euler(x, y, z, order));
  return eulerShapes[order];
}

/** A `Color` holds linear light, so moving its components mixes in linear light. */
export const colorShape: Shape = {
  split(input: unknown, option: string): unknown[] {
    const expected = 'a Color, a hex number or a CSS colour';
    const isColor = isObject(input) && 'isColor' in input;
    if (!isColor && typeof input !== 'string' && typeof input !== 'number')
      throw wrongType(option, expected, input);
    if (typeof input === 'number') checkFinite(input, option);
    // `set` leaves a colour alone when it cannot read its input.
    const color = new Color();
    color.r = Number.NaN;
    const parts = color.set(input as ColorRepresentation).toArray();
    if (!parts.every(Number.isFinite)) throw outOfRange(option, expected, input);
    return parts;
  },
  join: (parts) => new Color().fromArray(parts as number[]),
};
