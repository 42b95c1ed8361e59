import type { Lane } from './lane.ts';
import type { Track } from './track.ts';

/** The arithmetic of one kind of value. Distances are values of the same type. */
export interface Algebra<Value = unknown> {
  readonly zero: Value;
  plus(value: Value, distance: Value): Value;
  /** The distance that takes `from` to `to`. */
  between(from: Value, to: Value): Value;
  times(distance: Value, factor: number): Value;
  /** True for a distance that is no more than rounding error. */
  isZero(distance: Value): boolean;
  /** False for what cannot be moved from, such as NaN. */
  isUsable(value: Value): boolean;
}

export const numbers: Algebra<number> = {
  zero: 0,
  plus: (value, distance) => value + distance,
  between: (from, to) => to - from,
  times: (distance, factor) => distance * factor,
  isZero: (distance) => Math.abs(distance) < 1e-12,
  isUsable: Number.isFinite,
};

/** How to read and write one value, such as the x position, on any subject of a kind, such as a mesh. */
export interface Property<Subject = unknown, Value = unknown> {
  /** With `key`, this names the value whatever path leads there: timers overlap if both are the same. */
  holder(subject: Subject): unknown;
  /** A symbol if the subjects and holders are indices, and anything else if they are objects. */
  readonly key?: unknown;
  /** What the subjects are indices into, whose disposal ends their timers. */
  readonly container?: object;
  readonly algebra: Algebra<Value>;
  /** Other forms of the same value, whose timers it cancels on starting. */
  rivals?: readonly Property<Subject>[];
  read(subject: Subject): Value;
  write(subject: Subject, value: Value): void;
  /**
   * Writes the `valueAt` of each row from `first` up to `end` to its subject. A property that has
   * this runs on the fast path, and must call none of the user's code.
   */
  writeAll?(lane: Lane<Subject>, first: number, end: number, now: number): void;
  /** Called once after all the writes of a step, however many properties share it. */
  readonly commit?: () => void;
}

/** Converts between what users pass and read, such as a vector, and one part for each track. */
export interface Shape {
  /** The fields that move as separate numbers; none for a value that moves as one. */
  readonly axes?: readonly string[];
  /**
   * Throws on bad input, naming `option`. Gives the only part or, with `axes`, an array of them, in
   * which one that was left out is `undefined`.
   */
  toParts(input: unknown, option: string): unknown;
  fromParts(parts: unknown[]): unknown;
}

/** All that a loop knows about the objects it drives. */
export interface Host {
  /** `undefined` for a value that cannot be animated. */
  shapeOf(value: unknown): Shape | undefined;
  /** A track for `holder[key]`, a value that moves as one, where `parent` holds `holder`. */
  trackFor(holder: object, key: string, parent: object | undefined): Track;
  /** The object that `part` is a part of, whose disposal is its disposal too. */
  containerOf(part: object): object | undefined;
}
