import { hasCome } from '../base/moment.ts';
import { without } from '../values/blend.ts';
import { fault, hasFault } from '../values/writing.ts';
import { endOfFrame, type Frame, foldInto, pathTo, placeIn } from './frames.ts';
import { beginOf, endOfLeg, legFrom, legsOf, legValue, spotOf, strandOf } from './legs.ts';
import { Leg, type LegOrder, NONE, type Sheet, Value } from './sheet.ts';

/*
 * What a timeline has on one value at one time. This is the definition; lanes only do the common cases faster.
 *
 * The replacing leg that began last gives the value. If it is in a frame that has gone round, the value is
 * what it was at the same point of that frame's first cycle. `add` legs go on top, but for those that were
 * over when that leg began, which are part of its start.
 */

/** The first `count` of a value's legs. */
interface Stack extends LegOrder {
  readonly sheet: Sheet;
  readonly value: number;
  readonly count: number;
  /** The frames whose first cycle the time is known to be in. */
  readonly within: readonly Frame[];
}

function frameOf(sheet: Sheet, leg: number): Frame {
  return strandOf(sheet, leg).entry.frame;
}

export function isAdding(sheet: Sheet, leg: number): boolean {
  return strandOf(sheet, leg).entry.adds;
}

/** Up to this many legs are listed anew each time, so that a million instances keep no lists. */
const FEW_LEGS = 16;

export function legOrderOf(sheet: Sheet, value: number): LegOrder {
  const kept = sheet.legOrders.get(value);
  if (kept) return kept;
  const legs = legsOf(sheet, value);
  const order = {
    legs,
    adding: legs.map((_, index) => index).filter((index) => isAdding(sheet, legs[index])),
  };
  if (legs.length > FEW_LEGS) sheet.legOrders.set(value, order);
  return order;
}

/** How many legs have begun, found by halving. */
function begunBy({ sheet, legs, count }: Stack, time: number): number {
  let begun = 0;
  for (let atMost = count; begun < atMost; ) {
    const middle = (begun + atMost) >> 1;
    if (hasCome(beginOf(sheet, legs[middle]), time)) begun = middle + 1;
    else atMost = middle;
  }
  return begun;
}

/** The index of the replacing leg that began last. */
function lastBegun(stack: Stack, time: number): number {
  for (let index = begunBy(stack, time) - 1; index >= 0; index--)
    if (!isAdding(stack.sheet, stack.legs[index])) return index;
  return NONE;
}

/** Before any replacing leg: the `from` of the earliest, unless that is the one being asked about. */
function earlyValue({ sheet, value, legs, count }: Stack): unknown {
  const index = legs.findIndex((leg) => !isAdding(sheet, leg));
  const hasFrom = index !== NONE && index !== count && sheet.legFlags[legs[index]] & Leg.FROM_GIVEN;
  return hasFrom ? legFrom(sheet, legs[index]) : sheet.found[value];
}

/** True if an `add` leg was over when a replacing leg began. */
function isAbsorbed({ sheet, legs }: Stack, addIndex: number, index: number): boolean {
  if (addIndex > index) return false;
  const shared = pathTo(frameOf(sheet, legs[index]));
  const own = pathTo(frameOf(sheet, legs[addIndex])).find((frame) => !shared.includes(frame));
  return hasCome(own ? endOfFrame(own) : endOfLeg(sheet, legs[addIndex]), beginOf(sheet, legs[index]));
}

/** What the `add` legs add on top of the replacing leg at `index`. */
function offsetsOn(stack: Stack, index: number, time: number): unknown[] {
  const { sheet, legs, adding, count, within } = stack;
  const offsets: unknown[] = [];
  for (const addIndex of adding) {
    if (addIndex >= count) break;
    const leg = legs[addIndex];
    const ownTime = foldInto(frameOf(sheet, leg), time, within);
    if (!hasCome(beginOf(sheet, leg), ownTime) || isAbsorbed(stack, addIndex, index)) continue;
    const { algebra } = strandOf(sheet, leg).lane.property;
    offsets.push(algebra.between(legFrom(sheet, leg), legValue(sheet, leg, ownTime)));
  }
  return offsets;
}

function totalAt(stack: Stack, time: number): unknown {
  const { sheet, legs } = stack;
  const folded = [...stack.within];
  let ownTime = time;
  let index = lastBegun(stack, ownTime);
  while (index !== NONE) {
    const frame = pathTo(frameOf(sheet, legs[index])).find((outer) => !folded.includes(outer));
    if (!frame) break;
    folded.push(frame);
    ownTime = placeIn(frame, ownTime).time;
    index = lastBegun(stack, ownTime);
  }
  const { algebra } = spotOf(sheet, stack.value).property;
  const base = index === NONE ? earlyValue(stack) : legValue(sheet, legs[index], ownTime);
  return offsetsOn(stack, index, time).reduce((total, offset) => algebra.plus(total, offset), base);
}

/** `undefined` if a curve has failed. */
export function valueAt(sheet: Sheet, value: number, time: number): unknown {
  if (hasFault(sheet.timer)) return undefined;
  try {
    const first = sheet.firstLegs[value];
    if (sheet.nextLegs[first] === NONE && !(sheet.valueFlags[value] & Value.TANGLED))
      return legValue(sheet, first, foldInto(frameOf(sheet, first), time));
    const { legs, adding } = legOrderOf(sheet, value);
    return totalAt({ sheet, value, legs, adding, count: legs.length, within: [] }, time);
  } catch (error) {
    fault(sheet.timer, error);
    return undefined;
  }
}

/** What the leg at `index` of a value's legs starts from, unless it is told otherwise. Throws if a curve fails. */
export function inheritedBy(sheet: Sheet, value: number, { legs, adding }: LegOrder, index: number): unknown {
  const leg = legs[index];
  const stack: Stack = { sheet, value, legs, adding, count: index, within: pathTo(frameOf(sheet, leg)) };
  const begin = beginOf(sheet, leg);
  const total = totalAt(stack, begin);
  if (isAdding(sheet, leg)) return total;
  // What goes on being added on top of it is no part of its start.
  return without(spotOf(sheet, value).property.algebra, total, offsetsOn(stack, index, begin));
}

export function differs(sheet: Sheet, value: number, time: number, otherTime: number): boolean {
  const one = valueAt(sheet, value, time);
  const other = valueAt(sheet, value, otherTime);
  const { algebra } = spotOf(sheet, value).property;
  return one !== undefined && other !== undefined && !algebra.isZero(algebra.between(one, other));
}
