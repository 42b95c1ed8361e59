import { type Curve, type CurveName, curves, halfWave } from './curves.ts';
import type { Property } from './host.ts';
import { toleranceAt } from './moment.ts';
import { timeOf } from './schedule.ts';
import type { Settings } from './settings.ts';
import type { Track } from './track.ts';

/*
 * The hot path. A lane holds the running numbers that share a property, a curve and a chain, packed
 * into one array. A step touches no timer object: the property's writer goes through the rows and
 * stores each one's `valueAt`. Computing and storing in one loop lets the processor work out values
 * while it waits for meshes to arrive from memory.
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

export interface Lane<Subject = unknown> {
  readonly property: Property;
  readonly ease: Curve;
  readonly chain: Settings['chain'];
  /** True if each cycle goes on from the last one's end, which is not where it began. */
  readonly gains: boolean;
  readonly tracks: Track[];
  readonly subjects: Subject[];
  readonly rows: number[];
}

/** Adds a track to the right one of its property's lanes. */
export const addRow = (lanes: Lane[], track: Track): void => {
  const { timer, property } = track;
  const { chain } = timer.settings;
  const ease = curves[timer.settings.curve as CurveName];
  let lane: Lane | undefined;
  for (const each of lanes) if (each.ease === ease && each.chain === chain) lane = each;
  if (!lane) {
    const gains = chain === 'accumulate' && ease(1) === 1;
    lane = { property, ease, chain, gains, tracks: [], subjects: [], rows: [] };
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

/** The value of a row as of `now`. It must stay short enough to be inlined, or each result needs a box. */
export const valueAt = ({ ease, chain, gains, rows }: Lane, row: number, now: number): number => {
  const at = row * STRIDE;
  const slack = toleranceAt(now) * rows[at + RATE];
  const position = (now - rows[at + START]) * rows[at + RATE];
  // Rounding may put a timer that has just started a hair before its start.
  const cycle = Math.floor(Math.abs(position + slack));
  let amount = position - cycle > slack ? position - cycle : 0;
  // Every other leg of an oscillation runs backwards. A branch on that would be a coin toss.
  if (chain === 'oscillate') amount = Math.abs((cycle & 1) - amount);
  else if (cycle > 0 && (!chain || chain === 'hold')) amount = 1;
  // Called by name, the common curves are inlined too. Without the plus, one call of another
  // curve would have every later result boxed.
  if (ease === curves.sinusoidal) amount = halfWave(amount);
  else if (ease === curves.hyperbolic) amount *= amount;
  else if (ease !== curves.linear) amount = +ease(amount);
  if (gains) amount += cycle;
  const from = rows[at + FROM];
  const to = rows[at + TO];
  return amount === 1 ? to : from + (to - from) * amount;
};
