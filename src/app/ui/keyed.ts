export interface Item {
  readonly element: HTMLElement;
  dispose?(): void;
}

/** Keeps a container's children in step with a list. Those that stay keep their focus and typed text. */
export class KeyedList<Made extends Item> {
  readonly #container: HTMLElement;
  #items = new Map<string, Made>();

  constructor(container: HTMLElement) {
    this.#container = container;
  }

  get items(): Made[] {
    return [...this.#items.values()];
  }

  sync<Entry>(
    entries: readonly Entry[],
    keyOf: (entry: Entry) => string,
    make: (entry: Entry) => Made,
  ): void {
    const wanted = new Map(entries.map((entry) => [keyOf(entry), entry]));
    const old = this.#items;
    for (const [key, item] of old) {
      if (wanted.has(key)) continue;
      item.dispose?.();
      item.element.remove();
    }
    this.#items = new Map([...wanted].map(([key, entry]) => [key, old.get(key) ?? make(entry)]));
    let place = this.#container.firstElementChild;
    for (const { element } of this.#items.values()) {
      if (element === place) place = place.nextElementSibling;
      else this.#container.insertBefore(element, place);
    }
  }

  dispose(): void {
    for (const item of this.#items.values()) item.dispose?.();
    this.#items.clear();
  }
}
