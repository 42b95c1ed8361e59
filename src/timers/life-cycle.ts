import { blendedValue, fellowsOf, leave } from './blend.ts';
import { call, countFiring, isFiring, letGo } from './callbacks.ts';
import { describe, outOfRange } from './checks.ts';
import { claim, claimOn, currentValue, setClaim } from './claims.ts';
import { type Engine, fault } from './engine.ts';
import { numbers, type Property } from './host.ts';
import { later, secondsBetween } from './moment.ts';
import { boundaryAhead, isOver, nowOf, targetOf, timeOf, waits } from './schedule.ts';
import {
  CANCELLED,
  COMPLETED,
  COMPLETING,
  hasStarted,
  IDLE,
  isMoving,
  isValid,
  MOVING,
  PAUSED,
  RUNNING,
} from './status.ts';
import { place } from './sweep.ts';
import type { LiveTimer } from './timer.ts';
import { fixEnds, read, type Track, write } from './track.ts';

// How a timer takes up its value, takes its place in the loop, and leaves both.

/** True if the step under way has yet to write its value. One whose callback is running has been written. */
export const isBehind = (timer: LiveTimer): boolean =>
  isMoving(timer) && timer.engine.isStepping && !isFiring(timer);

/** Writes its value as of now. With `exactly`, what was left of a fade is dropped. */
export const show = (timer: LiveTimer, exactly?: boolean): void => {
  for (let track = timer.track; track; track = track.sibling) {
    if (exactly) track.fade = undefined;
    write(track, blendedValue(track));
  }
};

/** Changes status, and with it clocks, keeping its place in its schedule. */
export const setStatus = (timer: LiveTimer, status: number): void => {
  const wasBehind = isBehind(timer);
  const ahead = secondsBetween(nowOf(timer), timer.origin);
  timer.status = status;
  timer.origin = later(nowOf(timer), ahead);
  if (wasBehind) show(timer);
};

const watchObject = (timer: LiveTimer, object: object | undefined, on: boolean): void => {
  if (!object) return;
  timer.engine.owners.toggle(object, timer, on);
  watchObject(timer, timer.engine.host.containerOf(object), on);
};

/** Starts or stops listening to everything that would end it. */
export const watch = (timer: LiveTimer, on: boolean): void => {
  const { track, settings } = timer;
  const subject = track?.property.container ?? (track?.subject as object | undefined);
  watchObject(timer, timer.owner, on);
  watchObject(timer, settings.callbackOwner, on);
  if (subject !== timer.owner) watchObject(timer, subject, on);
  if (settings.via) for (const object of settings.via) watchObject(timer, object, on);
  if (settings.signal) timer.engine.signals.toggle(settings.signal, timer, on);
};

/** An ended track must not keep its subject alive. It keeps its last value instead, which this reads back. */
const remembered: Property = { algebra: numbers, holder() {}, read: (value) => value, write() {} };

/** Ends it now: as completed if it had got there, otherwise as cancelled. */
export const end = (timer: LiveTimer): void => {
  if (!isValid(timer)) return;
  const { engine } = timer;
  setStatus(timer, timer.status === COMPLETING ? COMPLETED : CANCELLED);
  const last = engine.valid.pop() as LiveTimer;
  last.row = timer.row;
  if (last !== timer) engine.valid[timer.row] = last;
  engine.queue.setDue(timer, Infinity);
  watch(timer, false);
  for (let track = timer.track; track; track = track.sibling) {
    place(track);
    const value = hasStarted(timer) ? read(track) : currentValue(track);
    if (hasStarted(timer)) setClaim(track, track.shared && leave(track.shared, track), -1);
    fixEnds(track, value);
    track.subject = value;
    track.property = remembered;
  }
  timer.stage = IDLE;
  engine.settlers.get(timer)?.(timer.state);
  letGo(timer);
};

export const endAllOn = (claim: Track | undefined): void => {
  if (claim) for (const track of [...fellowsOf(claim)]) end(track.timer);
};

/** Takes up its value. At creation, a `from` is about to be written and so counts as the value. */
export const start = (timer: LiveTimer, isCreation?: boolean): void => {
  if (hasStarted(timer)) return;
  const adds = timer.settings.blend === 'add';
  for (let track = timer.track; track; track = track.sibling) {
    if (!adds) endAllOn(claimOn(track));
    // A rival form of the value cannot be added to.
    if (track.property.rivals) for (const rival of track.property.rivals) endAllOn(claimOn(track, rival));
  }
  if (!isValid(timer)) return;
  for (let track = timer.track; track; track = track.sibling) {
    const value = (isCreation ? track.fromValue : undefined) ?? (adds ? currentValue(track) : read(track));
    fixEnds(track, value);
    if (!track.property.algebra.isUsable(adds ? value : track.fromValue))
      fault(timer, unusable(timer.settings.path, value));
    claim(track, adds, value);
  }
  timer.stage = MOVING;
};

export const unusable = (path: unknown, value: unknown): RangeError =>
  outOfRange(`The value at ${describe(path)}`, 'finite', value);

/** Brings its stage, the queue and the sweep in line with its schedule. */
export const reschedule = (timer: LiveTimer): void => {
  const { engine } = timer;
  // The ends of its cycles are events if a callback waits for them. One that is already due stays due.
  if (!timer.settings.onCycle || !timer.settings.chain || engine.muted.has(timer)) timer.upcoming = Infinity;
  else if (timer.upcoming === Infinity) timer.upcoming = boundaryAhead(timer);
  if (timer.status < PAUSED) {
    const isWaiting = waits(timer);
    // Inside a step, a delay that has just run out is an event, and waits for its turn among ties.
    if (!isWaiting && !(engine.isStepping && timer.delay > 0)) start(timer);
    if (isWaiting && isBehind(timer)) show(timer);
    if (hasStarted(timer)) timer.stage = isWaiting ? IDLE : MOVING;
    if (timer.status === COMPLETING && (isWaiting || !isOver(timer))) timer.status = RUNNING;
  }
  const due = timer.stage === MOVING ? timeOf(timer, targetOf(timer)) : timer.origin.time;
  engine.queue.setDue(timer, timer.status === RUNNING ? Math.max(engine.clock.time, due) : Infinity);
  for (let track = timer.track; track; track = track.sibling) place(track);
};

/** Ends every operation: deals with faults, now that it is safe to, and commits what was written. */
export const settle = ({ faults, commits, isStepping }: Engine): void => {
  if (faults.size > 0) {
    for (const [timer, error] of faults) {
      // Thrown inside `call`, the error reaches `onError` while the timer still knows its owner,
      // and any timer made there descends from this one.
      call(timer, () => {
        end(timer);
        faults.delete(timer);
        countFiring(timer);
        throw error;
      });
    }
  }
  if (isStepping || commits.size === 0) return;
  for (const commit of commits) commit();
  commits.clear();
};
