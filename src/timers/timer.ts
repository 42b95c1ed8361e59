import { blendedValue } from './blend.ts';
import { cached } from './cached.ts';
import type { Lineage } from './callbacks.ts';
import { checkFinite, checkNotNegative, describe } from './checks.ts';
import { currentValue } from './claims.ts';
import type { Curve, CurveName } from './curves.ts';
import type { Engine } from './engine.ts';
import { end, setStatus, settle } from './life-cycle.ts';
import type { Moment } from './moment.ts';
import {
  cycleIndexOf,
  finishedCycles,
  goTo,
  nextBoundary,
  positionOf,
  setNextBoundary,
  timeOf,
  turn,
} from './schedule.ts';
import { loops, type Settings } from './settings.ts';
import { isHolding, smoothly } from './smoothly.ts';
import { hasStarted, IDLE, isValid, kindOf, PAUSED, RUNNING } from './status.ts';
import { endFrom, type Track, tracksOf } from './track.ts';
import type { Chain, Timer, TimerState } from './types.ts';
import { change, finishVerb, fire, jump, skipDelay } from './verbs.ts';

/** By status. */
const STATES: TimerState[] = ['running', 'running', 'paused', 'completed', 'cancelled'];

const whole = (timer: LiveTimer, partOf: (track: Track) => unknown): unknown =>
  timer.settings.shape?.fromParts(tracksOf(timer).map(partOf));

const startOf = (track: Track): unknown => track.fromValue ?? currentValue(track);

/** A number, or the numbers of a whole value, to six digits. */
const brief = (value: unknown): string => {
  if (typeof value === 'number') return `${+value.toPrecision(6)}`;
  const numbers = [...(value as Iterable<unknown>)].filter((part) => typeof part === 'number');
  return `(${numbers.map(brief).join(', ')})`;
};

/**
 * A timer of any kind: its fields, and the members that the `Timer` interface documents. It is one
 * flat object, to keep it small. Those of `after` and `every` have no tracks.
 */
export class LiveTimer implements Timer {
  // Its schedule. These start out `undefined` on purpose: V8 then stores whole numbers in place,
  // where it would give every field that ever holds a fraction a box of its own in every timer.
  origin!: Moment;
  base!: number;
  /** Of one cycle. */
  period!: number;
  cycleCount!: number;
  /** 1 or -1. */
  direction!: number;
  /** The next boundary to announce; `Infinity` while no callback waits for one. */
  upcoming!: number;
  /** Makes the count of finished cycles go on rising through turns and changes of chain. */
  counted!: number;

  status = RUNNING;
  stage = IDLE;
  /** Its first track. */
  track: Track | undefined;
  /** Its slot in the queue, or 0. */
  slot = 0;
  /** Creation order. */
  id = 0;
  /** Its place among the loop's valid timers. */
  row = 0;

  // Declared only, so that making a timer sets each of these once.
  declare readonly engine: Engine;
  declare owner: object | undefined;
  declare settings: Settings;
  declare lineage: Lineage | undefined;
  /** How many callbacks, its ancestors' and its own, have led up to now. */
  declare repeats: number;

  /** A timer of `animate` gets its settings, like its tracks, once its path has been followed. */
  constructor(engine: Engine, owner: object, settings?: Settings) {
    const parent = engine.firing.at(-1);
    this.engine = engine;
    this.owner = owner;
    this.settings = settings as Settings;
    this.lineage = parent?.lineage;
    this.repeats = parent?.repeats ?? 0;
  }

  get state(): TimerState {
    return STATES[this.status];
  }

  get isValid(): boolean {
    return isValid(this);
  }

  get duration(): number {
    return this.period;
  }

  get cycles(): number {
    return this.cycleCount;
  }

  get name(): string | undefined {
    return this.settings.name;
  }

  get userInfo(): unknown {
    return this.settings.userInfo;
  }

  get path(): string | undefined {
    return this.settings.path;
  }

  get curve(): CurveName | Curve | undefined {
    return this.settings.curve;
  }

  get chain(): Chain | undefined {
    return this.settings.chain ?? undefined;
  }

  get delay(): number {
    return this.settings.delay ?? 0;
  }

  get from(): unknown {
    return whole(this, startOf);
  }

  get to(): unknown {
    return whole(this, (track) => endFrom(track, startOf(track)));
  }

  get value(): unknown {
    const isDriving = hasStarted(this) && isValid(this);
    return whole(this, (track) => (isDriving ? blendedValue(track) : undefined) ?? currentValue(track));
  }

  get progress(): number {
    const position = positionOf(this);
    return position - cycleIndexOf(this, position);
  }

  get cycle(): number {
    return finishedCycles(this);
  }

  get interval(): number {
    return loops(this.settings) ? this.period : 0;
  }

  get fireTime(): number {
    if (!isValid(this) || isHolding(this)) return Infinity;
    return timeOf(this, nextBoundary(this)) + (this.status === PAUSED ? this.engine.clock.time : 0);
  }

  set fireTime(time: number) {
    const seconds = checkFinite(time, 'fireTime') - this.engine.clock.time;
    if (!isValid(this)) return;
    // Too soon for any of a delay to be left: it starts now, and hurries.
    if (seconds < this.period) skipDelay(this);
    smoothly(this, () => setNextBoundary(this, seconds));
    finishVerb(this);
  }

  get fireDate(): Date {
    const { clock, speed } = this.engine;
    return new Date(Date.now() + Math.round(((this.fireTime - clock.time) * 1000) / (speed || 1)));
  }

  get finished(): Timer['finished'] {
    const { endings, settlers } = this.engine;
    return cached(
      endings,
      this,
      () => new Promise((settle) => (isValid(this) ? settlers.set(this, settle) : settle(this.state))),
    ) as Timer['finished'];
  }

  pause(): void {
    if (this.status !== RUNNING) return;
    setStatus(this, PAUSED);
    finishVerb(this);
  }

  resume(): void {
    if (this.status !== PAUSED) return;
    setStatus(this, RUNNING);
    finishVerb(this);
  }

  cancel(): void {
    end(this);
    settle(this.engine);
  }

  fire(): void {
    fire(this);
  }

  update(options: unknown): void {
    change(this, 'update', options);
  }

  restart(options: unknown = {}): void {
    change(this, 'restart', options);
  }

  seek(seconds: number): void {
    checkNotNegative(seconds, 'seconds');
    if (!isValid(this)) return;
    jump(this, () => goTo(this, seconds));
    settle(this.engine);
  }

  reverse(): void {
    if (!isValid(this)) return;
    smoothly(this, () => turn(this));
    finishVerb(this);
  }

  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!(other instanceof LiveTimer) || !this.owner || other.owner !== this.owner) return false;
    const a = this.settings;
    const b = other.settings;
    return (
      (a.onComplete ?? a.onCycle ?? 0) === (b.onComplete ?? b.onCycle ?? 0) &&
      (a.onCycle ?? a.onComplete ?? 0) === (b.onCycle ?? b.onComplete ?? 0) &&
      Object.is(a.userInfo, b.userInfo)
    );
  }

  toString(): string {
    const { name, path, curve, chain, state } = this;
    const title = name === undefined ? 'Timer' : `Timer ${describe(name)}`;
    const seconds = `${brief(this.period)} s`;
    if (!this.track) return `${title} ${kindOf(this)} ${seconds} (${state})`;
    const manner = `${typeof curve === 'string' ? curve : 'custom curve'}${chain ? `, ${chain}` : ''}`;
    return `${title} ${path} ${brief(this.from)} → ${brief(this.to)} in ${seconds}, ${manner} (${state})`;
  }
}
