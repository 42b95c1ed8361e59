/** What keeps an edit from making anything jump while the scene plays. A seek or a pause drops all of it. */

import { Euler, Quaternion } from 'three';
import { cuesOn } from '../lookup.ts';
import { cyclesAt, type Move } from '../plan/move.ts';
import { planOf, type Score } from '../plan/plan.ts';
import type { Run } from '../plan/rehearsal.ts';
import { hasCome } from '../plan/span.ts';
import { restValue, wholeOf } from '../properties.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { Gauge } from './values.ts';

/** What a take shows as an edit ends it, for the next one to go on from. */
export interface Handover {
  readonly time: number;
  readonly score: Score;
  readonly broken: ReadonlySet<string>;
  /** By whole value. */
  readonly values: ReadonlyMap<string, { setting: unknown; shown: Float64Array }>;
}

/** What an edit must leave as it is to count as a tweak of the value that these runs are on. Any other is meant as a jump. */
export function settingOf(scene: SceneDocument, runs: readonly Run[], time: number): unknown {
  const { object, part, path = '' } = wholeOf(runs[0]);
  return [
    runs.map(({ timer, path }) => [timer.id, path]),
    part ?? restValue(scene, object, path),
    cuesOn(
      scene,
      runs.map(({ timer }) => timer),
    ),
    hasCome(planOf(scene).disposals.get(object) ?? Infinity, time),
  ];
}

const glideSeconds = 0.5;

/** `base` and so many times `offsets`. It is a plain loop since a swarm has millions of them. */
function plus(base: Float64Array, offsets: Float64Array, times: number): Float64Array {
  const sum = new Float64Array(base.length);
  for (let at = 0; at < sum.length; at++) sum[at] = base[at] + times * offsets[at];
  return sum;
}

/** Adds to a value's exact numbers what is `left` of a gap, from 1 to 0. */
type Gap = (exact: Float64Array, left: number) => Float64Array;

function gapInNumbers(shown: Float64Array, first: Float64Array): Gap {
  const offsets = plus(shown, first, -1);
  return (exact, left) => plus(exact, offsets, left);
}

/** A heading's angles wrap and flip as it goes, so its gap is the shortest turn. */
function gapInHeading(shown: Float64Array, first: Float64Array): Gap {
  const turnOf = ([x, y, z]: Float64Array): Quaternion => new Quaternion().setFromEuler(new Euler(x, y, z));
  const offset = turnOf(shown).multiply(turnOf(first).invert());
  return (exact, left) => {
    const turn = new Quaternion().slerp(offset, left).multiply(turnOf(exact));
    const { x, y, z } = new Euler().setFromQuaternion(turn);
    return Float64Array.of(x, y, z);
  };
}

/** The rotation of each object that follows a way, and so may `face` along it, as if its run were on that. */
export function headingsOf(runs: readonly Run[]): Run[] {
  return runs.filter(({ timer }) => timer.along || timer.around).map((run) => ({ ...run, path: 'rotation' }));
}

/** Closes the gap between where a run's whole value was shown and where the edited document has it. */
export class Glide {
  readonly #gauge: Gauge;
  readonly #shown: Float64Array;
  readonly #start: number;
  readonly #isHeading: boolean;
  #gap: Gap | undefined;
  /** The value as the timeline last left it. */
  #exact: Float64Array | undefined;

  constructor({ timer, path }: Run, gauge: Gauge, shown: Float64Array, start: number) {
    this.#gauge = gauge;
    this.#shown = shown;
    this.#start = start;
    this.#isHeading = path !== timer.path;
  }

  /** Adds what is left of the gap to what the timeline has written. Returns false if nothing is. */
  apply(time: number): boolean {
    // It closes fastest at first, since a dragged slider begins it anew in each frame.
    const left = (1 - Math.min(1, (time - this.#start) / glideSeconds)) ** 2;
    const exact = this.#gauge.read();
    this.#exact = exact;
    if (left === 0 || exact.length !== this.#shown.length) return false;
    if (!this.#gap && this.#shown.every((number, at) => Math.abs(number - exact[at]) < 1e-12)) return false;
    this.#gap ??= (this.#isHeading ? gapInHeading : gapInNumbers)(this.#shown, exact);
    this.#gauge.write(this.#gap(exact, left));
    return true;
  }

  /** Takes off what `apply` added. */
  lift(): void {
    if (this.#exact) this.#gauge.write(this.#exact);
  }
}

function endlessMove({ moves }: Run, time: number): Move | undefined {
  const move = moves.at(-1);
  return move?.cycles === Infinity && move.cut === Infinity && hasCome(move.at, time) ? move : undefined;
}

/**
 * Lets endless timers keep their place in their cycles. After a hundred of them, the least change of
 * `duration` would otherwise put a timer somewhere else altogether.
 */
export function keepPhases(score: Score, before: Score, time: number): Score {
  const retimed = new Map<Move, Move>();
  for (const run of [...score.runs.values()].flat()) {
    const old = before.runs
      .get(run.timer.id)
      ?.find((other) => other.object === run.object && other.part === run.part && other.path === run.path);
    const [move, was] = [endlessMove(run, time), old && endlessMove(old, time)];
    if (!old || !move || !was || run.moves.length !== old.moves.length) continue;
    const skip = cyclesAt(was, time) * move.duration - (run.span.start - old.span.start);
    const isOff = Math.abs(skip - cyclesAt(move, time) * move.duration) > 1e-6;
    if (isOff && skip >= 0) retimed.set(move, { ...move, at: time, skip });
  }
  if (retimed.size === 0) return score;
  const swap = (moves: readonly Move[]): Move[] => moves.map((move) => retimed.get(move) ?? move);
  return {
    runs: new Map(
      [...score.runs].map(([id, runs]) => [id, runs.map((run) => ({ ...run, moves: swap(run.moves) }))]),
    ),
    moves: swap(score.moves).sort((a, b) => a.at - b.at),
  };
}
