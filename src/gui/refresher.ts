interface Watched {
  readonly refresh: () => void;
  isOnScreen: boolean;
}

/**
 * Keeps elements up to date, but only while they are on screen. lil-gui's `listen()` would run an
 * animation frame for every controller, seen or not.
 */
export class Refresher {
  readonly #watched = new Map<Element, Watched>();
  // Simulated DOMs may have no observer. There, everything counts as on screen.
  readonly #observer =
    typeof IntersectionObserver === 'undefined'
      ? undefined
      : new IntersectionObserver((entries) => this.#notice(entries));

  /** Calls `refresh` with every refresh while the element is on screen, and when it comes back. */
  watch(element: Element, refresh: () => void): void {
    this.#watched.set(element, { refresh, isOnScreen: true });
    this.#observer?.observe(element);
  }

  forget(element: Element): void {
    this.#watched.delete(element);
    this.#observer?.unobserve(element);
  }

  refresh(): void {
    for (const { refresh, isOnScreen } of this.#watched.values()) if (isOnScreen) refresh();
  }

  dispose(): void {
    this.#watched.clear();
    this.#observer?.disconnect();
  }

  #notice(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      const watched = this.#watched.get(target);
      if (!watched) continue;
      watched.isOnScreen = isIntersecting;
      if (isIntersecting) watched.refresh();
    }
  }
}
