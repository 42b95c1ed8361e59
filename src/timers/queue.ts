import { toleranceAt } from './instant.ts';

export interface Queued {
  /** Creation order, which breaks ties. */
  readonly id: number;
  /** Its place in the queue, or -1. */
  queueIndex: number;
}

/** A binary heap of what is due next. Whatever waits in it costs nothing per frame. */
export class Queue<Item extends Queued> {
  private readonly items: Item[] = [];
  private readonly dues: number[] = [];

  /** The first item, if it is due by `time`. */
  firstDueBy(time: number): Item | undefined {
    return this.items.length > 0 && this.dues[0] <= time + toleranceAt(time) ? this.items[0] : undefined;
  }

  /** Adds or moves an item. One that is never due is taken out. */
  set(item: Item, due: number): void {
    if (due === Infinity) this.delete(item);
    else this.settle(item, due, item.queueIndex < 0 ? this.items.length : item.queueIndex);
  }

  delete(item: Item): void {
    const index = item.queueIndex;
    if (index < 0) return;
    item.queueIndex = -1;
    const last = this.items.pop() as Item;
    const due = this.dues.pop() as number;
    if (last !== item) this.settle(last, due, index);
  }

  /** Moves the hole at `index` up or down to where the item belongs, and puts it there. */
  private settle(item: Item, due: number, index: number): void {
    const { items, dues } = this;
    let hole = index;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (!this.precedes(item, due, parent)) break;
      this.put(items[parent], dues[parent], hole);
      hole = parent;
    }
    for (let child = 2 * hole + 1; hole >= index && child < items.length; child = 2 * hole + 1) {
      if (child + 1 < items.length && this.precedes(items[child + 1], dues[child + 1], child)) child++;
      if (this.precedes(item, due, child)) break;
      this.put(items[child], dues[child], hole);
      hole = child;
    }
    this.put(item, due, hole);
  }

  private precedes(item: Item, due: number, index: number): boolean {
    const gap = due - this.dues[index];
    return Math.abs(gap) <= toleranceAt(due) ? item.id < this.items[index].id : gap < 0;
  }

  private put(item: Item, due: number, index: number): void {
    this.items[index] = item;
    this.dues[index] = due;
    item.queueIndex = index;
  }
}
