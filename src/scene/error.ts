/** A document that cannot be used. The message begins with the place, such as `timers[3].duration`. */
export class SceneError extends Error {
  override readonly name = 'SceneError';
  /** Empty when the fault is in the document as a whole. */
  readonly place: string;
  readonly reason: string;

  constructor(place: string, reason: string) {
    super(place ? `${place}: ${reason}` : reason);
    this.place = place;
    this.reason = reason;
  }
}

/** A number as messages show it: `100,000`. */
export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}
