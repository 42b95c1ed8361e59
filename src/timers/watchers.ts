import { cached } from './cached.ts';
import type { LiveTimer } from './timer.ts';

type Listener = (this: object) => void;

interface Dispatcher {
  addEventListener?(type: string, listener: Listener): void;
  removeEventListener?(type: string, listener: Listener): void;
  /** Only three.js's dispatchers have these. */
  hasEventListener?: unknown;
  _listeners?: Record<string, Listener[] | undefined>;
}

/** A place in the array is left `undefined` for the next timer to take. */
type Timers = (LiveTimer | undefined)[] | Set<LiveTimer | undefined>;

/** Up to this many timers are kept in an array, which is far smaller than a set. */
const FEW = 8;

const isEmpty = (timers: Timers): boolean =>
  Array.isArray(timers) ? !timers.some(Boolean) : timers.size === 0;

/**
 * Knows which timers depend on which object, and listens to each object for as long as any does.
 * One listener serves them all, and nothing is stored on the objects.
 */
export interface Watchers {
  watching(object: object): LiveTimer[];
  /** Each call with `on` must be matched by one without. */
  toggle(object: object, timer: LiveTimer, on: boolean): void;
}

export const createWatchers = (event: string, onEvent: (timers: LiveTimer[]) => void): Watchers => {
  // A dispatcher keeps its entry, since a mesh that has had timers tends to get more. Other objects,
  // such as instances, come by the 100,000, and a weak map is slow to take in new ones.
  const dispatchers = new WeakMap<object, Timers>();
  const others = new Map<object, Timers>();
  const boundListeners = new WeakMap<object, Listener>();

  const watching = (object: object): LiveTimer[] =>
    [...new Set(dispatchers.get(object) ?? others.get(object))].filter(Boolean) as LiveTimer[];

  function listener(this: object): void {
    onEvent(watching(this));
  }

  const toggle = (object: Dispatcher, timer: LiveTimer, on: boolean): void => {
    const watched = typeof object.addEventListener === 'function' ? dispatchers : others;
    const timers = watched.get(object) ?? [];
    const wasEmpty = isEmpty(timers);
    if (!Array.isArray(timers)) {
      if (on) timers.add(timer);
      else timers.delete(timer);
    } else {
      const place = timers.indexOf(on ? undefined : timer);
      if (place >= 0) {
        timers[place] = on ? timer : undefined;
      } else {
        // `toSpliced` makes an array of just the right size, where `push` would leave room for 16 more.
        watched.set(
          object,
          timers.length < FEW ? timers.toSpliced(FEW, 0, timer) : new Set([...timers, timer]),
        );
      }
    }
    // Only the first to come and the last to go matter to the object.
    if (on ? !wasEmpty : !isEmpty(timers)) return;
    if (watched === others) {
      if (!on) others.delete(object);
      return;
    }

    // three.js says which object is calling through `this`; other dispatchers may not.
    const own = object.hasEventListener
      ? listener
      : cached(boundListeners, object, (self) => listener.bind(self));
    const isNew = !object._listeners?.[event];
    if (on) object.addEventListener?.(event, own);
    else object.removeEventListener?.(event, own);
    // three.js's new list of listeners has room for 17, which would cost a tenth of a timer's memory.
    if (isNew && own === listener && object._listeners?.[event]?.slice)
      object._listeners[event] = object._listeners[event].slice();
  };

  return { watching, toggle };
};
