import { hasCome } from '../base/moment.ts';
import { kickOf } from '../curves/spring.ts';
import { addOnTop, adds, admit, oust, oustRivals } from '../life/takeover.ts';
import type { Spot } from '../state/host.ts';
import { Track } from '../state/records.ts';
import { blendOn, join } from '../values/blend.ts';
import { claimOn, driversOn, rivalsOf } from '../values/claims.ts';
import { currentValue, currentVelocity, sourcesOf } from '../values/current.ts';
import { layout } from '../values/lane.ts';
import { instantsIn } from '../values/velocity.ts';
import { contest, withdraw } from './agenda.ts';
import { ValueDriver } from './driver.ts';
import { leaveBlend } from './dropping.ts';
import { beginOf, setHold, setRowFade, spotOf, strandOf } from './legs.ts';
import { placeOf } from './playhead.ts';
import { Hold, Leg, type Sheet, Value } from './sheet.ts';
import { showValue } from './show.ts';
import { takeUp } from './starts.ts';
import { differs, valueAt } from './value-at.ts';

const { START, RATE, ROW_SIZE } = layout;

// A leg begins on a value that other timers are on too.

/** Has a member whose curve is a spring set out at this velocity. */
export function kickLeg(sheet: Sheet, leg: number, velocity: unknown): void {
  const strand = strandOf(sheet, leg);
  const { rows, manner } = strand.lane;
  const shape = kickOf(manner.curve);
  if (!shape || velocity === undefined) return;
  const row = leg - strand.firstLeg;
  const start = rows[row * ROW_SIZE + START];
  const rate = rows[row * ROW_SIZE + RATE];
  setRowFade(strand, row, { start, rate, offset: velocity, factor: instantsIn(1 / rate), shape });
}

/** Joins what is there. `since` is the time from which its movement counts. */
function addTo(sheet: Sheet, value: number, spot: Spot, since: number): void {
  const { timer } = sheet;
  const { algebra } = spot.property;
  if (sheet.holds[value] === Hold.BLENDED) return;
  oustRivals(timer, spot);
  const present = currentValue(timer.engine, spot);
  const drivers = admit(timer, spot);
  if (sheet.holds[value] === Hold.DROPPED) return;
  if (sheet.holds[value] === Hold.WAITING) takeUp(sheet, value, () => present);
  const anchor = valueAt(sheet, value, since) ?? present;
  setHold(sheet, value, Hold.OURS);
  if (
    drivers.length === 0 &&
    !claimOn(timer.engine, spot) &&
    algebra.isZero(algebra.between(anchor, present))
  )
    return;
  addOnTop(new ValueDriver(sheet, value), spot, drivers, present);
  const share = sheet.shares.get(value);
  if (share) share.anchor = anchor;
}

/** Goes in under the timers that add to a value, if there are any. */
function goUnder(sheet: Sheet, value: number, spot: Spot): void {
  const { engine } = sheet.timer;
  const drivers = admit(sheet.timer, spot);
  const claim = claimOn(engine, spot);
  if (!claim && drivers.length === 0) return;
  const blend = blendOn(engine, spot);
  if (claim instanceof Track && claim.share) claim.share.anchor = claim.from;
  const adders = [...blend.shares];
  blend.shares.clear();
  blend.rest = join(blend, new ValueDriver(sheet, value)).anchor;
  for (const share of adders) blend.shares.add(share);
  for (const driver of drivers) join(blend, driver);
  blend.asOf = undefined;
  contest(sheet, value, false);
}

/** A timeline leaves the timers that add; an `each` timer replaces them all, as a plain one does. */
function replaceOn(sheet: Sheet, value: number, spot: Spot): void {
  const { timer, isEach } = sheet;
  const leg = sheet.firstLegs[value];
  const keepsVelocity = isEach && kickOf(timer.settings.ease) && !(sheet.legFlags[leg] & Leg.FROM_GIVEN);
  const velocity = keepsVelocity ? currentVelocity(timer.engine, spot) : undefined;
  leaveBlend(sheet, value);
  oust(timer, spot, isEach ? undefined : adds);
  oustRivals(timer, spot);
  if (sheet.holds[value] === Hold.DROPPED) return;
  if (sheet.holds[value] === Hold.WAITING) takeUp(sheet, value);
  setHold(sheet, value, Hold.OURS);
  kickLeg(sheet, leg, velocity);
  goUnder(sheet, value, spot);
}

/** Takes a value from the others on it. An `add` leg's movement counts from the time `since`. */
export function take(sheet: Sheet, value: number, since: number): void {
  const spot = spotOf(sheet, value);
  const isAdditive = (sheet.valueFlags[value] & Value.ADDITIVE) !== 0;
  sheet.valueFlags[value] &= ~Value.UNTOUCHED;
  // While it stands as a contest, nothing that asks after the value takes it up.
  if (isAdditive) addTo(sheet, value, spot, since);
  else replaceOn(sheet, value, spot);
  if (isAdditive || sheet.holds[value] !== Hold.BLENDED) withdraw(sheet, value);
  showValue(sheet, value, placeOf(sheet).time);
}

/** True if a timer that does not add, and that `counts`, is on the value or on another form of it. */
export function isWanted(sheet: Sheet, value: number, counts: (id: number) => boolean): boolean {
  const { engine } = sheet.timer;
  const spot = spotOf(sheet, value);
  return [spot, ...rivalsOf(spot)]
    .flatMap((form) => [
      ...sourcesOf(claimOn(engine, form)),
      ...driversOn(engine, form).filter((it) => it.isMoving),
    ])
    .some((source) => source.timer !== sheet.timer && !adds(source) && counts(source.timer.id));
}

/** After a leap to `time`: takes the values that the leap moves, and those that nobody else is moving. */
export function takeAfterLeap(sheet: Sheet, time: number): void {
  const since = sheet.shown?.time ?? -1;
  for (const value of [...sheet.agenda.contests.keys()]) {
    const hold = sheet.holds[value];
    if (hold === Hold.DROPPED) continue;
    const hasBegun = hasCome(beginOf(sheet, sheet.firstLegs[value]), time);
    if (hold === Hold.WAITING) {
      if (hasBegun) take(sheet, value, -1);
    } else if (differs(sheet, value, since, time) || !isWanted(sheet, value, () => true)) {
      const isUntouched = sheet.valueFlags[value] & Value.UNTOUCHED && !hasBegun;
      if (!isUntouched) take(sheet, value, since);
    }
  }
}
