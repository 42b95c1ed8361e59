import { kickOf } from '../curves/spring.ts';
import { setOut } from '../life/begin.ts';
import { type Change, retime } from '../life/change.ts';
import { reschedule } from '../life/reschedule.ts';
import { noteMovement } from '../life/updates.ts';
import type { Manner } from '../state/lane.ts';
import type { Timer } from '../state/types.ts';
import { anchor, goTo, isHolding, waits } from '../time/schedule.ts';
import { hasStarted, isBehind, loops } from '../time/status.ts';
import { currentValue, currentVelocity, overwrite } from '../values/current.ts';
import { durationFor, layout } from '../values/lane.ts';
import { addCall, removeCalls, replan } from './agenda.ts';
import { hasDroppedOut, legsOfMember } from './dropping.ts';
import { cycleFrame } from './entries.ts';
import { dropRowFades, legFrom, legTo, setRowEnds, spotOf, spotOfLeg, strandOf } from './legs.ts';
import { link } from './link.ts';
import type { ByMember, Extent, Tuning } from './movement.ts';
import { ENDLESS, placeOf } from './playhead.ts';
import { Hold, Leg, type Sheet } from './sheet.ts';
import { smoothly, valuesNow } from './smoothing.ts';
import { endsGiven, find } from './starts.ts';
import { kickLeg } from './taking.ts';
import { tune } from './tuning.ts';

const { START, RATE, ROW_SIZE } = layout;

// What is particular to a sheet that is one `each` timer: its readings, and changing it.

export function lengthOf({ end }: Extent, { cycles }: Manner, count: number): number {
  return cycles === Infinity && count > 0 ? ENDLESS : end;
}

/** The parts of one member's readings. */
export interface MemberReading {
  readonly from: unknown[];
  readonly to: unknown[];
  readonly value: unknown[];
}

/** The first member from `first` on that has not dropped out. */
export function firstRemaining(sheet: Sheet, first: number): number {
  let member = first;
  while (hasDroppedOut(sheet, legsOfMember(sheet.entries[0], member))) member++;
  return member;
}

export function readMember(sheet: Sheet, member: number): MemberReading {
  const reading: MemberReading = { from: [], to: [], value: [] };
  for (const leg of legsOfMember(sheet.entries[0], member)) {
    const value = sheet.legValues[leg];
    const present = currentValue(sheet.timer.engine, spotOfLeg(sheet, leg));
    const isFixed = value < sheet.linkedValues && sheet.holds[value] !== Hold.WAITING;
    const { from, to } = isFixed
      ? { from: legFrom(sheet, leg), to: legTo(sheet, leg) }
      : endsGiven(sheet, leg, sheet.legFlags[leg] & Leg.RETURNS ? sheet.found[value] : present);
    reading.from.push(from);
    reading.to.push(to);
    reading.value.push(present);
  }
  return reading;
}

/** The members' present offsets and durations. */
export function timingOf(sheet: Sheet): { offset: ByMember<number>; duration: ByMember<number> } {
  const fieldOf = (member: number, field: number): number => {
    const [leg] = legsOfMember(sheet.entries[0], member);
    const { lane, firstLeg } = strandOf(sheet, leg);
    return lane.rows[(leg - firstLeg) * ROW_SIZE + field];
  };
  return {
    offset: (member) => fieldOf(member, START),
    duration: (member) => durationFor(fieldOf(member, RATE)),
  };
}

/** `onCycle` is called when the last member ends a cycle. For a `hold`, the life cycle does that. */
export function planCycles(sheet: Sheet, extent: Extent, { chain, cycles }: Manner): void {
  const { timer } = sheet;
  removeCalls(sheet);
  if (!timer.settings.onCycle || !loops(chain)) return;
  const frame = cycleFrame(sheet.root, 0, extent, cycles);
  const callback = (handle: Timer): void =>
    timer.settings.onCycle?.call(timer.settings.callbackOwner, handle);
  addCall(sheet, { frame, time: frame.start + frame.length, callback, entry: undefined });
}

export interface EachChange extends Change {
  readonly tuning: Tuning;
  readonly manner: Manner;
  readonly extent: Extent;
  /** How many times as long the last member's cycles become. */
  readonly stretch: number;
}

function retune(sheet: Sheet, { tuning, manner, period }: EachChange): void {
  for (const strand of sheet.strands) {
    tune(sheet, strand, tuning, 0);
    strand.lane.manner = manner;
    strand.lane.fades = undefined;
    if (tuning.target) strand.lane.route = undefined;
  }
  sheet.root.length = period;
  if (hasStarted(sheet.timer)) link(sheet);
}

/** Keeps the progress of the whole, or if it has no end, that of the cycles. */
function updateInPlace(sheet: Sheet, change: EachChange): void {
  const { timer, root } = sheet;
  const { time } = placeOf(sheet);
  const keepsShare =
    root.length !== ENDLESS &&
    change.period !== ENDLESS &&
    change.manner.cycles === sheet.strands[0]?.lane.manner.cycles;
  const wasEndless = root.length === ENDLESS;
  retime(timer, change);
  if (!keepsShare && hasStarted(timer) && !waits(timer)) {
    const { lastBegin, lastDuration, end } = change.extent;
    let stretched = time * change.stretch;
    // The cycle under way runs to its end, and is then the last.
    if (wasEndless && change.period !== ENDLESS && stretched > end && lastDuration > 0)
      stretched = end - lastDuration + ((stretched - lastBegin) % lastDuration);
    anchor(timer, change.period === 0 ? 0 : Math.min(stretched / change.period, 1) * timer.direction);
  }
  retune(sheet, change);
}

/** Every member sets out afresh from where it is, and a spring at the speed it has. */
function relaunch(sheet: Sheet, change: EachChange): void {
  const { timer } = sheet;
  const isSpring = kickOf(change.manner.curve) !== undefined;
  const values = valuesNow(sheet);
  const velocities = values.map((now, value) =>
    isSpring && now !== undefined ? currentVelocity(timer.engine, spotOf(sheet, value)) : undefined,
  );
  retime(timer, change);
  goTo(timer, 0);
  retune(sheet, change);
  dropRowFades(sheet);
  values.forEach((now, value) => {
    if (now === undefined) return;
    const leg = sheet.firstLegs[value];
    const strand = strandOf(sheet, leg);
    setRowEnds(strand, leg - strand.firstLeg, now, legTo(sheet, leg));
    kickLeg(sheet, leg, velocities[value]);
  });
}

/** True for a new end that is given to a spring, or to a `hold` that has arrived. */
export function setsOutAgain({ timer }: Sheet, tuning: Tuning, manner: Manner): boolean {
  if (!tuning.target || tuning.from || loops(manner.chain) || timer.stage !== 'moving' || timer.direction < 0)
    return false;
  return kickOf(manner.curve) !== undefined || (isHolding(timer) && manner.chain === 'hold');
}

export function updateEach(sheet: Sheet, change: EachChange): void {
  const { timer } = sheet;
  if (sheet.shown) timer.score?.show();
  if (setsOutAgain(sheet, change.tuning, change.manner)) relaunch(sheet, change);
  else smoothly(sheet, () => updateInPlace(sheet, change));
  if (sheet.shown) sheet.shown = placeOf(sheet);
  planCycles(sheet, change.extent, change.manner);
  replan(sheet, sheet.shown?.time ? undefined : 0);
  reschedule(timer);
}

export function restartEach(sheet: Sheet, change: EachChange): void {
  const { timer } = sheet;
  if (isBehind(timer)) timer.score?.show();
  timer.settings = change.settings;
  setOut(timer, change);
  retune(sheet, change);
  planCycles(sheet, change.extent, change.manner);
  if (hasStarted(timer)) timer.score?.leap();
  if (change.tuning.from) showWaitingStarts(sheet);
  reschedule(timer);
  noteMovement(timer);
}

/** Writes the `from` of the members that have yet to begin. */
function showWaitingStarts(sheet: Sheet): void {
  for (let value = 0; value < sheet.valueCount; value++) {
    const leg = sheet.firstLegs[value];
    const isWaiting =
      value >= sheet.linkedValues ? sheet.holds[value] !== Hold.DROPPED : sheet.holds[value] === Hold.WAITING;
    if (!isWaiting || !(sheet.legFlags[leg] & Leg.FROM_GIVEN)) continue;
    find(sheet, value);
    overwrite(sheet.timer, spotOf(sheet, value), legFrom(sheet, leg));
  }
}
