import { MathUtils, Mesh, Object3D, Vector3 } from 'three';
import { TransformControls } from 'three/addons/controls/TransformControls.js';
import { noChange } from '../../edits/transform.ts';
import type { Stage } from '../stage.ts';
import type { Grip, Mode } from './grip.ts';
import { type Reading, slide } from './slide.ts';

const threeModes = { move: 'translate', turn: 'rotate', scale: 'scale' } as const;
/** The length of an arrow in pixels, and the share of the stage's height that it has at a `size` of 1. */
const arrowPixels = 76;
const arrowShare = 0.119;
const middlePixels = 14;
/** How far to drag the middle of the scale tool to double the size. */
const pixelsToDouble = 110;

/**
 * three gives each axis a second head that points backwards, and a wide unseen cone to grab it by. Those would
 * take most presses that are meant for the object, so the first go and the second are slimmed.
 */
function slim(gizmo: Object3D): void {
  const width = matchMedia('(pointer: coarse)').matches ? 0.7 : 0.4;
  for (const [axis, name] of ['X', 'Y', 'Z'].entries()) {
    for (const handle of gizmo.getObjectsByProperty('name', name)) {
      if (!(handle instanceof Mesh)) continue;
      const { geometry, parent } = handle;
      geometry.computeBoundingSphere();
      const outwards = geometry.boundingSphere.center.getComponent(axis);
      if (outwards < -0.1) handle.removeFromParent();
      else if (outwards > 0.1 && !parent?.visible) geometry.scale(...[width, width, width].with(axis, 1));
    }
  }
}

/**
 * three's arrows and rings. They hold a stand-in and never the object itself, which timers write, and they
 * are given their pointer events, so that one place decides what a press is for.
 */
export class Gizmo {
  readonly #stage: Stage;
  readonly #controls: TransformControls;
  readonly #standIn = new Object3D();

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#controls = new TransformControls(stage.camera);
    this.#controls.setColors('#ff7a66', '#5fdcb4', '#62b6ff', '#ffffff');
    Object.assign(this.#controls, {
      showXY: false,
      showYZ: false,
      showXZ: false,
      showE: false,
      showXYZE: false,
    });
    this.#controls.rotationSnap = MathUtils.degToRad(1);
    slim(this.#controls.getHelper());
    stage.overlay.add(this.#standIn, this.#controls.getHelper());
  }

  /** Call before each frame. It stands `lead` away from the grip. */
  show(grip: Grip | undefined, mode: Mode, lead: Vector3): void {
    const controls = this.#controls;
    if (controls.dragging) return;
    this.#stage.overlay.visible = grip !== undefined;
    if (!grip) {
      controls.detach();
      return;
    }
    this.#standIn.position.addVectors(grip.place, lead);
    this.#standIn.quaternion.copy(grip.facing);
    this.#standIn.scale.setScalar(1);
    controls.mode = threeModes[mode];
    controls.size = arrowPixels / arrowShare / this.#stage.size.height;
    controls.attach(this.#standIn);
  }

  /** Lights up the part under the pointer, and says whether there is one. */
  hover(event: PointerEvent): boolean {
    const controls = this.#controls;
    controls.pointerHover(this.#pointerOf(event));
    if (controls.axis === null) return false;
    // An axis that points at the eye would otherwise hide the middle.
    const { x, y } = this.#stage
      .placeOf(event)
      .sub(this.#standIn.position.clone().project(this.#stage.camera));
    const { width, height } = this.#stage.size;
    if (controls.mode !== 'rotate' && Math.hypot(x * width, y * height) / 2 < middlePixels)
      controls.axis = 'XYZ';
    return true;
  }

  /** Takes a press, if it is on the gizmo. */
  press(press: PointerEvent): Reading | undefined {
    const controls = this.#controls;
    if (!this.hover(press)) return undefined;
    const { position, quaternion, scale } = this.#standIn;
    const [pivot, turnedBack] = [position.clone(), quaternion.clone().invert()];
    if (controls.axis === 'XYZ' && controls.mode === 'translate') return slide(this.#stage, press, pivot);
    // three goes by the ratio of distances from the middle, which leaps about when the press is at the middle.
    if (controls.axis === 'XYZ') {
      return ({ x, y }) => {
        const factor = Math.max(0.01, 2 ** ((x - press.x - (y - press.y)) / pixelsToDouble));
        return { ...noChange(pivot), grow: new Vector3().setScalar(factor) };
      };
    }
    // The plane that a drag is measured on turns to the chosen axis only as the matrices are updated.
    this.#stage.overlay.updateMatrixWorld();
    controls.pointerDown(this.#pointerOf(press));
    return (event) => {
      controls.pointerMove(this.#pointerOf(event));
      const turn = quaternion.clone().multiply(turnedBack);
      return { pivot, move: position.clone().sub(pivot), turn, grow: scale.clone().clampScalar(0.01, 100) };
    };
  }

  release(): void {
    this.#controls.pointerUp(null);
  }

  /** three's types ask for an event here, but its code reads `x` and `y` as from -1 to 1. */
  #pointerOf(event: PointerEvent): PointerEvent {
    const { x, y } = this.#stage.placeOf(event);
    return { x, y, button: event.button } as PointerEvent;
  }
}
