import { type CurveName, curves } from './curves.ts';
import type { Property } from './host.ts';
import { toleranceAt } from './moment.ts';
import { timeOf } from './schedule.ts';
import type { Settings } from './settings.ts';
import type { Track } from './track.ts';

/*
 * The hot path. A lane holds the running numbers that share a property, a curve and a chain, packed
 * into one array. A step reads it front to back, touches no timer object, and hands the results to
 * a writer that only ever sees one kind of object. The work is done in short passes over a batch of
 * rows: the processor overlaps the rows of a short loop, which makes three of them three times as
 * fast as one long one.
 *
 * `ownValue` computes the same values for one track, and serves everything that is not in a lane.
 */

/** The loop time at which the first cycle began. */
const START = 0;
const RATE = 1;
const FROM = 2;
const TO = 3;
const STRIDE = 4;
/** Rows worked on at a time: few enough for them and their meshes to stay in the processor's cache. */
export const BATCH = 256;

export interface Lane {
  readonly property: Property;
  readonly curve: CurveName;
  readonly chain: Settings['chain'];
  readonly tracks: Track[];
  readonly subjects: unknown[];
  readonly rows: number[];
}

/** Adds a track to the right one of its property's lanes. */
export const addRow = (lanes: Lane[], track: Track): void => {
  const { timer, property, subject, from, to } = track;
  const { curve, chain } = timer.settings;
  let lane: Lane | undefined;
  for (const each of lanes) if (each.curve === curve && each.chain === chain) lane = each;
  if (!lane) {
    lane = { property, curve: curve as CurveName, chain, tracks: [], subjects: [], rows: [] };
    lanes.push(lane);
  }
  track.lane = lane;
  track.row = lane.tracks.length;
  lane.tracks.push(track);
  lane.subjects.push(subject);
  lane.rows.push(timeOf(timer, 0), 1 / timer.duration, from as number, to as number);
};

/** The last row fills the gap. */
export const deleteRow = ({ tracks, subjects, rows }: Lane, track: Track): void => {
  const { row } = track;
  const last = tracks.length - 1;
  tracks[row] = tracks[last];
  tracks[row].row = row;
  subjects[row] = subjects[last];
  for (let field = STRIDE - 1; field >= 0; field--) {
    rows[row * STRIDE + field] = rows[last * STRIDE + field];
    rows.pop();
  }
  tracks.pop();
  subjects.pop();
  track.lane = undefined;
};

// Scratch arrays: nothing is kept in them from one batch to the next.
/** The progress of each row, then its share of the distance, then its value. */
const values = new Float64Array(BATCH);
const cycles = new Float64Array(BATCH);

/** Writes the values of one batch of rows, as of `now`. */
export const writeBatch = (
  { property, curve, chain, subjects, rows }: Lane,
  first: number,
  now: number,
): void => {
  const count = Math.min(BATCH, subjects.length - first);
  const tolerance = toleranceAt(now);
  const mirror = chain === 'oscillate' ? 1 : 0;
  const ease = curves[curve];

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
  if (!chain || chain === 'hold') for (let i = 0; i < count; i++) if (cycles[i] > 0) values[i] = 1;

  // Called by name, the common curves are inlined and their results need no box.
  if (curve === 'sinusoidal') for (let i = 0; i < count; i++) values[i] = curves.sinusoidal(values[i]);
  else if (curve === 'hyperbolic') for (let i = 0; i < count; i++) values[i] = curves.hyperbolic(values[i]);
  else if (curve !== 'linear') for (let i = 0; i < count; i++) values[i] = ease(values[i]);
  if (chain === 'accumulate' && ease(1) === 1) for (let i = 0; i < count; i++) values[i] += cycles[i];

  for (let i = 0, at = first * STRIDE; i < count; i++, at += STRIDE) {
    const from = rows[at + FROM];
    const to = rows[at + TO];
    values[i] = values[i] === 1 ? to : from + (to - from) * values[i];
  }
  property.writeAll?.(subjects, first, values, count);
};
