import {
  type Check,
  checkBoolean,
  checkFunction,
  checkNotNegative,
  checkNumber,
  checkObject,
  checkString,
  isObject,
  outOfRange,
  suggest,
  wrongType,
} from './checks.ts';
import { curves } from './curves.ts';
import type { MotionOptions, TimerOptions } from './types.ts';

/** Every option of every kind of timer, once it has been checked. */
export type Options = TimerOptions & MotionOptions<unknown> & { missed?: 'each' | 'once' };

type Checks = Readonly<Record<string, Check>>;

/** For values whose check depends on what the timer drives. */
const anything: Check = () => {};

const oneOf =
  (...choices: string[]): Check =>
  (value, name) => {
    if (choices.includes(value as string)) return;
    const expected = `one of ${choices.join(', ')}`;
    if (typeof value !== 'string') throw wrongType(name, expected, value);
    throw outOfRange(name, expected, value, suggest(value, choices));
  };

const orNull =
  (check: Check): Check =>
  (value, name) => {
    if (value !== null) check(value, name);
  };

const curveName = oneOf(...Object.keys(curves));
const missed = oneOf('each', 'once');
const labels: Checks = { name: checkString, userInfo: anything };

export const loopOptions: Checks = {
  onError: checkFunction,
  maxFrame: (value, name) => {
    if (value !== Infinity) checkNotNegative(value, name);
  },
};

export const afterOptions: Checks = {
  ...labels,
  callbackOwner: checkObject,
  paused: checkBoolean,
  signal: (value, name) => {
    const isSignal = isObject(value) && 'aborted' in value && 'addEventListener' in value;
    if (!isSignal) throw wrongType(name, 'an AbortSignal', value);
  },
};

export const everyOptions: Checks = { ...afterOptions, missed, delay: anything };

const timing: Checks = { ...labels, duration: checkNotNegative, delay: checkNotNegative };

const motion: Checks = {
  ...timing,
  to: anything,
  by: anything,
  from: anything,
  curve: (value, name) => {
    if (typeof value !== 'function') curveName(value, name);
  },
  chain: orNull(oneOf('repeat', 'oscillate', 'accumulate', 'hold')),
  cycles: (value, name) => {
    checkNumber(value, name);
    if (value === Infinity || (Number.isSafeInteger(value) && (value as number) > 0)) return;
    throw outOfRange(name, 'a whole number from 1, or Infinity', value);
  },
  blend: oneOf('replace', 'add'),
  onCycle: orNull(checkFunction),
  onComplete: orNull(checkFunction),
};

export const animateOptions: Checks = { ...afterOptions, ...motion };

/** What `update` and `restart` take, for each kind of timer. */
export const changeOptions = { animate: motion, after: timing, every: { ...timing, missed } };

/** Throws on the first unknown or bad option. One that is `undefined` counts as left out. */
export const checkOptions = (options: unknown, checks: Checks): Options => {
  if (!isObject(options)) throw wrongType('options', 'an object', options);
  for (const name in options) {
    const value = (options as Record<string, unknown>)[name];
    if (value === undefined) continue;
    if (!Object.hasOwn(checks, name))
      throw new TypeError(`There is no option "${name}" here${suggest(name, Object.keys(checks))}`);
    checks[name](value, name);
  }
  return options;
};
