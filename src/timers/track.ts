import type { Animation } from './animation.ts';
import type { Blend } from './blend.ts';
import { numbers, type Property } from './host.ts';
import type { Lane } from './lane.ts';

/** What keeps a changed track from jumping. */
interface Correction {
  /** The jump that was avoided. It fades to nothing between the positions `start` and `end`. */
  readonly offset: unknown;
  readonly start: number;
  readonly end: number;
  /** True if it fades along the curve instead of evenly. */
  readonly eased?: boolean;
  /** What earlier cycles of an accumulating chain added beyond what the present ones would have. */
  readonly carry: unknown;
}

interface Memory {
  readonly value: unknown;
  readonly gain: unknown;
}

/** The property of a track that has ended: its subject is the value it left. */
const remembered: Property = {
  key: undefined,
  algebra: numbers,
  holder: () => undefined,
  read: (value) => value,
  write: () => {},
};

/** One value that a timer moves: a number, one component of a vector or colour, or a quaternion. */
export class Track {
  /** Until the timer starts, `undefined` stands for the value at that time. */
  from: unknown;
  /** Until the timer starts, the distance if it was given with `by`, and `undefined` for none. */
  to: unknown;
  /** Set while it shares its value with other tracks. */
  blend: Blend | undefined;
  correction: Correction | undefined;
  lane: Lane<Track> | undefined;
  row = 0;

  constructor(
    readonly timer: Animation,
    public property: Property,
    public subject: unknown,
    /** The same timer's next track. A link is smaller than a list, and most timers have one track. */
    readonly next: Track | undefined,
  ) {}

  get fitsLane(): boolean {
    if (this.blend || this.correction || !this.property.writeAll) return false;
    const { direction, base, duration, curve } = this.timer;
    return direction > 0 && base >= 0 && duration > 0 && typeof curve === 'string';
  }

  /** Its end, given that it starts at `from`. */
  endFrom(from: unknown): unknown {
    if (this.timer.hasStarted) return this.to;
    if (this.to === undefined) return from;
    return this.timer.settings.relative ? this.property.algebra.add(from, this.to) : this.to;
  }

  /** Fixes both ends, given the value at the start. */
  resolve(value: unknown): void {
    this.from ??= value;
    this.to = this.endFrom(this.from);
  }

  /** Changes the ends that are given. With `relative`, `to` is a distance, which a new `from` keeps. */
  setEnds(from: unknown, to: unknown, relative: boolean): void {
    const { algebra } = this.property;
    const { hasStarted, settings } = this.timer;
    if (!hasStarted) {
      this.from = from ?? this.from;
      this.to = to ?? (relative === settings.relative ? this.to : undefined);
    } else if (relative && (from ?? to) !== undefined) {
      const distance = to ?? algebra.between(this.from, this.to);
      this.from = from ?? this.from;
      this.to = algebra.add(this.from, distance);
    } else {
      this.from = from ?? this.from;
      this.to = to ?? this.to;
    }
  }

  /** What `rejoin` needs. `gained` is how many times the distance earlier cycles have added. */
  remember(gained: number): Memory {
    return { value: this.own(), gain: this.property.algebra.between(this.from, this.along(gained)) };
  }

  /** After a change, bends the new path to go on from where the old one was. True if they differ. */
  rejoin(before: Memory, gained: number): boolean {
    const { algebra } = this.property;
    this.correction = undefined;
    const carry = algebra.between(this.along(gained), algebra.add(this.from, before.gain));
    const carried = this.timer.chain === 'accumulate' && !algebra.isZero(carry) ? carry : undefined;
    this.correct(undefined, carried);
    const value = this.own();
    if (value === undefined || before.value === undefined) return false;
    const offset = algebra.between(value, before.value);
    if (algebra.isZero(offset)) return false;
    this.correct(offset, carried);
    return true;
  }

  /** Has the first cycle go from `value`, leaving `from` as it is. */
  setOutFrom(value: unknown): void {
    const offset = this.property.algebra.between(this.from, value ?? this.from);
    this.correction = { offset, start: 0, end: 1, eased: true, carry: undefined };
  }

  /** The point `amount` of the way along, exact at both ends. */
  private along(amount: number): unknown {
    const { algebra } = this.property;
    const { from, to, correction } = this;
    let value = amount === 1 ? to : from;
    if (amount !== 0 && amount !== 1)
      value = algebra.add(from, algebra.scale(algebra.between(from, to), amount));
    return correction?.carry === undefined ? value : algebra.add(value, correction.carry);
  }

  /** Where it would put the value now if it were alone; `undefined` if its curve has failed. */
  own(): unknown {
    const position = this.timer.position;
    const amount = this.timer.amountAt(position);
    if (amount === undefined) return undefined;
    const value = this.along(amount);
    if (this.correction?.offset === undefined) return value;

    const { offset, start, end, eased } = this.correction;
    const left = start === end ? 1 : (end - position) / (end - start);
    const { algebra } = this.property;
    if (left > 0) return algebra.add(value, algebra.scale(offset, eased ? 1 - amount : left));
    this.correct(undefined, this.correction.carry);
    return value;
  }

  /** The value now, with what other tracks add. */
  value(): unknown {
    return this.blend ? this.blend.value() : this.own();
  }

  read(): unknown {
    return this.property.read(this.subject);
  }

  write(value: unknown = this.value()): void {
    if (value === undefined) return;
    const { property, timer } = this;
    try {
      property.write(this.subject, value);
    } catch (error) {
      timer.engine.fault(timer, error);
    }
    timer.engine.sweep.touch(property);
  }

  /** Replaces the correction. The offset fades from now to the end of the cycle. */
  correct(offset: unknown, carry: unknown): void {
    if (offset === undefined && carry === undefined) {
      this.correction = undefined;
      return;
    }
    const { timer } = this;
    const start = timer.position;
    const end = start === timer.last ? start : timer.boundaryAfter(start);
    this.correction = { offset, start, end, carry };
  }

  /** Lets go of the object that it drove, keeping the value it left there. */
  forget(value: unknown): void {
    this.subject = value;
    this.property = remembered;
  }
}
