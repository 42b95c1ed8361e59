import { isValid } from './status.ts';
import type { LiveTimer } from './timer.ts';
import type { TimerCallback } from './types.ts';

const MOST_FIRINGS = 100_000;
/** A timer with no more callbacks than this behind it is not to blame for its lineage running away. */
const FEW_REPEATS = 100;

/** A timer and all that descend from it through callbacks, and how often they fired in one step. */
export interface Lineage {
  stepCount: number;
  firings: number;
}

export const isFiring = (timer: LiveTimer): boolean => timer.engine.firing.includes(timer);

const report = (timer: LiveTimer, error: unknown): void => {
  try {
    timer.engine.handleError(error, timer);
  } catch (failure) {
    console.error(failure);
  }
};

/** Drops all that could keep the user's objects alive, once it has ended and its last callback has returned. */
export const letGo = (timer: LiveTimer): void => {
  if (isValid(timer) || isFiring(timer)) return;
  timer.owner = undefined;
  if (timer.settings.isBare) return;
  const { path, shape, name, curve, chain, delay } = timer.settings;
  timer.settings = {
    path,
    shape,
    name,
    curve: typeof curve === 'function' ? undefined : curve,
    chain,
    delay,
  };
};

export const call = (timer: LiveTimer, callback: TimerCallback<unknown>): void => {
  const { firing } = timer.engine;
  firing.push(timer);
  try {
    callback.call(timer.settings.callbackOwner, timer);
  } catch (error) {
    report(timer, error);
  }
  firing.pop();
  letGo(timer);
};

/** Bystanders in a runaway lineage are spared, unless it turns out that they too are the trouble. */
export const isRunaway = (timer: LiveTimer): boolean =>
  timer.lineage?.stepCount === timer.engine.stepCount &&
  timer.lineage.firings > (timer.repeats > FEW_REPEATS ? MOST_FIRINGS : 2 * MOST_FIRINGS);

/** Counts a firing against its lineage. True if the timer must be stopped. */
export const countFiring = (timer: LiveTimer): boolean => {
  timer.lineage ??= {} as Lineage;
  const { lineage, engine } = timer;
  if (lineage.stepCount !== engine.stepCount) lineage.firings = 0;
  lineage.stepCount = engine.stepCount;
  timer.repeats++;
  if (lineage.firings++ === MOST_FIRINGS) {
    const outcome = timer.interval > 0 ? 'it skips to the present' : 'the chain is cancelled';
    const cause = `${timer} and the timers it started fired more than 100,000 times in one step`;
    report(timer, new RangeError(`${cause}; ${outcome}`));
  }
  return isRunaway(timer);
};
