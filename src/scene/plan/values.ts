import type { Curve, Vector3 } from 'three';
import { groupBy, keyOf, type Track } from '../lookup.ts';
import { numbersAt } from '../paths.ts';
import { wholeOf } from '../properties.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { ObjectOf } from '../schema/objects.ts';
import { smoothWay } from '../smooth-way.ts';
import {
  type Entry,
  entryAsWritten,
  entryOfLeg,
  entryOnChildren,
  isAsWritten,
  isInStep,
  withoutNeedlessCut,
} from './entries.ts';
import { legsOf } from './legs.ts';
import { type Members, membersOf, type NodeRest, partOfCopy } from './members.ts';
import type { Move } from './move.ts';
import { Orbit } from './orbit.ts';
import { planOf } from './plan.ts';
import { type Leg, valueAfter } from './stand-ins.ts';

export interface ValuesOptions {
  /** By default those of the scene's plan. */
  moves?: readonly Move[];
  /** The copy whose moves those are. */
  copy?: { spawner: ObjectOf<'spawner'>; index: number };
  /** Without it a model's nodes are taken to rest at 0, and at a scale of 1. */
  nodeRest?: NodeRest;
}

/** One whole value, such as an object's `position`. Its legs are worked out when first asked for. */
interface Lane {
  readonly moves: readonly Move[];
  readonly members: Members;
  /** For all the members, and for the first alone. */
  legs?: Map<Move, Leg[]>;
  firstLegs?: Map<Move, Leg[]>;
}

/** What a score's moves come to: the entries of a timeline, and numbers. Of a swarm, those are its first instance's. */
export class Values {
  readonly #scene: SceneDocument;
  readonly #options: ValuesOptions;
  readonly #moves: readonly Move[];
  readonly #lanes = new Map<string, Lane>();

  constructor(scene: SceneDocument, options: ValuesOptions = {}) {
    this.#scene = scene;
    this.#options = options;
    this.#moves = options.moves ?? planOf(scene).moves;
    for (const [key, moves] of groupBy(this.#moves, (move) => keyOf(wholeOf(move)))) {
      this.#lanes.set(key, { moves, members: this.#membersOf(moves[0]) });
    }
  }

  /** In the order in which to add them. */
  entries(): Entry[] {
    const onChildren = this.#moves.filter(({ timer, kind }) => timer.part === 'children' && kind === 'run');
    const joined = new Map<Move, Entry[]>();
    for (const moves of groupBy(onChildren, ({ timer }) => timer.id).values()) {
      const areInStep = moves.every((move) => isInStep(move, this.#laneOf(move).moves));
      const entry = areInStep && entryOnChildren(this.#scene, moves);
      if (entry) for (const move of moves) joined.set(move, move === moves[0] ? [entry] : []);
    }
    return this.#moves.flatMap((move) => joined.get(move) ?? this.#entriesOf(move));
  }

  /** A move's start and destination, colours in linear light. */
  endsOf(move: Move): { from: readonly number[]; to: readonly number[] } {
    const { from, to } = this.#legOf(move);
    return { from: from(0), to: to(0) };
  }

  /** The way of a move with `along` or `around`. */
  routeOf(move: Move): Curve<Vector3> | undefined {
    const { along } = this.#legOf(move);
    return !along || along instanceof Orbit ? along : smoothWay(along);
  }

  /** A value at a time, in the form of `endsOf`. */
  at(track: Track, time: number): readonly number[] {
    const lane = this.#laneOf(track);
    const legs = [...this.#firstLegsOf(lane).values()].flat();
    return numbersAt(track.path, valueAfter(legs, { ...lane.members, count: 1 }, time)(0));
  }

  #entriesOf(move: Move): Entry[] {
    const lane = this.#laneOf(move);
    const { moves, members } = lane;
    if (isAsWritten(move, moves))
      return [entryAsWritten(this.#scene, withoutNeedlessCut(move, moves), members)];
    lane.legs ??= legsOf(this.#scene, moves, members);
    return (lane.legs.get(move) ?? []).map((leg) => entryOfLeg(leg, members));
  }

  #legOf(move: Move): Leg {
    const leg = this.#firstLegsOf(this.#laneOf(move)).get(move)?.at(-1);
    if (!leg) throw new RangeError(`This move of "${move.timer.id}" is from another plan`);
    return leg;
  }

  #firstLegsOf(lane: Lane): Map<Move, Leg[]> {
    lane.firstLegs ??= legsOf(this.#scene, lane.moves, { ...lane.members, count: 1 });
    return lane.firstLegs;
  }

  #laneOf(track: Track): Lane {
    return this.#lanes.get(keyOf(wholeOf(track))) ?? { moves: [], members: this.#membersOf(track) };
  }

  #membersOf(track: Track): Members {
    const { copy, nodeRest } = this.#options;
    const part = copy ? partOfCopy(copy.index) : track.part;
    return membersOf(this.#scene, { ...wholeOf(track), part }, nodeRest);
  }
}
