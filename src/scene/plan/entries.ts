/** A timeline's entries, as plain data. The player adds them to a timeline, and the code exporter prints them. */
import { pathHolds, type Track, tracksOverlap } from '../lookup.ts';
import { kindOfPath } from '../paths.ts';
import { drivenChildren, wholeOf } from '../properties.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { TimerSpec } from '../schema/timers.ts';
import type { Vector } from '../schema/values.ts';
import { staggerOf } from '../variation.ts';
import { type Members, membersOf, type Numbers, targetsOf } from './members.ts';
import type { Move } from './move.ts';
import { type End, type EntryOptions, timingOf } from './options.ts';
import { isSameInstant } from './span.ts';
import type { Leg } from './stand-ins.ts';

/** One call of a timeline's `animate`. */
export interface Entry extends Track {
  readonly timer: TimerSpec;
  /** With the part `children`: the ids of those that it moves, as one `each`. */
  readonly children?: readonly string[];
  /** The values that it moves as one `each`, if they are those of children or of copies. */
  readonly members?: readonly Track[];
  /** False if its ends had to be worked out, and so are not the timer's own. */
  readonly isAsWritten: boolean;
  readonly options: EntryOptions;
}

function asEnd(numbers: Numbers, { path = '' }: Track, { isSwarm }: Members): EntryOptions['to'] {
  const kind = kindOfPath(path);
  const endOf = (member: number): End => {
    const all = numbers(member);
    return kind === 'number'
      ? all[0]
      : kind === 'color'
        ? { r: all[0], g: all[1], b: all[2] }
        : (all as Vector);
  };
  return isSwarm ? endOf : endOf(0);
}

function entryOf(move: Move, members: Members, course: Partial<EntryOptions>, isAsWritten: boolean): Entry {
  const { timer, object, part, path } = move;
  const face = (course.along && timer.face) || undefined;
  return { timer, object, part, path, isAsWritten, options: { face, ...timingOf(move, members), ...course } };
}

/** True if the timeline can tell where a move goes from its timer's fields. `others` are on its whole value. */
export function isAsWritten({ kind, timer, previous }: Move, others: readonly Move[]): boolean {
  if (kind === 'set' || timer.along) return true;
  if (timer.around) return false;
  const hasBothEnds = timer.from !== undefined && (timer.to ?? timer.by) !== undefined;
  return !previous || (hasBothEnds && others.every(({ blend }) => blend === 'replace'));
}

export function entryAsWritten(scene: SceneDocument, move: Move, members: Members): Entry {
  const { timer, kind, value } = move;
  if (kind === 'set') return entryOf(move, members, value === undefined ? { by: 0 } : { to: value }, true);
  const { from, to, by, along, scatter } = timer;
  const targets = scatter === undefined ? undefined : targetsOf(scene, timer, members);
  const scattered = targets && { [to === undefined ? 'by' : 'to']: asEnd(targets, move, members) };
  return entryOf(move, members, { from, to, by, along, ...scattered }, true);
}

export function entryOfLeg({ move, from, to, along }: Leg, members: Members): Entry {
  const course = along ? { along } : { from: asEnd(from, move, members), to: asEnd(to, move, members) };
  return entryOf(move, members, course, false);
}

/** A move without its `cut`, if that only says when the next of the `others` on its whole value takes over. */
export function withoutNeedlessCut(move: Move, others: readonly Move[]): Move {
  if (move.cut === Infinity || move.duration === 0 || move.blend === 'add' || move.timer.face) return move;
  const next = others[others.indexOf(move) + 1];
  const takesOver = next?.blend === 'replace' && pathHolds(next.path, move.path);
  return takesOver && isSameInstant(move.at + move.cut, next.at) ? { ...move, cut: Infinity } : move;
}

/** True if one `each` can stand for a child's move and its siblings'. */
export function isInStep(move: Move, others: readonly Move[]): boolean {
  // Of two entries that begin together the one added later wins, and an `each` is added only once.
  const isTied = others.some(
    (other) => other !== move && tracksOverlap(other, move) && isSameInstant(other.at, move.at),
  );
  const isWhole = move.skip === 0 && withoutNeedlessCut(move, others).cut === Infinity;
  return isWhole && !isTied && !move.previous && isAsWritten(move, others);
}

/** The one entry for a timer's moves on a group's children; `undefined` if they have lost their stagger. */
export function entryOnChildren(scene: SceneDocument, moves: readonly Move[]): Entry | undefined {
  const [first] = moves;
  const { timer } = first;
  const children = drivenChildren(scene, timer);
  const starts = staggerOf(timer, children.length, scene.seed);
  const isOnTime = ({ object, at }: Move): boolean =>
    isSameInstant(first.at + starts[children.indexOf(object)], at);
  if (moves.length !== children.length || !moves.every(isOnTime)) return undefined;
  const { stagger } = timer;
  // The engine's random order does not follow the scene's seed.
  const isRandom = typeof stagger === 'object' && stagger.from === 'random';
  const entry = entryAsWritten(scene, { ...first, cut: Infinity }, membersOf(scene, wholeOf(first)));
  const turns = isRandom ? { delay: (child: number) => starts[child] } : { stagger };
  const members = children.map((object) => ({ object, path: entry.path }));
  const options = { ...entry.options, ...turns };
  return { ...entry, object: timer.object, part: 'children', children, members, options };
}
