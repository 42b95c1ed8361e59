import { outOfRange } from './checks.ts';
import { type Curve, type CurveName, curves } from './curves.ts';
import type { Shape } from './host.ts';
import type { Options } from './options.ts';
import type { BlendMode, Chain, TimerCallback } from './types.ts';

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
  readonly blend: BlendMode;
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

/** True if the settings keep none of the user's objects or functions alive. */
export function holdsNothing(settings: Options & Partial<Pick<Settings, 'via'>>): boolean {
  const { onCycle, onComplete, userInfo, callbackOwner, signal, via, curve } = settings;
  const held = onCycle ?? onComplete ?? userInfo ?? callbackOwner ?? signal ?? via;
  return held === undefined && userInfo !== null && typeof curve !== 'function';
}

/** True if `options` ask for just these settings, which hold nothing, so that a new timer can share them. */
export function wouldRepeat(settings: Settings, options: Options): boolean {
  const { name, curve = 'linear', chain, cycles = Infinity, delay = 0, blend = 'replace', to, by } = options;
  const sameMotion = curve === settings.curve && chain === settings.chain && cycles === settings.cycles;
  const sameStart = delay === settings.delay && blend === settings.blend && name === settings.name;
  return sameMotion && sameStart && (settings.relative ? to : by) === undefined && holdsNothing(options);
}

/** The settings of a timer that has ended. */
export function withoutReferences(settings: Settings): Settings {
  if (holdsNothing(settings)) return settings;
  return {
    ...settings,
    curve: typeof settings.curve === 'function' ? undefined : settings.curve,
    onCycle: undefined,
    onComplete: undefined,
    userInfo: undefined,
    callbackOwner: undefined,
    signal: undefined,
    via: undefined,
  };
}
