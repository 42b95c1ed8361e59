import type { Algebra } from './host.ts';
import { isMoving } from './status.ts';
import { ownValue, read, type Track } from './track.ts';

interface Member {
  /** Where its own path stood when it joined. */
  readonly anchor: unknown;
  /** How far it has come since, as last computed, which is what stays if its curve fails. */
  offset: unknown;
}

/** Several tracks on one value: the value is a resting value plus the movement of each. */
export interface Blend {
  readonly algebra: Algebra;
  readonly members: Map<Track, Member>;
  rest?: unknown;
}

const sum = ({ algebra, members, rest }: Blend): unknown => {
  let value = rest;
  for (const [track, member] of members) {
    const own = ownValue(track);
    if (own !== undefined) member.offset = algebra.between(member.anchor, own);
    value = algebra.plus(value, member.offset);
  }
  return value;
};

/** The value now, with what other tracks add; `undefined` if it is alone and its curve has failed. */
export const blendedValue = (track: Track): unknown => (track.shared ? sum(track.shared) : ownValue(track));

/** The tracks on its value, itself included. */
export const fellowsOf = (track: Track): Iterable<Track> => track.shared?.members.keys() ?? [track];

/** The moving track that writes for them all. */
export const leaderOf = (track: Track): Track | undefined => {
  for (const fellow of fellowsOf(track)) if (isMoving(fellow.timer)) return fellow;
  return undefined;
};

/** Chooses the resting value that makes the sum `value` now. */
export const keepAt = (blend: Blend, value: unknown): void => {
  blend.rest = blend.algebra.zero;
  blend.rest = blend.algebra.plus(value, blend.algebra.between(sum(blend), blend.algebra.zero));
};

export const join = (blend: Blend, track: Track): void => {
  track.shared = blend;
  blend.members.set(track, { anchor: ownValue(track) ?? read(track), offset: blend.algebra.zero });
};

/** Lets a track go, and gives one that remains. What it added stays. */
export const leave = (blend: Blend, track: Track): Track | undefined => {
  const value = sum(blend);
  blend.members.delete(track);
  track.shared = undefined;
  keepAt(blend, value);
  const [heir] = blend.members.keys();
  // The last track goes its own way, unless it must carry something that the others added.
  const own = blend.members.size === 1 ? ownValue(heir) : undefined;
  if (own !== undefined && blend.algebra.isZero(blend.algebra.between(own, value))) heir.shared = undefined;
  return heir;
};
