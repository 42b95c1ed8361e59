/** What keeps an edit from making anything jump while the scene plays. A seek or a pause drops all of it. */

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

/** Closes the gap between where a value was shown and where the edited document has it. */
export class Glide {
  readonly #gauge: Gauge;
  readonly #shown: Float64Array;
  readonly #start: number;
  #gaps: Float64Array | undefined;
  /** The value as the timeline last left it. */
  #exact: Float64Array | undefined;

  constructor(gauge: Gauge, shown: Float64Array, start: number) {
    this.#gauge = gauge;
    this.#shown = shown;
    this.#start = start;
  }

  /** Adds what is left of the gap to what the timeline has written. Returns false if nothing is. */
  apply(time: number): boolean {
    // It closes fastest at first, since a dragged slider begins it anew in each frame.
    const left = (1 - Math.min(1, (time - this.#start) / glideSeconds)) ** 2;
    this.#exact = this.#gauge.read();
    if (left === 0 || this.#exact.length !== this.#shown.length) return false;
    this.#gaps ??= plus(this.#shown, this.#exact, -1);
    if (this.#gaps.every((gap) => Math.abs(gap) < 1e-12)) return false;
    this.#gauge.write(plus(this.#exact, this.#gaps, left));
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
