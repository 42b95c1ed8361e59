import { toleranceAt } from './moment.ts';
import type { LiveTimer } from './timer.ts';

/** What is due next, ties in creation order. Whatever waits in it costs nothing per frame. */
export interface Queue {
  /** The first timer, if it is due by `time`. */
  firstDueBy(time: number): LiveTimer | undefined;
  /** Adds or moves a timer. One that is never due is taken out. */
  setDue(timer: LiveTimer, due: number): void;
}

/** A binary heap. Each timer has a slot, and the heap holds only slots, so reordering it fetches no timer. */
export const createQueue = (): Queue => {
  const heap: number[] = [];
  const freeSlots: number[] = [];
  // These are indexed by slot.
  const timers: (LiveTimer | undefined)[] = [];
  const dues: number[] = [];
  const ids: number[] = [];
  const places: number[] = [];

  const precedes = (slot: number, other: number): boolean => {
    const gap = dues[slot] - dues[other];
    return Math.abs(gap) <= toleranceAt(dues[slot]) ? ids[slot] < ids[other] : gap < 0;
  };

  const put = (slot: number, place: number): void => {
    heap[place] = slot;
    places[slot] = place;
  };

  /** Moves a hole down to a leaf, which is where most entries belong, then up to where `slot` does. */
  const fill = (place: number, slot: number): void => {
    let hole = place;
    for (let child = 2 * hole + 1; child < heap.length; child = 2 * hole + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      put(heap[child], hole);
      hole = child;
    }
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (!precedes(slot, heap[parent])) break;
      put(heap[parent], hole);
      hole = parent;
    }
    put(slot, hole);
  };

  return {
    firstDueBy: (time) =>
      heap.length > 0 && dues[heap[0]] <= time + toleranceAt(time) ? timers[heap[0]] : undefined,

    setDue(timer: LiveTimer, due: number): void {
      let { slot } = timer;
      if (slot >= 0) {
        const last = heap.pop() as number;
        if (last !== slot) fill(places[slot], last);
        freeSlots.push(slot);
        timers[slot] = undefined;
        timer.slot = -1;
      }
      if (due < Infinity) {
        slot = freeSlots.pop() ?? timers.length;
        timers[slot] = timer;
        dues[slot] = due;
        ids[slot] = timer.id;
        fill(heap.length, slot);
        timer.slot = slot;
      }
    },
  };
};
