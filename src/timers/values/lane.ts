import { toleranceAt } from '../base/moment.ts';
import { type Curve, eased } from '../curves/curve.ts';
import type { Property } from '../state/host.ts';
import type { Lane, Manner } from '../state/lane.ts';

/*
 * The hot path, for plain timers, timelines and `each` alike. A lane keeps its movements as rows in one
 * array of numbers, so a step touches no timer object. It computes a batch of rows into a typed array and
 * then has the property store the batch: two loops, in each of which the compiler knows the types.
 */

// The loops below use these as they are, because V8 looks an exported constant up on every use.
/** The time at which the first cycle begins. */
const START = 0;
/** Cycles a second; negative when running backwards. */
const RATE = 1;
const FROM = 2;
const TO = 3;
const ROW_SIZE = 4;
/** A fade has a start and a rate too, and then how far it is off the path at first. */
const OFFSET = 2;
const FADE_SIZE = 3;

export const layout = { START, RATE, FROM, TO, ROW_SIZE, OFFSET, FADE_SIZE } as const;

/** Rows worked on at a time: few enough for them and their meshes to stay in the processor's cache. */
const BATCH = 512;

/** Stands in for the rate of a movement of no length, which would be endless. */
const AT_ONCE = 1e100;

export function rateFor(duration: number): number {
  return Math.min(1 / duration, AT_ONCE);
}

export function durationFor(rate: number): number {
  return rate === AT_ONCE ? 0 : 1 / rate;
}

export function createLane(property: Property, manner: Manner, subjects: unknown[] = []): Lane {
  // Begun with a fraction, the array holds doubles from the first, and is not copied when it gets one.
  const rows = [0.5, 0, 0, 0];
  rows.length = subjects.length * ROW_SIZE;
  rows.fill(0);
  return { property, manner, route: undefined, subjects, rows, fades: undefined, version: 0 };
}

/** The rows being worked on, and their values at `now`. */
class Batch {
  readonly values = new Float64Array(BATCH);
  first = 0;
  count = 0;
  now = 0;
}

function findPoints({ rows, route, manner }: Lane, { values, first, count, now }: Batch): void {
  const { curve, chain, firstCycle } = manner;
  const lastCycle = manner.cycles - 1;
  const tolerance = toleranceAt(now);
  const swing = chain === 'oscillate' ? 1 : 0;
  const gains = chain === 'accumulate' && eased(curve, 1) === 1;
  for (let index = 0, at = first * ROW_SIZE; index < count; index++, at += ROW_SIZE) {
    const position = (now - rows[at + START]) * rows[at + RATE];
    const slack = tolerance * Math.abs(rows[at + RATE]);
    let cycle = Math.floor(position + slack);
    let progress = position - cycle > slack ? position - cycle : 0;
    if (cycle < firstCycle || cycle > lastCycle) {
      progress = cycle < firstCycle ? 0 : 1;
      cycle = progress === 0 ? 0 : lastCycle;
    }
    // Every other leg of an oscillation runs backwards. A branch on that would be a coin toss.
    let amount = eased(curve, Math.abs((cycle & swing) - progress));
    if (gains) amount += cycle;

    if (route) values[index] = route(amount);
    else if (amount === 1) values[index] = rows[at + TO];
    else values[index] = rows[at + FROM] + (rows[at + TO] - rows[at + FROM]) * amount;
  }
}

/** What is left of a row's fade at `now`. */
export function fadeAt({ fades, manner }: Lane, row: number, now: number): number {
  if (!fades) return 0;
  const share = (now - fades[row * FADE_SIZE + START]) * fades[row * FADE_SIZE + RATE];
  return share >= 1 ? 0 : fades[row * FADE_SIZE + OFFSET] * (manner.fadeShape as Curve)(Math.max(0, share));
}

function addFades(lane: Lane, { values, first, count, now }: Batch): void {
  if (lane.fades)
    for (let index = 0; index < count; index++) values[index] += fadeAt(lane, first + index, now);
}

// Called from a list, each stage is compiled by itself, which leaves the compiler room to inline the curve.
const WITH_FADES = [findPoints, addFades];
const WITHOUT_FADES = [findPoints];

/** There is more than one only if a curve or a setter has asked for a value in the middle of a batch. */
const spareBatches: Batch[] = [];

/** The caller gives the batch back to the spare ones. */
function compute(stages: typeof WITH_FADES, lane: Lane, first: number, end: number, now: number): Batch {
  const batch = spareBatches.pop() ?? new Batch();
  batch.first = first;
  batch.count = end - first;
  batch.now = now;
  for (const stage of stages) stage(lane, batch);
  return batch;
}

function onlyValueOf(batch: Batch): number {
  spareBatches.push(batch);
  return batch.values[0];
}

/** Where a row is at `now`, leaving out its fade. */
export function pointAt(lane: Lane, row: number, now: number): number {
  return onlyValueOf(compute(WITHOUT_FADES, lane, row, row + 1, now));
}

export function valueAt(lane: Lane, row: number, now: number): number {
  return onlyValueOf(compute(WITH_FADES, lane, row, row + 1, now));
}

/**
 * Writes the rows from `first` up to `end`, which are one batch at most. False if a curve or a setter threw or
 * changed the lane: the caller then takes the rows one by one, and finds out whose fault it was.
 */
export function writeBatch(lane: Lane, first: number, end: number, now: number): boolean {
  const { property, subjects, version } = lane;
  try {
    const batch = compute(WITH_FADES, lane, first, end, now);
    if (lane.version !== version) return false;
    if (property.store) property.store(subjects, first, end, batch.values);
    else
      for (let row = first; row < end && lane.version === version; row++)
        property.write(subjects[row], batch.values[row - first]);
    spareBatches.push(batch);
    return lane.version === version;
  } catch {
    return false;
  }
}

/**
 * Goes through lanes side by side, a batch of each at a time. Movements that were made together drive the same
 * meshes, so each mesh is fetched from memory once rather than once for every lane.
 */
export function sideBySide<Item>(
  items: readonly Item[],
  countOf: (item: Item) => number,
  visit: (item: Item, first: number, end: number) => void,
): void {
  for (let first = 0, unfinished = items; unfinished.length > 0; first += BATCH) {
    const longer: Item[] = [];
    for (const item of unfinished) {
      const end = Math.min(first + BATCH, countOf(item));
      if (first < end) visit(item, first, end);
      if (end === first + BATCH) longer.push(item);
    }
    unfinished = longer;
  }
}
