import { toleranceAt } from '../base/moment.ts';
import type { Curve } from '../curves/curve.ts';
import type { Spot } from '../state/host.ts';
import { fadeAt, layout, pointAt, valueAt } from '../values/lane.ts';
import { Hold, NONE, type Sheet, type Strand } from './sheet.ts';

const { START, RATE, FROM, TO, ROW_SIZE, OFFSET, FADE_SIZE } = layout;

// Reading and writing the columns of a sheet.

export function strandOf(sheet: Sheet, leg: number): Strand {
  return sheet.strands[sheet.legStrands[leg]];
}

export function rowBegin({ lane, window }: Strand, row: number): number {
  return Math.max(lane.rows[row * ROW_SIZE + START], window.begin);
}

export function rowEnd({ lane, window }: Strand, row: number): number {
  const end = lane.rows[row * ROW_SIZE + START] + lane.manner.cycles / lane.rows[row * ROW_SIZE + RATE];
  return Math.max(Math.min(end, window.end), window.begin);
}

export function beginOf(sheet: Sheet, leg: number): number {
  const strand = strandOf(sheet, leg);
  return rowBegin(strand, leg - strand.firstLeg);
}

export function endOfLeg(sheet: Sheet, leg: number): number {
  const strand = strandOf(sheet, leg);
  return rowEnd(strand, leg - strand.firstLeg);
}

export function untilOf(sheet: Sheet, leg: number): number {
  return sheet.legUntils ? sheet.legUntils[leg] : Infinity;
}

/** For `sort`. Of two legs that begin together, the one added later comes later. */
export function compareLegs(sheet: Sheet, leg: number, other: number): number {
  const begin = beginOf(sheet, leg);
  const gap = begin - beginOf(sheet, other);
  return Math.abs(gap) <= toleranceAt(begin) ? leg - other : gap;
}

export function legsOf(sheet: Sheet, value: number): number[] {
  const legs: number[] = [];
  for (let leg = sheet.firstLegs[value]; leg !== NONE; leg = sheet.nextLegs[leg]) legs.push(leg);
  return legs;
}

export function spotOfLeg(sheet: Sheet, leg: number): Spot {
  const { lane, firstLeg } = strandOf(sheet, leg);
  return { property: lane.property, subject: lane.subjects[leg - firstLeg] };
}

export function spotOf(sheet: Sheet, value: number): Spot {
  return spotOfLeg(sheet, sheet.firstLegs[value]);
}

export function setHold(sheet: Sheet, value: number, hold: number): void {
  sheet.exceptions += Number(hold !== Hold.OURS) - Number(sheet.holds[value] !== Hold.OURS);
  sheet.holds[value] = hold;
}

export function rowFrom({ lane, wholeEnds }: Strand, row: number): unknown {
  return wholeEnds ? wholeEnds[2 * row] : lane.rows[row * ROW_SIZE + FROM];
}

export function rowTo({ lane, wholeEnds }: Strand, row: number): unknown {
  return wholeEnds ? wholeEnds[2 * row + 1] : lane.rows[row * ROW_SIZE + TO];
}

export function legFrom(sheet: Sheet, leg: number): unknown {
  const strand = strandOf(sheet, leg);
  return rowFrom(strand, leg - strand.firstLeg);
}

export function legTo(sheet: Sheet, leg: number): unknown {
  const strand = strandOf(sheet, leg);
  return rowTo(strand, leg - strand.firstLeg);
}

export function setRowEnds({ lane, wholeEnds }: Strand, row: number, from: unknown, to: unknown): void {
  if (wholeEnds) {
    wholeEnds[2 * row] = from;
    wholeEnds[2 * row + 1] = to;
    // Its row goes from 0 to 1, and so says how far along the value is.
    lane.rows[row * ROW_SIZE + TO] = 1;
  } else {
    lane.rows[row * ROW_SIZE + FROM] = from as number;
    lane.rows[row * ROW_SIZE + TO] = to as number;
  }
}

export interface RowFade {
  readonly start: number;
  readonly rate: number;
  readonly offset: unknown;
  /** How many times the offset is added when the shape is at 1. */
  readonly factor: number;
  /** The same for all the rows of a strand. */
  readonly shape: Curve;
}

export function setRowFade({ lane, wholeFades }: Strand, row: number, fade: RowFade): void {
  if (!lane.fades) {
    lane.fades = new Array<number>(lane.subjects.length * FADE_SIZE).fill(0);
    lane.manner = { ...lane.manner, fadeShape: fade.shape };
  }
  if (lane.manner.fadeShape !== fade.shape) return;
  lane.fades[row * FADE_SIZE + START] = fade.start;
  lane.fades[row * FADE_SIZE + RATE] = fade.rate;
  lane.fades[row * FADE_SIZE + OFFSET] = wholeFades ? fade.factor : fade.factor * (fade.offset as number);
  if (wholeFades) wholeFades[row] = fade.offset;
}

/** Only an `each` timer has any. */
export function dropRowFades(sheet: Sheet): void {
  if (sheet.isEach) for (const { lane } of sheet.strands) lane.fades = undefined;
  sheet.isBent = false;
}

/** A time at which nothing has begun. */
const LONG_AGO = -1e100;

/** The time that a strand's lane is at when its frame is at `time`. */
export function laneTime({ window }: Strand, time: number): number {
  return time + toleranceAt(time) < window.begin ? LONG_AGO : Math.min(time, window.end);
}

/** Where a leg would put its value, were it alone, when its frame is at `time`. Throws if its curve fails. */
export function legValue(sheet: Sheet, leg: number, time: number): unknown {
  const strand = strandOf(sheet, leg);
  const { lane, wholeFades } = strand;
  const row = leg - strand.firstLeg;
  const now = laneTime(strand, time);
  if (!wholeFades) return valueAt(lane, row, now);

  const { algebra } = lane.property;
  const amount = pointAt(lane, row, now);
  let value = amount === 1 ? rowTo(strand, row) : rowFrom(strand, row);
  if (amount !== 0 && amount !== 1) value = algebra.mix(value, rowTo(strand, row), amount);
  const fade = fadeAt(lane, row, now);
  return fade === 0 ? value : algebra.plus(value, algebra.times(wholeFades[row], fade));
}
