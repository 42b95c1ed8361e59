/**
 * Cues can break the timers of each of 2,000 copies into a thousand moves, and no memory holds an entry for them all.
 * A timer's next move replaces its last, so a timeline can do without those that make no difference for a while.
 */
import type { CueSpec, TimerSpec } from '../schema/timers.ts';
import type { Move } from './move.ts';
import { hasCome } from './span.ts';

/** A stretch of time with few cues in it. */
export interface Page {
  readonly since: number;
  readonly until: number;
}

const cuesPerPage = 32;

/** `cues` are in the order in which they happen. */
export function pageAt(cues: readonly CueSpec[], time: number): Page {
  const passed = cues.filter(({ at }) => hasCome(at, time)).length;
  const first = passed - (passed % cuesPerPage);
  return { since: cues[first - 1]?.at ?? -Infinity, until: cues[first + cuesPerPage - 1]?.at ?? Infinity };
}

/** Some of a copy's moves, which within a page play as all of them do. */
export function excerptOf(moves: readonly Move[], { since, until }: Page): Move[] {
  const opening = moves.findLast(({ at }) => hasCome(at, since));
  const kept = new Set<Move>();
  const latest = new Map<TimerSpec, Move>();
  for (const move of moves) {
    if (move.kind === 'run') latest.set(move.timer, move);
    const isOnPage = move === opening || (!hasCome(move.at, since) && !hasCome(until, move.at));
    // A timer's first move may start from whatever the others have made of its value.
    if (move.previous && !isOnPage) continue;
    kept.add(move);
    for (const current of latest.values()) kept.add(current);
  }
  return moves.filter((move) => kept.has(move));
}
