import type { Timer } from '../state/types.ts';

// A timeline has no curve to change, so these two only give it their chain.

/** An `onComplete` callback: goes on from `from` to `to` for ever, linearly. */
export function repeatLinearly<Value, Input>(timer: Timer<Value, Input>): void {
  timer.restart({ curve: timer.curve && 'linear', chain: 'repeat', cycles: Infinity });
}

/** An `onComplete` callback: swings back to `from`, then to and fro for ever, sinusoidally. */
export function oscillateSinusoidally<Value, Input>(timer: Timer<Value, Input>): void {
  timer.restart({ curve: timer.curve && 'sinusoidal', chain: 'oscillate', cycles: Infinity });
  timer.seek(timer.duration);
}

/** For `sort`: orders timers by `fireTime`. Those that will not fire again come last. */
export function compareTimers(a: Pick<Timer, 'fireTime'>, b: Pick<Timer, 'fireTime'>): number {
  return Math.sign(a.fireTime - b.fireTime) || 0;
}
