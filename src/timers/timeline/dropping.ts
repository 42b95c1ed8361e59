import { curves } from '../curves/named.ts';
import { end } from '../life/end.ts';
import type { Score } from '../state/records.ts';
import { leave } from '../values/blend.ts';
import { unenrol, unenrolWide } from '../values/claims.ts';
import { NO_PROPERTY } from '../values/writing.ts';
import { removeCalls, withdraw } from './agenda.ts';
import { legsOf, setHold, spotOf, strandOf } from './legs.ts';
import { type Entry, Hold, Leg, NONE, type Sheet, Value } from './sheet.ts';
import { catchUp } from './show.ts';
import { forgetValue } from './value-tables.ts';

// Members and entries that leave a sheet. Their values stay where they are, and no time moves.

export function leaveBlend(sheet: Sheet, value: number): void {
  const share = sheet.shares.get(value);
  if (share) leave(share);
}

function dropValue(sheet: Sheet, value: number): void {
  const spot = spotOf(sheet, value);
  withdraw(sheet, value);
  if (sheet.valueFlags[value] & Value.ENROLLED) unenrol(sheet.timer.score as Score, spot);
  forgetValue(sheet, spot);
  setHold(sheet, value, Hold.DROPPED);
  sheet.valueFlags[value] = 0;
  sheet.altered.delete(value);
}

function dropLeg(sheet: Sheet, leg: number): void {
  const value = sheet.legValues[leg];
  const next = sheet.nextLegs[leg];
  let before = sheet.firstLegs[value];
  if (before === leg && next === NONE) {
    leaveBlend(sheet, value);
    dropValue(sheet, value);
  } else {
    sheet.altered.add(value);
  }
  if (before === leg) {
    sheet.firstLegs[value] = next;
  } else {
    while (sheet.nextLegs[before] !== leg) before = sheet.nextLegs[before];
    sheet.nextLegs[before] = next;
  }
  sheet.legFlags[leg] |= Leg.DEAD;
  sheet.legOrders.delete(value);
}

/** A member's legs, whether or not they are still alive. */
export function legsOfMember(entry: Entry, member: number): readonly number[] {
  return entry.members[member]?.legs ?? entry.strands.map(({ firstLeg }) => firstLeg + member);
}

/** A dead leg keeps its subject until its member is dropped. */
export function hasDroppedOut(sheet: Sheet, legs: readonly number[]): boolean {
  const { lane, firstLeg } = strandOf(sheet, legs[0]);
  return lane.subjects[legs[0] - firstLeg] === NONE;
}

function forgetEntry(sheet: Sheet, entry: Entry): void {
  entry.isDropped = true;
  entry.whole?.release();
  // The user's functions may be all that keeps what has gone alive.
  entry.callbacks = undefined;
  for (const { lane } of entry.strands) {
    lane.manner = { ...lane.manner, curve: curves.linear };
    lane.route = undefined;
  }
  if (sheet.isEach) end(sheet.timer);
}

export function dropMember(sheet: Sheet, entry: Entry, member: number): void {
  if (entry.isDropped) return;
  const legs = legsOfMember(entry, member);
  if (hasDroppedOut(sheet, legs)) return;
  const isAlive = (leg: number): boolean => !(sheet.legFlags[leg] & Leg.DEAD);
  for (const leg of legs) if (isAlive(leg)) catchUp(sheet, sheet.legValues[leg]);
  // Writing may have run a setter, and that may have done anything.
  if (entry.isDropped || hasDroppedOut(sheet, legs)) return;
  if (entry.remaining === 1) sheet.onLastLook?.();
  for (const leg of legs) {
    const { lane, firstLeg } = strandOf(sheet, leg);
    if (isAlive(leg)) dropLeg(sheet, leg);
    lane.subjects[leg - firstLeg] = NONE;
    lane.version++;
  }
  entry.members[member]?.release();
  if (--entry.remaining === 0) forgetEntry(sheet, entry);
}

export function dropEntry(sheet: Sheet, entry: Entry): void {
  if (sheet.isEach) {
    end(sheet.timer);
    return;
  }
  const count = entry.members.length || (entry.strands[0]?.lane.subjects.length ?? 0);
  for (let member = 0; member < count; member++) dropMember(sheet, entry, member);
  forgetEntry(sheet, entry);
  if (entry.members.length === 0) forgetWideStrands(sheet, entry);
}

/** The properties of a container's subjects keep the container alive. */
function forgetWideStrands(sheet: Sheet, entry: Entry): void {
  for (const strand of entry.strands.splice(0)) {
    const { property } = strand.lane;
    strand.lane.subjects.length = 0;
    strand.lane.property = NO_PROPERTY;
    const isInUse = sheet.strands.some(({ lane, members }) => lane.property === property && !members);
    if (isInUse || !sheet.wideProperties.delete(property)) continue;
    unenrolWide(sheet.timer.score as Score, property);
  }
}

/** Drops every member that moves a value. */
export function dropMembersOn(sheet: Sheet, value: number): void {
  const members = legsOf(sheet, value).map((leg) => {
    const strand = strandOf(sheet, leg);
    const row = leg - strand.firstLeg;
    return { entry: strand.entry, member: strand.members?.[row] ?? row };
  });
  for (const { entry, member } of members) dropMember(sheet, entry, member);
}

/** Lets go of everything, as its timer ends. */
export function dropAll(sheet: Sheet): void {
  const score = sheet.timer.score as Score;
  if (sheet.entries[0]?.remaining > 0) sheet.onLastLook?.();
  for (const value of [...sheet.shares.keys()]) leaveBlend(sheet, value);
  for (let value = 0; value < sheet.linkedValues; value++)
    if (sheet.valueFlags[value] & Value.ENROLLED) unenrol(score, spotOf(sheet, value));
  for (const property of sheet.wideProperties) unenrolWide(score, property);
  for (const value of sheet.agenda.contests.keys()) withdraw(sheet, value);
  removeCalls(sheet);
  for (const entry of sheet.entries) {
    entry.isDropped = true;
    entry.whole?.release();
    for (const member of entry.members) member.release();
    for (const { lane } of entry.strands) lane.version++;
  }
  // A write that is under way, whose setter has ended the timer, finds nothing more to do.
  sheet.holds.fill(Hold.DROPPED);
  sheet.exceptions = 1;
  sheet.isStale = false;
  sheet.altered.clear();
  sheet.wideProperties.clear();
  sheet.valueTables.clear();
  sheet.contents = new Map();
  sheet.entries = [];
  sheet.strands = [];
  sheet.observers = undefined;
  sheet.found = [];
}
