import { hasCome, toleranceAt } from '../../timers/base/moment.ts';

export { hasCome };

/** Times this close are one instant. */
export const instant = toleranceAt(0);

/** A timer's life in scene seconds. What never happens is at `Infinity`. */
export interface Span {
  /** When the timer is made, and its delay begins. */
  created: number;
  /** When its first cycle begins. */
  start: number;
  end: number;
  outcome: 'completed' | 'cancelled' | 'endless';
  pauses: [from: number, to: number][];
}

/** `waiting` is for its `at` or `after`. */
export type RunState = 'waiting' | 'running' | 'paused' | 'completed' | 'cancelled';

export function isSameInstant(a: number, b: number): boolean {
  return Math.abs(a - b) <= instant;
}

export function stateAt({ created, end, outcome, pauses }: Span, time: number): RunState {
  if (outcome !== 'endless' && hasCome(end, time)) return outcome;
  if (!hasCome(created, time)) return 'waiting';
  return pauses.some(([from, to]) => hasCome(from, time) && !hasCome(to, time)) ? 'paused' : 'running';
}

/** How long a timer has run by `time`, its delay included and its pauses left out. */
export function ageAt(span: Span, time: number): number {
  const until = Math.min(time, span.end);
  const paused = span.pauses.reduce((sum, [from, to]) => sum + Math.max(0, Math.min(to, until) - from), 0);
  return Math.max(0, until - span.created - paused);
}

/** When a timer reaches an age. */
export function timeAtAge({ created, pauses }: Span, age: number): number {
  return pauses.reduce((due, [from, to]) => (from < due - instant ? due + (to - from) : due), created + age);
}
