import { toleranceAt } from '../base/moment.ts';

/*
 * A frame is a timeline that repeats or is cut short, and so has a time of its own. All times are given as in
 * the first pass through the outermost timeline. A frame folds later times back into its own first cycle.
 * A nested timeline that just runs once needs no frame: its entries go into its parent's.
 */

export interface Frame {
  /** `undefined` for the outermost timeline, whose cycles are its timer's. */
  readonly parent: Frame | undefined;
  readonly start: number;
  /** Of one cycle. */
  length: number;
  readonly cycles: number;
  oscillates: boolean;
}

/** A cycle of a frame, and a time in the first cycle. */
export interface Place {
  readonly cycle: number;
  readonly time: number;
}

export interface Span {
  readonly begin: number;
  readonly end: number;
}

export const ALWAYS: Span = { begin: -Infinity, end: Infinity };

/** The nested frames that lead to this one, outermost first. */
export function pathTo(frame: Frame): Frame[] {
  return frame.parent ? [...pathTo(frame.parent), frame] : [];
}

export function endOfFrame({ start, length, cycles }: Frame): number {
  return length === 0 ? start : start + length * cycles;
}

export function isMirrored(frame: Frame, cycle: number): boolean {
  return frame.oscillates && cycle % 2 !== 0;
}

/** The time in the first cycle that stands for `elapsed` seconds into another. */
function timeIn(frame: Frame, cycle: number, elapsed: number): number {
  return frame.start + (isMirrored(frame, cycle) ? frame.length - elapsed : elapsed);
}

/** Where a nested frame is when its parent is at `time`. Before it begins, that is the same time. */
export function placeIn(frame: Frame, time: number): Place {
  const { start, length, cycles } = frame;
  if (time <= start) return { cycle: 0, time };
  if (length === 0) return { cycle: 0, time: start };
  const cycle = Math.min(Math.floor((time - start + toleranceAt(time)) / length), cycles - 1);
  const elapsed = Math.min(Math.max(0, time - start - cycle * length), length);
  return { cycle, time: timeIn(frame, cycle, elapsed) };
}

/** The time in a frame when the outermost timeline is at `time`. Frames that it is `within` already are skipped. */
export function foldInto(frame: Frame, time: number, within?: readonly Frame[]): number {
  if (!frame.parent || within?.includes(frame)) return time;
  return placeIn(frame, foldInto(frame.parent, time, within)).time;
}

/** The times that a frame goes through between two places; `undefined` if it jumps back on the way. */
export function sweptSpan(frame: Frame, one: Place, other: Place): Span | undefined {
  const begin = Math.min(one.time, other.time);
  const end = Math.max(one.time, other.time);
  if (one.cycle === other.cycle) return { begin, end };
  if (!frame.oscillates || Math.abs(one.cycle - other.cycle) > 1) return undefined;
  const turnsAtStart = isMirrored(frame, Math.min(one.cycle, other.cycle));
  return turnsAtStart
    ? { begin: Math.min(begin, frame.start), end }
    : { begin, end: frame.start + frame.length };
}

/** Where a playhead is and which way it goes. If `isInclusive`, what lies right there is still ahead. */
export interface Playhead {
  readonly time: number;
  readonly direction: number;
  readonly isInclusive: boolean;
}

export interface Pass {
  readonly time: number;
  /** Of the time in the innermost frame. */
  readonly direction: number;
  /** True at the very start of a new cycle, which comes after the end of the last. */
  readonly opensCycle: boolean;
}

function passInCycle(
  frames: readonly Frame[],
  cycle: number,
  span: Span,
  playhead: Playhead,
): Pass | undefined {
  const [frame, ...inner] = frames;
  const { start, length } = frame;
  const tolerance = toleranceAt(playhead.time);
  const entrance = playhead.direction > 0 ? 0 : length;
  const elapsed = playhead.time - start - cycle * length;
  const isAhead = (entrance - elapsed) * playhead.direction > tolerance;
  const pass = nextPass(inner, span, {
    time: timeIn(frame, cycle, isAhead ? entrance : elapsed),
    direction: isMirrored(frame, cycle) ? -playhead.direction : playhead.direction,
    isInclusive: playhead.isInclusive || isAhead,
  });
  if (!pass || pass.time > start + length + tolerance) return undefined;

  const passed = timeIn(frame, cycle, pass.time - start) - start;
  const followsAnother = playhead.direction > 0 ? cycle > 0 : cycle < frame.cycles - 1;
  const opensCycle = pass.opensCycle || (followsAnother && Math.abs(passed - entrance) <= tolerance);
  return { time: start + cycle * length + passed, direction: pass.direction, opensCycle };
}

/** When a playhead next comes into a span that lies inside these nested frames. */
export function nextPass(frames: readonly Frame[], span: Span, playhead: Playhead): Pass | undefined {
  const { time, direction, isInclusive } = playhead;
  const tolerance = toleranceAt(time);
  if (frames.length === 0) {
    const edge = direction > 0 ? span.begin : span.end;
    const gap = (edge - time) * direction;
    return gap > (isInclusive ? -tolerance : tolerance)
      ? { time: edge, direction, opensCycle: false }
      : undefined;
  }
  const { start, length } = frames[0];
  const cycles = length > 0 ? frames[0].cycles : 1;
  const reached = length > 0 ? Math.floor((time + tolerance * direction - start) / length) : 0;
  const cycle = Math.min(Math.max(0, reached), cycles - 1);
  const next = cycle + direction;
  return (
    passInCycle(frames, cycle, span, playhead) ??
    (next >= 0 && next < cycles ? passInCycle(frames, next, span, playhead) : undefined)
  );
}
