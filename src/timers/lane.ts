import { type CurveName, curves, halfWave } from './curves.ts';
import type { Property } from './host.ts';
import { toleranceAt } from './moment.ts';
import { timeOf } from './schedule.ts';
import type { Settings } from './settings.ts';
import type { Track } from './track.ts';

/*
 * The hot path. A lane holds the running numbers that share a property, a curve and a chain, packed
 * into one array. A step reads it front to back, touches no timer object, and hands the results to
 * a writer that only ever sees one kind of object.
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
  const { timer, property } = track;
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
  lane.subjects.push(track.subject);
  lane.rows.push(timeOf(timer, 0), 1 / timer.period, track.fromValue as number, track.toValue as number);
};

/** The last row fills the gap. */
export const deleteRow = ({ tracks, subjects, rows }: Lane, track: Track): void => {
  const last = tracks.length - 1;
  tracks[track.row] = tracks[last];
  tracks[track.row].row = track.row;
  subjects[track.row] = subjects[last];
  for (let field = STRIDE - 1; field >= 0; field--) {
    rows[track.row * STRIDE + field] = rows[last * STRIDE + field];
    rows.pop();
  }
  tracks.pop();
  subjects.pop();
  track.lane = undefined;
};

/** Writes the values of one batch of rows, as of `now`. It gathers them in `values` first. */
export const writeBatch = (
  { property, curve, chain, subjects, rows }: Lane,
  first: number,
  now: number,
  values: Float64Array,
): void => {
  const count = Math.min(BATCH, subjects.length - first);
  const tolerance = toleranceAt(now);
  const ease = curves[curve];
  const stops = !chain || chain === 'hold';
  const mirror = chain === 'oscillate' ? 1 : 0;
  const gains = chain === 'accumulate' && ease(1) === 1;
  const isLinear = curve === 'linear';
  const isSinusoidal = curve === 'sinusoidal';
  const isHyperbolic = curve === 'hyperbolic';

  for (let i = 0, at = first * STRIDE; i < count; i++, at += STRIDE) {
    const slack = tolerance * rows[at + RATE];
    const position = (now - rows[at + START]) * rows[at + RATE];
    // Rounding may put a timer that has just started a hair before its start.
    const cycle = Math.floor(Math.abs(position + slack));
    const progress = position - cycle > slack ? position - cycle : 0;
    // Every other leg of an oscillation runs backwards. A branch here would be a coin toss.
    let amount = stops && cycle > 0 ? 1 : Math.abs((cycle & mirror) - progress);
    // Called by name, the common curves are inlined and their results need no box.
    if (isSinusoidal) amount = halfWave(amount);
    else if (isHyperbolic) amount = curves.hyperbolic(amount);
    else if (!isLinear) amount = ease(amount);
    if (gains) amount += cycle;
    const from = rows[at + FROM];
    const to = rows[at + TO];
    values[i] = amount === 1 ? to : from + (to - from) * amount;
  }
  property.writeAll?.(subjects, first, values, count);
};
