import { find, get, same, type Track, tracksOverlap } from '../lookup.ts';
import { restValue, wholePaths } from '../properties.ts';
import { cyclesOf, isOnCopies } from '../repetition.ts';
import { instant, scheduleOf, spanOf } from '../schedule.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { TimerSpec } from '../schema/timers.ts';
import { blueprintOf, recipeOf } from './build.ts';
import type { Cast } from './cast.ts';
import { comingCues, existsAt, histories, isFresh, isTunable, pastOf } from './comparison.ts';
import type { Playthrough } from './playthrough.ts';
import { readValue, writeValue } from './values.ts';

/**
 * Carries one edit into a running scene. What a live timer can take goes through `timer.update`.
 * What rewrites the past, such as undoing a disposal, is mended value by value: the value is put to
 * rest, and its timers join again where the document says they are by now. Nothing else is touched.
 */
class Reconciliation {
  readonly #play: Playthrough;
  readonly #cast: Cast;
  readonly #previous: SceneDocument;
  readonly #next: SceneDocument;
  readonly #was: SceneDocument;
  readonly #is: SceneDocument;
  readonly #now: number;
  /** Objects built by this edit, and values whose past it changed. */
  readonly #built = new Set<string>();
  readonly #tracks: Track[] = [];

  constructor(play: Playthrough, next: SceneDocument) {
    this.#play = play;
    this.#cast = play.cast;
    this.#previous = play.cast.document;
    this.#next = next;
    this.#now = play.loop.now;
    [this.#was, this.#is] = histories(this.#previous, next, this.#now);
  }

  run(reloaded: readonly string[]): void {
    const fresh = this.#next.timers.filter((timer) => isFresh(this.#previous, this.#next, timer, this.#now));
    this.#cast.document = this.#next;
    for (const timer of this.#previous.timers) {
      const edited = find(this.#next.timers, timer.id);
      if (edited && isTunable(timer, edited)) continue;
      this.#play.drop(timer.id);
      this.#tracks.push(timer);
    }
    this.#updateObjects(reloaded);
    const rejoined = this.#rejoin(
      this.#is.timers.filter((timer) => this.#hasNewPast(timer)),
      this.#tracks,
    );
    this.#cast.arrange();
    for (const timer of this.#is.timers) if (!rejoined.has(timer)) this.#tune(timer);
    // The cues just recorded are still to be performed, so these must not join as if they had been.
    const uncued = { ...this.#next, cues: this.#is.cues };
    for (const timer of fresh) this.#play.join(timer, spanOf(uncued, timer.id));
    this.#refillSpawners([...this.#tracks, ...rejoined, ...fresh.filter(({ part }) => part)]);
    this.#play.scheduleCues(comingCues(this.#previous, this.#next, this.#now));
    this.#play.advance(0);
    this.#cast.workshop.resources.prune(this.#next, this.#cast.scene);
  }

  #updateObjects(reloaded: readonly string[]): void {
    const [cast, previous, next, now] = [this.#cast, this.#previous, this.#next, this.#now];
    const wanted = next.objects.filter(({ id }) => {
      if (!find(previous.objects, id)) return existsAt(this.#is, id, now);
      if (cast.object(id)) return existsAt(this.#is, id, now) || !existsAt(this.#was, id, now);
      const moved = scheduleOf(previous).disposals.get(id) !== scheduleOf(next).disposals.get(id);
      return moved && existsAt(next, id, now);
    });
    for (const spec of previous.objects) {
      const edited = find(wanted, spec.id);
      const unchanged = edited && same(blueprintOf(previous, spec), blueprintOf(next, edited));
      if (!unchanged || reloaded.includes(spec.id)) cast.dismiss(spec.id);
    }
    for (const { id } of wanted) if (!cast.object(id)) this.#built.add(id);
    for (const spec of wanted) {
      cast.build(spec.id);
      cast.attach(spec);
      if (!this.#built.has(spec.id)) this.#noteNewRestValues(spec.id);
    }
  }

  #noteNewRestValues(object: string): void {
    for (const path of wholePaths(this.#next, object)) {
      const [before, after] = [this.#previous, this.#next].map((scene) => restValue(scene, object, path));
      if (same(before, after)) continue;
      if (!Array.isArray(before) || !Array.isArray(after)) this.#tracks.push({ object, path });
      else {
        const moved = ['x', 'y', 'z'].filter((_, axis) => before[axis] !== after[axis]);
        this.#tracks.push(...moved.map((axis) => ({ object, path: `${path}.${axis}` })));
      }
    }
  }

  /** A spawner's copies are made anew if its recipe changed, or the past of its clock or their timers. */
  #refillSpawners(changed: Track[]): void {
    for (const spec of this.#next.objects) {
      if (spec.type !== 'spawner' || !this.#cast.object(spec.id)) continue;
      const before = find(this.#previous.objects, spec.id);
      const isStale =
        changed.some(({ object, part, path }) => object === spec.id && (part || !path)) ||
        before?.type !== 'spawner' ||
        !same(recipeOf(this.#previous, before), recipeOf(this.#next, spec));
      if (isStale) this.#play.refill(spec, this.#is);
    }
  }

  #hasNewPast({ id, object, callbackOwner = object }: TimerSpec): boolean {
    if (!this.#play.runs.has(id) || this.#built.has(object) || this.#built.has(callbackOwner)) return true;
    return !same(pastOf(spanOf(this.#was, id), this.#now), pastOf(spanOf(this.#is, id), this.#now));
  }

  /** Rests these timers' values and these tracks, and brings in every timer on them again. */
  #rejoin(timers: TimerSpec[], tracks: Track[], ages?: Map<TimerSpec, number>): Set<TimerSpec> {
    const all = new Set(timers);
    const rested = [...tracks, ...timers];
    // The list grows as it is walked: a timer on `position` draws in those on `position.y`.
    for (const track of rested) {
      for (const timer of this.#is.timers) {
        if (all.has(timer) || !tracksOverlap(timer, track) || isOnCopies(this.#is, timer)) continue;
        all.add(timer);
        rested.push(timer);
      }
    }
    for (const { id } of all) this.#play.drop(id);
    for (const track of rested) this.#cast.rest(track);
    const startOf = ({ id }: TimerSpec): number => Math.min(spanOf(this.#is, id).start, Number.MAX_VALUE);
    const inOrder = this.#is.timers.filter((timer) => all.has(timer)).sort((a, b) => startOf(a) - startOf(b));
    for (const timer of inOrder) this.#play.join(timer, spanOf(this.#is, timer.id), ages?.get(timer));
    return all;
  }

  #tune(timer: TimerSpec): void {
    const before = get(this.#previous.timers, timer.id);
    const run = this.#play.runs.get(timer.id);
    if (same(before, timer)) return;
    if (run?.isLive) run.tune(this.#previous);
    else if (run?.state === 'completed') this.#tuneEnded(before, timer);
  }

  /** Given more to do, an ended timer goes on from its end. If only its end moved, it glides there. */
  #tuneEnded(before: TimerSpec, timer: TimerSpec): void {
    const isTakenOver = this.#is.timers.some(
      (other) =>
        tracksOverlap(other, timer) &&
        this.#play.runs.get(other.id)?.isLive &&
        spanOf(this.#is, other.id).start <= this.#now + instant,
    );
    const [owner] = this.#cast.owners(timer);
    if (isTakenOver || !owner) return;

    const { path } = timer;
    const shown = path ? readValue(owner, path) : undefined;
    const goesOn = spanOf(this.#is, timer.id).end > this.#now + instant;
    const age = timer.delay + cyclesOf(before) * timer.duration;
    this.#rejoin([timer], [], new Map(goesOn ? [[timer, age]] : []));
    const end = path ? readValue(owner, path) : undefined;
    if (
      goesOn ||
      !path ||
      timer.part === 'each' ||
      shown === undefined ||
      end === undefined ||
      same(shown, end)
    )
      return;
    writeValue(owner, path, shown);
    this.#play.runs.get(timer.id)?.glide(owner, path, end);
  }
}

/** Brings a playthrough in line with an edited document. The `reloaded` objects are built again in any case. */
export function reconcile(play: Playthrough, next: SceneDocument, reloaded: readonly string[] = []): void {
  new Reconciliation(play, next).run(reloaded);
}
