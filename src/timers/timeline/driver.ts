import { hasCome } from '../base/moment.ts';
import { reschedule } from '../life/reschedule.ts';
import type { Driver, Share, TimerRecord } from '../state/records.ts';
import { positionOf } from '../time/schedule.ts';
import { isMoving } from '../time/status.ts';
import { contest } from './agenda.ts';
import { dropMembersOn, leaveBlend } from './dropping.ts';
import { beginOf, setHold } from './legs.ts';
import { link } from './link.ts';
import { placeOf } from './playhead.ts';
import { Hold, type Sheet, Value } from './sheet.ts';
import { catchUp } from './show.ts';
import { valueAt } from './value-at.ts';

/** One value of a sheet, as other timers meet it. These are made when needed, and hold no state. */
export class ValueDriver implements Driver {
  private readonly sheet: Sheet;
  private readonly value: number;

  constructor(sheet: Sheet, value: number) {
    this.sheet = sheet;
    this.value = value;
  }

  get timer(): TimerRecord {
    return this.sheet.timer;
  }

  get adds(): boolean {
    return (this.sheet.valueFlags[this.value] & Value.ADDITIVE) !== 0;
  }

  get isMoving(): boolean {
    this.catchUp();
    return isMoving(this.timer) && (this.hold === Hold.OURS || this.hold === Hold.BLENDED);
  }

  private get hold(): number {
    return this.sheet.holds[this.value];
  }

  valueIn(seconds: number): unknown {
    const { sheet, timer } = this;
    const ahead = seconds === 0 ? 0 : (seconds / timer.period) * timer.direction;
    // Until it is linked again, what is left of its legs says nothing.
    if (sheet.isStale || sheet.altered.has(this.value)) return undefined;
    return valueAt(sheet, this.value, placeOf(sheet, positionOf(timer) + ahead).time);
  }

  catchUp(): void {
    catchUp(this.sheet, this.value);
  }

  flush(): void {
    const { sheet, timer } = this;
    if (sheet.shown && sheet.shown.time !== placeOf(sheet).time) timer.score?.show();
  }

  surrender(taker: TimerRecord): void {
    const { sheet, value } = this;
    this.getReady();
    if (this.hold === Hold.DROPPED) return;
    if (!sheet.isEach) {
      leaveBlend(sheet, value);
      setHold(sheet, value, Hold.YIELDED);
      this.watchFor(taker);
    } else if (this.isWaiting() && taker.id < this.timer.id) {
      // An older timer was there first. The member takes over from it when its turn comes.
      this.watchFor(taker);
    } else {
      dropMembersOn(sheet, value);
    }
  }

  admit(adder: TimerRecord): boolean {
    this.getReady();
    if (this.hold === Hold.DROPPED) return false;
    if (!this.sheet.isEach || this.hold === Hold.WAITING) this.watchFor(adder);
    return this.hold === Hold.OURS;
  }

  setShare(share: Share | undefined): void {
    const { sheet, value } = this;
    if (share) sheet.shares.set(value, share);
    else sheet.shares.delete(value);
    setHold(sheet, value, share ? Hold.BLENDED : Hold.OURS);
  }

  private getReady(): void {
    if (this.sheet.isStale) link(this.sheet);
    this.catchUp();
  }

  private isWaiting(): boolean {
    const { sheet, value } = this;
    const isContested = sheet.agenda.contests.has(value);
    const hasBegun = hasCome(beginOf(sheet, sheet.firstLegs[value]), placeOf(sheet).time);
    return this.hold === Hold.WAITING && (isContested || !hasBegun);
  }

  /** Has its next leg deal with the other timer. If they begin at one instant, the one made later has the value. */
  private watchFor(other: TimerRecord): void {
    const { timer } = this;
    const comesAfter = this.hold === Hold.WAITING || (timer.engine.isStepping && other.id < timer.id);
    contest(this.sheet, this.value, comesAfter);
    reschedule(timer);
  }
}
