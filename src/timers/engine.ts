import type { Claims } from './claims.ts';
import type { Host, Property } from './host.ts';
import type { Lane } from './lane.ts';
import type { Moment } from './moment.ts';
import type { Queue } from './queue.ts';
import type { LiveTimer } from './timer.ts';
import type { Track } from './track.ts';
import type { Timer, TimerState } from './types.ts';
import type { Watchers } from './watchers.ts';

/** All that one loop keeps. The other files here are functions on this, on timers and on tracks. */
export interface Engine {
  readonly host: Host;
  readonly handleError: (error: unknown, timer: Timer) => void;
  clock: Moment;
  speed: number;
  isPaused: boolean;
  isStepping: boolean;
  /** How many steps have been taken, and how many timers have been made. */
  stepCount: number;
  made: number;
  /** The valid timers, in no order. */
  readonly valid: LiveTimer[];
  readonly queue: Queue;
  readonly owners: Watchers;
  readonly signals: Watchers;
  /** By key. */
  readonly claims: Map<unknown, Claims>;
  /** The moving tracks: in lanes where they fit one, otherwise loose. */
  readonly lanes: Map<Property, Lane[]>;
  readonly loose: Set<Track>;
  /** To be called once the step or verb under way has written everything. */
  readonly commits: Set<() => void>;
  /** The timers whose callbacks are running, innermost last. */
  readonly firing: LiveTimer[];
  /** The periodic timers that will not fire again in this step. */
  readonly muted: Set<LiveTimer>;
  /** The timers that cannot go on, and why. They are cancelled when the operation under way has ended. */
  readonly faults: Map<LiveTimer, unknown>;
  /** Few timers are ever awaited, so the promise and what settles it are not fields of every timer. */
  readonly endings: WeakMap<LiveTimer, Promise<TimerState>>;
  readonly settlers: WeakMap<LiveTimer, (state: TimerState) => void>;
}

export const hasFault = (timer: LiveTimer): boolean =>
  timer.engine.faults.size > 0 && timer.engine.faults.has(timer);

export const fault = (timer: LiveTimer, error: unknown): void => {
  if (!hasFault(timer)) timer.engine.faults.set(timer, error);
};
