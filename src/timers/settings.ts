import { outOfRange } from './checks.ts';
import { type CurveName, curves } from './curves.ts';
import type { Shape } from './host.ts';
import type { Options } from './options.ts';

type Asked = Omit<Options, 'to' | 'by' | 'from' | 'duration' | 'paused'>;

/**
 * What a timer was asked to do, apart from its values and duration. A timer's settings never change:
 * an update makes new ones, so a refused update leaves nothing behind and like timers can share theirs.
 */
export interface Settings extends Readonly<Asked> {
  /** True if the end was given with `by`. */
  readonly relative?: boolean;
  /** True if they are known to keep none of the user's objects or functions alive. */
  readonly isBare?: boolean;
  readonly path?: string;
  readonly shape?: Shape;
  /** The objects on the path between the owner and the one that holds the value. */
  readonly via?: readonly object[];
}

export const loops = (settings: Settings): boolean => (settings.chain ?? 'hold') !== 'hold';

/** For the options that may be `null`. */
const either = <Value>(given: Value, old: Value): Value => (given === undefined ? old : given);

/** New settings: the options that are given, and the old settings for the rest. */
export const merge = (old: Settings, options: Options, isBare?: boolean): Settings => {
  const { cycles, curve } = options;
  // `curves.sinusoidal` is `'sinusoidal'`, and just as fast.
  const isBuiltIn = typeof curve === 'function' && curves[curve.name as CurveName] === curve;
  const settings: Settings = {
    isBare,
    path: old.path,
    shape: old.shape,
    via: old.via,
    relative: options.by !== undefined || (options.to === undefined && old.relative),
    name: options.name ?? old.name,
    curve: isBuiltIn ? (curve.name as CurveName) : (curve ?? old.curve),
    cycles: options.cycles ?? old.cycles,
    delay: options.delay ?? old.delay,
    blend: options.blend ?? old.blend,
    missed: options.missed ?? old.missed,
    callbackOwner: options.callbackOwner ?? old.callbackOwner,
    signal: options.signal ?? old.signal,
    chain: either(options.chain, old.chain),
    onCycle: either(options.onCycle, old.onCycle),
    onComplete: either(options.onComplete, old.onComplete),
    userInfo: either(options.userInfo, old.userInfo),
  };
  // Left out, `cycles` compares as false.
  if ((cycles as number) < Infinity && !loops(settings))
    throw new TypeError(`cycles: ${cycles} needs a chain of repeat, oscillate or accumulate`);
  return settings;
};

/** How many cycles these settings run; throws if they would never end and never advance. */
export const cyclesOf = (settings: Settings, duration: number): number => {
  const cycles = loops(settings) ? (settings.cycles ?? Infinity) : 1;
  if (cycles === Infinity && duration === 0)
    throw outOfRange('duration', 'above 0 for a timer that never ends', duration);
  return cycles;
};
