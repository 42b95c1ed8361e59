import { call, countFiring } from './callbacks.ts';
import { type Engine, hasFault } from './engine.ts';
import { end, reschedule, settle, show, start } from './life-cycle.ts';
import { later, secondsBetween, toleranceAt } from './moment.ts';
import { anchor, endOf, hasUpcoming, spanTo, targetOf } from './schedule.ts';
import { COMPLETING, isValid, MOVING } from './status.ts';
import { sweep } from './sweep.ts';
import type { LiveTimer } from './timer.ts';

/** Writing a value runs its curve and perhaps a setter, and either may have put an end to it. */
const canGoOn = (timer: LiveTimer): boolean => isValid(timer) && !hasFault(timer);

export const endCycle = (timer: LiveTimer): void => {
  const { onCycle, missed } = timer.settings;
  const isRunaway = countFiring(timer);
  if (!hasUpcoming(timer) || !isValid(timer)) return;
  // Cycles of no length all fall on one instant, so the time cannot tell which one it is in.
  if (timer.period === 0) timer.base = timer.upcoming;
  timer.upcoming++;
  if (timer.engine.isStepping && (isRunaway || missed === 'once')) timer.engine.muted.add(timer);
  reschedule(timer);
  if (isRunaway) return;
  show(timer);
  if (canGoOn(timer) && onCycle) call(timer, onCycle);
};

export const arrive = (timer: LiveTimer): void => {
  const { onComplete, chain } = timer.settings;
  anchor(timer, endOf(timer));
  timer.engine.queue.setDue(timer, Infinity);
  show(timer, true);
  if (chain === 'hold' || !canGoOn(timer)) return;
  timer.status = COMPLETING;
  const isRunaway = onComplete && countFiring(timer);
  if (isValid(timer) && onComplete) call(timer, onComplete);
  if (timer.status === COMPLETING || isRunaway) end(timer);
};

/** Handles its event, which is the first in the queue: the end of a delay, of a cycle, or of it all. */
const runEvent = (timer: LiveTimer): void => {
  const { time } = timer.engine.clock;
  const span = timer.stage === MOVING ? spanTo(timer, targetOf(timer)) : 0;
  // The clock moves to the event, unless that is already past.
  if (timer.origin.time + span >= time - toleranceAt(time)) timer.engine.clock = later(timer.origin, span);
  if (timer.stage !== MOVING) {
    start(timer);
    reschedule(timer);
  } else if (hasUpcoming(timer)) {
    endCycle(timer);
  } else {
    arrive(timer);
  }
};

/** Moves the clock from event to event, in order of due time, and then writes every moving value once. */
export const step = (engine: Engine, dt: number): void => {
  let scale = engine.speed;
  let unscaled = dt;
  let until = later(engine.clock, dt * scale);
  engine.isStepping = true;
  try {
    for (;;) {
      const timer = engine.queue.firstDueBy(until.time);
      if (!timer) break;
      runEvent(timer);
      settle(engine);
      // A callback changed the speed or paused the loop: that holds for the rest of the step.
      const speed = engine.isPaused ? 0 : engine.speed;
      if (speed !== scale) {
        if (scale > 0) unscaled = Math.max(0, secondsBetween(engine.clock, until)) / scale;
        scale = speed;
        until = later(engine.clock, unscaled * scale);
      }
    }
    engine.clock = until;
    for (const timer of engine.muted) {
      engine.muted.delete(timer);
      reschedule(timer);
    }
    sweep(engine);
    settle(engine);
  } finally {
    engine.isStepping = false;
    engine.stepCount++;
  }
  settle(engine);
};
