import { toleranceAt } from './moment.ts';
import type { LiveTimer } from './timer.ts';

/** What is due next, ties in creation order. Whatever waits in it costs nothing per frame. */
export interface Queue {
  /** The first timer, if it is due by `time`. */
  firstDueBy(time: number): LiveTimer | undefined;
  /** Adds or moves a timer. One that is never due is taken out. */
  setDue(timer: LiveTimer, due: number): void;
}

/**
 * A binary heap of runs. Timers tend to arrive in the order in which they fall due, so one that is
 * due after the latest arrival is linked behind it, and only the head of each run is in the heap.
 * Each timer has a slot, from 1, and the heap holds only slots, so reordering it fetches no timer.
 */
export const createQueue = (): Queue => {
  const heap: number[] = [];
  const freeSlots: number[] = [];
  // These are indexed by slot. Slot 0 stands for none.
  const timers: (LiveTimer | undefined)[] = [undefined];
  const dues = [0];
  const ids = [0];
  const places = [0];
  const ahead = [0];
  const behind = [0];
  let latest = 0;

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
    firstDueBy(time: number): LiveTimer | undefined {
      const slot = heap[0] ?? 0;
      return dues[slot] <= time + toleranceAt(time) ? timers[slot] : undefined;
    },

    setDue(timer: LiveTimer, due: number): void {
      let { slot } = timer;
      if (slot) {
        ahead[behind[slot]] = ahead[slot];
        behind[ahead[slot]] = behind[slot];
        if (!ahead[slot]) {
          const heir = behind[slot] || (heap.pop() as number);
          if (heir !== slot) fill(places[slot], heir);
        }
        if (latest === slot) latest = 0;
        freeSlots.push(slot);
        timers[slot] = undefined;
        slot = 0;
      }
      if (due < Infinity) {
        slot = freeSlots.pop() ?? timers.length;
        timers[slot] = timer;
        dues[slot] = due;
        ids[slot] = timer.id;
        places[slot] = 0;
        behind[slot] = 0;
        ahead[slot] = precedes(latest, slot) ? latest : 0;
        if (ahead[slot]) behind[latest] = slot;
        else fill(heap.length, slot);
        latest = slot;
      }
      timer.slot = slot;
    },
  };
};
