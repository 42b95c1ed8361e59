import { boundaryAhead, endOf, goTo, headwayOf, isOver, positionOf } from './schedule.ts';
import { hasStarted } from './status.ts';
import type { LiveTimer } from './timer.ts';
import { along, gainedBefore, ownValue, type Track, tracksOf } from './track.ts';

export const isHolding = (timer: LiveTimer): boolean => timer.settings.chain === 'hold' && isOver(timer);

/** Where the cycle under way set out from. */
const cycleStart = (track: Track): unknown =>
  along(track, gainedBefore(track.timer, Math.floor(positionOf(track.timer))));

/** Makes a change that must not show as a jump: each track's new path is bent to go on from where the old one was. */
export const smoothly = (timer: LiveTimer, change: () => void): void => {
  const tracks = hasStarted(timer) ? tracksOf(timer) : [];
  const wasHolding = isHolding(timer);
  const values = tracks.map(ownValue);
  const gains = tracks.map((track) => track.property.algebra.between(track.fromValue, cycleStart(track)));
  change();

  tracks.forEach((track, part) => {
    const { algebra } = track.property;
    track.fade = undefined;
    track.carry = undefined;
    const carry = algebra.between(cycleStart(track), algebra.plus(track.fromValue, gains[part]));
    if (timer.settings.chain === 'accumulate' && !algebra.isZero(carry)) track.carry = carry;
    const value = ownValue(track);
    if (value === undefined || values[part] === undefined) return;
    const offset = algebra.between(value, values[part]);
    const ends = Math.min(boundaryAhead(timer), endOf(timer));
    if (!algebra.isZero(offset)) track.fade = { offset, begins: headwayOf(timer), ends };
  });

  // A held value has no cycle left in which to get to its new end, so it sets out again.
  if (!wasHolding || !isHolding(timer) || !tracks.some((track) => track.fade)) return;
  goTo(timer, 0);
  tracks.forEach((track, part) => {
    const offset = track.property.algebra.between(track.fromValue, values[part] ?? track.fromValue);
    track.fade = { offset, begins: 0, ends: 1, eased: true };
  });
};
