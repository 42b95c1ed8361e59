import { createRunLoop } from '../timers/run-loop.ts';
import type { AnimateOptions, BaseLoop, LoopOptions, Timer } from '../timers/types.ts';
import { threeHost } from './host.ts';
import type { CheckedPath, InputAt, ValueAt } from './path-types.ts';

type OptionsAt<Owner, Path extends string> = AnimateOptions<ValueAt<Owner, Path>, InputAt<Owner, Path>>;
type TimerAt<Owner, Path extends string> = Timer<ValueAt<Owner, Path>, InputAt<Owner, Path>>;

/** Runs timers. Loops share nothing, and all times are seconds. */
export interface Loop extends BaseLoop {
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
}

// The engine handles values as `unknown` and checks them as it runs; `Loop` adds their types.
export const createLoop = (options: LoopOptions = {}): Loop => createRunLoop(threeHost, options) as Loop;
