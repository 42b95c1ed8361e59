/** A document, compiled once into what happens when. Whatever plays, draws or exports a scene reads this. */
import { cached } from '../../timers/base/cached.ts';
import { limits } from '../limits.ts';
import { find, groupBy } from '../lookup.ts';
import { drivenChildren } from '../properties.ts';
import { isOnCopies } from '../repetition.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { CueSpec, TimerSpec } from '../schema/timers.ts';
import { longestLifeOf, staggerOf } from '../variation.ts';
import { withImpliedMoves } from './implied.ts';
import { endOf, type Move } from './move.ts';
import { Rehearsal, type Role, type Run } from './rehearsal.ts';
import { instant, type Span } from './span.ts';

/** What a timeline plays: a scene's timers, or those of one spawned copy. */
export interface Score {
  /** By the timer's id. A timer on `children` has a run for each child, and any other has one. */
  readonly runs: ReadonlyMap<string, readonly Run[]>;
  /** In the order in which they begin. */
  readonly moves: readonly Move[];
}

export interface Plan extends Score {
  /** A timer of spawned copies has one span for them all, open for as long as new copies get it. */
  readonly timers: ReadonlyMap<string, Readonly<Span>>;
  /** When objects are disposed. Those that last are not in it. */
  readonly disposals: ReadonlyMap<string, number>;
  /** When the last thing has happened; `Infinity` if something goes on for ever. */
  readonly end: number;
  /** How long the scene lasts, and so where it starts over if it loops. */
  readonly duration: number;
}

function rolesOf(scene: SceneDocument, timer: TimerSpec): Role[] {
  const { object, part, path, delay, duration } = timer;
  const role = { timer, object, part, path, delay, duration, isPattern: isOnCopies(scene, timer) };
  if (part !== 'children') return [role];
  const children = drivenChildren(scene, timer);
  // With no child to move it still takes its time, so that its followers keep their places.
  if (children.length === 0) return [{ ...role, path: undefined }];
  const starts = staggerOf(timer, children.length, scene.seed);
  return children.map((child, at) => ({
    ...role,
    object: child,
    part: undefined,
    delay: delay + starts[at],
  }));
}

/** From the first start of some runs to their last end. */
function spanOver(runs: readonly Run[]): Span {
  const spans = runs.map(({ span }) => span);
  const last = spans.reduce((latest, span) => (span.end >= latest.end ? span : latest));
  return { ...last, start: Math.min(...spans.map(({ start }) => start)) };
}

function endOfRun(scene: SceneDocument, { timer, moves }: Run): number {
  const spawner = timer.onCycle && find(scene.objects, timer.object);
  const lingers = spawner?.type === 'spawner' ? longestLifeOf(spawner) : 0;
  const last = moves.at(-1);
  return last ? endOf(last) + lingers : 0;
}

function durationOf({ loop, length }: SceneDocument, ends: number[]): number {
  if (typeof loop === 'number') return loop;
  const last = Math.max(0, ...ends.filter(Number.isFinite));
  return ends.includes(Infinity) || last < limits.minLength ? Math.max(length, last) : last;
}

/** The cues in the order in which they happen. */
export function cuesInOrder(scene: SceneDocument): CueSpec[] {
  return scene.cues.toSorted((a, b) => a.at - b.at);
}

export function scoreOf({ runs, moves }: Rehearsal): Score {
  return { runs: groupBy(runs, ({ timer }) => timer.id), moves: withImpliedMoves(moves) };
}

function compile(scene: SceneDocument): Plan {
  const roles = scene.timers.flatMap((timer) => rolesOf(scene, timer));
  const rehearsal = new Rehearsal(scene, roles, cuesInOrder(scene));
  const { disposals } = rehearsal;
  const score = scoreOf(rehearsal);
  const timers = new Map([...score.runs].map(([id, runs]) => [id, spanOver(runs)]));
  const ends = [...rehearsal.runs.map((run) => endOfRun(scene, run)), ...disposals.values()];
  return { ...score, timers, disposals, end: Math.max(0, ...ends), duration: durationOf(scene, ends) };
}

const plans = new WeakMap<SceneDocument, Plan>();

export function planOf(scene: SceneDocument): Plan {
  return cached(plans, scene, compile);
}

/** Where the playhead is after so many seconds of playing. The very end of a loop belongs to that time round. */
export function timeInLoop(scene: SceneDocument, seconds: number): number {
  const { duration } = planOf(scene);
  return scene.loop
    ? seconds - duration * Math.max(0, Math.ceil((seconds - instant) / duration) - 1)
    : seconds;
}

export function spanOf(scene: SceneDocument, timerId: string): Readonly<Span> {
  const span = planOf(scene).timers.get(timerId);
  if (!span) throw new RangeError(`The scene has no timer "${timerId}"`);
  return span;
}
