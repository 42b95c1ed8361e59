import { Animation, splitEnds } from './animation.ts';
import { BaseTimer } from './base-timer.ts';
import {
  checkBoolean,
  checkFinite,
  checkFunction,
  checkNotNegative,
  checkObject,
  describe,
  outOfRange,
} from './checks.ts';
import { Engine } from './engine.ts';
import type { Host } from './host.ts';
import { checkOptions, type Options, optionsOf } from './options.ts';
import { Paths } from './paths.ts';
import { createSettings, cyclesOf } from './settings.ts';
import type { EveryOptions, LoopOptions, Timer, TimerCallback, TimerOptions } from './types.ts';

/** A loop's public face: it checks what it is given and hands it to the engine. `Loop` documents it. */
export class RunLoop {
  private readonly engine: Engine;
  private readonly paths: Paths;
  private readonly maxFrame: number;
  private lastFrame: number | undefined;

  constructor(host: Host, options: LoopOptions) {
    checkOptions(options, optionsOf.createLoop);
    this.engine = new Engine(host, options.onError ?? ((error) => console.error(error)));
    this.paths = new Paths(host);
    this.maxFrame = options.maxFrame ?? Infinity;
  }

  get now(): number {
    return this.engine.now.time;
  }

  get size(): number {
    return this.engine.made - this.engine.ended;
  }

  get revision(): number {
    return this.engine.made + this.engine.ended;
  }

  get timeScale(): number {
    return this.engine.timeScale;
  }

  set timeScale(timeScale: number) {
    this.engine.timeScale = checkNotNegative(timeScale, 'timeScale');
  }

  get paused(): boolean {
    return this.engine.paused;
  }

  set paused(paused: boolean) {
    checkBoolean(paused, 'paused');
    this.engine.paused = paused;
  }

  step(dt: number): void {
    checkNotNegative(dt, 'dt');
    this.checkIdle('step');
    if (this.paused) return;
    if (!Number.isFinite(this.now + dt * this.timeScale)) throw outOfRange('dt', 'small enough to count', dt);
    this.engine.step(dt);
  }

  frame(ms: number): void {
    checkFinite(ms, 'ms');
    this.checkIdle('frame');
    const gap = Math.max(0, ms - (this.lastFrame ?? ms)) / 1000;
    this.lastFrame = ms;
    this.step(Math.min(gap, this.maxFrame));
  }

  animate(owner: object, path: string, input: unknown): Timer {
    checkObject(owner, 'owner');
    const options = checkOptions(input, optionsOf.animate);
    const { binding, settings } = this.paths.resolve(owner, path, options);
    const ends = splitEnds(options, binding.shape);
    if (!ends.to) throw new TypeError('Give "to" or "by": the end value, or the distance to it');
    const { properties, subject } = binding;
    for (let part = 0; part < properties.length; part++) {
      const present = properties[part].read(subject);
      const value = ends.from?.[part] ?? present;
      if (!properties[part].algebra.isUsable(value))
        throw outOfRange(`The value at ${describe(path)}`, 'finite', value);
    }
    const { duration = 0 } = options;
    // Refuses an endless chain of duration 0 while no timer has been counted yet.
    cyclesOf(settings, duration);
    return this.enter(new Animation(this.engine, owner, settings, binding, ends), options, duration);
  }

  after(
    owner: object,
    when: number | Date,
    callback: TimerCallback<unknown>,
    input: TimerOptions = {},
  ): Timer {
    checkObject(owner, 'owner');
    const seconds = this.secondsUntil(when, 'seconds');
    checkFunction(callback, 'callback');
    const options = checkOptions(input, optionsOf.after);
    const settings = createSettings({ ...options, onComplete: callback });
    return this.enter(new BaseTimer(this.engine, owner, settings), options, seconds);
  }

  every(owner: object, seconds: number, callback: TimerCallback<unknown>, input: EveryOptions = {}): Timer {
    checkObject(owner, 'owner');
    if (checkFinite(seconds, 'seconds') <= 0) throw outOfRange('seconds', 'above 0', seconds);
    checkFunction(callback, 'callback');
    const options = checkOptions(input, optionsOf.every);
    const delay = input.delay === undefined ? seconds : this.secondsUntil(input.delay, 'delay');
    const settings = createSettings({ ...options, delay, chain: 'repeat', onCycle: callback });
    return this.enter(new BaseTimer(this.engine, owner, settings), { ...options, delay }, seconds);
  }

  timers(owner?: object): Timer[] {
    return (owner === undefined ? this.all() : this.ownedBy(owner)).sort((a, b) => a.id - b.id);
  }

  release(object: object): void {
    checkObject(object, 'object');
    const { owners, claims } = this.engine;
    this.engine.cancelAll([...owners.of(object), ...claims.on(object).map((track) => track.timer)]);
  }

  dispose(): void {
    this.engine.cancelAll(this.all());
  }

  private enter(timer: BaseTimer, options: Options, duration: number): Timer {
    timer.begin(options, duration);
    return timer;
  }

  /** Every valid timer is watching its owner, so no list of them needs keeping. */
  private all(): BaseTimer[] {
    return [...this.engine.owners.objects()].flatMap((object) => this.ownedBy(object));
  }

  private ownedBy(owner: object): BaseTimer[] {
    return this.engine.owners.of(owner).filter((timer) => timer.owner === owner);
  }

  private secondsUntil(when: number | Date, name: string): number {
    if (!(when instanceof Date)) return checkNotNegative(when, name);
    if (Number.isNaN(when.getTime())) throw outOfRange(name, 'a valid date', when);
    return (Math.max(0, when.getTime() - Date.now()) / 1000) * (this.timeScale || 1);
  }

  private checkIdle(method: string): void {
    const { isStepping, firing } = this.engine;
    if (isStepping || firing.length > 0)
      throw new TypeError(`${method} cannot be called inside a step or a callback`);
  }
}
