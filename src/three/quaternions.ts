import { Quaternion } from 'three';
import { checkFinite, isObject, outOfRange, wrongType } from '../timers/checks.ts';
import type { Algebra, Shape } from '../timers/host.ts';

const sineOfHalfAngle = (turn: Quaternion): number => Math.hypot(turn.x, turn.y, turn.z);

/** Turns as distances: adding is turning further in local space, and scaling takes the shorter arc. */
export const turns: Algebra<Quaternion> = {
  zero: new Quaternion(),
  plus: (value, distance) => value.clone().multiply(distance).normalize(),
  between: (from, to) => from.clone().invert().multiply(to),
  times(turn: Quaternion, factor: number): Quaternion {
    const sine = sineOfHalfAngle(turn);
    const halfAngle = Math.atan(sine / (turn.w || 0)) * factor;
    const length = Math.sin(halfAngle) / sine || 0;
    return new Quaternion(turn.x * length, turn.y * length, turn.z * length, Math.cos(halfAngle));
  },
  isZero: (turn) => sineOfHalfAngle(turn) < 1e-12,
  isUsable: (value) => Number.isFinite(value.length()),
};

export const quaternionShape: Shape = {
  toParts(input: unknown, option: string): unknown {
    if (!isObject(input)) throw wrongType(option, 'a quaternion', input);
    const parts = [...'xyzw'].map((axis) =>
      checkFinite((input as Record<string, unknown>)[axis], `${option}.${axis}`),
    );
    const value = new Quaternion(...parts);
    if (value.length() === 0) throw outOfRange(`The length of ${option}`, 'above 0', 0);
    // One that is as near to unit length as doubles get is kept to the bit.
    return Math.abs(value.length() - 1) < 1e-15 ? value : value.normalize();
  },
  fromParts: ([value]) => (value as Quaternion).clone(),
};
