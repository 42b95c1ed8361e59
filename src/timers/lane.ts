import { type CurveName, curves } from './curves.ts';
import type { Property } from './host.ts';
import type { Chain } from './types.ts';

/*
 * The hot path. A lane holds the running numbers that share a property, a curve and a chain, packed
 * into one array. A step reads it front to back, touches no timer object, and hands the results to
 * a writer that only ever sees one kind of object. The work is done in short passes over a batch of
 * rows: the processor overlaps the rows of a short loop, which makes three of them three times as
 * fast as one long one.
 *
 * `Track.own` computes the same values for one timer, and serves everything that is not in a lane.
 */

const START = 0;
const RATE = 1;
const FROM = 2;
const TO = 3;
const STRIDE = 4;
/** Rows worked on at a time: few enough for them and their meshes to stay in the processor's cache. */
export const BATCH = 256;

/** Room for the work on one batch. */
export class Batch {
  now = 0;
  tolerance = 0;
  first = 0;
  /** The progress of each row, then its share of the distance, then its value. */
  readonly values = new Float64Array(BATCH);
  readonly cycles = new Float64Array(BATCH);
}

export interface Rider {
  readonly subject: unknown;
  row: number;
}

const { sinusoidal, hyperbolic } = curves;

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
    if (at === this.rows.length) this.resize(rider.row + (rider.row >> 3) + 8);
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

  /** Writes the values of the rows in one batch. */
  write(batch: Batch): void {
    const count = Math.min(BATCH, this.riders.length - batch.first);
    this.findProgress(batch, count);
    this.applyCurve(batch, count);
    this.findValues(batch, count);
    this.property.writeAll?.(this.subjects, batch.first, batch.values, count);
  }

  private findProgress({ now, tolerance, first, values, cycles }: Batch, count: number): void {
    const { rows, chain } = this;
    const mirror = chain === 'oscillate' ? 1 : 0;
    for (let i = 0, at = first * STRIDE; i < count; i++, at += STRIDE) {
      const rate = rows[at + RATE];
      const slack = tolerance * rate;
      const position = (now - rows[at + START]) * rate;
      const cycle = position > 0 ? Math.floor(position + slack) : 0;
      const progress = position - cycle > slack ? position - cycle : 0;
      // Every other leg of an oscillation runs backwards. A branch here would be a coin toss.
      values[i] = Math.abs((cycle & mirror) - progress);
      cycles[i] = cycle;
    }
    if (chain === undefined || chain === 'hold')
      for (let i = 0; i < count; i++) if (cycles[i] > 0) values[i] = 1;
  }

  private applyCurve({ values, cycles }: Batch, count: number): void {
    const curve = curves[this.curve];
    // Called by name, the common curves are inlined and their results need no box.
    if (this.curve === 'sinusoidal') for (let i = 0; i < count; i++) values[i] = sinusoidal(values[i]);
    else if (this.curve === 'hyperbolic') for (let i = 0; i < count; i++) values[i] = hyperbolic(values[i]);
    else if (this.curve !== 'linear') for (let i = 0; i < count; i++) values[i] = curve(values[i]);
    if (this.chain === 'accumulate' && curve(1) === 1) for (let i = 0; i < count; i++) values[i] += cycles[i];
  }

  private findValues({ first, values }: Batch, count: number): void {
    const { rows } = this;
    for (let i = 0, at = first * STRIDE; i < count; i++, at += STRIDE) {
      const from = rows[at + FROM];
      const to = rows[at + TO];
      values[i] = values[i] === 1 ? to : from + (to - from) * values[i];
    }
  }

  private resize(capacity: number): void {
    const rows = new Float64Array(capacity * STRIDE);
    rows.set(this.rows.subarray(0, this.riders.length * STRIDE));
    this.rows = rows;
  }
}
