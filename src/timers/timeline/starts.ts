import { unusableValue } from '../base/checks.ts';
import { offsetsAddedTo } from '../life/takeover.ts';
import type { Spot } from '../state/host.ts';
import { without } from '../values/blend.ts';
import { catchUpRivals, currentValue } from '../values/current.ts';
import { fault, read } from '../values/writing.ts';
import { legFrom, legTo, setHold, setRowEnds, spotOf, strandOf } from './legs.ts';
import { Hold, Leg, NONE, type Sheet, Value } from './sheet.ts';
import { inheritedBy, legOrderOf } from './value-at.ts';

// The ends of legs that depend on the value that they find.

/** Notes what `valueAt` gives for a value, unless it has been found already. */
function findBy(sheet: Sheet, value: number, valueAt: (spot: Spot) => unknown): void {
  if (sheet.valueFlags[value] & Value.FOUND) return;
  const spot = spotOf(sheet, value);
  catchUpRivals(sheet.timer, spot);
  spot.property.prepare?.(spot.subject);
  sheet.valueFlags[value] |= Value.FOUND;
  sheet.found[value] = valueAt(spot);
  sheet.timer.finding ||= ++sheet.timer.engine.findings;
}

/** Notes a value as it is now. The timers that add to it will go on top of a timeline, so they are left out. */
export function find(sheet: Sheet, value: number): void {
  const { engine } = sheet.timer;
  const goesUnder = !sheet.isEach && !(sheet.valueFlags[value] & Value.ADDITIVE);
  findBy(sheet, value, (spot) => {
    const present = currentValue(engine, spot);
    return goesUnder ? without(spot.property.algebra, present, offsetsAddedTo(engine, spot)) : present;
  });
}

/** A leg's two ends, if this is the value that it inherits. */
export function endsGiven(sheet: Sheet, leg: number, inherited: unknown): { from: unknown; to: unknown } {
  const flags = sheet.legFlags[leg];
  const from = legFrom(sheet, leg);
  const to = legTo(sheet, leg);
  if (flags & Leg.FROM_GIVEN) return { from, to: flags & Leg.RETURNS ? inherited : to };
  if (flags & Leg.TO_GIVEN) return { from: inherited, to };
  const { algebra } = strandOf(sheet, leg).lane.property;
  return { from: inherited, to: algebra.plus(inherited, algebra.between(from, to)) };
}

function inherits(sheet: Sheet, leg: number): boolean {
  return (sheet.legFlags[leg] & (Leg.FROM_GIVEN | Leg.RETURNS)) !== Leg.FROM_GIVEN;
}

function fixLeg(sheet: Sheet, leg: number, inherited: unknown): void {
  const strand = strandOf(sheet, leg);
  if (!strand.lane.property.algebra.isUsable(inherited)) throw unusableValue(strand.entry.path, inherited);
  const { from, to } = endsGiven(sheet, leg, inherited);
  setRowEnds(strand, leg - strand.firstLeg, from, to);
}

/** Fixes the ends of all the legs on a value that has been found. */
export function fixStarts(sheet: Sheet, value: number): void {
  const first = sheet.firstLegs[value];
  try {
    if (sheet.nextLegs[first] === NONE) {
      if (inherits(sheet, first)) fixLeg(sheet, first, sheet.found[value]);
      return;
    }
    const order = legOrderOf(sheet, value);
    order.legs.forEach((leg, index) => {
      if (inherits(sheet, leg)) fixLeg(sheet, leg, inheritedBy(sheet, value, order, index));
    });
  } catch (error) {
    fault(sheet.timer, error);
  }
}

/** A waiting member's turn has come. By default nobody else is moving its value, so that it can simply be read. */
export function takeUp(sheet: Sheet, value: number, valueAt = read): void {
  findBy(sheet, value, valueAt);
  fixStarts(sheet, value);
  setHold(sheet, value, Hold.OURS);
}
