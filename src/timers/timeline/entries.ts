import { hasCome } from '../base/moment.ts';
import type { Callback } from '../state/settings.ts';
import { overwrite } from '../values/current.ts';
import { createLane } from '../values/lane.ts';
import { numbers } from '../values/numbers.ts';
import { addCall } from './agenda.ts';
import { endOfFrame, type Frame, pathTo, placeIn, type Span } from './frames.ts';
import { compareLegs, rowBegin, rowFrom, spotOf } from './legs.ts';
import { WatchingMember } from './member.ts';
import { type Extent, type Group, groupsOf, type PlacedMovement } from './movement.ts';
import { Observers } from './observers.ts';
import { type Entry, type EntryCallbacks, Leg, NONE, type Sheet, type Strand, Value } from './sheet.ts';
import { find } from './starts.ts';
import { setLegEnds, tune } from './tuning.ts';
import { isAdding } from './value-at.ts';
import { numberValue, reserve, valueTableFor } from './value-tables.ts';

// Adding an entry to a sheet. Nothing is refused here.

const noOffset = (): number => 0;

function addStrand(
  sheet: Sheet,
  entry: Entry,
  group: Group,
  { movement, start, window }: PlacedMovement,
): Strand {
  const { property, part, route, subjects, members } = group;
  const isWhole = property.algebra !== numbers;
  const strand: Strand = {
    entry,
    index: sheet.strands.length,
    lane: createLane(property, movement.manner, subjects),
    window,
    part,
    members,
    firstLeg: sheet.legCount,
    wholeEnds: isWhole ? new Array(2 * subjects.length).fill(property.algebra.zero) : undefined,
    wholeFades: isWhole ? [] : undefined,
  };
  sheet.legCount += subjects.length;
  sheet.legStrands.fill(strand.index, strand.firstLeg, sheet.legCount);
  sheet.strands.push(strand);

  const { from, target, isRelative, offset = noOffset, duration = noOffset } = movement.tuning;
  if (from && !target) sheet.legFlags.fill(Leg.RETURNS, strand.firstLeg, sheet.legCount);
  tune(sheet, strand, { from, target, isRelative, offset, duration }, start);
  if (route) {
    strand.lane.route = route;
    const [first, last] = [route(0), route(1)];
    for (let row = 0; row < subjects.length; row++) setLegEnds(sheet, strand, row, first, last, false);
  }
  return strand;
}

/** True if a leg's start is what shows before it. An `add` entry's is not, but an `each` timer's is. */
function showsEarly(sheet: Sheet, leg: number): boolean {
  return sheet.isEach || !isAdding(sheet, leg);
}

/** Puts a leg on a value, first if it is the earliest to show there. The others are ordered in linking. */
function attach(sheet: Sheet, leg: number, value: number): void {
  const first = sheet.firstLegs[value];
  const leads =
    first === NONE ||
    (showsEarly(sheet, leg) && (!showsEarly(sheet, first) || compareLegs(sheet, leg, first) < 0));
  sheet.legValues[leg] = value;
  if (value < sheet.linkedValues) sheet.altered.add(value);
  if (first !== NONE) sheet.legOrders.delete(value);
  if (leads) {
    sheet.nextLegs[leg] = first;
    sheet.firstLegs[value] = leg;
  } else {
    sheet.nextLegs[leg] = sheet.nextLegs[first];
    sheet.nextLegs[first] = leg;
  }
}

/** The earliest leg's `from` is written at once, so that nothing flashes before the sheet plays. */
function showEarliest(sheet: Sheet, strand: Strand, row: number, value: number): void {
  const leg = strand.firstLeg + row;
  if (sheet.firstLegs[value] !== leg || value < sheet.linkedValues || !showsEarly(sheet, leg)) return;
  if (sheet.legFlags[leg] & Leg.FROM_GIVEN) {
    find(sheet, value);
    overwrite(sheet.timer, spotOf(sheet, value), rowFrom(strand, row));
  } else if (sheet.valueFlags[value] & Value.FOUND) {
    // It has come in ahead of a leg whose `from` was written.
    overwrite(sheet.timer, spotOf(sheet, value), sheet.found[value]);
    sheet.valueFlags[value] &= ~Value.FOUND;
  }
}

/** The last time at which a leg can begin. */
function horizonOf({ entry, window }: Strand): number {
  return Math.min(window.end, ...pathTo(entry.frame).map(({ start, length }) => start + length));
}

function attachStrand(sheet: Sheet, strand: Strand): void {
  const { property, subjects } = strand.lane;
  const table = valueTableFor(sheet, property, strand.members ? 0 : subjects.length);
  const horizon = horizonOf(strand);
  for (let row = 0; row < subjects.length; row++) {
    const leg = strand.firstLeg + row;
    if (hasCome(rowBegin(strand, row), horizon))
      attach(sheet, leg, numberValue(sheet, table, property.holder(subjects[row])));
    else sheet.legFlags[leg] |= Leg.DEAD;
  }
}

function watchMembers(sheet: Sheet, entry: Entry, { movement, signal }: PlacedMovement): void {
  const { container, memberOf, roles } = movement.cast;
  const objects = [container, entry.callbacks?.callbackOwner].filter((object) => object !== undefined);
  if (objects.length > 0 || signal)
    entry.whole = new WatchingMember(sheet, entry, NONE, [], { objects, signal, memberOf });
  if (container) return;
  const legs: number[][] = roles.map(({ spots }) => spots.map(() => NONE));
  for (const { members, firstLeg, part } of entry.strands)
    members?.forEach((member, row) => {
      legs[member][part] = firstLeg + row;
    });
  // The objects are copied because a list that was pushed to keeps room for 16 more.
  entry.members = roles.map(
    (role, member) =>
      new WatchingMember(sheet, entry, member, legs[member], { objects: role.objects.slice() }),
  );
}

/** The frame that goes round with the cycles of an entry's last member. */
export function cycleFrame(
  parent: Frame,
  start: number,
  { lastBegin, lastDuration }: Extent,
  cycles: number,
): Frame {
  return { parent, start: start + lastBegin, length: lastDuration, cycles, oscillates: false };
}

/** The same frame, with only the cycles that end after the entry's `skip` and by its `cut`. */
function cyclesWithin(frame: Frame, window: Span): Frame {
  const endedBy = (time: number): number =>
    hasCome(endOfFrame(frame), time) ? frame.cycles : placeIn(frame, time).cycle;
  const skipped = endedBy(window.begin);
  return { ...frame, start: frame.start + skipped * frame.length, cycles: endedBy(window.end) - skipped };
}

/** One of an entry's callbacks, which has the entry's `callbackOwner` as `this`. */
function callbackOf(entry: Entry, name: Exclude<keyof EntryCallbacks, 'callbackOwner'>): Callback {
  return (timeline) => entry.callbacks?.[name]?.call(entry.callbacks.callbackOwner, timeline);
}

function addCallbacks(sheet: Sheet, entry: Entry, placed: PlacedMovement): void {
  if (!entry.callbacks) return;
  const { onStart, onUpdate, onCycle, onComplete } = entry.callbacks;
  const { frame, start, extent, window } = placed;
  const { begin: opens, end: stops } = window;
  const { manner } = placed.movement;
  const begin = Math.max(start + extent.firstBegin, opens);
  const end = manner.cycles === Infinity ? Infinity : Math.max(start + extent.end, opens);
  if (!hasCome(begin, stops)) return;
  if (onStart) addCall(sheet, { frame, time: begin, callback: callbackOf(entry, 'onStart'), entry });
  const rounds = cyclesWithin(cycleFrame(frame, start, extent, manner.cycles), window);
  if (onCycle && manner.chain && rounds.cycles > 0) {
    const time = rounds.start + rounds.length;
    addCall(sheet, { frame: rounds, time, callback: callbackOf(entry, 'onCycle'), entry });
  }
  if (onComplete && manner.chain !== 'hold' && end < Infinity && hasCome(end, stops))
    addCall(sheet, { frame, time: end, callback: callbackOf(entry, 'onComplete'), entry });
  if (onUpdate) {
    sheet.observers ??= new Observers();
    sheet.observers.add(entry, { begin, end: Math.min(end, stops) }, callbackOf(entry, 'onUpdate'));
  }
}

export function addEntry(sheet: Sheet, placed: PlacedMovement): void {
  const { frame, callbacks } = placed;
  const { path, adds, cast } = placed.movement;
  const entry: Entry = {
    frame,
    path,
    adds,
    strands: [],
    members: [],
    whole: undefined,
    callbacks,
    remaining: cast.count,
    isDropped: false,
  };
  const groups = groupsOf(cast);
  reserve(
    sheet,
    groups.reduce((legs, { subjects }) => legs + subjects.length, 0),
  );
  sheet.isStale = true;
  sheet.entries.push(entry);
  entry.strands = groups.map((group) => addStrand(sheet, entry, group, placed));
  for (const strand of entry.strands) attachStrand(sheet, strand);
  watchMembers(sheet, entry, placed);
  addCallbacks(sheet, entry, placed);

  // Last, since writing may run the user's code.
  for (const strand of entry.strands)
    for (let row = 0; row < strand.lane.subjects.length && !entry.isDropped; row++)
      if (!(sheet.legFlags[strand.firstLeg + row] & Leg.DEAD))
        showEarliest(sheet, strand, row, sheet.legValues[strand.firstLeg + row]);
}
