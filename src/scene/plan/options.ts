/** Moves as the options of a timeline's `animate`. */

import type { Sequence } from '../../three/index.ts';
import { type CurveSpec, curveFunction } from '../curves.ts';
import type { TimerSpec, Value } from '../schema/timers.ts';
import type { Vector } from '../schema/values.ts';
import type { Members } from './members.ts';
import type { Move } from './move.ts';
import type { Orbit } from './orbit.ts';

export type End = Value | { r: number; g: number; b: number };
type PerMember<Each> = (member: number) => Each;

/** The engine's own, but that `curve` is as in a document. What is `undefined` goes without saying. */
export interface EntryOptions {
  at: number;
  from?: End | PerMember<End>;
  to?: End | PerMember<End>;
  by?: End | PerMember<End>;
  along?: readonly Vector[] | Orbit;
  face?: boolean;
  duration?: number;
  curve?: CurveSpec;
  chain?: Move['chain'];
  cycles?: number;
  blend?: 'add';
  stagger?: TimerSpec['stagger'];
  delay?: PerMember<number>;
  skip?: number;
  cut?: number;
}

/** Copies live at paces of their own. */
export type PacedOptions = Omit<EntryOptions, 'duration'> & { duration?: number | PerMember<number> };

/** All of a move's options but where it goes. */
export function timingOf(move: Move, members?: Members): EntryOptions {
  const { at, duration, curve, chain, cycles, blend, skip, cut } = move;
  // A wave begins as far in as its foremost member, and the others are delayed from there.
  const ahead = move.kind === 'run' ? members?.headStarts?.(move.timer) : undefined;
  const lead = ahead?.reduce((a, b) => Math.max(a, b)) ?? 0;
  return {
    at,
    // One that takes no time but is cut must stay at its start, and an entry of no time would not.
    duration: duration || (cut < Infinity ? 1 : undefined),
    curve: curve === 'linear' ? undefined : curve,
    chain,
    cycles: chain && cycles < Infinity ? cycles : undefined,
    blend: blend === 'add' ? blend : undefined,
    delay: ahead && ((member) => (lead - ahead[member]) * duration),
    skip: skip + lead * duration || undefined,
    cut: cut < Infinity ? cut : undefined,
  };
}

/** Adds an entry. Its path and ends come from a checked document, so the compiler has nothing to check. */
export function animate(timeline: Sequence, owner: object, path: string, options: PacedOptions): void {
  const curve = options.curve && curveFunction(options.curve);
  timeline.animate(owner, path as never, { ...options, curve } as never);
}
