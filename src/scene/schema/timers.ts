import * as v from 'valibot';
import { curveNames } from '../curves.ts';
import { limits } from '../limits.ts';
import {
  amount,
  between,
  color,
  id,
  matching,
  name,
  oneOf,
  seconds,
  share,
  type Vector,
  vector,
  whole,
} from './values.ts';

const chainNames = ['repeat', 'oscillate', 'accumulate', 'hold'] as const;
export const completionNames = ['repeatLinearly', 'oscillateSinusoidally', 'dispose'] as const;

// Chosen by the input's type and not by a union, whose error could not say which form was meant.
const value = v.lazy((input) => {
  if (typeof input === 'string') return color;
  return Array.isArray(input) ? vector : amount;
});
const handleHeight = between(-10, 10);
const bezier = v.strictTuple([share, handleHeight, share, handleHeight], 'must be [x1, y1, x2, y2]');
const curveName = oneOf(curveNames);
const curve = v.lazy((input) => (Array.isArray(input) ? bezier : curveName));

export const timerSchema = v.strictObject({
  id,
  name: v.optional(name),
  object: id,
  part: v.optional(matching(/^(each|node:\d{1,6}(\.\d{1,4})?)$/, 'must be "each" or a key such as "node:3"')),
  path: v.optional(name),
  from: v.optional(value),
  to: v.optional(value),
  by: v.optional(value),
  at: v.optional(seconds),
  after: v.optional(id),
  delay: v.optional(seconds, 0),
  duration: v.optional(seconds, 0),
  curve: v.optional(curve, 'linear'),
  chain: v.optional(oneOf(chainNames)),
  cycles: v.optional(whole(1, limits.cycles)),
  blend: v.optional(oneOf(['replace', 'add']), 'replace'),
  onCycle: v.optional(oneOf(['spawn'])),
  onComplete: v.optional(oneOf(completionNames)),
  callbackOwner: v.optional(id),
  scatter: v.optional(value),
  wave: v.optional(
    v.strictObject({ order: oneOf(['radial', 'spiral', 'linear', 'random']), cycles: between(0, 1000) }),
  ),
});

export const cueSchema = v.variant('action', [
  v.strictObject({ id, at: seconds, action: v.literal('dispose'), object: id }),
  v.strictObject({ id, at: seconds, action: v.picklist(['pause', 'resume', 'fire', 'cancel']), timer: id }),
]);

/** A number, a vector or Euler angles, or a colour. */
export type Value = number | Vector | string;
export type TimerSpec = v.InferOutput<typeof timerSchema>;
export type TimerInput = v.InferInput<typeof timerSchema>;
export type CueSpec = v.InferOutput<typeof cueSchema>;
export type TimerAction = Exclude<CueSpec['action'], 'dispose'>;
