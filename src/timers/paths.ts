import { describe, isObject, suggest, wrongType } from './checks.ts';
import type { Binding, Host } from './host.ts';
import type { Options } from './options.ts';
import { createSettings, holdsNothing, type Settings, wouldRepeat } from './settings.ts';

const FORBIDDEN = ['__proto__', 'prototype', 'constructor'];
const MOST_REMEMBERED = 1000;

interface Known {
  readonly keys: readonly string[];
  /** Those of the latest timer on this path, for the next one to share. */
  settings: Settings | undefined;
}

/** Follows dotted paths. It remembers them, since thousands of timers tend to use the same few. */
export class Paths {
  private readonly known = new Map<string, Known>();

  constructor(private readonly host: Host) {}

  /** What a timer on `path` from `owner` drives, and with which settings. */
  resolve(owner: object, path: string, options: Options): { binding: Binding; settings: Settings } {
    const known = this.known.get(path) ?? this.learn(path);
    const { keys } = known;
    const last = keys.length - 1;
    let parent: object | undefined;
    let holder = owner;
    let via: object[] | undefined;
    for (let depth = 0; depth < last; depth++) {
      if (depth > 0) via = [...(via ?? []), holder];
      const next = (holder as Record<string, unknown>)[keys[depth]];
      if (!isObject(next)) throw deadEnd(keys, depth, holder, 'which has no properties');
      parent = holder;
      holder = next;
    }
    const binding = this.host.bind(holder, keys[last], parent);
    if (!binding)
      throw deadEnd(keys, last, holder, 'not a number, vector, Euler angle, colour or quaternion');
    // A whole value holds its parts itself, so the object that holds it lies on the way.
    if (last > 0 && !binding.shape.isNumber) via = [...(via ?? []), holder];

    const { shape } = binding;
    if (!via && known.settings?.shape === shape && wouldRepeat(known.settings, options)) {
      return { binding, settings: known.settings };
    }
    const settings = createSettings(options, { path, shape, via });
    if (holdsNothing(settings)) known.settings = settings;
    return { binding, settings };
  }

  private learn(path: string): Known {
    if (typeof path !== 'string') throw wrongType('path', 'a string', path);
    const keys = path.split('.');
    const forbidden = keys.find((key) => FORBIDDEN.includes(key));
    if (forbidden) throw new TypeError(`path ${describe(path)} may not go through "${forbidden}"`);
    if (this.known.size >= MOST_REMEMBERED) this.known.clear();
    const known = { keys, settings: undefined };
    this.known.set(path, known);
    return known;
  }
}

function deadEnd(keys: readonly string[], depth: number, holder: object, problem: string): TypeError {
  const path = describe(keys.join('.'));
  const key = keys[depth];
  if (key in holder) {
    const value = describe((holder as Record<string, unknown>)[key]);
    return new TypeError(`path ${path}: ${describe(key)} is ${value}, ${problem}`);
  }
  const place = depth === 0 ? 'the owner' : describe(keys.slice(0, depth).join('.'));
  const hint = Array.isArray(holder)
    ? `. It is an array of ${holder.length}, indexed from 0`
    : suggest(key, namesIn(holder));
  return new TypeError(`path ${path} does not exist: ${place} has no ${describe(key)}${hint}`);
}

/** The names that a path could use, inherited accessors such as an Euler angle's included. */
function* namesIn(object: object): Generator<string> {
  for (let at = object; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (typeof value !== 'function' && !name.startsWith('_')) yield name;
    }
  }
}
