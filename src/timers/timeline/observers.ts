import { hasCome } from '../base/moment.ts';
import type { Callback } from '../state/settings.ts';
import { ALWAYS, endOfFrame, type Frame, foldInto, pathTo, type Span } from './frames.ts';
import { Intervals, type Listing } from './intervals.ts';

/** All that is needed of an entry. */
interface Observed {
  readonly frame: Frame;
  readonly isDropped: boolean;
}

/** An entry's `onUpdate`, and how far the entry had got when that was last due. */
interface Observer {
  readonly order: number;
  readonly entry: Observed;
  readonly span: Span;
  readonly callback: Callback;
  reached: number;
}

/** Knows which entries' `onUpdate` is due, asking only those that the playhead has met. */
export class Observers {
  private readonly listings: Listing<Observer>[] = [];
  private byTime: Intervals<Observer> | undefined;
  private askedAt = 0;

  add(entry: Observed, span: Span, callback: Callback): void {
    const item = { order: this.listings.length, entry, span, callback, reached: -Infinity };
    const [outermost] = pathTo(entry.frame);
    const { begin, end } = outermost ? { begin: outermost.start, end: endOfFrame(outermost) } : span;
    this.listings.push({ begin, end, item });
    this.byTime = undefined;
  }

  /** Of the entries that have moved since this was last called, in the order that they were added. */
  dueAt(time: number): Callback[] {
    // One that is new may lie anywhere.
    const swept = this.byTime
      ? { begin: Math.min(time, this.askedAt), end: Math.max(time, this.askedAt) }
      : ALWAYS;
    this.byTime ??= new Intervals(this.listings);
    this.askedAt = time;
    const due: Callback[] = [];
    for (const observer of this.byTime.meeting(swept).sort((one, other) => one.order - other.order)) {
      const { entry, span, callback } = observer;
      const ownTime = foldInto(entry.frame, time);
      const reached = hasCome(span.begin, ownTime) ? Math.min(ownTime, span.end) : -Infinity;
      if (reached !== observer.reached && !entry.isDropped) due.push(callback);
      observer.reached = reached;
    }
    return due;
  }
}
