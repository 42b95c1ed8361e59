import type { LiveTimer } from './timer.ts';

/*
 * A timer's status. The order matters: the first two follow the loop's clock, and the first three are valid.
 *
 *     running ⇄ paused
 *     running → completing (inside onComplete, from where `restart` leads back) → completed
 *     running, paused → cancelled
 */
export const RUNNING = 0;
export const COMPLETING = 1;
export const PAUSED = 2;
export const COMPLETED = 3;
export const CANCELLED = 4;

/*
 * Its stage. It starts once, and is idle whenever it is told to wait again, and after its end.
 * A timer of `after` or `every` has no value to take up, and counts as started from the first.
 */
export const UNSTARTED = 0;
export const IDLE = 1;
export const MOVING = 2;

export const isValid = (timer: LiveTimer): boolean => timer.status < COMPLETED;

export const hasStarted = (timer: LiveTimer): boolean => timer.stage > UNSTARTED;

export const isMoving = (timer: LiveTimer): boolean => timer.stage === MOVING && timer.status === RUNNING;

/** The method that made it. */
export const kindOf = (timer: LiveTimer): 'animate' | 'after' | 'every' =>
  timer.track ? 'animate' : timer.settings.chain ? 'every' : 'after';
