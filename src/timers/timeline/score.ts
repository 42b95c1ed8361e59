import { outOfRange } from '../base/checks.ts';
import { hasCome } from '../base/moment.ts';
import { call, countFiring } from '../life/callbacks.ts';
import type { Spot } from '../state/host.ts';
import type { Driver, Score, TimerRecord } from '../state/records.ts';
import type { Callback } from '../state/settings.ts';
import { isHolding } from '../time/schedule.ts';
import { isBehind, isFiring, isValid } from '../time/status.ts';
import { putBack } from '../values/current.ts';
import { fault, hasFault } from '../values/writing.ts';
import { contest, hasCues, nextCue, plan, replan } from './agenda.ts';
import { ValueDriver } from './driver.ts';
import { dropAll } from './dropping.ts';
import type { Place } from './frames.ts';
import { dropRowFades, spotOf } from './legs.ts';
import { link, needsLink } from './link.ts';
import { placeOf, positionAt } from './playhead.ts';
import { type Call, type Contest, Hold, NONE, type Sheet, Value } from './sheet.ts';
import { showAll, showMoved, showValue } from './show.ts';
import { smoothly } from './smoothing.ts';
import { isWanted, take, takeAfterLeap } from './taking.ts';
import { valueNumberOf } from './value-tables.ts';

/** Plays a sheet for the life cycle. */
export class SheetScore implements Score {
  readonly sheet: Sheet;
  /** When it was last set going, and how many timers had been made by then. */
  private setOffAt = 0;
  private timersBefore = 0;

  constructor(sheet: Sheet) {
    this.sheet = sheet;
  }

  get timer(): TimerRecord {
    return this.sheet.timer;
  }

  get hasCues(): boolean {
    return hasCues(this.sheet);
  }

  get isObserved(): boolean {
    return this.sheet.observers !== undefined;
  }

  /** A timeline has no entries yet when it starts, so it waits for its first step or seek. */
  start(): void {
    const { sheet } = this;
    if (!sheet.isEach) return;
    link(sheet);
    const place = placeOf(sheet);
    takeAfterLeap(sheet, place.time);
    showMoved(sheet, place);
  }

  show(): void {
    this.showAt(placeOf(this.sheet));
  }

  leap(): void {
    const { sheet } = this;
    if (needsLink(sheet)) link(sheet);
    const place = placeOf(sheet);
    dropRowFades(sheet);
    replan(sheet, place.time);
    this.setOff();
    takeAfterLeap(sheet, place.time);
    showAll(sheet, place);
  }

  setOff(): void {
    const { clock, timersMade } = this.timer.engine;
    this.setOffAt = clock.time;
    this.timersBefore = timersMade;
  }

  turn(turnTimer: () => void): void {
    const { sheet, timer } = this;
    if (isBehind(timer)) this.show();
    const { time } = placeOf(sheet);
    // Setting out from rest at an end, it passes what lies there. Turning on its way, it has just done so.
    const isAtRest = sheet.agenda.restsAt === time || (isHolding(timer) && !isFiring(timer));
    if (sheet.isBent) smoothly(sheet, turnTimer);
    else turnTimer();
    replan(sheet, isAtRest ? time : undefined);
    this.setOff();
  }

  nextCue(): number {
    const { sheet, timer } = this;
    if (needsLink(sheet) || this.spinsInPlace()) return timer.base;
    if (timer.engine.muted.has(timer)) {
      replan(sheet, undefined);
      return Infinity;
    }
    const next = nextCue(sheet);
    return next ? positionAt(sheet, next.place) * timer.direction : Infinity;
  }

  runCue(): void {
    const { sheet, timer } = this;
    if (this.spinsInPlace()) {
      fault(timer, outOfRange('duration', 'above 0 for a timeline that never ends', 0));
      return;
    }
    if (needsLink(sheet)) {
      this.show();
      return;
    }
    const next = nextCue(sheet);
    if (!next) return;
    sheet.agenda.restsAt = undefined;
    if ('callback' in next.cue) this.runCall(next.cue, next.place);
    else this.runContest(next.cue, next.place);
  }

  updatesDue(): Callback[] {
    return this.sheet.observers?.dueAt(placeOf(this.sheet).time) ?? [];
  }

  driverOf(spot: Spot): Driver | undefined {
    const value = valueNumberOf(this.sheet, spot);
    return value === NONE || value >= this.sheet.linkedValues
      ? undefined
      : new ValueDriver(this.sheet, value);
  }

  putBack(): void {
    const { sheet, timer } = this;
    for (let value = 0; value < sheet.valueCount && isValid(timer); value++) {
      if ((sheet.valueFlags[value] & (Value.FOUND | Value.UNTOUCHED)) !== Value.FOUND) continue;
      putBack(timer, spotOf(sheet, value), sheet.found[value], sheet.shares.get(value));
    }
  }

  end(): void {
    dropAll(this.sheet);
  }

  private spinsInPlace(): boolean {
    return this.timer.period === 0 && this.timer.cycleCount === Infinity;
  }

  private showAt(place: Place): void {
    const { sheet } = this;
    if (!needsLink(sheet)) {
      showMoved(sheet, place);
      return;
    }
    // Values whose legs have changed are written too. The rest are left to whatever has written them since.
    const altered = sheet.shown ? [...sheet.altered] : [];
    const firstNew = sheet.shown ? sheet.linkedValues : Infinity;
    link(sheet);
    showMoved(sheet, place);
    for (const value of altered) showValue(sheet, value, place.time);
    for (let value = firstNew; value < sheet.linkedValues; value++) showValue(sheet, value, place.time);
  }

  private runCall(cue: Call, place: Place): void {
    const { sheet, timer } = this;
    if (cue.entry?.isDropped) {
      sheet.agenda.queue.remove(cue);
      return;
    }
    plan(sheet, cue, place, false);
    const { stepCount, muted } = timer.engine;
    // However many calls a timeline has, only those that come round again in one step can run away.
    if (cue.firedIn === stepCount && countFiring(timer)) {
      muted.add(timer);
      return;
    }
    cue.firedIn = stepCount;
    this.showAt(place);
    if (isValid(timer) && !hasFault(timer)) call(timer, cue.callback);
  }

  private runContest({ value }: Contest, place: Place): void {
    const { sheet, timer } = this;
    // A leg at the very start began when the timeline was set going, and so before any timer made since.
    const isAtOutset = !sheet.isEach && hasCome(timer.engine.clock.time, this.setOffAt);
    if (isAtOutset && isWanted(sheet, value, (id) => id >= this.timersBefore)) contest(sheet, value, false);
    else take(sheet, value, sheet.holds[value] === Hold.WAITING ? -1 : place.time);
  }
}
