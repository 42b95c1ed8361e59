import type { Curve, CurveName } from './curves.ts';
import type { Engine, Lineage } from './engine.ts';
import { type Moment, ZERO } from './moment.ts';
import { Schedule } from './schedule.ts';
import { loops, type Settings } from './settings.ts';
import type { Chain, TimerState } from './types.ts';

/** A timer's state, and all that can be read from it. The `Timer` interface documents each member. */
export abstract class TimerView extends Schedule {
  // Declared only, so that making a timer sets each field once.
  declare readonly engine: Engine;
  declare readonly id: number;
  declare owner: object | undefined;
  declare settings: Settings;
  declare status: TimerState | 'completing';
  declare slot: number;
  declare lineage: Lineage | undefined;
  /** How many callbacks, its ancestors' and its own, have led up to now. */
  declare repeats: number;

  constructor(engine: Engine, owner: object, settings: Settings) {
    super();
    this.engine = engine;
    this.id = engine.made++;
    this.owner = owner;
    this.settings = settings;
    this.status = 'running';
    this.slot = -1;
    const { parent } = engine;
    this.lineage = parent?.lineage;
    this.repeats = parent?.repeats ?? 0;
  }

  /** A timer that is paused or has ended follows a clock that stands at zero. */
  get now(): Moment {
    return this.status === 'running' || this.status === 'completing' ? this.engine.now : ZERO;
  }

  /** The method that made it. */
  protected get kind(): 'animate' | 'after' | 'every' {
    return this.path !== undefined ? 'animate' : this.chain ? 'every' : 'after';
  }

  get state(): TimerState {
    return this.status === 'completing' ? 'running' : this.status;
  }

  get isValid(): boolean {
    return this.status !== 'completed' && this.status !== 'cancelled';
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
    return this.settings.chain;
  }

  get delay(): number {
    return this.settings.delay;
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

  get interval(): number {
    return loops(this.settings) ? this.duration : 0;
  }

  get fireTime(): number {
    if (!this.isValid || (this.chain === 'hold' && this.isOver)) return Infinity;
    const time = this.timeOf(this.nextBoundary);
    return this.status === 'paused' ? this.engine.now.time + time : time;
  }

  set fireTime(time: number) {
    this.setFireTime(time);
  }

  protected abstract setFireTime(time: number): void;

  get fireDate(): Date {
    const { now, timeScale } = this.engine;
    return new Date(Date.now() + Math.round(((this.fireTime - now.time) * 1000) / (timeScale || 1)));
  }

  get finished(): Promise<'completed' | 'cancelled'> {
    const { state } = this;
    return state === 'completed' || state === 'cancelled'
      ? Promise.resolve(state)
      : this.engine.endingOf(this);
  }

  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!(other instanceof TimerView) || this.owner === undefined || other.owner !== this.owner) return false;
    const [a, b] = [this.settings, other.settings];
    const sameCallback = (a.onComplete ?? a.onCycle) === (b.onComplete ?? b.onCycle);
    return (
      sameCallback &&
      (a.onCycle ?? a.onComplete) === (b.onCycle ?? b.onComplete) &&
      Object.is(a.userInfo, b.userInfo)
    );
  }

  override toString(): string {
    const name = this.name === undefined ? '' : ` ${JSON.stringify(this.name)}`;
    const seconds = `${brief(this.duration)} s`;
    if (this.kind !== 'animate') return `Timer${name} ${this.kind} ${seconds} (${this.state})`;
    const curve = typeof this.curve === 'string' ? this.curve : 'custom curve';
    const manner = this.chain ? `${curve}, ${this.chain}` : curve;
    return `Timer${name} ${this.path} ${brief(this.from)} → ${brief(this.to)} in ${seconds}, ${manner} (${this.state})`;
  }
}

/** A number, or the numbers of a whole value, to six digits. */
function brief(value: unknown): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(6)));
  const numbers = [...(value as Iterable<unknown>)].filter((part) => typeof part === 'number');
  return `(${numbers.map(brief).join(', ')})`;
}
