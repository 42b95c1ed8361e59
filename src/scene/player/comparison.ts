/** Sorts the differences between two documents into those a live timer can take, and those that rewrite the past. */
import { find, same } from '../lookup.ts';
import { instant, type Span, scheduleOf, spanOf } from '../schedule.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { CueSpec, TimerSpec } from '../schema/timers.ts';

export function existsAt(scene: SceneDocument, id: string, time: number): boolean {
  return (scheduleOf(scene).disposals.get(id) ?? Infinity) > time + instant;
}

/** What `timer.update` cannot change. */
function fixedPart(timer: TimerSpec): unknown {
  const { object, part, path, at, after, callbackOwner, wave, from, chain } = timer;
  return [object, part, path, at, after, callbackOwner, wave, !path && chain, from === undefined];
}

/** True if the live timer of `before` can be turned into `after`. Gaining a `from` is such a change. */
export function isTunable(before: TimerSpec | undefined, after: TimerSpec): boolean {
  return !!before && same(fixedPart({ ...before, from: before.from ?? after.from }), fixedPart(after));
}

/** A timer's life up to `now`. */
export function pastOf({ created, start, end, outcome, pauses }: Span, now: number): unknown {
  const seen = (time: number): number | null => (time <= now + instant ? time : null);
  return [
    [created, start, end, ...pauses.filter(([from]) => seen(from) !== null).flat()].map(seen),
    seen(end) !== null && outcome,
  ];
}

/** The cues of `next` that have yet to happen: later ones, and those just recorded at `now`. */
export function comingCues(previous: SceneDocument, next: SceneDocument, now: number): CueSpec[] {
  return next.cues.filter(
    (cue) => cue.at > now + instant || (cue.at >= now - instant && !same(cue, find(previous.cues, cue.id))),
  );
}

/** Two documents whose schedules differ, up to `now`, only by the edits that rewrite the past. */
export function histories(
  previous: SceneDocument,
  next: SceneDocument,
  now: number,
): [was: SceneDocument, is: SceneDocument] {
  const coming = new Set(comingCues(previous, next, now));
  const tuned = previous.timers.map((timer) => {
    const edited = find(next.timers, timer.id);
    return edited && isTunable(timer, edited) ? edited : timer;
  });
  const past = next.timers.filter((timer) => !isFresh(previous, next, timer, now));
  return [
    { ...previous, timers: tuned },
    { ...next, timers: past, cues: next.cues.filter((cue) => !coming.has(cue)) },
  ];
}

/** True for a new timer that has done nothing before `now`, and so can simply be started. */
export function isFresh(
  previous: SceneDocument,
  next: SceneDocument,
  timer: TimerSpec,
  now: number,
): boolean {
  if (find(previous.timers, timer.id)) return false;
  const { created, start } = spanOf(next, timer.id);
  return (timer.from === undefined ? start : created) >= now - instant;
}
