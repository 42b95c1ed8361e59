import { checkFinite, checkNotNegative } from './checks.ts';
import { later, secondsBetween, toleranceAt } from './moment.ts';
import { checkOptions, type Options, optionsOf } from './options.ts';
import { changeSettings, cyclesOf, loops, type Settings, withoutReferences } from './settings.ts';
import { TimerView } from './timer-view.ts';
import type { Timer, TimerState } from './types.ts';

/** A checked request to change a timer. */
export interface Change {
  readonly options: Options;
  readonly settings: Settings;
  readonly duration: number;
  readonly cycles: number;
}

/**
 * The life cycle of every timer, and all there is to those of `after` and `every`.
 *
 *     running ⇄ paused
 *     running → completing (inside onComplete, from where `restart` leads back) → completed
 *     running, paused → cancelled
 *
 * Each public verb changes the schedule, calls `reschedule` to bring the queue in line with it,
 * and ends with `engine.settle`.
 */
export class BaseTimer extends TimerView implements Timer {
  /** Enters the loop. */
  begin({ paused, from, delay }: Options, duration: number): void {
    const { engine, settings } = this;
    this.rewind(duration, delay);
    if (paused) this.setStatus('paused');
    this.watch(true);
    if (settings.signal?.aborted || engine.isRunaway(this)) this.end();
    else this.launch(from !== undefined);
    engine.settle();
  }

  pause(): void {
    if (this.status !== 'running') return;
    this.setStatus('paused');
    this.finishVerb();
  }

  resume(): void {
    if (this.status !== 'paused') return;
    this.setStatus('running');
    this.finishVerb();
  }

  cancel(): void {
    this.engine.cancelAll([this]);
  }

  fire(): void {
    const { engine, settings } = this;
    if (!this.isValid || engine.firing.includes(this)) return;
    if (!loops(settings)) {
      if (this.status === 'paused') this.setStatus('running');
      this.jump(() => this.anchor(this.last));
      if (this.isValid && this.hasUpcoming) this.endCycle();
      if (this.status === 'running' && this.isOver) this.arrive();
    } else if (settings.onCycle) {
      if (this.isBehind) this.show(false);
      engine.call(this, settings.onCycle);
    }
    engine.settle();
  }

  update(options: unknown): void {
    this.apply(this.plan(options, 'update'));
    this.finishVerb();
  }

  restart(options: unknown = {}): void {
    this.startOver(this.plan(options, 'restart'));
    this.engine.settle();
  }

  seek(seconds: number): void {
    checkNotNegative(seconds, 'seconds');
    if (!this.isValid) return;
    this.jump(() => this.goTo(seconds));
    this.engine.settle();
  }

  reverse(): void {
    if (!this.isValid) return;
    this.smoothly(() => this.turn());
    this.finishVerb();
  }

  protected setFireTime(time: number): void {
    checkFinite(time, 'fireTime');
    if (!this.isValid) return;
    const seconds = time - this.engine.now.time;
    // Too soon for any of a delay to be left: it starts now, and hurries.
    if (seconds < this.duration) this.skipDelay();
    this.smoothly(() => this.setNextBoundary(seconds));
    this.finishVerb();
  }

  /** Handles its event, which is the first in the queue. */
  runDue(): void {
    this.advanceClock(this.spanTo(this.target));
    if (this.hasUpcoming) this.endCycle();
    else this.arrive();
  }

  /** Ends it now: as completed if it had got there, otherwise as cancelled. */
  end(): void {
    if (!this.isValid) return;
    const { engine } = this;
    const state = this.status === 'completing' ? 'completed' : 'cancelled';
    this.setStatus(state);
    this.watch(false);
    this.leave();
    engine.retire(this, state);
  }

  /** While muted, it passes the ends of its cycles unannounced. */
  mute(on: boolean): void {
    if (on) this.engine.muted.add(this);
    else this.engine.muted.delete(this);
    this.setAnnouncing(this.announces);
    this.reschedule();
  }

  /** Drops all that could keep the user's objects alive, once its last callback has returned. */
  letGo(): void {
    this.owner = undefined;
    this.settings = withoutReferences(this.settings);
  }

  // What a timer that moves a value does differently.

  protected launch(_hasFrom: boolean): void {
    this.reschedule();
  }

  /** True if the step under way has yet to write its value. */
  protected get isBehind(): boolean {
    return false;
  }

  /** Writes its value as of now. With `exactly`, what was left of a correction is dropped. */
  protected show(_exactly: boolean): void {}

  /** Starts now, if it has not yet. */
  protected skipDelay(): void {}

  /** Stops driving its value. */
  protected leave(): void {}

  /** Makes a change that must not show as a jump. */
  protected smoothly(change: () => void): void {
    change();
  }

  /** Makes a change of position that is meant as a jump. */
  protected jump(change: () => void): void {
    change();
    this.reschedule();
  }

  protected watch(on: boolean): void {
    const { callbackOwner, signal, via } = this.settings;
    this.watchObject(this.owner as object, on);
    if (callbackOwner) this.watchObject(callbackOwner, on);
    if (via) for (const object of via) this.watchObject(object, on);
    if (signal) this.engine.signals.toggle(signal, this, on);
  }

  protected watchObject(object: object, on: boolean): void {
    const { owners, host } = this.engine;
    const container = host.containerOf(object);
    owners.toggle(object, this, on);
    if (container) owners.toggle(container, this, on);
  }

  protected reschedule(): void {
    const { now, engine } = this;
    if (this.status === 'completing' && (!this.isOver || this.waits)) this.status = 'running';
    if (this.status !== 'running') engine.queue.delete(this);
    else engine.queue.set(this, Math.max(now.time, this.due));
  }

  protected get due(): number {
    return this.timeOf(this.target);
  }

  /** Checks a request and changes nothing. */
  protected plan(input: unknown, verb: string): Change {
    if (!this.isValid) throw new TypeError(`Cannot ${verb} a timer that is ${this.state}`);
    const options = checkOptions(input, optionsOf[`${this.kind}Update`]);
    const settings = changeSettings(this.settings, options);
    const duration = options.duration ?? this.duration;
    return { options, settings, duration, cycles: cyclesOf(settings, duration) };
  }

  protected apply({ settings, duration, cycles }: Change): void {
    const longer = settings.delay - this.settings.delay;
    if (longer !== 0) this.extendDelay(longer);
    this.settings = settings;
    this.setCycles(cycles, !loops(settings));
    // The first firing of `every` is set by its delay, whatever its period becomes.
    const first = this.kind === 'every' && this.waits ? this.timeOf(this.nextBoundary) : undefined;
    this.setDuration(duration);
    if (first !== undefined) this.setNextBoundary(first - this.now.time);
    this.setAnnouncing(this.announces);
  }

  protected extendDelay(seconds: number): void {
    if (this.cycle === 0) this.setNextBoundary(this.due - this.now.time + seconds);
  }

  protected startOver({ options, settings, duration }: Change): void {
    this.settings = settings;
    this.rewind(duration, options.delay);
    this.status = 'running';
    this.reschedule();
  }

  /** Moves the loop's clock to an event `span` seconds into the schedule, unless that is already past. */
  protected advanceClock(span: number): void {
    const { engine, origin } = this;
    if (origin.time + span >= engine.now.time - toleranceAt(engine.now.time))
      engine.now = later(origin, span);
  }

  private rewind(duration: number, delay: number | undefined): void {
    const { engine, settings } = this;
    // The delay of `every` runs to its first firing, and so includes the first interval.
    const included = this.kind === 'every' ? duration : 0;
    const origin = later(engine.now, delay === undefined ? 0 : delay - included);
    this.setOut(origin, duration, cyclesOf(settings, duration), this.announces);
  }

  private endCycle(): void {
    const { engine, settings } = this;
    const isRunaway = engine.countFiring(this);
    if (!this.hasUpcoming || !this.isValid) return;
    this.pass();
    this.mute(engine.isStepping && (isRunaway || settings.missed === 'once'));
    if (isRunaway) return;
    this.show(false);
    if (this.canGoOn && settings.onCycle) engine.call(this, settings.onCycle);
  }

  private arrive(): void {
    const { engine } = this;
    const { chain, onComplete } = this.settings;
    this.anchor(this.last);
    engine.queue.delete(this);
    this.show(true);
    if (chain === 'hold' || !this.canGoOn) return;
    this.status = 'completing';
    const isRunaway = onComplete !== undefined && engine.countFiring(this);
    if (onComplete && this.isValid) engine.call(this, onComplete);
    if (this.status === 'completing' || isRunaway) this.end();
  }

  /** True if a callback waits for the end of every cycle. */
  private get announces(): boolean {
    const { onCycle, chain } = this.settings;
    return onCycle !== undefined && chain !== undefined && !this.engine.muted.has(this);
  }

  /** Writing a value runs its curve and perhaps a setter, and either may have put an end to it. */
  private get canGoOn(): boolean {
    return this.isValid && !this.engine.hasFault(this);
  }

  private finishVerb(): void {
    this.reschedule();
    this.engine.settle();
  }

  /** Changes status, and with it clocks, keeping its place in its schedule. */
  private setStatus(status: TimerState): void {
    const { isBehind } = this;
    const ahead = secondsBetween(this.now, this.origin);
    this.status = status;
    this.origin = later(this.now, ahead);
    if (isBehind) this.show(false);
  }
}
