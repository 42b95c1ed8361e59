/**
 * A point in loop time, kept together with what rounding took from it (compensated summation), so
 * that adding millions of short spans gathers no error. Timers made together share one.
 */
export interface Moment {
  readonly time: number;
  readonly lost: number;
}

export const ZERO: Moment = { time: 0, lost: 0 };

export const later = (moment: Moment, seconds: number): Moment => {
  if (seconds === 0) return moment;
  const span = seconds + moment.lost;
  const time = moment.time + span;
  const kept = time - moment.time;
  return { time, lost: moment.time - (time - kept) + (span - kept) };
};

export const secondsBetween = (from: Moment, to: Moment): number =>
  to.time - from.time + (to.lost - from.lost);

/** Times this close are the same time: 1 ns, or more once a double cannot tell nanoseconds apart. */
export const toleranceAt = (time: number): number => (time < 1e6 ? 1e-9 : time * 1e-15);
