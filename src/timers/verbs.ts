import { blendedValue } from './blend.ts';
import { call, isFiring, isRunaway } from './callbacks.ts';
import { parseEnd, parseTarget, partOf, setEnds } from './ends.ts';
import { end, isBehind, reschedule, setStatus, settle, show, start, watch } from './life-cycle.ts';
import { later, secondsBetween } from './moment.ts';
import { changeOptions, checkOptions, type Options } from './options.ts';
import {
  anchor,
  endOf,
  finishedCycles,
  hasUpcoming,
  isOver,
  nextBoundary,
  nowOf,
  rebase,
  setCycles,
  setNextBoundary,
  targetOf,
  timeOf,
  waits,
} from './schedule.ts';
import { cyclesOf, loops, merge } from './settings.ts';
import { smoothly } from './smoothly.ts';
import { hasStarted, isValid, kindOf, PAUSED, RUNNING } from './status.ts';
import { arrive, endCycle } from './step.ts';
import type { LiveTimer } from './timer.ts';
import { read, tracksOf, write } from './track.ts';

// What users can do to a timer, where it takes more than a line.

export const finishVerb = (timer: LiveTimer): void => {
  reschedule(timer);
  settle(timer.engine);
};

/** Sets it running, before its first cycle. */
const rewind = (timer: LiveTimer, duration: number, delay: number | undefined): void => {
  // The delay of `every` runs to its first firing, and so includes the first interval.
  const included = kindOf(timer) === 'every' ? duration : 0;
  timer.status = RUNNING;
  timer.origin = later(timer.engine.clock, (delay ?? included) - included);
  timer.period = duration;
  timer.cycleCount = cyclesOf(timer.settings, duration);
  timer.direction = 1;
  timer.base = 0;
  timer.counted = 0;
  timer.upcoming = 1;
};

/** Has a new timer enter its loop. */
export const begin = (timer: LiveTimer, options: Options, duration: number, from?: unknown): LiveTimer => {
  rewind(timer, duration, timer.settings.delay);
  // Nothing is refused from here on.
  timer.id = timer.engine.made++;
  timer.row = timer.engine.valid.push(timer) - 1;
  if (options.paused) setStatus(timer, PAUSED);
  watch(timer, true);
  if (timer.settings.signal?.aborted || isRunaway(timer)) end(timer);
  if (timer.status === RUNNING && !waits(timer)) start(timer, true);
  reschedule(timer);
  if (from !== undefined)
    tracksOf(timer).forEach((track, part) => {
      write(track, partOf(from, part));
    });
  settle(timer.engine);
  return timer;
};

/** Starts now, if it has not yet. */
export const skipDelay = (timer: LiveTimer): void => {
  if (!hasStarted(timer)) anchor(timer, 0);
  start(timer);
};

/** Makes a change of position that is meant as a jump. */
export const jump = (timer: LiveTimer, change: () => void): void => {
  skipDelay(timer);
  if (!isValid(timer)) return;
  change();
  show(timer, true);
  reschedule(timer);
};

export const fire = (timer: LiveTimer): void => {
  const { settings } = timer;
  if (!isValid(timer) || isFiring(timer)) return;
  if (!loops(settings)) {
    if (timer.status === PAUSED) setStatus(timer, RUNNING);
    jump(timer, () => anchor(timer, endOf(timer)));
    if (isValid(timer) && hasUpcoming(timer)) endCycle(timer);
    if (timer.status === RUNNING && isOver(timer)) arrive(timer);
  } else if (settings.onCycle) {
    if (isBehind(timer)) show(timer);
    call(timer, settings.onCycle);
  }
  settle(timer.engine);
};

/** A delay matters only before a value starts to move, or before a first firing. */
const extendDelay = (timer: LiveTimer, seconds: number): void => {
  const now = nowOf(timer);
  if (!hasStarted(timer)) timer.origin = later(now, Math.max(0, secondsBetween(now, timer.origin) + seconds));
  else if (!timer.track && finishedCycles(timer) === 0)
    setNextBoundary(timer, timeOf(timer, targetOf(timer)) - now.time + seconds);
};

export const change = (timer: LiveTimer, verb: 'update' | 'restart', input: unknown): void => {
  if (!isValid(timer)) throw new TypeError(`Cannot ${verb} a timer that is ${timer.state}`);
  const options = checkOptions(input, changeOptions[kindOf(timer)]);
  const settings = merge(timer.settings, options);
  const { duration = timer.period, delay } = options;
  const cycles = cyclesOf(settings, duration);
  const from = parseEnd(timer, options.from, 'from');
  const target = parseTarget(timer, options);
  // Nothing has changed so far, and nothing is refused from here on.

  if (verb === 'update') {
    smoothly(timer, () => {
      setEnds(timer, from, target, settings.relative);
      if (delay !== undefined && delay !== timer.delay) extendDelay(timer, delay - timer.delay);
      timer.settings = settings;
      setCycles(timer, cycles, !loops(settings));
      const first = timeOf(timer, nextBoundary(timer)) - nowOf(timer).time;
      if (duration !== timer.period) rebase(timer);
      timer.period = duration;
      // The first firing of `every` is set by its delay, whatever its period becomes.
      if (kindOf(timer) === 'every' && waits(timer)) setNextBoundary(timer, first);
    });
    reschedule(timer);
  } else {
    setEnds(timer, from, target, settings.relative);
    timer.settings = settings;
    for (const track of tracksOf(timer)) {
      track.fade = undefined;
      track.carry = undefined;
    }
    rewind(timer, duration, delay);
    reschedule(timer);
    for (const track of tracksOf(timer))
      write(track, hasStarted(timer) ? blendedValue(track) : (track.fromValue ?? read(track)));
  }
  settle(timer.engine);
};
