/** When a spawner's copies come and go, and what their timers do. */
import { cuesOn } from '../lookup.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { ObjectOf } from '../schema/objects.ts';
import type { CueSpec, TimerSpec } from '../schema/timers.ts';
import { paceOf } from '../variation.ts';
import { cuesInOrder, planOf, type Score, scoreOf } from './plan.ts';
import { Rehearsal, type Run } from './rehearsal.ts';
import { ageAt, hasCome, instant, isSameInstant, timeAtAge } from './span.ts';

export interface Copy {
  /** How many the spawner made before it. With the seed, it decides all that is random about the copy. */
  readonly index: number;
  readonly birth: number;
  readonly death: number;
  /** The `fire` cue that it was born of, if any. */
  readonly cue?: CueSpec;
}

type Firing = Pick<Copy, 'birth' | 'cue'>;

function cyclesBy({ span, delay, duration }: Run, time: number): number {
  return Math.max(0, Math.floor((ageAt(span, time) - delay + instant) / duration));
}

function countFirings(run: Run, time: number): number {
  return cyclesBy(run, time) + run.firings.filter(({ at }) => hasCome(at, time)).length;
}

function firingsBetween(run: Run, since: number, until: number): Firing[] {
  const first = cyclesBy(run, since);
  const regular = Array.from({ length: cyclesBy(run, until) - first }, (_, index) => ({
    birth: timeAtAge(run.span, run.delay + (first + index + 1) * run.duration),
  }));
  const cues = run.firings.filter(({ at }) => !hasCome(at, since) && hasCome(at, until));
  return [...regular, ...cues.map((cue) => ({ birth: cue.at, cue }))];
}

/** The copies that are born after `since` and by `until`, oldest first. */
export function copiesBorn(
  scene: SceneDocument,
  spawner: ObjectOf<'spawner'>,
  since: number,
  until: number,
): Copy[] {
  const clocks = scene.timers
    .filter(({ object, onCycle }) => onCycle && object === spawner.id)
    .flatMap(({ id }) => planOf(scene).runs.get(id) ?? []);
  const earlier = clocks.reduce((sum, clock) => sum + countFirings(clock, since), 0);
  const rank = ({ cue }: Firing): number => (cue ? scene.cues.indexOf(cue) : -1);
  return clocks
    .flatMap((clock) => firingsBetween(clock, since, until))
    .sort((a, b) => (isSameInstant(a.birth, b.birth) ? rank(a) - rank(b) : a.birth - b.birth))
    .flatMap((firing, count) =>
      Array.from({ length: spawner.batch }, (_, place) => {
        const index = (earlier + count) * spawner.batch + place;
        return {
          ...firing,
          index,
          death: firing.birth + spawner.lifetime * paceOf(spawner, scene.seed, index),
        };
      }),
    );
}

/** The cues on the timers of a spawner's copies, in the order in which they happen. */
export function cuesOnCopies(scene: SceneDocument, spawner: ObjectOf<'spawner'>): CueSpec[] {
  return cuesOn(scene, timersOnCopies(scene, spawner)).sort((a, b) => a.at - b.at);
}

function timersOnCopies(scene: SceneDocument, spawner: ObjectOf<'spawner'>): TimerSpec[] {
  return scene.timers.filter(({ object, part }) => object === spawner.id && part);
}

/** What the timers of one copy do. Among other copies it needs a `part` of its own, and the time of its `birth`. */
export function planOfCopy(
  scene: SceneDocument,
  spawner: ObjectOf<'spawner'>,
  copy: Copy,
  { part, birth } = { part: 'each', birth: 0 },
): Score {
  const cues = cuesInOrder(scene);
  const firstLater = copy.cue ? cues.indexOf(copy.cue) : cues.findIndex(({ at }) => hasCome(copy.birth, at));
  const earlier = firstLater < 0 ? cues : cues.slice(0, firstLater);
  const earlierOn = ({ id }: TimerSpec): CueSpec[] =>
    earlier.filter((cue) => 'timer' in cue && cue.timer === id && cue.action !== 'fire');

  // A timer that was cancelled is given to no more copies, and one that is paused is given to them paused.
  const given = timersOnCopies(scene, spawner).filter(
    (timer) => !earlierOn(timer).some(({ action }) => action === 'cancel'),
  );
  const later = cues.slice(earlier.length).filter((cue) => 'timer' in cue && cue.at < copy.death);
  const ownCues = later.map((cue) => ({ ...cue, at: birth + Math.max(0, cue.at - copy.birth) }));

  const pace = paceOf(spawner, scene.seed, copy.index);
  const roles = given.map((timer) => {
    const { object, path, delay, duration } = timer;
    const isPaused = earlierOn(timer).at(-1)?.action === 'pause';
    return { timer, object, part, path, isPaused, delay: delay * pace, duration: duration * pace };
  });
  return scoreOf(new Rehearsal(scene, roles, ownCues, birth));
}
