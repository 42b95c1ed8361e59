import type { Options } from './options.ts';
import { hasStarted } from './status.ts';
import type { LiveTimer } from './timer.ts';

/** A call's `from`, `to` or `by`, checked and split into parts; `undefined` if it was left out. */
export const parseEnd = (timer: LiveTimer, input: unknown, option: string): unknown =>
  input === undefined ? undefined : timer.settings.shape?.toParts(input, option);

/** The same for whichever of `to` and `by` is given. Throws on both, and with `isNeeded` on neither. */
export const parseTarget = (timer: LiveTimer, { to, by }: Options, isNeeded?: boolean): unknown => {
  if (to === undefined ? isNeeded && by === undefined : by !== undefined)
    throw new TypeError('Give exactly one of "to" and "by"');
  return parseEnd(timer, by, 'by') ?? parseEnd(timer, to, 'to');
};

/** One track's share of a parsed end. */
export const partOf = (parts: unknown, part: number): unknown => (Array.isArray(parts) ? parts[part] : parts);

/** Changes the ends that are given. With `relative`, the target is a distance, which a new `from` keeps. */
export const setEnds = (timer: LiveTimer, start: unknown, target: unknown, relative?: boolean): void => {
  for (let track = timer.track, part = 0; track; track = track.sibling, part++) {
    const from = partOf(start, part);
    let to = partOf(target, part);
    if (hasStarted(timer) && relative && (from ?? to) !== undefined)
      to = track.property.algebra.plus(
        from ?? track.fromValue,
        to ?? track.property.algebra.between(track.fromValue, track.toValue),
      );
    track.fromValue = from ?? track.fromValue;
    // Until it starts, a part that was given as an end cannot stand for a distance, nor the other way.
    track.toValue = hasStarted(timer) || !relative === !timer.settings.relative ? (to ?? track.toValue) : to;
  }
};
