import { RunLoop } from '../timers/run-loop.ts';
import type { AnimateOptions, EveryOptions, LoopOptions, Timer, TimerOptions } from '../timers/types.ts';
import { threeHost } from './host.ts';
import type { CheckedPath, InputAt, ValueAt } from './path-types.ts';

type OptionsAt<Owner, Path extends string> = AnimateOptions<ValueAt<Owner, Path>, InputAt<Owner, Path>>;
type TimerAt<Owner, Path extends string> = Timer<ValueAt<Owner, Path>, InputAt<Owner, Path>>;

/** Runs timers. Loops share nothing, and all times are seconds. */
export interface Loop {
  /** Loop time. Inside a callback, the time at which it was due. */
  readonly now: number;
  /** How many timers are valid. */
  readonly size: number;
  /** @internal Changes whenever a timer is made or ends. */
  readonly revision: number;
  /** Speed, 0 or more. */
  timeScale: number;
  paused: boolean;

  /** Advances by `dt * timeScale`; does nothing while paused. */
  step(dt: number): void;
  /** Steps by the time since the last timestamp, in milliseconds, and by `maxFrame` at most. */
  frame(ms: number): void;
  /** Makes a timer that moves the value at a dotted path from `owner`. */
  animate<Owner extends object, Path extends string>(
    owner: Owner,
    path: CheckedPath<Owner, Path>,
    options: OptionsAt<Owner, Path>,
  ): TimerAt<Owner, Path>;
  /** The same, for an owner that is `this` or of a generic type, which the mapping reads as its constraint. */
  animate<Owner, Path extends string>(
    owner: { [Key in keyof Owner]: Owner[Key] } & object,
    path: CheckedPath<NoInfer<Owner>, Path>,
    options: OptionsAt<NoInfer<Owner>, Path>,
  ): TimerAt<Owner, Path>;
  /** Makes a timer that fires once. A date in the past fires in the next step. */
  after(owner: object, when: number | Date, callback: (timer: Timer) => void, options?: TimerOptions): Timer;
  /** Makes a timer that fires repeatedly. */
  every(owner: object, seconds: number, callback: (timer: Timer) => void, options?: EveryOptions): Timer;
  /** The valid timers, of one owner or of all, in creation order. */
  timers(owner?: object): Timer[];
  /** Ends the timers that would end if the object were disposed. */
  release(object: object): void;
  /** Cancels every timer. */
  dispose(): void;
}

export function createLoop(options: LoopOptions = {}): Loop {
  // The engine handles values as `unknown` and checks them as it runs; `Loop` adds their types.
  return new RunLoop(threeHost, options) satisfies Omit<Loop, 'animate'> as Loop;
}
