import { later, type Moment, secondsBetween, toleranceAt } from './moment.ts';

/**
 * Where a timer is in its cycles, in closed form. Its position counts cycles: 2.25 is a quarter of
 * the way through the third, and each whole number is a boundary. The position is `base` until
 * `origin`, and from then on moves by one every `duration`. Nothing is added up frame by frame,
 * which is why the frame rate changes nothing.
 *
 * A timer is its schedule rather than having one, which saves an object for every timer.
 */
export abstract class Schedule {
  // These start out `undefined` on purpose: V8 then stores whole numbers in place, where it would
  // give every field that ever holds a fraction a box of its own in every timer.
  origin!: Moment;
  base!: number;
  duration!: number;
  cycles!: number;
  direction!: 1 | -1;
  /** The next boundary to announce; `undefined` while no callback waits for one. */
  private upcoming: number | undefined;
  /** Makes the count of finished cycles go on rising through turns and changes of chain. */
  private counted!: number;

  /** The present, on the clock that it follows. */
  abstract get now(): Moment;

  get position(): number {
    const { duration, cycles, now } = this;
    if (duration === 0) return this.base;
    let position = this.base + (this.direction * Math.max(0, secondsBetween(this.origin, now))) / duration;
    const boundary = Math.round(position);
    if (Math.abs(position - boundary) * duration <= toleranceAt(now.time)) position = boundary;
    return cycles === Infinity ? position : Math.min(Math.max(position, 0), cycles);
  }

  get progress(): number {
    const { position } = this;
    return position - this.cycleAt(position);
  }

  get cycle(): number {
    const passed = this.boundaryAfter(this.position) * this.direction;
    const announced = this.upcoming === undefined ? Infinity : this.upcoming * this.direction;
    return this.counted + Math.min(passed, announced) - 1;
  }

  /** The boundary at which it ends. */
  get last(): number {
    if (this.cycles === Infinity) return this.direction * Infinity;
    return this.direction > 0 ? this.cycles : 0;
  }

  get isOver(): boolean {
    return this.position === this.last;
  }

  /** True during a delay. */
  get waits(): boolean {
    const { time } = this.now;
    return this.origin.time > time + toleranceAt(time);
  }

  /** True while a boundary remains to be announced; after that, only the end is left. */
  protected get hasUpcoming(): boolean {
    return this.upcoming !== undefined && (this.last - this.upcoming) * this.direction >= 0;
  }

  /** The boundary of its next event. */
  protected get target(): number {
    return this.hasUpcoming ? (this.upcoming as number) : this.last;
  }

  /** The next boundary, whether or not it is an event. */
  protected get nextBoundary(): number {
    return this.upcoming !== undefined || this.isOver ? this.target : this.boundaryAfter(this.position);
  }

  /** The index of the cycle that a position lies in. The very end belongs to the last one. */
  cycleAt(position: number): number {
    return Math.min(Math.floor(position), this.cycles - 1);
  }

  boundaryAfter(position: number): number {
    return this.direction > 0 ? Math.floor(position) + 1 : Math.ceil(position) - 1;
  }

  /** Seconds from `origin` to a boundary. */
  protected spanTo(boundary: number): number {
    return (boundary - this.base) * this.direction * this.duration;
  }

  timeOf(boundary: number): number {
    return this.origin.time + (this.spanTo(boundary) + this.origin.error);
  }

  protected setOut(origin: Moment, duration: number, cycles: number, announcing: boolean): void {
    this.origin = origin;
    this.base = 0;
    this.duration = duration;
    this.cycles = cycles;
    this.direction = 1;
    this.upcoming = announcing ? 1 : undefined;
    this.counted = 0;
  }

  /** Declares that it stands at `position` now. */
  protected anchor(position: number): void {
    this.origin = this.now;
    this.base = position;
  }

  protected setDuration(duration: number): void {
    if (duration === this.duration) return;
    this.rebase();
    this.duration = duration;
  }

  /** The cycle under way always runs to its end. With `alone`, it becomes the only one. */
  protected setCycles(cycles: number, alone: boolean): void {
    if (cycles === this.cycles) return;
    this.rebase();
    if (alone || this.base < 0) {
      const dropped = this.cycleAt(this.base);
      this.base -= dropped;
      this.counted += dropped * this.direction;
      if (this.upcoming !== undefined) this.upcoming -= dropped;
    }
    this.cycles = Math.max(cycles, Math.ceil(this.base));
  }

  /** Starts or stops announcing boundaries. One that is already due stays due. */
  protected setAnnouncing(announcing: boolean): void {
    this.upcoming = announcing ? (this.upcoming ?? this.boundaryAfter(this.position)) : undefined;
  }

  /** Puts the next boundary `seconds` from now: it waits where it is for a later one, and leaps for an earlier one. */
  protected setNextBoundary(seconds: number): void {
    const { nextBoundary } = this;
    this.rebase();
    this.origin = later(this.now, Math.max(0, seconds) - this.spanTo(nextBoundary));
  }

  protected goTo(seconds: number): void {
    this.anchor(seconds === 0 ? 0 : Math.min(seconds / this.duration, this.cycles));
    this.carryOn(Math.floor(this.position));
  }

  protected turn(): void {
    const { cycle } = this;
    this.rebase();
    this.direction = this.direction > 0 ? -1 : 1;
    this.carryOn(cycle);
  }

  /** Passes the upcoming boundary. */
  protected pass(): void {
    const boundary = this.upcoming as number;
    // Cycles of no length all fall on one instant, so the time cannot tell which one it is in.
    if (this.duration === 0) this.base = boundary;
    this.upcoming = boundary + this.direction;
  }

  /** Measures from the present, so that speed and direction can change without changing the past. */
  private rebase(): void {
    if (!this.waits) this.anchor(this.position);
  }

  private carryOn(finished: number): void {
    if (this.upcoming !== undefined) this.upcoming = this.boundaryAfter(this.position);
    this.counted += finished - this.cycle;
  }
}
