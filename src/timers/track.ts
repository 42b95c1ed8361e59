import type { Blend } from './blend.ts';
import { outOfRange } from './checks.ts';
import { type Curve, curves } from './curves.ts';
import { fault, hasFault } from './engine.ts';
import type { Property } from './host.ts';
import type { Lane } from './lane.ts';
import { cycleIndexOf, headwayOf } from './schedule.ts';
import { hasStarted } from './status.ts';
import type { LiveTimer } from './timer.ts';

/** A jump that a change avoided. It fades to nothing as the headway goes from `begins` to `ends`. */
export interface Fade {
  readonly offset: unknown;
  readonly begins: number;
  readonly ends: number;
  /** True if it fades along the curve instead of evenly. */
  readonly eased?: boolean;
}

/** One value that a timer moves: a number, one component of a vector or colour, or a quaternion. */
export class Track {
  /** Until the timer starts, `undefined` stands for the value at that time. */
  fromValue: unknown;
  /** Until the timer starts, the distance if it was given with `by`, and `undefined` for none. */
  toValue: unknown;
  /** Set while it shares its value with other tracks. */
  shared: Blend | undefined;
  fade: Fade | undefined;
  /** What earlier cycles of an accumulating chain added beyond what the present ones would have. */
  carry: unknown;
  lane: Lane | undefined;
  row = 0;
  timer!: LiveTimer;
  /** The same timer's next track. A link is smaller than a list, and most timers have one track. */
  sibling: Track | undefined;

  declare property: Property;
  declare subject: unknown;

  constructor(property: Property, subject: unknown) {
    this.property = property;
    this.subject = subject;
  }
}

export const tracksOf = (timer: LiveTimer): Track[] => {
  const tracks: Track[] = [];
  for (let track = timer.track; track; track = track.sibling) tracks.push(track);
  return tracks;
};

/** Its end, given that it starts at `from`. */
export const endFrom = ({ timer, property, toValue: to }: Track, from: unknown): unknown =>
  to !== undefined && !hasStarted(timer) && timer.settings.relative
    ? property.algebra.plus(from, to)
    : (to ?? from);

/** Fixes both ends, given the value at the start. */
export const fixEnds = (track: Track, value: unknown): void => {
  track.fromValue ??= value;
  track.toValue = endFrom(track, track.fromValue);
};

/** Exactly 0 at the start, and at the end exactly 1, or 0 for a curve that returns. */
const ease = (timer: LiveTimer, progress: number): number => {
  if (progress <= 0 || hasFault(timer)) return 0;
  // A curve that has just ended its own timer has been let go of.
  const { curve = 'linear' } = timer.settings;
  try {
    const amount = (typeof curve === 'string' ? curves[curve] : (curve as Curve))(progress);
    if (!Number.isFinite(amount)) throw outOfRange(`The curve at ${progress}`, 'a finite number', amount);
    return progress < 1 ? amount : Math.abs(amount) < 0.1 ? 0 : 1;
  } catch (error) {
    fault(timer, error);
    return 0;
  }
};

/** How many times the distance an accumulating chain covers before a cycle. */
export const gainedBefore = (timer: LiveTimer, cycle: number): number =>
  timer.settings.chain === 'accumulate' ? cycle * ease(timer, 1) : 0;

/** The point `amount` of the way along, exact at both ends. */
export const along = (
  { property: { algebra }, fromValue: from, toValue: to, carry }: Track,
  amount: number,
): unknown => {
  let value = amount === 1 ? to : from;
  if (amount !== 0 && amount !== 1)
    value = algebra.plus(from, algebra.times(algebra.between(from, to), amount));
  return carry ? algebra.plus(value, carry) : value;
};

/** Where it would put the value now if it were alone; `undefined` if its curve has failed. */
export const ownValue = (track: Track): unknown => {
  const { timer, fade } = track;
  const headway = headwayOf(timer);
  const position = headway * timer.direction;
  const cycle = cycleIndexOf(timer, position);
  const progress = position - cycle;
  const isReturning = timer.settings.chain === 'oscillate' && cycle % 2 !== 0;
  const amount = gainedBefore(timer, cycle) + ease(timer, isReturning ? 1 - progress : progress);
  if (hasFault(timer)) return undefined;
  const value = along(track, amount);
  if (!fade) return value;

  const left = fade.begins === fade.ends ? 1 : (fade.ends - headway) / (fade.ends - fade.begins);
  if (left > 0)
    return track.property.algebra.plus(
      value,
      track.property.algebra.times(fade.offset, fade.eased ? 1 - amount : left),
    );
  track.fade = undefined;
  return value;
};

export const read = (track: Track): unknown => track.property.read(track.subject);

export const write = ({ timer, property, subject }: Track, value: unknown): void => {
  if (value === undefined) return;
  try {
    property.write(subject, value);
  } catch (error) {
    fault(timer, error);
  }
  if (property.commit) timer.engine.commits.add(property.commit);
};
