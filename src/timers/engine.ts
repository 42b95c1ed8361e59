import type { BaseTimer } from './base-timer.ts';
import { Claims } from './claims.ts';
import type { Host } from './host.ts';
import { later, secondsBetween, ZERO } from './moment.ts';
import { Queue } from './queue.ts';
import { Sweep } from './sweep.ts';
import type { Timer, TimerCallback } from './types.ts';
import { Watchers } from './watchers.ts';

const MOST_FIRINGS = 100_000;
/** A timer with no more callbacks than this behind it is not to blame for its lineage running away. */
const FEW_REPEATS = 100;

type Ending = 'completed' | 'cancelled';

/** A timer and all that descend from it through callbacks, and how often they fired in one step. */
export interface Lineage {
  step: number;
  firings: number;
}

/**
 * Runs one loop's timers. A step moves the clock from event to event, in order of due time, and
 * then writes every moving value once, as of the step's end.
 */
export class Engine {
  now = ZERO;
  readonly queue = new Queue<BaseTimer>();
  readonly sweep = new Sweep();
  readonly claims = new Claims();
  readonly owners = new Watchers<BaseTimer>('dispose', (object) => this.cancelAll(this.owners.of(object)));
  readonly signals = new Watchers<BaseTimer>('abort', (signal) => this.cancelAll(this.signals.of(signal)));
  /** The timers whose callbacks are running, innermost last. */
  readonly firing: BaseTimer[] = [];
  /** The periodic timers that will not fire again in this step. */
  readonly muted = new Set<BaseTimer>();
  timeScale = 1;
  paused = false;
  isStepping = false;
  /** How many timers have been made, and how many of them have ended. */
  made = 0;
  ended = 0;
  private steps = 0;
  private readonly faults = new Map<BaseTimer, unknown>();
  /** Few timers are ever awaited, so the promise is not a field of every timer. */
  private readonly endings = new Map<object, { promise: Promise<Ending>; resolve(state: Ending): void }>();

  constructor(
    readonly host: Host,
    private readonly onError: (error: unknown, timer: Timer) => void,
  ) {}

  step(dt: number): void {
    let scale = this.timeScale;
    let unscaled = dt;
    let end = later(this.now, dt * scale);
    this.isStepping = true;
    try {
      for (let timer = this.queue.firstDueBy(end.time); timer; timer = this.queue.firstDueBy(end.time)) {
        timer.runDue();
        this.settle();
        // A callback changed the speed or paused the loop: that holds for the rest of the step.
        const speed = this.paused ? 0 : this.timeScale;
        if (speed !== scale) {
          if (scale > 0) unscaled = Math.max(0, secondsBetween(this.now, end)) / scale;
          scale = speed;
          end = later(this.now, unscaled * scale);
        }
      }
      this.now = end;
      for (const timer of this.muted) timer.mute(false);
      this.sweep.write(this.now.time);
      this.settle();
    } finally {
      this.isStepping = false;
      this.steps++;
    }
    this.settle();
  }

  /** Ends every operation: deals with faults, now that it is safe to, and commits what was written. */
  settle(): void {
    if (this.faults.size > 0) {
      for (const [timer, error] of this.faults) {
        // Reported while the timer still knows its owner.
        this.firing.push(timer);
        timer.end();
        this.faults.delete(timer);
        this.report(error, timer);
        this.leave(timer);
      }
    }
    if (!this.isStepping) this.sweep.commit();
  }

  /** Marks a timer as unable to go on. It is cancelled when the operation under way has ended. */
  fault(timer: BaseTimer, error: unknown): void {
    if (!this.faults.has(timer)) this.faults.set(timer, error);
  }

  hasFault(timer: BaseTimer): boolean {
    return this.faults.size > 0 && this.faults.has(timer);
  }

  cancelAll(timers: Iterable<BaseTimer>): void {
    for (const timer of timers) timer.end();
    this.settle();
  }

  call(timer: BaseTimer, callback: TimerCallback<unknown>): void {
    this.firing.push(timer);
    try {
      callback.call(timer.settings.callbackOwner, timer);
    } catch (error) {
      this.report(error, timer);
    }
    this.leave(timer);
  }

  endingOf(timer: object): Promise<Ending> {
    let ending = this.endings.get(timer);
    if (!ending) {
      let resolve: (state: Ending) => void = () => {};
      const promise = new Promise<Ending>((settle) => {
        resolve = settle;
      });
      ending = { promise, resolve };
      this.endings.set(timer, ending);
    }
    return ending.promise;
  }

  /** Takes leave of a timer that has ended. */
  retire(timer: BaseTimer, state: Ending): void {
    this.ended++;
    this.queue.delete(timer);
    if (this.endings.size > 0) {
      this.endings.get(timer)?.resolve(state);
      this.endings.delete(timer);
    }
    if (!this.firing.includes(timer)) timer.letGo();
  }

  /** The timer whose callback is running, from which any timer made now descends. */
  get parent(): BaseTimer | undefined {
    return this.firing.at(-1);
  }

  /** Counts a firing against its lineage. True if the timer must be stopped. */
  countFiring(timer: BaseTimer): boolean {
    timer.lineage ??= { step: this.steps, firings: 0 };
    const { lineage } = timer;
    if (lineage.step !== this.steps) lineage.firings = 0;
    lineage.step = this.steps;
    timer.repeats++;
    if (++lineage.firings === MOST_FIRINGS + 1) {
      const outcome = timer.interval > 0 ? 'it skips to the present' : 'the chain is cancelled';
      const cause = `${timer} and the timers it started fired more than 100,000 times in one step`;
      this.report(new RangeError(`${cause}; ${outcome}`), timer);
    }
    return this.isRunaway(timer);
  }

  /** Bystanders in a runaway lineage are spared, unless it turns out that they too are the trouble. */
  isRunaway({ lineage, repeats }: BaseTimer): boolean {
    if (lineage === undefined || lineage.step !== this.steps) return false;
    return lineage.firings > (repeats > FEW_REPEATS ? MOST_FIRINGS : 2 * MOST_FIRINGS);
  }

  private leave(timer: BaseTimer): void {
    this.firing.pop();
    if (!timer.isValid && !this.firing.includes(timer)) timer.letGo();
  }

  private report(error: unknown, timer: Timer): void {
    try {
      this.onError(error, timer);
    } catch (failure) {
      console.error(failure);
    }
  }
}
