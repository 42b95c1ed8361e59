import { type Blend, blendedValue, join, keepAt, leaderOf } from './blend.ts';
import { type Cache, cached } from './cached.ts';
import { place } from './sweep.ts';
import { read, type Track } from './track.ts';

/** Which started tracks drive the values with one key: what `blend` needs to know. */
export interface Claims {
  /** One of the tracks on each holder's value. Entries are emptied, which is quicker than deleting them. */
  readonly holders: Cache<unknown, Track | undefined>;
  /** How many tracks there are in all. With the last, the whole record goes. */
  claimed: number;
}

/** A started track on the value that `track` is for, or on a rival form of it. */
export const claimOn = ({ timer, property, subject }: Track, form = property): Track | undefined =>
  timer.engine.claims.get(form.key)?.holders.get(form.holder(subject));

const noClaims = (key: unknown): Claims => ({
  holders: typeof key === 'symbol' ? new Map() : new WeakMap(),
  claimed: 0,
});

/** `change` is 1 as the track starts, and -1 as it ends. */
export const setClaim = (
  { timer, property, subject }: Track,
  claim: Track | undefined,
  change: number,
): void => {
  const onKey = cached(timer.engine.claims, property.key, noClaims);
  onKey.holders.set(property.holder(subject), claim);
  onKey.claimed += change;
  if (onKey.claimed === 0) timer.engine.claims.delete(property.key);
};

/** The value that a track drives, as of now even if the step has not written it yet. */
export const currentValue = (track: Track): unknown => {
  const claim = claimOn(track);
  const leader = claim && leaderOf(claim);
  return (leader && blendedValue(leader)) ?? read(track);
};

/** Takes a starting track in. If it `adds`, its movement goes on top of `value` and of any tracks already there. */
export const claim = (track: Track, adds: boolean, value: unknown): void => {
  const { algebra } = track.property;
  const other = adds ? claimOn(track) : undefined;
  if (other || (adds && !algebra.isZero(algebra.between(track.fromValue, value)))) {
    const blend: Blend = other?.shared ?? { algebra, members: new Map() };
    if (other && !other.shared) {
      join(blend, other);
      place(other);
    }
    join(blend, track);
    keepAt(blend, value);
  }
  setClaim(track, track, 1);
};
