/** Asks the engine what moves come to, by seeking in a paused timeline on objects that only stand in. */

import { InstancedMesh, Vector3 } from 'three';
import { createLoop, each, type Timeline } from '../../three/index.ts';
import { cached } from '../../timers/base/cached.ts';
import { channelOf } from '../paths.ts';
import type { Vector } from '../schema/values.ts';
import type { Members, Numbers } from './members.ts';
import type { Move } from './move.ts';
import { animate, timingOf } from './options.ts';
import type { Orbit } from './orbit.ts';

/** A move with its ends in numbers. */
export interface Leg {
  readonly move: Move;
  readonly from: Numbers;
  readonly to: Numbers;
  readonly along?: readonly Vector[] | Orbit;
}

/** It has a loop to itself, so that nothing keeps it once it has been asked. */
function pausedTimeline(): Timeline {
  const onError = (error: unknown): never => {
    throw error;
  };
  return createLoop({ onError }).timeline({}, { paused: true, duration: Infinity });
}

/** Owners whose `position` stands for a whole value of each member, and a way to read it. */
function standInsFor({ count, rest }: Members): [owners: object, read: Numbers] {
  if (count === 1) {
    const position = new Vector3(...rest(0));
    return [each([{ position }]), () => position.toArray()];
  }
  const mesh = new InstancedMesh(undefined, undefined, count);
  const { array } = mesh.instanceMatrix;
  for (let member = 0; member < count; member++) array.set(rest(member), 16 * member + 12);
  return [each(mesh), (member) => [...array.subarray(16 * member + 12, 16 * member + 15)]];
}

/** What some legs make of their whole value at a time. */
export function valueAfter(legs: readonly Leg[], members: Members, time: number): Numbers {
  if (legs.length === 0) return members.rest;
  const [owners, read] = standInsFor(members);
  const timeline = pausedTimeline();
  for (const { move, from, to, along } of legs) {
    const channel = channelOf(move.path);
    const asEnd = (numbers: Numbers) => (member: number) =>
      channel < 0 ? (numbers(member) as Vector) : numbers(member)[0];
    const course = along ? { along } : { from: asEnd(from), to: asEnd(to) };
    const path = channel < 0 ? 'position' : `position.${'xyz'[channel]}`;
    animate(timeline, owners, path, { ...timingOf(move, members), ...course });
  }
  timeline.seek(time);
  return read;
}

const standIns = new WeakMap<Move, { timeline: Timeline; amount: number }>();

/** How far a move has come at a time, from its start (0) to its destination (1). */
export function amountAt(move: Move, time: number): number {
  const standIn = cached(standIns, move, () => {
    const made = { timeline: pausedTimeline(), amount: 0 };
    animate(made.timeline, made, 'amount', { ...timingOf(move), to: 1 });
    return made;
  });
  standIn.timeline.seek(Math.max(0, time));
  return standIn.amount;
}
