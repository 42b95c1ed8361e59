import { Color, type ColorRepresentation, Euler, type EulerOrder, Vector2, Vector3, Vector4 } from 'three';
import { cached } from '../timers/cached.ts';
import { checkFinite, isObject, outOfRange, wrongType } from '../timers/checks.ts';
import type { Shape } from '../timers/host.ts';
import { quaternionShape } from './quaternions.ts';

const numberShape: Shape = {
  toParts: checkFinite,
  fromParts: ([value]) => value,
};

/** By a vector's class or an Euler angle's order. */
const shapes = new Map<unknown, Shape>();

/** A value made of named numbers, any of which may be left out. */
const axesShape = (letters: string, Value: new (...parts: never[]) => object, order?: EulerOrder): Shape =>
  cached(shapes, order ?? Value, () => {
    const axes = [...letters];
    const expected = `an object with any of ${axes.join(', ')}`;
    return {
      axes,
      toParts(input: unknown, option: string): unknown[] {
        const parts = axes.map((axis) => (input as Record<string, unknown> | null)?.[axis]);
        if (!isObject(input) || 'isQuaternion' in input || parts.every((part) => part === undefined))
          throw wrongType(option, expected, input);
        const isPlain = Object.getPrototypeOf(input) === Object.prototype;
        const stray = isPlain && Object.keys(input).find((key) => !axes.includes(key));
        if (stray) throw wrongType(`A key of ${option}`, `one of ${axes.join(', ')}`, stray);
        return parts.map((part, i) =>
          part === undefined ? part : checkFinite(part, `${option}.${axes[i]}`),
        );
      },
      fromParts: (parts) => new Value(...([...parts, order] as never[])),
    };
  });

/** A `Color` holds linear light, so moving its components mixes in linear light. */
const colorShape: Shape = {
  axes: [...'rgb'],
  toParts(input: unknown, option: string): unknown[] {
    const expected = 'a Color, a hex number or a CSS colour';
    if (typeof input === 'number') checkFinite(input, option);
    else if (typeof input !== 'string' && !(input as Flagged | null)?.isColor)
      throw wrongType(option, expected, input);
    // `set` leaves a colour alone when it cannot read its input.
    const color = new Color();
    color.r = Number.NaN;
    const parts = [...color.set(input as ColorRepresentation)];
    if (!parts.every(Number.isFinite)) throw outOfRange(option, expected, input);
    return parts;
  },
  fromParts: (parts) => new Color(...(parts as [number, number, number])),
};

/** three.js marks its classes with flags, which hold even where `instanceof` meets a second copy of it. */
export type Flagged = Partial<Record<`is${string}`, boolean>>;

export const shapeOf = (input: unknown): Shape | undefined => {
  if (typeof input === 'number') return numberShape;
  const value: Flagged = Object(input);
  if (value.isQuaternion) return quaternionShape;
  if (value.isColor) return colorShape;
  if (value.isVector2) return axesShape('xy', Vector2);
  if (value.isVector3) return axesShape('xyz', Vector3);
  if (value.isVector4) return axesShape('xyzw', Vector4);
  return value.isEuler ? axesShape('xyz', Euler, (input as Euler).order) : undefined;
};
