import { outOfRange } from './checks.ts';
import { type Curve, type CurveName, curves } from './curves.ts';
import type { Shape } from './host.ts';
import type { Moment } from './instant.ts';
import type { Options } from './options.ts';
import { Schedule } from './schedule.ts';
import type { Blend, Chain, TimerCallback } from './types.ts';

/**
 * What a timer was asked to do, apart from its values and duration. Settings never change: an
 * update makes new ones, so a refused update leaves nothing behind and like timers can share theirs.
 */
export interface Settings {
  readonly name: string | undefined;
  readonly path: string | undefined;
  readonly shape: Shape | undefined;
  readonly curve: CurveName | Curve | undefined;
  readonly chain: Chain | undefined;
  /** As asked for. It counts only while the chain loops. */
  readonly cycles: number;
  readonly delay: number;
  readonly blend: Blend;
  /** True if the end was given with `by`. */
  readonly relative: boolean;
  readonly missed: 'each' | 'once';
  readonly onCycle: TimerCallback<unknown> | undefined;
  readonly onComplete: TimerCallback<unknown> | undefined;
  readonly userInfo: unknown;
  readonly callbackOwner: object | undefined;
  readonly signal: AbortSignal | undefined;
  /** The objects on the path between the owner and the one that holds the value. */
  readonly via: readonly object[] | undefined;
}

/** What is fixed when a timer is made. */
type Origin = Pick<Settings, 'path' | 'shape' | 'via'>;

const defaults: Partial<Settings> = {};

export function createSettings(options: Options, origin: Partial<Origin> = defaults): Settings {
  return merge(defaults, options, origin);
}

export function changeSettings(settings: Settings, options: Options): Settings {
  return merge(settings, options, settings);
}

function merge(old: Partial<Settings>, options: Options, origin: Partial<Origin>): Settings {
  const { chain, onCycle, onComplete, to, by } = options;
  const settings: Settings = {
    name: options.name ?? old.name,
    path: origin.path,
    shape: origin.shape,
    curve: builtInName(options.curve) ?? old.curve ?? (origin.shape && 'linear'),
    chain: chain === undefined ? old.chain : (chain ?? undefined),
    cycles: options.cycles ?? old.cycles ?? Infinity,
    delay: options.delay ?? old.delay ?? 0,
    blend: options.blend ?? old.blend ?? 'replace',
    relative: by !== undefined || (to === undefined && old.relative === true),
    missed: options.missed ?? old.missed ?? 'each',
    onCycle: onCycle === undefined ? old.onCycle : (onCycle ?? undefined),
    onComplete: onComplete === undefined ? old.onComplete : (onComplete ?? undefined),
    userInfo: options.userInfo === undefined ? old.userInfo : options.userInfo,
    callbackOwner: options.callbackOwner ?? old.callbackOwner,
    signal: options.signal ?? old.signal,
    via: origin.via,
  };
  if (to !== undefined && by !== undefined) throw new TypeError('Give either "to" or "by", not both');
  if ((options.cycles ?? Infinity) < Infinity && !loops(settings)) {
    throw new TypeError(`cycles: ${options.cycles} needs a chain of repeat, oscillate or accumulate`);
  }
  return settings;
}

/** `curves.sinusoidal` is `'sinusoidal'`, and just as fast. */
function builtInName(curve: Options['curve']): Options['curve'] {
  return typeof curve === 'function' && curves[curve.name as CurveName] === curve
    ? (curve.name as CurveName)
    : curve;
}

export function loops({ chain }: Settings): boolean {
  return chain !== undefined && chain !== 'hold';
}

/** How many cycles these settings run; throws if they would never end and never advance. */
export function cyclesOf(settings: Settings, duration: number): number {
  const cycles = loops(settings) ? settings.cycles : 1;
  if (cycles === Infinity && duration === 0) {
    throw outOfRange('duration', 'above 0 for a timer that repeats without end', duration);
  }
  return cycles;
}

/** True if a callback waits for the end of every cycle. */
export function announces({ onCycle, chain }: Settings): boolean {
  return onCycle !== undefined && chain !== undefined;
}

/** The schedule of a timer that sets out now. */
export function scheduleOf(settings: Settings, now: Moment, duration: number, delay?: number): Schedule {
  // The delay of `every` runs to its first firing, and so includes the first interval.
  const included = settings.path === undefined && loops(settings) ? duration : 0;
  const wait = delay === undefined ? 0 : delay - included;
  return new Schedule(now, wait, duration, cyclesOf(settings, duration), announces(settings));
}

/** True if the settings keep none of the user's objects or functions alive. */
export function holdsNothing(settings: Settings): boolean {
  const { onCycle, onComplete, userInfo, callbackOwner, signal, via, curve } = settings;
  const held = onCycle ?? onComplete ?? userInfo ?? callbackOwner ?? signal ?? via;
  return held === undefined && typeof curve !== 'function';
}

/** True if one timer's settings can stand in for another's on the same path. */
export function areInterchangeable(a: Settings, b: Settings): boolean {
  const sameMotion = a.curve === b.curve && a.chain === b.chain && a.cycles === b.cycles;
  const sameStart = a.delay === b.delay && a.blend === b.blend && a.relative === b.relative;
  return sameMotion && sameStart && a.name === b.name && a.shape === b.shape;
}

/** The settings of a timer that has ended. */
export function withoutReferences(settings: Settings): Settings {
  if (holdsNothing(settings)) return settings;
  const { name, path, shape, curve, chain, delay } = settings;
  const kept = { name, chain, delay, curve: typeof curve === 'function' ? undefined : curve };
  return { ...createSettings(kept, { path, shape }), curve: kept.curve, relative: settings.relative };
}
