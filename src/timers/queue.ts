import { toleranceAt } from './moment.ts';

export interface Queued {
  /** Creation order, which breaks ties. */
  readonly id: number;
  /** Its slot in the queue, or -1. */
  slot: number;
}

/**
 * A binary heap of what is due next. Whatever waits in it costs nothing per frame. Each item has a
 * slot, and the heap holds only numbers, so that reordering it never has to fetch an item.
 */
export class Queue<Item extends Queued> {
  // By slot.
  private readonly items: (Item | undefined)[] = [];
  private readonly places: number[] = [];
  private readonly freeSlots: number[] = [];
  // By place in the heap.
  private readonly slots: number[] = [];
  private readonly dues: number[] = [];
  private readonly ids: number[] = [];
  private size = 0;

  /** The first item, if it is due by `time`. */
  firstDueBy(time: number): Item | undefined {
    return this.size > 0 && this.dues[0] <= time + toleranceAt(time) ? this.items[this.slots[0]] : undefined;
  }

  /** Adds or moves an item. One that is never due is taken out. */
  set(item: Item, due: number): void {
    if (due === Infinity) {
      this.delete(item);
      return;
    }
    if (item.slot < 0) {
      item.slot = this.freeSlots.pop() ?? this.items.length;
      this.items[item.slot] = item;
      this.places[item.slot] = this.size++;
    }
    this.settle(item.slot, due, item.id, this.places[item.slot]);
  }

  delete(item: Item): void {
    const { slot } = item;
    if (slot < 0) return;
    item.slot = -1;
    this.items[slot] = undefined;
    this.freeSlots.push(slot);
    const last = --this.size;
    if (this.places[slot] < last)
      this.settle(this.slots[last], this.dues[last], this.ids[last], this.places[slot]);
  }

  /** Moves the hole at `place` up or down to where an entry belongs, and puts the entry there. */
  private settle(slot: number, due: number, id: number, place: number): void {
    const { slots, dues, ids, places, size } = this;
    let hole = place;
    const fillFrom = (other: number): void => {
      slots[hole] = slots[other];
      dues[hole] = dues[other];
      ids[hole] = ids[other];
      places[slots[hole]] = hole;
      hole = other;
    };
    while (hole > 0 && precedes(due, id, dues[(hole - 1) >> 1], ids[(hole - 1) >> 1]))
      fillFrom((hole - 1) >> 1);
    for (let child = 2 * hole + 1; hole >= place && child < size; child = 2 * hole + 1) {
      if (child + 1 < size && precedes(dues[child + 1], ids[child + 1], dues[child], ids[child])) child++;
      if (precedes(due, id, dues[child], ids[child])) break;
      fillFrom(child);
    }
    slots[hole] = slot;
    dues[hole] = due;
    ids[hole] = id;
    places[slot] = hole;
  }
}

function precedes(due: number, id: number, otherDue: number, otherId: number): boolean {
  return Math.abs(due - otherDue) <= toleranceAt(due) ? id < otherId : due < otherDue;
}
