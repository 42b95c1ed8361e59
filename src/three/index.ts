export { type Curve, type CurveName, curves } from '../timers/curves.ts';
export { compareTimers, oscillateSinusoidally, repeatLinearly } from '../timers/helpers.ts';
export type {
  AnimateOptions,
  Chain,
  EveryOptions,
  LoopOptions,
  Timer,
  TimerOptions,
  UpdateOptions,
} from '../timers/types.ts';
export { disposeTree } from './dispose-tree.ts';
export { type Instance, instance } from './instance.ts';
export { createLoop, type Loop } from './loop.ts';
