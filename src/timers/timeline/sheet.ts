import type { Cache } from '../base/cached.ts';
import { Queue, type Queued } from '../base/queue.ts';
import type { Property } from '../state/host.ts';
import type { Lane } from '../state/lane.ts';
import type { Participant, Share, TimerRecord } from '../state/records.ts';
import type { Callback, Settings } from '../state/settings.ts';
import type { Frame, Place, Span } from './frames.ts';
import type { Intervals } from './intervals.ts';
import type { Observers } from './observers.ts';

/*
 * All that a timeline keeps. The timer of an `each` keeps the same, with one entry.
 *
 *     entry    one call of `animate`, on one owner or on the members of an `each`
 *     strand   an entry's movements of one property, as a lane: `position` makes three
 *     leg      one row of a strand: one member's movement of one number
 *     value    a number that legs move, one after another
 *
 * Legs and values are numbers that index columns, so that a million instances make no objects.
 */

export const NONE = -1;

export type EntryCallbacks = Pick<
  Settings,
  'onStart' | 'onUpdate' | 'onCycle' | 'onComplete' | 'callbackOwner'
>;

export interface Entry {
  readonly frame: Frame;
  readonly path: string;
  readonly adds: boolean;
  strands: Strand[];
  /** One for each member, unless they are a container's subjects. */
  members: readonly Member[];
  /** Stands for the entry as a whole, if anything can put an end to that. */
  whole: Member | undefined;
  /** Calls and observers reach the user's functions through this, so that dropping it lets go of them. */
  callbacks: EntryCallbacks | undefined;
  /** How many members have not dropped out. */
  remaining: number;
  isDropped: boolean;
}

/** A member, or a whole entry, as the objects that it depends on know it. */
export interface Member extends Participant {
  readonly legs: readonly number[];
  /** Stops watching those objects. */
  release(): void;
}

export interface Strand {
  readonly entry: Entry;
  /** Its place among the sheet's strands. */
  readonly index: number;
  readonly lane: Lane;
  /** Nothing of it shows before this begins, and its time stands still from the end. */
  readonly window: Span;
  /** Which part of a whole value it moves. */
  readonly part: number;
  /** The member in each row; `undefined` if that is the row's own number. */
  readonly members: number[] | undefined;
  readonly firstLeg: number;
  /** For values that are not numbers: each row's two ends, and what its fade is a multiple of. */
  readonly wholeEnds: unknown[] | undefined;
  readonly wholeFades: unknown[] | undefined;
}

/** Flags of a leg. Without `TO_GIVEN` or `RETURNS`, it keeps the distance between its ends. */
export const Leg = {
  FROM_GIVEN: 1,
  TO_GIVEN: 2,
  /** It was given `from` alone, and ends on the value that it would otherwise have started from. */
  RETURNS: 4,
  /** The earliest on its value, whose start shows until it begins. */
  FIRST: 8,
  /** It has been dropped, or lies beyond the end of its frame. */
  DEAD: 16,
} as const;

/** Flags of a value. */
export const Value = {
  FOUND: 1,
  /** It is more than the work of one leg at a time: it has `add` legs, or legs in several frames. */
  TANGLED: 2,
  /** All of its legs add. */
  ADDITIVE: 4,
  /** It stands by itself in the engine's claims. */
  ENROLLED: 8,
  /** Others had it from the first, and it has not been written. */
  UNTOUCHED: 16,
} as const;

/** Who has a value. */
export const Hold = {
  OURS: 0,
  /** A member of an `each` timer that has yet to begin, and to read its start. */
  WAITING: 1,
  /** Another timer has it, until one of its legs next begins. */
  YIELDED: 2,
  /** It is one share of a blend. */
  BLENDED: 3,
  /** It has no legs left. */
  DROPPED: 4,
} as const;

/** The numbers of the values with one key: by holder, or by index if a whole container is moved. */
export interface ValueTable {
  readonly named: Cache<unknown, number>;
  wide: Int32Array | undefined;
}

/** A value's legs in the order that they begin, and the indices of those that add. */
export interface LegOrder {
  readonly legs: readonly number[];
  readonly adding: readonly number[];
}

/** What a frame holds, arranged to be found by time. */
export interface Contents {
  /** By when they move, and by when they have their values. */
  readonly moving: Intervals<Strand>;
  readonly inCharge: Intervals<Strand>;
  /** Those right inside it, by when they run. */
  readonly frames: Intervals<Frame>;
  /** The tangled values that have a leg in it, however deep. */
  readonly tangled: ReadonlySet<number>;
}

/** Something to do when the playhead passes. Its `id` is set anew for each pass, to order those at one instant. */
interface Cue extends Queued {
  id: number;
}

export interface Call extends Cue {
  readonly frame: Frame;
  readonly time: number;
  readonly order: number;
  readonly callback: Callback;
  /** The entry with which it is dropped. */
  readonly entry: Entry | undefined;
  /** The step in which it last fired. */
  firedIn: number;
}

/** A value that other timers are on too, so that the beginning of its next leg is an event. */
export interface Contest extends Cue {
  readonly value: number;
}

export interface Agenda {
  /** Due by time, negated when that runs backwards. */
  readonly queue: Queue<Call | Contest>;
  calls: Call[];
  readonly contests: Map<number, Contest>;
  /** The cycle that the queue is for; `undefined` if it must be filled anew. */
  cycle: number | undefined;
  /** The time that it has been put at and has not left yet. What lies right there is still ahead. */
  restsAt: number | undefined;
}

export class Sheet {
  readonly timer: TimerRecord;
  readonly isEach: boolean;
  readonly root: Frame = { parent: undefined, start: 0, length: 0, cycles: 1, oscillates: false };
  entries: Entry[] = [];
  strands: Strand[] = [];
  observers: Observers | undefined;
  readonly agenda: Agenda = {
    queue: new Queue(),
    calls: [],
    contests: new Map(),
    cycle: undefined,
    restsAt: 0,
  };

  legCount = 0;
  legStrands = new Int32Array(0);
  legValues = new Int32Array(0);
  legFlags = new Uint8Array(0);
  /** The next leg on the same value. */
  nextLegs = new Int32Array(0);
  /** When another takes its value over. Left out while no value has two legs. */
  legUntils: Float64Array<ArrayBuffer> | undefined;

  valueCount = 0;
  readonly valueTables = new Map<unknown, ValueTable>();
  /** Its earliest leg. */
  firstLegs = new Int32Array(0);
  /** Kept for the values that have many legs, until those change. */
  readonly legOrders = new Map<number, LegOrder>();
  valueFlags = new Uint8Array(0);
  holds = new Uint8Array(0);
  /** How many values are not simply `OURS`. */
  exceptions = 0;
  found: unknown[] = [];
  readonly shares = new Map<number, Share>();
  /** The properties that stand in the engine's claims for a whole container. */
  readonly wideProperties = new Set<Property>();

  /** True while entries have been added or changed that have not been linked. */
  isStale = true;
  /** The values that have gained a leg since they were linked, or lost one and have others left. */
  readonly altered = new Set<number>();
  /** How many values have been linked at least once. */
  linkedValues = 0;
  contents = new Map<Frame, Contents>();
  /** For each strand, when all of its rows are alike. contents.ts has the layout. */
  overlaps: number[] = [];
  /** Where it was when it last wrote. */
  shown: Place | undefined;
  /** True while members have gaps to close that an update left, whether or not they are under way. */
  isBent = false;
  /** Called before the last member of an `each` timer goes. */
  onLastLook: (() => void) | undefined;

  constructor(timer: TimerRecord) {
    this.timer = timer;
    this.isEach = timer.settings.kind === 'each';
  }
}
