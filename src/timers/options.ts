import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkNotNegative,
  checkObject,
  isObject,
  outOfRange,
  suggest,
  wrongType,
} from './checks.ts';
import { curves } from './curves.ts';
import type { MotionOptions, TimerOptions } from './types.ts';

/** Every option of every kind of timer, once it has been checked. */
export type Options = TimerOptions & MotionOptions<unknown> & { missed?: 'each' | 'once' };

type Check = (value: unknown, name: string) => void;
type Checks = ReadonlyMap<string, Check>;

const checksOf = (table: Record<string, Check>): Checks => new Map(Object.entries(table));
/** For values whose check depends on what the timer drives. */
const anything: Check = () => {};
const oneOf =
  (...choices: string[]): Check =>
  (value, name) =>
    checkChoice(value, name, choices);
const orNull =
  (check: Check): Check =>
  (value, name) => {
    if (value !== null) check(value, name);
  };
const curveName = oneOf(...Object.keys(curves));

const labels: Record<string, Check> = {
  name: (value, name) => {
    if (typeof value !== 'string') throw wrongType(name, 'a string', value);
  },
  userInfo: anything,
};

const creation: Record<string, Check> = {
  ...labels,
  callbackOwner: checkObject,
  paused: checkBoolean,
  signal: (value, name) => {
    const isSignal = isObject(value) && 'aborted' in value && 'addEventListener' in value;
    if (!isSignal) throw wrongType(name, 'an AbortSignal', value);
  },
};

const timing: Record<string, Check> = { duration: checkNotNegative, delay: checkNotNegative };
const missed = oneOf('each', 'once');

const motion: Record<string, Check> = {
  ...timing,
  to: anything,
  by: anything,
  from: anything,
  curve: (value, name) => {
    if (typeof value !== 'function') curveName(value, name);
  },
  chain: orNull(oneOf('repeat', 'oscillate', 'accumulate', 'hold')),
  cycles: (value, name) => {
    if (typeof value !== 'number') throw wrongType(name, 'a number', value);
    if (value === Infinity || (Number.isSafeInteger(value) && value > 0)) return;
    throw outOfRange(name, 'a whole number from 1, or Infinity', value);
  },
  blend: oneOf('replace', 'add'),
  onCycle: orNull(checkFunction),
  onComplete: orNull(checkFunction),
};

/** The options that each call takes. */
export const optionsOf = {
  createLoop: checksOf({
    onError: checkFunction,
    maxFrame: (value, name) => {
      if (value !== Infinity) checkNotNegative(value, name);
    },
  }),
  animate: checksOf({ ...creation, ...motion }),
  after: checksOf(creation),
  every: checksOf({ ...creation, missed, delay: anything }),
  animateUpdate: checksOf({ ...labels, ...motion }),
  afterUpdate: checksOf({ ...labels, ...timing }),
  everyUpdate: checksOf({ ...labels, ...timing, missed }),
} as const;

/** Throws on the first unknown or bad option. One that is `undefined` counts as left out. */
export function checkOptions(options: unknown, checks: Checks): Options {
  if (!isObject(options)) throw wrongType('options', 'an object', options);
  for (const name in options) {
    const value = (options as Record<string, unknown>)[name];
    if (value === undefined) continue;
    const check = checks.get(name);
    if (!check) throw new TypeError(`There is no option "${name}" here${suggest(name, checks.keys())}`);
    check(value, name);
  }
  return options;
}
