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
  private readonly heap: number[] = [];
  private readonly freeSlots: number[] = [];
  // These are indexed by slot.
  private readonly items: (Item | undefined)[] = [];
  private readonly dues: number[] = [];
  private readonly ids: number[] = [];
  private readonly places: number[] = [];

  /** The first item, if it is due by `time`. */
  firstDueBy(time: number): Item | undefined {
    const { heap } = this;
    return heap.length > 0 && this.dues[heap[0]] <= time + toleranceAt(time)
      ? this.items[heap[0]]
      : undefined;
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
      this.ids[item.slot] = item.id;
      this.places[item.slot] = this.heap.push(item.slot) - 1;
    }
    this.dues[item.slot] = due;
    this.rise(item.slot, this.sink(this.places[item.slot]));
  }

  delete(item: Item): void {
    const { slot } = item;
    if (slot < 0) return;
    item.slot = -1;
    this.items[slot] = undefined;
    this.freeSlots.push(slot);
    const last = this.heap.pop() as number;
    if (last !== slot) this.rise(last, this.sink(this.places[slot]));
  }

  /** Moves a hole down to a leaf, which is where most entries belong, and returns its new place. */
  private sink(place: number): number {
    const { heap } = this;
    let hole = place;
    for (let child = 2 * hole + 1; child < heap.length; child = 2 * hole + 1) {
      if (child + 1 < heap.length && this.precedes(heap[child + 1], heap[child])) child++;
      this.put(heap[child], hole);
      hole = child;
    }
    return hole;
  }

  /** Moves a hole up to where `slot` belongs, and fills it. */
  private rise(slot: number, place: number): void {
    let hole = place;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (!this.precedes(slot, this.heap[parent])) break;
      this.put(this.heap[parent], hole);
      hole = parent;
    }
    this.put(slot, hole);
  }

  private put(slot: number, place: number): void {
    this.heap[place] = slot;
    this.places[slot] = place;
  }

  private precedes(slot: number, other: number): boolean {
    const gap = this.dues[slot] - this.dues[other];
    return Math.abs(gap) <= toleranceAt(this.dues[slot]) ? this.ids[slot] < this.ids[other] : gap < 0;
  }
}
