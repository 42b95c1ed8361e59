import type { BaseTimer } from './base-timer.ts';
import { Claims } from './claims.ts';
import type { Host } from './host.ts';
import { later, secondsBetween, toleranceAt, ZERO } from './moment.ts';
import { Queue } from './queue.ts';
import { Sweep } from './sweep.ts';
import type { Timer, TimerCallback } from './types.ts';
import { Watchers } from './watchers.ts';

const MOST_FIRINGS = 100_000;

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
  /** Where the step under way will end. */
  stepEnd = ZERO;
  readonly queue = new Queue<BaseTimer>();
  readonly sweep = new Sweep();
  readonly claims = new Claims();
  readonly owners = new Watchers<BaseTimer>('dispose', (object) => this.cancelAll(this.owners.of(object)));
  readonly signals = new Watchers<BaseTimer>('abort', (signal) => this.cancelAll(this.signals.of(signal)));
  /** The timers whose callbacks are running, innermost last. */
  readonly firing: BaseTimer[] = [];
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
    this.stepEnd = later(this.now, dt * scale);
    this.isStepping = true;
    try {
      while (!this.paused) {
        const timer = this.queue.firstDueBy(this.stepEnd.time);
        if (!timer) break;
        timer.runDue();
        this.settle();
        // A callback changed the speed: the rest of the step runs at the new one.
        if (this.timeScale !== scale) {
          if (scale > 0) unscaled = Math.max(0, secondsBetween(this.now, this.stepEnd)) / scale;
          scale = this.timeScale;
          this.stepEnd = later(this.now, unscaled * scale);
        }
      }
      // A callback that pauses the loop ends the step at its own time.
      if (!this.paused) this.now = this.stepEnd;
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

  /** The lineage that a timer made now belongs to. */
  get lineage(): Lineage | undefined {
    const { firing } = this;
    return firing.length > 0 ? firing[firing.length - 1].lineage : undefined;
  }

  /** Counts a firing against its lineage. True if there have been too many in this step. */
  countFiring(timer: BaseTimer): boolean {
    timer.lineage ??= { step: this.steps, firings: 0 };
    const { lineage } = timer;
    if (lineage.step !== this.steps) lineage.firings = 0;
    lineage.step = this.steps;
    if (++lineage.firings === MOST_FIRINGS + 1) {
      const outcome = timer.interval > 0 ? 'it skips to the present' : 'the chain is cancelled';
      const cause = `${timer} and the timers it started fired more than 100,000 times in one step`;
      this.report(new RangeError(`${cause}; ${outcome}`), timer);
    }
    return lineage.firings > MOST_FIRINGS;
  }

  /** Queues a timer for `due`, or failing that for just after the step under way. */
  deferPastStep(timer: BaseTimer, due: number): void {
    const { time } = this.stepEnd;
    if (due <= time + toleranceAt(time)) this.queue.set(timer, time + 2 * toleranceAt(time));
  }

  isRunaway(lineage: Lineage | undefined): boolean {
    return lineage !== undefined && lineage.step === this.steps && lineage.firings > MOST_FIRINGS;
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
