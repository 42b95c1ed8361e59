/**
 * A moment in loop time, kept together with what rounding took from it (compensated summation),
 * so that adding millions of short spans gathers no error.
 */
export class Instant {
  time = 0;
  error = 0;

  /** Becomes the moment `seconds` after `start`, which may be this one. */
  setAfter(start: Readonly<Moment>, seconds: number): void {
    const span = seconds + start.error;
    const time = start.time + span;
    this.error = roundingError(start.time, span, time);
    this.time = time;
  }
}

export interface Moment {
  time: number;
  error: number;
}

/** What `sum`, the floating-point sum of `a` and `b`, lacks of the true one. */
export function roundingError(a: number, b: number, sum: number): number {
  const kept = sum - a;
  return a - (sum - kept) + (b - kept);
}

/** Times this close are the same time: 1 ns, or more once a double cannot tell nanoseconds apart. */
export function toleranceAt(time: number): number {
  return Math.max(1e-9, time * 2 ** -50);
}
