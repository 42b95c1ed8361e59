import { subtree, tracksOverlap } from './lookup.ts';
import { isOnCopies, isRepeating, runningTime } from './repetition.ts';
import type { SceneDocument } from './schema/document.ts';
import type { CueSpec, TimerSpec } from './schema/timers.ts';

/** Times this close are one instant, as in the engine. */
export const instant = 1e-9;

/** A timer's life in scene seconds. What never happens is at `Infinity`. */
export interface Span {
  /** When the timer is made and its `from` is written. */
  created: number;
  /** When its first cycle begins. */
  start: number;
  end: number;
  outcome: 'completed' | 'cancelled' | 'endless';
  pauses: [from: number, to: number][];
}

export interface Schedule {
  /** A timer of spawned copies has one span for them all, open for as long as new copies get it. */
  readonly timers: ReadonlyMap<string, Readonly<Span>>;
  /** When objects are disposed. Those that last are not in it. */
  readonly disposals: ReadonlyMap<string, number>;
}

interface Entry {
  readonly spec: TimerSpec;
  readonly span: Span;
  phase: 'unmade' | 'delayed' | 'started' | 'ended';
  /** When it moves on to its next phase, were it not paused. */
  due: number;
  paused: boolean;
  fired: boolean;
  /** Settles ties as the engine does: first made, first served. */
  order: number;
}

/** Plays a document's events through on paper, with no loop and no objects. */
class Rehearsal {
  readonly entries: Map<string, Entry>;
  readonly disposals = new Map<string, number>();
  readonly #scene: SceneDocument;
  #now = 0;
  #made: number;

  constructor(scene: SceneDocument) {
    this.#scene = scene;
    this.#made = scene.timers.length;
    this.entries = new Map();
    for (const [order, spec] of scene.timers.entries()) {
      const span: Span = {
        created: Infinity,
        start: Infinity,
        end: Infinity,
        outcome: 'endless',
        pauses: [],
      };
      const due = spec.after ? Infinity : (spec.at ?? 0);
      this.entries.set(spec.id, { spec, span, phase: 'unmade', due, paused: false, fired: false, order });
    }
    for (const cue of scene.cues.toSorted((a, b) => a.at - b.at)) {
      this.#runUntil(cue.at);
      this.#now = cue.at;
      this.#perform(cue);
    }
    this.#runUntil(Number.MAX_VALUE);
  }

  #runUntil(time: number): void {
    for (let entry = this.#next(); entry && entry.due <= time + instant; entry = this.#next()) {
      this.#now = entry.due;
      if (entry.phase === 'unmade') this.#make(entry);
      else if (entry.phase === 'delayed') this.#start(entry);
      else this.#complete(entry);
    }
  }

  #next(): Entry | undefined {
    let first: Entry | undefined;
    for (const entry of this.entries.values()) {
      if (entry.paused || entry.due === Infinity) continue;
      const lead = first ? first.due - entry.due : Infinity;
      if (lead > instant || (first && lead >= -instant && entry.order < first.order)) first = entry;
    }
    return first;
  }

  #make(entry: Entry): void {
    if (this.#now > 0 || entry.spec.after) entry.order = this.#made++;
    entry.span.created = this.#now;
    entry.phase = 'delayed';
    entry.due = this.#now + entry.spec.delay;
    if (entry.spec.delay === 0) this.#start(entry);
  }

  #start(entry: Entry): void {
    const { spec } = entry;
    const onCopies = isOnCopies(this.#scene, spec);
    if (spec.blend === 'replace' && !onCopies) {
      for (const other of this.entries.values()) {
        if (other.phase === 'started' && tracksOverlap(other.spec, spec)) this.#end(other, 'cancelled');
      }
    }
    entry.span.start = this.#now;
    entry.phase = 'started';
    entry.due = onCopies ? Infinity : this.#now + runningTime(spec);
  }

  #end(entry: Entry, outcome: Span['outcome']): void {
    if (entry.phase === 'ended') return;
    this.#resume(entry);
    Object.assign(entry.span, { end: this.#now, outcome });
    entry.phase = 'ended';
    entry.due = Infinity;
  }

  #complete(entry: Entry): void {
    const { id, object, onComplete, callbackOwner = object } = entry.spec;
    this.#end(entry, 'completed');
    if (onComplete === 'dispose') this.#dispose(callbackOwner);
    for (const follower of this.entries.values()) {
      if (follower.spec.after === id && follower.phase === 'unmade') this.#make(follower);
    }
  }

  #dispose(objectId: string): void {
    if (this.disposals.has(objectId)) return;
    const family = subtree(this.#scene, objectId);
    for (const id of family) if (!this.disposals.has(id)) this.disposals.set(id, this.#now);
    for (const entry of this.entries.values()) {
      const { object, callbackOwner = object } = entry.spec;
      if (family.has(object) || family.has(callbackOwner)) this.#end(entry, 'cancelled');
    }
  }

  #resume(entry: Entry): void {
    const pause = entry.span.pauses.at(-1);
    if (!entry.paused || !pause) return;
    pause[1] = this.#now;
    entry.due += this.#now - pause[0];
    entry.paused = false;
  }

  #fire(entry: Entry): void {
    if (isRepeating(entry.spec) || isOnCopies(this.#scene, entry.spec)) return;
    if (entry.phase === 'delayed') this.#start(entry);
    if (runningTime(entry.spec) < Infinity) this.#complete(entry);
    // Once restarted it is a chain, which firing leaves as it is. Until then, firing ends a pause.
    else if (entry.spec.chain === 'hold' || !this.#hasRestarted(entry)) this.#resume(entry);
    entry.fired = true;
  }

  #hasRestarted({ spec, span, fired }: Entry): boolean {
    return fired || ageAt(span, this.#now) >= spec.delay + spec.duration - instant;
  }

  #perform(cue: CueSpec): void {
    if (cue.action === 'dispose') {
      this.#dispose(cue.object);
      return;
    }
    const entry = this.entries.get(cue.timer);
    if (!entry || entry.phase === 'ended') return;
    if (cue.action === 'cancel') this.#end(entry, 'cancelled');
    else if (entry.phase === 'unmade') return;
    else if (cue.action === 'fire') this.#fire(entry);
    else if (cue.action === 'resume') this.#resume(entry);
    else if (!entry.paused) {
      entry.paused = true;
      entry.span.pauses.push([this.#now, Infinity]);
    }
  }
}

const schedules = new WeakMap<SceneDocument, Schedule>();

/** When each timer starts and ends, and each object is disposed, if the document is played from 0. */
export function scheduleOf(scene: SceneDocument): Schedule {
  let schedule = schedules.get(scene);
  if (!schedule) {
    const { entries, disposals } = new Rehearsal(scene);
    schedule = { timers: new Map([...entries].map(([id, { span }]) => [id, span])), disposals };
    schedules.set(scene, schedule);
  }
  return schedule;
}

export function spanOf(scene: SceneDocument, timerId: string): Readonly<Span> {
  const span = scheduleOf(scene).timers.get(timerId);
  if (!span) throw new RangeError(`The scene has no timer "${timerId}"`);
  return span;
}

/** How long a timer has run by `time`, its delay included and its pauses left out. */
export function ageAt(span: Span, time: number): number {
  const until = Math.min(time, span.end);
  const paused = span.pauses.reduce((sum, [from, to]) => sum + Math.max(0, Math.min(to, until) - from), 0);
  return Math.max(0, until - span.created - paused);
}

/** When a repeating timer has fired up to `time`: at the end of each cycle, and for each `fire` cue. */
export function firingsOf(scene: SceneDocument, timer: TimerSpec, time: number): number[] {
  const span = spanOf(scene, timer.id);
  const cycles = Math.floor((ageAt(span, time) - timer.delay + instant) / timer.duration);
  const regular = Array.from({ length: Math.max(0, cycles) }, (_, cycle) =>
    span.pauses.reduce(
      (due, [from, to]) => (from < due - instant ? due + (to - from) : due),
      span.created + timer.delay + (cycle + 1) * timer.duration,
    ),
  );
  const cued = scene.cues
    .filter((cue) => cue.action === 'fire' && cue.timer === timer.id)
    .map(({ at }) => at);
  return regular.concat(cued.filter((at) => at >= span.created && at <= time && at < span.end));
}
