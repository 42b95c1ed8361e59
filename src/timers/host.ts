/** The arithmetic of one kind of value. Distances are values of the same type. */
export interface Algebra<Value = unknown> {
  readonly zero: Value;
  add(value: Value, distance: Value): Value;
  /** The distance that takes `from` to `to`. */
  between(from: Value, to: Value): Value;
  scale(distance: Value, factor: number): Value;
  /** True for a distance that is no more than rounding error. */
  isZero(distance: Value): boolean;
  /** False for what cannot be moved from, such as NaN. */
  isUsable(value: Value): boolean;
}

export const numbers: Algebra<number> = {
  zero: 0,
  add: (value, distance) => value + distance,
  between: (from, to) => to - from,
  scale: (distance, factor) => distance * factor,
  isZero: (distance) => Math.abs(distance) < 1e-12,
  isUsable: Number.isFinite,
};

/** Names a value, whatever path leads to it: timers with the same key and holder overlap. */
export interface Address<Subject = unknown> {
  readonly key: unknown;
  holder(subject: Subject): unknown;
}

/** How to read and write one value, such as the x position, on any subject of a kind, such as a mesh. */
export interface Property<Subject = unknown, Value = unknown> extends Address<Subject> {
  readonly algebra: Algebra<Value>;
  /** Other forms of the same value, whose timers it cancels on starting. */
  readonly rivals?: readonly Address<Subject>[];
  read(subject: Subject): Value;
  write(subject: Subject, value: Value): void;
  /**
   * Writes `values[i]` to `subjects[first + i]` for each `i` below `count`. A property that has
   * this runs on the fast path, and must call none of the user's code.
   */
  writeAll?(subjects: readonly Subject[], first: number, values: Float64Array, count: number): void;
  /** Called once after all the writes of a step, however many properties share it. */
  readonly commit?: () => void;
}

/** Converts between what users pass and read, such as a vector, and one part for each property. */
export interface Shape {
  /** True for a plain number, false for a value that is an object. */
  readonly isNumber?: true;
  /** Throws on bad input, naming `option`. A part that was left out is `undefined`. */
  split(input: unknown, option: string): unknown[];
  join(parts: unknown[]): unknown;
}

/** What stands at the end of a path. */
export interface Binding {
  readonly shape: Shape;
  readonly subject: unknown;
  readonly properties: readonly Property[];
}

/** All that a loop knows about the objects it drives. */
export interface Host {
  /** Binds `holder[key]`, where `parent` holds `holder`; `undefined` if it cannot be animated. */
  bind(holder: object, key: string, parent: object | undefined): Binding | undefined;
  /** The object that `part` is a part of, whose disposal is its disposal too. */
  containerOf(part: object): object | undefined;
}
