import { cached } from './cached.ts';
import { checkString, describe, isObject } from './checks.ts';
import { deadEnd } from './dead-end.ts';
import type { Host } from './host.ts';
import type { Options } from './options.ts';
import { merge, type Settings } from './settings.ts';
import type { LiveTimer } from './timer.ts';

const MOST_REMEMBERED = 1000;

type Fields = Record<string, unknown>;

interface KnownPath {
  readonly steps: readonly string[];
  /** Those of the latest timer on this path, for the next one to share. */
  settings: Settings;
}

const parse = (path: string): KnownPath => {
  checkString(path, 'path');
  const steps = path.split('.');
  const forbidden = steps.find((key) => ['__proto__', 'prototype', 'constructor'].includes(key));
  if (forbidden) throw new TypeError(`path ${describe(path)} may not go through "${forbidden}"`);
  return { steps, settings: {} };
};

/** Gives a new timer the tracks and the settings for `path` from its owner. */
type Follow = (timer: LiveTimer, path: string, options: Options) => void;

/** Follows dotted paths. It remembers them, since thousands of timers tend to use the same few. */
export const createPathFollower = (host: Host): Follow => {
  const paths = new Map<string, KnownPath>();
  return (timer, path, options) => {
    if (paths.size > MOST_REMEMBERED) paths.clear();
    const known = cached(paths, path, parse);
    const { steps } = known;
    const last = steps.length - 1;
    let parent: object | undefined;
    let holder = timer.owner as object;
    let value = (holder as Fields)[steps[0]];
    let via: object[] | undefined;
    for (let depth = 0; depth < last; depth++) {
      if (!isObject(value)) throw deadEnd(steps, depth, holder, 'an object');
      parent = holder;
      holder = value;
      value = (holder as Fields)[steps[depth + 1]];
      // The object that holds the number itself is watched as the track's subject.
      if (isObject(value)) via = [...(via ?? []), holder];
    }
    const shape = host.shapeOf(value);
    if (!shape) throw deadEnd(steps, last, holder, 'a number, vector, Euler angle, colour or quaternion');

    // Backwards, since each track goes in front of the others.
    for (let part = shape.axes?.length ?? 1; part--; ) {
      const track = shape.axes
        ? host.trackFor(value as object, shape.axes[part], holder)
        : host.trackFor(holder, steps[last], parent);
      track.timer = timer;
      track.sibling = timer.track;
      timer.track = track;
    }

    // Sharing its settings with the last timer on the path saves a quarter of a timer's memory.
    const { curve = 'linear' } = options;
    const isBare =
      !(options.onCycle || options.onComplete || options.callbackOwner || options.signal || via) &&
      options.userInfo === undefined &&
      typeof curve === 'string';
    const isAlike =
      isBare &&
      known.settings.shape === shape &&
      known.settings.curve === curve &&
      known.settings.name === options.name &&
      known.settings.chain === options.chain &&
      known.settings.cycles === options.cycles &&
      known.settings.delay === options.delay &&
      known.settings.blend === options.blend &&
      !known.settings.relative === (options.by === undefined);
    timer.settings = isAlike ? known.settings : merge({ path, shape, via, curve }, options, isBare);
    if (isBare) known.settings = timer.settings;
  };
};
