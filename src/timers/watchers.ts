type Listener = (this: object) => void;

interface Dispatcher {
  addEventListener(type: string, listener: Listener): void;
  removeEventListener?(type: string, listener: Listener): void;
}

function isDispatcher(value: unknown): value is Dispatcher {
  return typeof (value as Partial<Dispatcher> | undefined)?.addEventListener === 'function';
}

/** Up to this many are kept in an array, which is far smaller than a set. */
const FEW = 8;

/**
 * Knows which items depend on which object, and listens to each object for as long as any does.
 * One listener serves them all, and nothing is stored on the objects.
 */
export class Watchers<Item extends object> {
  private readonly items = new Map<object, Item | Item[] | Set<Item>>();
  private readonly ownListeners = new Map<object, Listener>();
  private readonly sharedListener: Listener;

  constructor(
    private readonly event: string,
    private readonly onEvent: (object: object) => void,
  ) {
    this.sharedListener = function (): void {
      onEvent(this);
    };
  }

  objects(): Iterable<object> {
    return this.items.keys();
  }

  /** A copy, in no particular order. */
  of(object: object): Item[] {
    const items = this.items.get(object);
    if (items === undefined) return [];
    return items instanceof Set || Array.isArray(items) ? [...items] : [items];
  }

  toggle(object: object, item: Item, on: boolean): void {
    if (on) this.add(object, item);
    else this.delete(object, item);
  }

  private add(object: object, item: Item): void {
    const items = this.items.get(object);
    if (items === undefined) {
      this.items.set(object, item);
      if (isDispatcher(object)) this.listen(object);
    } else if (items instanceof Set) {
      items.add(item);
    } else if (!Array.isArray(items)) {
      if (items !== item) this.items.set(object, [items, item]);
    } else if (!items.includes(item)) {
      // `toSpliced` makes an array of just the right size, where `push` would leave room for 16 more.
      this.items.set(
        object,
        items.length < FEW ? items.toSpliced(items.length, 0, item) : new Set(items).add(item),
      );
    }
  }

  private delete(object: object, item: Item): void {
    const items = this.items.get(object);
    if (items instanceof Set) {
      items.delete(item);
      if (items.size > 0) return;
    } else if (Array.isArray(items)) {
      const index = items.indexOf(item);
      if (index < 0) return;
      items[index] = items[items.length - 1];
      items.pop();
      if (items.length > 0) return;
    } else if (items !== item) {
      return;
    }
    this.items.delete(object);
    if (isDispatcher(object)) this.stopListening(object);
  }

  private listen(object: Dispatcher): void {
    let listener = this.sharedListener;
    // three.js says which object is calling through `this`; other dispatchers may not.
    if (!('hasEventListener' in object)) {
      listener = () => this.onEvent(object);
      this.ownListeners.set(object, listener);
    }
    object.addEventListener(this.event, listener);
    // three.js's new list of listeners has room for 17, which costs a tenth of a timer's memory.
    const lists = (object as { _listeners?: Record<string, unknown> })._listeners;
    const list = lists?.[this.event];
    if (lists && listener === this.sharedListener && Array.isArray(list)) lists[this.event] = list.slice();
  }

  private stopListening(object: Dispatcher): void {
    const own = this.ownListeners.size > 0 ? this.ownListeners.get(object) : undefined;
    if (own) this.ownListeners.delete(object);
    object.removeEventListener?.(this.event, own ?? this.sharedListener);
  }
}
