import { checkText, clipCount } from './checks.ts';
import { graphemes } from './graphemes.ts';

/** A lazy sequence. Nothing is worked out until it is read, and every reading starts at the beginning. */
export class Stream<Item> implements Iterable<Item> {
  readonly #open: () => Iterator<Item>;

  constructor(open: () => Iterator<Item>) {
    this.#open = open;
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.#open();
  }

  /** The first `count` items. It reads no further. */
  take(count: number): Item[] {
    const wanted = clipCount(count, 'count');
    const items: Item[] = [];
    if (wanted > 0) for (const item of this) if (items.push(item) === wanted) break;
    return items;
  }

  collect<Result>(change: (item: Item) => Result): Stream<Result> {
    const items = this;
    return new Stream(function* (): Iterator<Result> {
      for (const item of items) yield change(item);
    });
  }

  select(test: (item: Item) => boolean): Stream<Item> {
    const items = this;
    return new Stream(function* (): Iterator<Item> {
      for (const item of items) if (test(item)) yield item;
    });
  }

  reject(test: (item: Item) => boolean): Stream<Item> {
    return this.select((item) => !test(item));
  }
}

/** The graphemes as a lazy stream. */
export function stream(text: string): Stream<string> {
  checkText(text);
  return new Stream(() => graphemes(text));
}
