import { Vector3 } from 'three';
import { Pacer } from '../../edits/pacer.ts';
import type { Clock } from '../../playback/clock.ts';
import type { Drag } from '../../ui/drag.ts';
import type { Workspace } from '../../workspace.ts';
import { clickReach } from '../picking.ts';
import type { Viewpoint } from '../viewpoint.ts';
import { Gesture, type Grip, type Mode } from './grip.ts';
import type { Reading } from './slide.ts';

/** What a press may turn out to be. */
export interface Intent {
  readonly mode: Mode;
  readonly read: Reading;
  /** Called once the press has become a drag. */
  take(): Grip | undefined;
  /** Called when it is let go, with whether it was a drag. */
  release?(wasDragged: boolean): void;
}

/** Carries a press on something through to an edit. While it drags, the view and the time stand still. */
export class Hand {
  /** How far it has carried what it holds beyond the last edit, while the next one waits. */
  readonly lead = new Vector3();
  readonly #workspace: Workspace;
  readonly #viewpoint: Viewpoint;
  readonly #clock: Clock;

  constructor(workspace: Workspace, viewpoint: Viewpoint, clock: Clock) {
    this.#workspace = workspace;
    this.#viewpoint = viewpoint;
    this.#clock = clock;
  }

  follow(press: PointerEvent, { mode, read, take, release }: Intent): Drag {
    let gesture: Gesture | undefined;
    let isPinch = false;
    const pacer = new Pacer(this.#workspace);
    const moved = new Vector3();
    const over = new AbortController();
    const onPress = ({ isPrimary }: PointerEvent): void => {
      isPinch ||= !isPrimary && !gesture;
      this.#viewpoint.orbits = isPinch;
    };
    addEventListener('pointerdown', onPress, { capture: true, signal: over.signal });
    this.#viewpoint.orbits = false;
    return {
      move: (event) => {
        if (!gesture) {
          if (isPinch || Math.hypot(event.x - press.x, event.y - press.y) <= clickReach) return;
          const grip = take();
          gesture = grip && new Gesture(this.#workspace, grip, mode);
          this.#clock.isHeld = true;
        }
        const change = read(event);
        if (!change) return;
        this.lead.subVectors(change.move, moved);
        pacer.offer(() => {
          moved.copy(change.move);
          this.lead.setScalar(0);
          gesture?.apply(change);
        });
      },
      end: () => {
        over.abort();
        pacer.finish();
        // The last edit may have been dropped.
        this.lead.setScalar(0);
        this.#viewpoint.orbits = true;
        this.#clock.isHeld = false;
        release?.(gesture !== undefined);
      },
    };
  }
}
