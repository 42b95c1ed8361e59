import { Vector2 } from 'three';
import { lineage } from '../../../scene/index.ts';
import { canRemovePoint } from '../../edits/routes.ts';
import { axisOf } from '../../edits/transform.ts';
import type { Clock } from '../../playback/clock.ts';
import { onDrag } from '../../ui/drag.ts';
import type { Workspace } from '../../workspace.ts';
import { outlineOf } from '../outline.ts';
import type { Pick, Picking } from '../picking.ts';
import type { Stage } from '../stage.ts';
import { Gizmo } from './gizmo.ts';
import { type Grip, gripOnSelection, type Mode } from './grip.ts';
import { Hand, type Intent } from './hand.ts';
import { listenToArrows } from './nudge.ts';
import { Points } from './points.ts';
import { slide } from './slide.ts';
import { ToolStrip } from './tool-strip.ts';
import './handling.css';

/** An object that covers more of the stage than this is background until it is selected. */
const largestToGrab = 0.15;

/** Decides what a press on the stage takes hold of: the gizmo, an object, or else the view. */
export class Handling {
  readonly #stage: Stage;
  readonly #workspace: Workspace;
  readonly #hand: Hand;
  readonly #gizmo: Gizmo;
  readonly #points: Points;
  readonly #strip: ToolStrip;
  #tool: Mode = 'move';
  /** What the user did not select has no gizmo, which would only be in the way. */
  #isUnasked = false;

  constructor(stage: Stage, workspace: Workspace, clock: Clock, picking: Picking) {
    const canvas = stage.renderer.domElement;
    const hand = new Hand(workspace, stage.viewpoint, clock);
    this.#stage = stage;
    this.#workspace = workspace;
    this.#hand = hand;
    this.#gizmo = new Gizmo(stage);
    this.#points = new Points(stage, workspace, hand);
    this.#strip = new ToolStrip(
      (mode) => this.#choose(mode),
      () => this.#points.remove(),
    );
    stage.element.append(this.#points.element, this.#strip.element);
    for (const [mode, tool] of this.#strip.tools) {
      listenToArrows(tool, workspace, stage.camera, mode, () => {
        this.#choose(mode);
        return this.#grip;
      });
    }
    stage.addEventListener('drawing', ({ moved }) => this.#refresh(moved));
    canvas.addEventListener('pointermove', (event) => {
      if (event.buttons === 0) canvas.classList.toggle('over-gizmo', this.#gizmo.hover(event));
    });
    workspace.addEventListener('selected', () => {
      this.#isUnasked = false;
    });
    workspace.addEventListener('inspected', ({ cause }) => {
      this.#isUnasked = cause === 'offered';
      this.#points.letGo();
    });
    onDrag(canvas, (press) => {
      const intent = this.#onGizmo(press) ?? this.#onObject(press, picking.at(press));
      return intent && hand.follow(press, intent);
    });
  }

  get #mode(): Mode {
    return this.#points.chosen ? 'move' : this.#tool;
  }

  get #grip(): Grip | undefined {
    const { chosen } = this.#points;
    return chosen ? this.#points.gripOn(chosen) : gripOnSelection(this.#workspace);
  }

  #choose(tool: Mode): void {
    this.#tool = tool;
    this.#points.letGo();
  }

  #refresh(moved: boolean): void {
    this.#points.refresh(moved);
    const [grip, point] = [this.#isUnasked ? undefined : this.#grip, this.#points.chosen];
    // A point that has one axis to move on needs no arrows.
    this.#gizmo.show(point && axisOf(point.route.timer) >= 0 ? undefined : grip, this.#mode, this.#hand.lead);
    this.#strip.refresh(grip && this.#mode, !!point && canRemovePoint(point.route));
  }

  #onGizmo(press: PointerEvent): Intent | undefined {
    const read = this.#gizmo.press(press);
    return read && { mode: this.#mode, read, take: () => this.#grip, release: () => this.#gizmo.release() };
  }

  /** What is selected can be dragged. So can anything small that is more than scenery. */
  #onObject(press: PointerEvent, pick: Pick | undefined): Intent | undefined {
    if (!pick?.point) return undefined;
    const workspace = this.#workspace;
    const isSelected = lineage(workspace.document, pick.seen).some((id) =>
      workspace.selectedObjects.includes(id),
    );
    if (!isSelected && (pick.seen !== pick.meant || this.#isLarge(pick.seen))) return undefined;
    const take = (): Grip | undefined => {
      if (!isSelected) workspace.select({ object: pick.seen });
      this.#points.letGo();
      return this.#grip;
    };
    return { mode: 'move', read: slide(this.#stage, press, pick.point), take };
  }

  #isLarge(id: string): boolean {
    const object = this.#workspace.player.object(id);
    const size = object && outlineOf(object, this.#stage.camera).getSize(new Vector2());
    return !size || (size.x * size.y) / 4 > largestToGrab;
  }
}
