import { later, type Moment, secondsBetween, toleranceAt, ZERO } from './moment.ts';
import { PAUSED } from './status.ts';
import type { LiveTimer } from './timer.ts';

/*
 * Where a timer is in its cycles, in closed form. Its position counts cycles: 2.25 is a quarter of
 * the way through the third, and each whole number is a boundary. Its headway is its position times
 * its direction, and so always rises: it is `base` until `origin`, and from then on gains one every
 * `period`. Nothing is added up frame by frame, which is why the frame rate changes nothing.
 *
 * Boundaries are given as headway throughout.
 */

/** A timer that is paused or has ended follows a clock that stands at zero. */
export const nowOf = (timer: LiveTimer): Moment => (timer.status < PAUSED ? timer.engine.clock : ZERO);

/** The boundary at which it ends. */
export const endOf = (timer: LiveTimer): number =>
  timer.direction > 0 || timer.cycleCount === Infinity ? timer.cycleCount : 0;

export const headwayOf = (timer: LiveTimer): number => {
  const { base, period } = timer;
  if (period === 0) return base;
  const now = nowOf(timer);
  const headway = base + Math.max(0, secondsBetween(timer.origin, now)) / period;
  const boundary = Math.round(headway);
  const isOnBoundary = Math.abs(headway - boundary) * period <= toleranceAt(now.time);
  return Math.min(isOnBoundary ? boundary : headway, endOf(timer));
};

export const positionOf = (timer: LiveTimer): number => headwayOf(timer) * timer.direction;

/** The index of the cycle that it is in. The very end belongs to the last one. */
export const cycleIndexOf = (timer: LiveTimer, position: number): number =>
  Math.min(Math.floor(position), timer.cycleCount - 1);

export const boundaryAhead = (timer: LiveTimer): number => Math.floor(headwayOf(timer)) + 1;

/** A boundary that has yet to be announced does not count. */
export const finishedCycles = (timer: LiveTimer): number =>
  timer.counted + Math.min(boundaryAhead(timer), timer.upcoming) - 1;

export const isOver = (timer: LiveTimer): boolean => headwayOf(timer) === endOf(timer);

/** True during a delay. */
export const waits = (timer: LiveTimer): boolean => {
  const { time } = nowOf(timer);
  return timer.origin.time > time + toleranceAt(time);
};

/** True while a boundary remains to be announced; after that, only the end is left. */
export const hasUpcoming = (timer: LiveTimer): boolean => endOf(timer) - timer.upcoming >= 0;

/** The boundary of its next event. */
export const targetOf = (timer: LiveTimer): number => Math.min(timer.upcoming, endOf(timer));

/** The next boundary, whether or not it is an event. */
export const nextBoundary = (timer: LiveTimer): number => Math.min(boundaryAhead(timer), targetOf(timer));

/** Seconds from `origin` to a boundary. */
export const spanTo = (timer: LiveTimer, boundary: number): number => (boundary - timer.base) * timer.period;

export const timeOf = (timer: LiveTimer, boundary: number): number =>
  timer.origin.time + (spanTo(timer, boundary) + timer.origin.lost);

/** Declares that it has made this headway now. */
export const anchor = (timer: LiveTimer, headway: number): void => {
  timer.origin = nowOf(timer);
  timer.base = headway;
};

/** Measures from the present, so that speed and direction can change without changing the past. */
export const rebase = (timer: LiveTimer): void => {
  if (!waits(timer)) anchor(timer, headwayOf(timer));
};

/** The cycle under way always runs to its end. With `alone`, it becomes the only one. */
export const setCycles = (timer: LiveTimer, cycles: number, alone: boolean): void => {
  if (cycles === timer.cycleCount) return;
  rebase(timer);
  const position = timer.base * timer.direction;
  if (alone || position < 0) {
    const dropped = cycleIndexOf(timer, position) * timer.direction;
    timer.base -= dropped;
    timer.upcoming -= dropped;
    timer.counted += dropped;
  }
  timer.cycleCount = Math.max(cycles, Math.ceil(timer.base * timer.direction));
};

/** Puts the next boundary `seconds` from now: it waits where it is for a later one, and leaps for an earlier one. */
export const setNextBoundary = (timer: LiveTimer, seconds: number): void => {
  const boundary = nextBoundary(timer);
  rebase(timer);
  timer.origin = later(nowOf(timer), Math.max(0, seconds) - spanTo(timer, boundary));
};

/** After a leap or a turn, goes on counting from `finished`. */
const carryOn = (timer: LiveTimer, finished: number): void => {
  if (timer.upcoming < Infinity) timer.upcoming = boundaryAhead(timer);
  timer.counted += finished - finishedCycles(timer);
};

export const goTo = (timer: LiveTimer, seconds: number): void => {
  anchor(timer, Math.min(seconds && seconds / timer.period, timer.cycleCount) * timer.direction);
  carryOn(timer, Math.floor(positionOf(timer)));
};

export const turn = (timer: LiveTimer): void => {
  const finished = finishedCycles(timer);
  rebase(timer);
  timer.direction *= -1;
  timer.base *= -1;
  carryOn(timer, finished);
};
