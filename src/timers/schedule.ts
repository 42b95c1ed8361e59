import { type Moment, roundingError, toleranceAt } from './instant.ts';

/**
 * Where a timer is in its cycles, in closed form. Its position counts cycles: 2.25 is a quarter of
 * the way through the third, and each whole number is a boundary. The position is `base` until
 * `time`, and from then on moves by one every `duration`. Nothing is added up frame by frame, which
 * is why the frame rate changes nothing.
 */
export class Schedule implements Moment {
  // These have no initial values on purpose: V8 then stores whole numbers in place, where it would
  // give every field that ever holds a fraction a box of its own in every timer.
  time: number;
  error: number;
  base: number;
  duration: number;
  cycles: number;
  direction: 1 | -1;
  /** The next boundary to announce; `undefined` while no callback waits for one. */
  upcoming: number | undefined;
  /** Makes the count of finished cycles go on rising through turns and changes of chain. */
  private counted: number;

  constructor(now: Moment, wait: number, duration: number, cycles: number, announcing: boolean) {
    this.time = now.time;
    this.error = now.error;
    this.base = 0;
    this.duration = duration;
    this.cycles = cycles;
    this.direction = 1;
    this.upcoming = announcing ? 1 : undefined;
    this.counted = 0;
    if (wait !== 0) this.shift(wait);
  }

  /** The boundary at which it ends. */
  get last(): number {
    if (this.cycles === Infinity) return this.direction * Infinity;
    return this.direction > 0 ? this.cycles : 0;
  }

  /** True while a boundary remains to be announced; after that, only the end is left. */
  get hasUpcoming(): boolean {
    return this.upcoming !== undefined && (this.last - this.upcoming) * this.direction >= 0;
  }

  /** The boundary of its next event. */
  get target(): number {
    return this.hasUpcoming ? (this.upcoming as number) : this.last;
  }

  position(now: Moment): number {
    const { duration, cycles } = this;
    if (duration === 0) return this.base;
    const elapsed = Math.max(0, now.time - this.time + (now.error - this.error));
    let position = this.base + (this.direction * elapsed) / duration;
    const boundary = Math.round(position);
    if (Math.abs(position - boundary) * duration <= toleranceAt(now.time)) position = boundary;
    return cycles === Infinity ? position : Math.min(Math.max(position, 0), cycles);
  }

  /** The index of the cycle that a position lies in. The very end belongs to the last one. */
  cycleAt(position: number): number {
    return Math.min(Math.floor(position), this.cycles - 1);
  }

  boundaryAfter(position: number): number {
    return this.direction > 0 ? Math.floor(position) + 1 : Math.ceil(position) - 1;
  }

  /** Seconds from `time` to a boundary. */
  spanTo(boundary: number): number {
    return (boundary - this.base) * this.direction * this.duration;
  }

  timeOf(boundary: number): number {
    return this.time + (this.spanTo(boundary) + this.error);
  }

  finishedCycles(now: Moment): number {
    const passed = this.boundaryAfter(this.position(now)) * this.direction;
    const announced = this.upcoming === undefined ? Infinity : this.upcoming * this.direction;
    return this.counted + Math.min(passed, announced) - 1;
  }

  isOver(now: Moment): boolean {
    return this.position(now) === this.last;
  }

  /** True during a delay. */
  waits(now: Moment): boolean {
    return this.time > now.time + toleranceAt(now.time);
  }

  /** Moves everything `seconds` later. */
  shift(seconds: number): void {
    const span = seconds + this.error;
    const time = this.time + span;
    this.error = roundingError(this.time, span, time);
    this.time = time;
  }

  /** Goes from one clock to another, keeping its place: a paused timer lives on a clock that stands. */
  transfer(from: Moment, to: Moment): void {
    const ahead = this.time - from.time + (this.error - from.error);
    this.anchor(to, this.base);
    this.shift(ahead);
  }

  /** Declares that it stands at `position` now. */
  anchor(now: Moment, position: number): void {
    this.time = now.time;
    this.error = now.error;
    this.base = position;
  }

  /** Measures from the present, so that speed and direction can change without changing the past. */
  private rebase(now: Moment): void {
    if (!this.waits(now)) this.anchor(now, this.position(now));
  }

  setDuration(now: Moment, duration: number): void {
    if (duration === this.duration) return;
    this.rebase(now);
    this.duration = duration;
  }

  /** The cycle under way always runs to its end. With `alone`, it becomes the only one. */
  setCycles(now: Moment, cycles: number, alone: boolean): void {
    if (cycles === this.cycles) return;
    this.rebase(now);
    if (alone || this.base < 0) {
      const dropped = this.cycleAt(this.base);
      this.base -= dropped;
      this.counted += dropped * this.direction;
      if (this.upcoming !== undefined) this.upcoming -= dropped;
    }
    this.cycles = Math.max(cycles, Math.ceil(this.base));
  }

  /** Starts or stops announcing boundaries. One that is already due stays due. */
  setAnnouncing(now: Moment, announcing: boolean): void {
    this.upcoming = announcing ? (this.upcoming ?? this.boundaryAfter(this.position(now))) : undefined;
  }

  /** Puts the next boundary at `time`: it waits where it is for a later one, and leaps for an earlier one. */
  setNextBoundary(now: Moment, time: number): void {
    const boundary = this.nextBoundary(now);
    this.rebase(now);
    this.shift(time - this.timeOf(boundary));
  }

  nextBoundary(now: Moment): number {
    if (this.upcoming !== undefined || this.isOver(now)) return this.target;
    return this.boundaryAfter(this.position(now));
  }

  seek(now: Moment, seconds: number): void {
    const position = seconds === 0 ? 0 : Math.min(seconds / this.duration, this.cycles);
    this.anchor(now, position);
    this.carryOn(now, Math.floor(this.position(now)));
  }

  reverse(now: Moment): void {
    const finished = this.finishedCycles(now);
    this.rebase(now);
    this.direction = this.direction > 0 ? -1 : 1;
    this.carryOn(now, finished);
  }

  private carryOn(now: Moment, finished: number): void {
    if (this.upcoming !== undefined) this.upcoming = this.boundaryAfter(this.position(now));
    this.counted += finished - this.finishedCycles(now);
  }

  /** Passes the upcoming boundary. */
  pass(): void {
    const boundary = this.upcoming as number;
    // Cycles of no length all fall on one instant, so the time cannot tell which one it is in.
    if (this.duration === 0) this.base = boundary;
    this.upcoming = boundary + this.direction;
  }

  /** Passes every boundary up to `moment` unannounced. */
  skipTo(moment: Moment): void {
    this.upcoming = this.boundaryAfter(this.duration === 0 ? this.last : this.position(moment));
  }
}
