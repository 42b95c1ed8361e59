import { BaseTimer, type Change } from './base-timer.ts';
import { describe, isObject, outOfRange } from './checks.ts';
import { type Curve, curves } from './curves.ts';
import type { Engine } from './engine.ts';
import type { Binding, Shape } from './host.ts';
import { later, secondsBetween } from './moment.ts';
import type { Options } from './options.ts';
import type { Settings } from './settings.ts';
import { Track } from './track.ts';

/** The `from` and the `to` or `by` of a call, each split into one part for each track. */
export interface Ends {
  readonly from: unknown[] | undefined;
  readonly to: unknown[] | undefined;
}

export function splitEnds({ from, to, by }: Options, shape: Shape): Ends {
  const end = by === undefined ? to : by;
  return {
    from: from === undefined ? undefined : shape.split(from, 'from'),
    to: end === undefined ? undefined : shape.split(end, by === undefined ? 'to' : 'by'),
  };
}

/** A timer that moves a value. */
export class Animation extends BaseTimer {
  declare private readonly first: Track;
  /** It starts once, and is idle whenever it is told to wait again, and after its end. */
  declare private stage: 'unstarted' | 'idle' | 'moving';

  constructor(engine: Engine, owner: object, settings: Settings, binding: Binding, ends: Ends) {
    super(engine, owner, settings);
    const { properties, subject } = binding;
    let track: Track | undefined;
    for (let part = properties.length - 1; part >= 0; part--) {
      track = new Track(this, properties[part], subject, track);
      track.from = ends.from?.[part];
      track.to = ends.to?.[part];
    }
    this.first = track as Track;
    this.stage = 'unstarted';
  }

  get hasStarted(): boolean {
    return this.stage !== 'unstarted';
  }

  get isMoving(): boolean {
    return this.stage === 'moving' && this.status === 'running';
  }

  override get from(): unknown {
    return this.join((track) => track.from ?? this.engine.claims.current(track));
  }

  override get to(): unknown {
    return this.join((track) => track.endFrom(track.from ?? this.engine.claims.current(track)));
  }

  override get value(): unknown {
    const isDriving = this.hasStarted && this.isValid;
    return this.join((track) => (isDriving ? track.value() : undefined) ?? this.engine.claims.current(track));
  }

  /** The share of the distance covered at a position; `undefined` if the curve fails. */
  amountAt(position: number): number | undefined {
    const cycle = this.cycleAt(position);
    const progress = position - cycle;
    const isReturning = this.settings.chain === 'oscillate' && cycle % 2 !== 0;
    const amount = this.gainedBefore(cycle) + this.ease(isReturning ? 1 - progress : progress);
    return this.engine.hasFault(this) ? undefined : amount;
  }

  /** Puts its tracks where the sweep will write them, or takes them out. */
  place(): void {
    const { sweep } = this.engine;
    for (let track: Track | undefined = this.first; track; track = track.next) {
      if (this.isMoving) sweep.place(track);
      else sweep.delete(track);
    }
  }

  override runDue(): void {
    if (this.stage === 'moving') {
      super.runDue();
    } else {
      this.advanceClock(0);
      if (!this.hasStarted) this.start(false);
      this.reschedule();
    }
  }

  protected override launch(hasFrom: boolean): void {
    const given = hasFrom ? this.tracks.filter((track) => track.from !== undefined) : [];
    if (this.status === 'running' && !this.waits) this.start(true);
    this.reschedule();
    for (const track of given) track.write(track.from);
  }

  protected override reschedule(): void {
    if (this.status === 'running' || this.status === 'completing') {
      const waits = this.waits;
      // Inside a step, a delay that has just run out is an event, and waits for its turn among ties.
      const awaitsTurn = this.engine.isStepping && this.delay > 0;
      if (!waits && !awaitsTurn && !this.hasStarted) this.start(false);
      if (waits && this.isBehind) this.show(false);
      if (this.hasStarted) this.stage = waits ? 'idle' : 'moving';
    }
    super.reschedule();
    this.place();
  }

  protected override get due(): number {
    return this.stage === 'moving' ? super.due : this.origin.time;
  }

  protected override get isBehind(): boolean {
    // A timer whose callback is running has been written, and the callback may have written since.
    return this.isMoving && this.engine.isStepping && !this.engine.firing.includes(this);
  }

  protected override show(exactly: boolean): void {
    for (let track: Track | undefined = this.first; track; track = track.next) {
      if (exactly) track.correct(undefined, track.correction?.carry);
      track.write();
    }
  }

  protected override leave(): void {
    const { claims, sweep } = this.engine;
    for (let track: Track | undefined = this.first; track; track = track.next) {
      const value = this.hasStarted ? track.read() : claims.current(track);
      sweep.delete(track);
      if (this.hasStarted) claims.delete(track);
      track.resolve(value);
      track.forget(value);
    }
    this.stage = 'idle';
  }

  protected override watch(on: boolean): void {
    super.watch(on);
    const { subject } = this.first;
    if (subject !== this.owner && isObject(subject)) this.watchObject(subject, on);
  }

  protected override skipDelay(): void {
    if (this.hasStarted) return;
    this.anchor(0);
    this.start(false);
  }

  protected override jump(change: () => void): void {
    this.skipDelay();
    if (!this.isValid) return;
    super.jump(change);
    this.show(true);
    this.place();
  }

  protected override smoothly(change: () => void): void {
    if (!this.hasStarted) {
      change();
      return;
    }
    const { tracks } = this;
    const wasHolding = this.chain === 'hold' && this.isOver;
    const before = tracks.map((track) => track.remember(this.gained));
    change();
    const jumps = tracks.map((track, part) => track.rejoin(before[part], this.gained));
    // A held value has no cycle left in which to get to its new end, so it sets out again.
    if (wasHolding && this.chain === 'hold' && this.isOver && jumps.includes(true)) {
      this.goTo(0);
      for (const [part, track] of tracks.entries()) track.setOutFrom(before[part].value);
    }
  }

  protected override apply(change: Change): void {
    const ends = splitEnds(change.options, this.settings.shape as Shape);
    this.smoothly(() => {
      this.setEnds(ends, change.settings);
      super.apply(change);
    });
  }

  protected override extendDelay(seconds: number): void {
    if (!this.hasStarted)
      this.origin = later(this.now, Math.max(0, secondsBetween(this.now, this.origin) + seconds));
  }

  protected override startOver(change: Change): void {
    this.setEnds(splitEnds(change.options, this.settings.shape as Shape), change.settings);
    for (const track of this.tracks) track.correction = undefined;
    super.startOver(change);
    for (const track of this.tracks)
      track.write(this.hasStarted ? track.value() : (track.from ?? track.read()));
  }

  private get tracks(): Track[] {
    const tracks: Track[] = [];
    for (let track: Track | undefined = this.first; track; track = track.next) tracks.push(track);
    return tracks;
  }

  private join(part: (track: Track) => unknown): unknown {
    return (this.settings.shape as Shape).join(this.tracks.map(part));
  }

  private setEnds({ from, to }: Ends, settings: Settings): void {
    for (const [part, track] of this.tracks.entries())
      track.setEnds(from?.[part], to?.[part], settings.relative);
  }

  /** Takes up its value. At creation, a `from` is about to be written and so counts as the value. */
  private start(isCreation: boolean): void {
    const { claims } = this.engine;
    const adds = this.settings.blend === 'add';
    for (let track: Track | undefined = this.first; track; track = track.next) claims.clear(track, adds);
    if (!this.isValid) return;
    for (let track: Track | undefined = this.first; track; track = track.next) {
      const value = (isCreation ? track.from : undefined) ?? (adds ? claims.current(track) : track.read());
      track.resolve(value);
      if (!track.property.algebra.isUsable(adds ? value : track.from)) {
        this.engine.fault(this, outOfRange(`The value at ${describe(this.path)}`, 'finite', value));
      }
      claims.add(track, adds ? value : undefined);
    }
    this.stage = 'moving';
  }

  /** How many times the distance an accumulating chain has covered in its finished cycles. */
  private get gained(): number {
    return this.gainedBefore(Math.floor(this.position));
  }

  private gainedBefore(cycle: number): number {
    return this.settings.chain === 'accumulate' ? cycle * this.ease(1) : 0;
  }

  /** Exactly 0 at the start, and at the end exactly 1, or 0 for a curve that returns. */
  private ease(progress: number): number {
    if (progress <= 0 || this.engine.hasFault(this)) return 0;
    const { curve = 'linear' } = this.settings;
    try {
      const amount = (typeof curve === 'string' ? curves[curve] : (curve as Curve))(progress);
      if (!Number.isFinite(amount))
        throw outOfRange(`The curve's result for ${progress}`, 'a finite number', amount);
      return progress < 1 ? amount : Math.abs(amount) < 0.1 ? 0 : 1;
    } catch (error) {
      this.engine.fault(this, error);
      return 0;
    }
  }
}
