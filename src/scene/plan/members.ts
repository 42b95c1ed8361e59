import { Color } from 'three';
import { objectOf, type Track } from '../lookup.ts';
import { restValue } from '../properties.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { TimerSpec, Value } from '../schema/timers.ts';
import { copyRestValue, headStartsOf, instanceRestValues, scatter } from '../variation.ts';

/** One number or three for each member. A colour's are in linear light. */
export type Numbers = (member: number) => readonly number[];

/** The things that a value belongs to: one object, one copy of a spawner's, or the instances of a swarm. */
export interface Members {
  /** True for instances, even if only the first is asked about. */
  readonly isSwarm?: boolean;
  readonly count: number;
  /** The index from which the first member's scatter follows. */
  readonly first: number;
  /** A member's value before any timer moves it. */
  readonly rest: Numbers;
  /** How many cycles each begins ahead, if the timer is a wave. */
  headStarts?(timer: TimerSpec): Float64Array | undefined;
}

/** A value as numbers: one, or three for a vector or for a colour in linear light. */
export function numbersOf(value: Value): readonly number[] {
  return typeof value === 'string' ? new Color(value).toArray() : [value].flat();
}

/** Where a whole value of a model's node rests, which only its file knows. */
export type NodeRest = (track: Track) => readonly number[] | undefined;

function restOf(scene: SceneDocument, track: Track, nodeRest?: NodeRest): readonly number[] {
  const { object, part, path = '' } = track;
  if (!part) return numbersOf(restValue(scene, object, path));
  return nodeRest?.(track) ?? Array(3).fill(path === 'scale' || path === 'weight' ? 1 : 0);
}

/** What stands for a timer's `each` in the moves of one copy. */
export function partOfCopy(index: number): string {
  return `copy:${index}`;
}

/** The members of a whole value, such as `position`. */
export function membersOf(scene: SceneDocument, track: Track, nodeRest?: NodeRest): Members {
  const { object, part, path = '' } = track;
  const spec = objectOf(scene, object);
  if (part && spec.type === 'swarm') {
    return {
      isSwarm: true,
      count: spec.count,
      first: 0,
      rest: instanceRestValues(spec, path),
      headStarts: ({ wave }) => wave && headStartsOf(spec, wave, scene.seed),
    };
  }
  if (part && spec.type === 'spawner') {
    const index = Number(part.split(':')[1] ?? 0);
    return { count: 1, first: index, rest: () => numbersOf(copyRestValue(scene, spec, index, path)) };
  }
  const rest = restOf(scene, track, nodeRest);
  return { count: 1, first: 0, rest: () => rest };
}

/** Each member's own `to` or `by`, with its scatter; `undefined` if the timer has neither. */
export function targetsOf(scene: SceneDocument, timer: TimerSpec, { first }: Members): Numbers | undefined {
  const target = timer.to ?? timer.by;
  if (target === undefined) return undefined;
  const centers = numbersOf(target);
  if (timer.scatter === undefined) return () => centers;
  const reach = numbersOf(timer.scatter);
  return (member) =>
    centers.map((center, axis) => scatter(center, reach[axis], scene.seed, first + member, timer.path, axis));
}
