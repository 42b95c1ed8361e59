import { type CurveName, curves } from './curves.ts';
import type { Property } from './host.ts';
import type { Chain } from './types.ts';

/*
 * The hot path. A lane holds the running numbers that share a property, a curve and a chain, packed
 * into one array. A step reads it front to back, touches no timer object, takes the same branches
 * for every row, and hands the results to a writer that only ever sees one kind of object.
 * `Track.own` computes the same values for one timer, and serves everything that is not in a lane.
 */

const START = 0;
const RATE = 1;
const FROM = 2;
const TO = 3;
const STRIDE = 4;
/** Rows computed between two writes: few enough to stay in the processor's nearest cache. */
export const BATCH = 512;

export interface Rider {
  readonly subject: unknown;
  row: number;
}

const { sinusoidal } = curves;

export class Lane<Item extends Rider> {
  readonly riders: Item[] = [];
  private readonly subjects: unknown[] = [];
  private rows = new Float64Array(4 * STRIDE);

  constructor(
    readonly property: Property,
    readonly curve: CurveName,
    readonly chain: Chain | undefined,
  ) {}

  /** `start` is the loop time at which its first cycle began. */
  add(rider: Item, start: number, duration: number, from: number, to: number): void {
    rider.row = this.riders.length;
    const at = rider.row * STRIDE;
    if (at === this.rows.length) this.resize(rider.row + (rider.row >> 2) + 4);
    this.riders.push(rider);
    this.subjects.push(rider.subject);
    this.rows[at + START] = start;
    this.rows[at + RATE] = 1 / duration;
    this.rows[at + FROM] = from;
    this.rows[at + TO] = to;
  }

  /** The last row fills the gap. */
  delete({ row }: Item): void {
    const { riders, subjects, rows } = this;
    const last = riders.length - 1;
    riders[row] = riders[last];
    riders[row].row = row;
    subjects[row] = subjects[last];
    for (let field = 0; field < STRIDE; field++) rows[row * STRIDE + field] = rows[last * STRIDE + field];
    riders.pop();
    subjects.pop();
    if (last > BATCH && last * STRIDE * 4 < rows.length) this.resize(last * 2);
  }

  /** Writes every row's value as of `now`, by way of `values`, which holds a batch. */
  write(now: number, tolerance: number, values: Float64Array): void {
    const { length } = this.riders;
    for (let first = 0; first < length; first += BATCH) {
      const count = Math.min(BATCH, length - first);
      this.compute(now, tolerance, first, values, count);
      this.property.writeAll?.(this.subjects, first, values, count);
    }
  }

  private compute(now: number, tolerance: number, first: number, values: Float64Array, count: number): void {
    const { rows, chain, curve: name } = this;
    const curve = curves[name];
    const isLinear = name === 'linear';
    const isSinusoidal = name === 'sinusoidal';
    const isSingle = chain === undefined || chain === 'hold';
    const mirror = chain === 'oscillate' ? 1 : 0;
    const gain = chain === 'accumulate' ? curve(1) : 0;

    for (let i = 0, at = first * STRIDE; i < count; i++, at += STRIDE) {
      const rate = rows[at + RATE];
      const position = (now - rows[at + START]) * rate;
      const slack = tolerance * rate;
      let cycle = Math.floor(position + slack);
      let p = position - cycle;
      if (p <= slack || cycle < 0) p = 0;
      if (cycle < 0) cycle = 0;
      // Every other leg of an oscillation runs backwards; arithmetic, because a branch here would be a coin toss.
      p = Math.abs((cycle & mirror) - p);
      if (isSingle && cycle > 0) p = 1;

      // Called by name, the common curves are inlined and their results need no box.
      const amount = cycle * gain + (isSinusoidal ? sinusoidal(p) : isLinear ? p : +curve(p));
      const from = rows[at + FROM];
      const to = rows[at + TO];
      values[i] = amount === 1 ? to : from + (to - from) * amount;
    }
  }

  private resize(capacity: number): void {
    const rows = new Float64Array(capacity * STRIDE);
    rows.set(this.rows.subarray(0, this.riders.length * STRIDE));
    this.rows = rows;
  }
}
