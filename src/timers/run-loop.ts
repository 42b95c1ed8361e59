import {
  checkBoolean,
  checkFinite,
  checkFunction,
  checkNotNegative,
  checkObject,
  outOfRange,
} from './checks.ts';
import { parseEnd, parseTarget, setEnds } from './ends.ts';
import type { Engine } from './engine.ts';
import type { Host } from './host.ts';
import { end, endAllOn, settle, unusable } from './life-cycle.ts';
import { ZERO } from './moment.ts';
import { afterOptions, animateOptions, checkOptions, everyOptions, loopOptions } from './options.ts';
import { createPathFollower } from './paths.ts';
import { createQueue } from './queue.ts';
import { merge } from './settings.ts';
import { UNSTARTED } from './status.ts';
import { step } from './step.ts';
import { LiveTimer } from './timer.ts';
import { read } from './track.ts';
import type { BaseLoop, LoopOptions, Timer } from './types.ts';
import { begin } from './verbs.ts';
import { createWatchers } from './watchers.ts';

interface RunLoop extends BaseLoop {
  animate(owner: object, path: string, options: unknown): Timer;
}

/** A loop's public face: it checks what it is given and hands it to the engine. */
export const createRunLoop = (host: Host, loopInput: LoopOptions): RunLoop => {
  checkOptions(loopInput, loopOptions);
  const { onError = (error: unknown) => console.error(error), maxFrame = Infinity } = loopInput;
  const cancel = (timers: LiveTimer[]): void => {
    for (const timer of timers) end(timer);
    settle(engine);
  };
  const engine: Engine = {
    host,
    handleError: onError,
    clock: ZERO,
    speed: 1,
    isPaused: false,
    isStepping: false,
    stepCount: 0,
    made: 0,
    queue: createQueue(),
    owners: createWatchers('dispose', cancel),
    signals: createWatchers('abort', cancel),
    firing: [],
    claims: new Map(),
    lanes: new Map(),
    faults: new Map(),
    valid: [],
    loose: new Set(),
    commits: new Set(),
    muted: new Set(),
    endings: new WeakMap(),
    settlers: new WeakMap(),
  };
  const { watching } = engine.owners;
  const follow = createPathFollower(host);
  let lastFrame: number | undefined;

  const secondsUntil = (when: number | Date, name: string): number => {
    if (!(when instanceof Date)) return checkNotNegative(when, name);
    if (!Number.isFinite(+when)) throw outOfRange(name, 'a valid date', when);
    return (Math.max(0, +when - Date.now()) / 1000) * (engine.speed || 1);
  };

  const checkIdle = (method: string): void => {
    if (engine.isStepping || engine.firing.length > 0)
      throw new TypeError(`${method} must not be called in a step or a callback`);
  };

  const loop: RunLoop = {
    get now() {
      return engine.clock.time;
    },
    get size() {
      return engine.valid.length;
    },
    get revision() {
      return 2 * engine.made - engine.valid.length;
    },
    get timeScale() {
      return engine.speed;
    },
    set timeScale(timeScale: number) {
      engine.speed = checkNotNegative(timeScale, 'timeScale');
    },
    get paused() {
      return engine.isPaused;
    },
    set paused(paused: boolean) {
      checkBoolean(paused, 'paused');
      engine.isPaused = paused;
    },

    step(dt) {
      checkNotNegative(dt, 'dt');
      checkIdle('step');
      if (engine.isPaused) return;
      checkFinite(engine.clock.time + dt * engine.speed, 'now + dt * timeScale');
      step(engine, dt);
    },

    frame(ms) {
      checkFinite(ms, 'ms');
      checkIdle('frame');
      const gap = Math.max(0, ms - (lastFrame ?? ms)) / 1000;
      lastFrame = ms;
      loop.step(Math.min(gap, maxFrame));
    },

    animate(owner, path, input) {
      checkObject(owner, 'owner');
      const options = checkOptions(input, animateOptions);
      const timer = new LiveTimer(engine, owner);
      follow(timer, path, options);
      const from = parseEnd(timer, options.from, 'from');
      const target = parseTarget(timer, options, true);
      timer.stage = UNSTARTED;
      setEnds(timer, from, target, timer.settings.relative);
      for (let track = timer.track; track; track = track.sibling) {
        const present = read(track);
        if (!track.property.algebra.isUsable(track.fromValue ?? present)) throw unusable(path, present);
      }
      return begin(timer, options, options.duration ?? 0, from);
    },

    after(owner, when, onComplete, input = {}) {
      checkObject(owner, 'owner');
      const seconds = secondsUntil(when, 'seconds');
      checkFunction(onComplete, 'callback');
      const options = checkOptions(input, afterOptions);
      const settings = merge({}, { ...options, onComplete });
      return begin(new LiveTimer(engine, owner, settings), options, seconds);
    },

    every(owner, seconds, onCycle, input = {}) {
      checkObject(owner, 'owner');
      if (checkFinite(seconds, 'seconds') <= 0) throw outOfRange('seconds', 'above 0', seconds);
      checkFunction(onCycle, 'callback');
      const options = checkOptions(input, everyOptions);
      const { delay = seconds } = input;
      const settings = merge(
        {},
        { ...options, onCycle, chain: 'repeat', delay: secondsUntil(delay, 'delay') },
      );
      return begin(new LiveTimer(engine, owner, settings), options, seconds);
    },

    timers: (owner) =>
      (owner === undefined
        ? [...engine.valid]
        : watching(owner).filter((timer) => timer.owner === owner)
      ).sort((a, b) => a.id - b.id),

    release(object) {
      checkObject(object, 'object');
      for (const { holders } of engine.claims.values()) endAllOn(holders.get(object));
      cancel(watching(object));
    },

    dispose: () => cancel(loop.timers() as LiveTimer[]),
  };
  return loop;
};
