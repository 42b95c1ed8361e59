import { cached } from '../base/cached.ts';
import { checkBoolean, checkFinite, checkNotNegative, describe } from '../base/checks.ts';
import { hasCome } from '../base/moment.ts';
import type { Curve } from '../curves/curve.ts';
import type { CurveName } from '../curves/named.ts';
import { end } from '../life/end.ts';
import { revert } from '../life/revert.ts';
import { settle } from '../life/settle.ts';
import { finish, fireCycle, pause, postpone, resume, reverse, seek } from '../life/verbs.ts';
import type { Ending, TimerRecord } from '../state/records.ts';
import type { Chain, Path, Timer, TimerState } from '../state/types.ts';
import {
  cycleIndexOf,
  finishedCycles,
  isHolding,
  nextBoundary,
  positionOf,
  timeOf,
} from '../time/schedule.ts';
import { isFiring, isValid, loops, stateOf } from '../time/status.ts';
import { changeOptions, checkOptions, type Options } from './options.ts';

function createEnding(timer: TimerRecord): Ending {
  let settleWith: Ending['settle'] = () => {};
  const promise = new Promise<TimerState>((resolve) => {
    settleWith = resolve;
  });
  if (!isValid(timer)) settleWith(stateOf(timer));
  return { promise, settle: settleWith };
}

/** A number, or the numbers of a whole value, to six digits. */
export function brief(value: unknown): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(6)));
  if (typeof value !== 'object' || value === null) return String(value);
  const parts = Symbol.iterator in value ? [...(value as Iterable<unknown>)] : Object.values(value);
  const numbers = parts.filter((part) => typeof part === 'number');
  return `(${numbers.map(brief).join(', ')})`;
}

/**
 * What users hold: the members that the `Timer` interface documents, as far as all kinds of timer share them.
 * It checks what it is given, and hands it to the engine with the timer's record.
 */
export abstract class TimerHandle implements Timer {
  protected readonly record: TimerRecord;

  constructor(record: TimerRecord) {
    this.record = record;
    record.handle = this;
  }

  /** Keeps Vue from wrapping it, and through it the whole engine, in proxies. */
  get [Symbol.toStringTag](): string {
    return 'Tickwork.Timer';
  }

  get state(): TimerState {
    return stateOf(this.record);
  }

  get isValid(): boolean {
    return isValid(this.record);
  }

  get owner(): object | undefined {
    return this.record.owner;
  }

  get userInfo(): unknown {
    return this.record.settings.userInfo;
  }

  get name(): string | undefined {
    return this.record.settings.name;
  }

  get path(): string | undefined {
    return this.record.settings.path;
  }

  get from(): unknown {
    return undefined;
  }

  get to(): unknown {
    return undefined;
  }

  get value(): unknown {
    return undefined;
  }

  get along(): Path | undefined {
    return this.record.settings.along;
  }

  get members(): number | undefined {
    return undefined;
  }

  get duration(): number {
    return this.cycleSeconds;
  }

  get delay(): number {
    return this.record.settings.delay ?? 0;
  }

  get curve(): CurveName | Curve | undefined {
    return this.record.settings.curve;
  }

  get chain(): Chain | undefined {
    return this.record.settings.chain;
  }

  get cycles(): number {
    return this.record.cycleCount;
  }

  get progress(): number {
    const position = positionOf(this.record);
    return this.neverEnds ? 0 : position - cycleIndexOf(this.record, position);
  }

  get cycle(): number {
    return finishedCycles(this.record);
  }

  get time(): number {
    const position = positionOf(this.record);
    // An endless timer that has run back past its start looks as it does an even number of cycles later.
    const ahead = position < 0 ? position - 2 * Math.floor(position / 2) : Math.abs(position);
    return ahead * this.cycleSeconds;
  }

  get reversed(): boolean {
    return this.record.direction < 0;
  }

  set reversed(reversed: boolean) {
    if (checkBoolean(reversed, 'reversed') !== this.reversed) this.reverse();
  }

  get interval(): number {
    return loops(this.chain) ? this.duration : 0;
  }

  get fireTime(): number {
    const { record } = this;
    if (!isValid(record) || isHolding(record) || (this.neverEnds && !this.reversed)) return Infinity;
    return timeOf(record, nextBoundary(record)) + (record.status === 'paused' ? record.engine.clock.time : 0);
  }

  set fireTime(time: number) {
    const seconds = checkFinite(time, 'fireTime') - this.record.engine.clock.time;
    if (!this.neverEnds && this.record.period < Infinity) this.act((record) => postpone(record, seconds));
  }

  get fireDate(): Date {
    const { clock, speed } = this.record.engine;
    return new Date(Date.now() + Math.round(((this.fireTime - clock.time) * 1000) / (speed || 1)));
  }

  get finished(): Timer['finished'] {
    return cached(this.record.engine.endings, this.record, createEnding).promise as Timer['finished'];
  }

  pause(): void {
    this.act(pause);
  }

  resume(): void {
    this.act(resume);
  }

  cancel(): void {
    this.act(end);
  }

  revert(): void {
    this.act(revert);
  }

  fire(): void {
    if (isFiring(this.record)) return;
    if (loops(this.chain)) this.act(fireCycle);
    else if (!this.neverEnds) this.act(finish);
  }

  reverse(): void {
    this.act(reverse);
  }

  seek(seconds: number): void {
    checkNotNegative(seconds, 'seconds');
    const cycles = seconds / this.cycleSeconds;
    // The schedule forgives rounding in loop time, which at a `timeScale` of 0 forgives none.
    const boundary = Math.round(cycles);
    const position = hasCome(boundary * this.cycleSeconds, seconds) ? Math.max(boundary, cycles) : cycles;
    // Cycles of no length have no middle, and if they are endless no end either.
    const staysAtStart = seconds === 0 || (position === Infinity && this.record.cycleCount === Infinity);
    this.act((record) => seek(record, staysAtStart ? 0 : position));
  }

  update(options: unknown): void {
    this.applyUpdate(this.checkChange('update', options));
    settle(this.record.engine);
  }

  restart(options: unknown = {}): void {
    this.applyRestart(this.checkChange('restart', options));
    settle(this.record.engine);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof TimerHandle)) return false;
    if (other.record === this.record) return true;
    if (!this.owner || other.owner !== this.owner) return false;
    const ours = this.record.settings;
    const theirs = other.record.settings;
    return (
      (ours.onComplete ?? ours.onCycle) === (theirs.onComplete ?? theirs.onCycle) &&
      (ours.onCycle ?? ours.onComplete) === (theirs.onCycle ?? theirs.onComplete) &&
      Object.is(ours.userInfo, theirs.userInfo)
    );
  }

  toString(): string {
    const title = this.record.settings.kind === 'timeline' ? 'Timeline' : 'Timer';
    const name = this.name === undefined ? '' : ` ${describe(this.name)}`;
    return `${title}${name} ${this.summary()} (${this.state})`;
  }

  /** The length of one of its record's cycles, in the seconds that `seek` takes. */
  protected get cycleSeconds(): number {
    return this.record.period;
  }

  /** True if its record's one cycle only stands for a time without end. */
  protected get neverEnds(): boolean {
    return false;
  }

  /** Does something to a timer that is still valid. */
  protected act(verb: (record: TimerRecord) => void): void {
    if (!isValid(this.record)) return;
    verb(this.record);
    settle(this.record.engine);
  }

  protected summary(): string {
    const { path, curve, chain } = this;
    const seconds = `${brief(this.duration)} s`;
    if (path === undefined) return `${this.record.settings.kind} ${seconds}`;
    const manner = `${typeof curve === 'string' ? curve : 'custom curve'}${chain ? `, ${chain}` : ''}`;
    return `${path} ${brief(this.from)} → ${brief(this.to)} in ${seconds}, ${manner}`;
  }

  /** These throw before they change anything. */
  protected abstract applyUpdate(options: Options): void;
  protected abstract applyRestart(options: Options): void;

  private checkChange(verb: string, options: unknown): Options {
    if (!this.isValid) throw new TypeError(`Cannot ${verb} a timer that is ${this.state}`);
    return checkOptions(options, changeOptions[this.record.settings.kind]);
  }
}
