import { Pacer } from '../edits/pacer.ts';
import type { Drag } from '../ui/drag.ts';
import type { Workspace } from '../workspace.ts';
import { snap } from './retime.ts';

/** What the things that are dragged along the timeline need of it. */
export interface Lane {
  readonly workspace: Workspace;
  readonly secondsPerPixel: number;
  /** Stops time and the page while something is dragged, so that neither moves under the hand. */
  hold(isHeld: boolean): void;
  /** Draws a line at the time that a drag has snapped to, or has reached ahead of its edit. */
  showSnap(time: number | undefined): void;
}

export interface Dragged {
  /** Its own times, and those that they snap to. */
  readonly edges: readonly number[];
  readonly marks: readonly number[];
  /** Called with how far it is from where it was taken. */
  shift(seconds: number): void;
  finish(): void;
}

/** A press must travel this many pixels to be a drag. */
const dragReach = 3;
const snapReach = 7;
const roundSeconds = 0.05;

/** Follows a press along the timeline, in round numbers of seconds. It snaps unless Alt is held. */
export function dragInTime(lane: Lane, press: PointerEvent, dragged: Dragged): Drag {
  const { secondsPerPixel } = lane;
  const step = roundSeconds > 4 * secondsPerPixel ? 0.01 : roundSeconds;
  const pacer = new Pacer(lane.workspace);
  let hasMoved = false;
  lane.hold(true);
  return {
    move({ x, altKey }): void {
      hasMoved ||= Math.abs(x - press.x) >= dragReach;
      if (!hasMoved) return;
      const seconds = (x - press.x) * secondsPerPixel;
      const snapped = altKey
        ? undefined
        : snap(dragged.edges, seconds, dragged.marks, snapReach * secondsPerPixel);
      const shift = snapped?.seconds ?? step * Math.round(seconds / step);
      pacer.offer(() => dragged.shift(shift));
      lane.showSnap(snapped?.mark ?? (pacer.isWaiting ? dragged.edges[0] + shift : undefined));
    },
    end(): void {
      pacer.finish();
      dragged.finish();
      lane.showSnap(undefined);
      lane.hold(false);
    },
  };
}
