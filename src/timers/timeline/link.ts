import type { Spot } from '../state/host.ts';
import type { Score } from '../state/records.ts';
import { claimOn, driversOn, enrol, enrolWide, rivalsOf } from '../values/claims.ts';
import { contest } from './agenda.ts';
import { listContents } from './contents.ts';
import { beginOf, compareLegs, legsOf, setHold, spotOf, strandOf } from './legs.ts';
import { Hold, Leg, NONE, type Sheet, Value } from './sheet.ts';
import { find, fixStarts } from './starts.ts';
import { isAdding } from './value-at.ts';

// Linking makes a sheet ready to play: it puts the legs on each value in order, and works out their starts.

export function needsLink(sheet: Sheet): boolean {
  return sheet.isStale || sheet.altered.size > 0;
}

function orderLoneLeg(sheet: Sheet, value: number, leg: number): void {
  sheet.legFlags[leg] |= Leg.FIRST;
  if (sheet.legUntils) sheet.legUntils[leg] = Infinity;
  if (!isAdding(sheet, leg)) return;
  sheet.valueFlags[value] |= Value.ADDITIVE;
  // In a timeline, the `from` of an `add` entry only says how far it goes.
  if (!sheet.isEach && sheet.legFlags[leg] & Leg.FROM_GIVEN) sheet.valueFlags[value] |= Value.TANGLED;
}

function orderLegs(sheet: Sheet, value: number): void {
  const legs = legsOf(sheet, value).sort((leg, other) => compareLegs(sheet, leg, other));
  sheet.legUntils ??= new Float64Array(sheet.legFlags.length).fill(Infinity);
  const untils = sheet.legUntils;
  sheet.legOrders.delete(value);
  sheet.firstLegs[value] = legs[0];
  legs.forEach((leg, index) => {
    sheet.nextLegs[leg] = legs[index + 1] ?? NONE;
    sheet.legFlags[leg] &= ~Leg.FIRST;
    untils[leg] = Infinity;
  });

  const replacing = legs.filter((leg) => !isAdding(sheet, leg));
  const { frame } = strandOf(sheet, legs[0]).entry;
  const isInOneFrame = legs.every((leg) => strandOf(sheet, leg).entry.frame === frame);
  if (!isInOneFrame || replacing.length < legs.length) sheet.valueFlags[value] |= Value.TANGLED;
  if (replacing.length === 0) sheet.valueFlags[value] |= Value.ADDITIVE;
  else sheet.legFlags[replacing[0]] |= Leg.FIRST;
  if (!isInOneFrame) return;
  for (let index = 1; index < replacing.length; index++)
    untils[replacing[index - 1]] = beginOf(sheet, replacing[index]);
}

function hasOthers({ timer }: Sheet, spot: Spot): boolean {
  const { engine } = timer;
  if (!spot.property.rivals && !engine.claims.has(spot.property.key)) return false;
  return [spot, ...rivalsOf(spot)].some(
    (form) => claimOn(engine, form) || driversOn(engine, form).some((driver) => driver.timer !== timer),
  );
}

/** Takes a new value into play. A timeline finds it now, and a member of an `each` timer when its turn comes. */
function bringIn(sheet: Sheet, value: number): void {
  const spot = spotOf(sheet, value);
  const isContested = hasOthers(sheet, spot);
  if (sheet.isEach) {
    setHold(sheet, value, Hold.WAITING);
  } else {
    if (isContested && !(sheet.valueFlags[value] & Value.FOUND)) sheet.valueFlags[value] |= Value.UNTOUCHED;
    if (isContested) setHold(sheet, value, Hold.YIELDED);
    find(sheet, value);
  }
  if (isContested) contest(sheet, value, true);
  if (strandOf(sheet, sheet.firstLegs[value]).members) {
    enrol(sheet.timer.score as Score, spot);
    sheet.valueFlags[value] |= Value.ENROLLED;
  }
}

function order(sheet: Sheet, value: number): void {
  const first = sheet.firstLegs[value];
  sheet.valueFlags[value] &= ~(Value.TANGLED | Value.ADDITIVE);
  if (sheet.nextLegs[first] === NONE) orderLoneLeg(sheet, value, first);
  else orderLegs(sheet, value);
}

/** Visits the values that are new since the sheet was last linked, unless they have dropped out. */
function forNewValues(sheet: Sheet, visit: (sheet: Sheet, value: number) => void): void {
  const { valueCount } = sheet;
  for (let value = sheet.linkedValues; value < valueCount; value++)
    if (sheet.holds[value] !== Hold.DROPPED) visit(sheet, value);
}

export function link(sheet: Sheet): void {
  const score = sheet.timer.score as Score;
  const { altered, valueCount } = sheet;
  for (const value of altered) order(sheet, value);
  forNewValues(sheet, order);
  for (const value of sheet.agenda.contests.keys()) contest(sheet, value, true);
  forNewValues(sheet, bringIn);
  if (!sheet.isEach) {
    for (const value of altered) fixStarts(sheet, value);
    forNewValues(sheet, fixStarts);
  }

  for (const { members, lane, entry } of sheet.strands) {
    if (members || entry.isDropped || sheet.wideProperties.has(lane.property)) continue;
    sheet.wideProperties.add(lane.property);
    enrolWide(score, lane.property);
  }
  listContents(sheet);
  sheet.linkedValues = valueCount;
  sheet.isStale = false;
  altered.clear();
}
