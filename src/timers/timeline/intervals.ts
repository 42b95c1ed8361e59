import { toleranceAt } from '../base/moment.ts';
import type { Span } from './frames.ts';

/** Neighbours that are looked through one by one, which is quicker than halving them further. */
const LEAF = 16;

export interface Listing<Item> extends Span {
  readonly item: Item;
}

/**
 * Finds the items whose spans meet a given one, at a cost that follows how many there are. The items are
 * sorted by their beginnings, and a binary tree over them keeps the latest end in each branch.
 */
export class Intervals<Item> {
  private readonly items: Item[];
  private readonly begins: number[];
  private readonly ends: number[];
  /** Node 1 is the root, and the children of node n are 2n and 2n + 1. */
  private readonly latestEnds: number[];

  constructor(spans: readonly Listing<Item>[]) {
    const sorted = spans.toSorted((a, b) => Number(a.begin > b.begin) - Number(a.begin < b.begin));
    this.items = sorted.map(({ item }) => item);
    this.begins = sorted.map(({ begin }) => begin);
    this.ends = sorted.map(({ end }) => end);
    this.latestEnds = new Array<number>(4 * Math.ceil(sorted.length / LEAF) + 2).fill(-Infinity);
    this.build(1, 0, sorted.length);
  }

  /** The items that have begun by the end of `span`, and had not ended by its beginning. */
  meeting({ begin, end }: Span): Item[] {
    const found: Item[] = [];
    this.collect(1, 0, this.items.length, begin + toleranceAt(begin), end + toleranceAt(end), found);
    return found;
  }

  private build(node: number, first: number, end: number): number {
    const middle = (first + end) >> 1;
    this.latestEnds[node] =
      end - first <= LEAF
        ? Math.max(...this.ends.slice(first, end))
        : Math.max(this.build(2 * node, first, middle), this.build(2 * node + 1, middle, end));
    return this.latestEnds[node];
  }

  private collect(node: number, first: number, end: number, low: number, high: number, found: Item[]): void {
    if (this.latestEnds[node] <= low || this.begins[first] > high) return;
    if (end - first <= LEAF) {
      for (let index = first; index < end && this.begins[index] <= high; index++)
        if (this.ends[index] > low) found.push(this.items[index]);
      return;
    }
    const middle = (first + end) >> 1;
    this.collect(2 * node, first, middle, low, high, found);
    this.collect(2 * node + 1, middle, end, low, high, found);
  }
}
