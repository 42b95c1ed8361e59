import { type Mesh, type Object3D, Raycaster, Vector2 } from 'three';
import { element } from '../ui/dom.ts';
import type { Selection, Workspace } from '../workspace.ts';
import { outlineOf } from './outline.ts';
import type { Stage } from './stage.ts';
import { subjectOf } from './subject.ts';

/** A press that travels further than this, in pixels, turns the camera and picks nothing. */
const clickReach = 6;

/** Selects what is clicked or tapped on the stage, and frames what is selected or under the pointer. */
export class Picking {
  readonly #selected = element('div', { className: 'stage-frame selected', hidden: true });
  readonly #hovered = element('div', { className: 'stage-frame', hidden: true });
  readonly #raycaster = new Raycaster();
  readonly #stage: Stage;
  readonly #workspace: Workspace;
  #press: PointerEvent | undefined;
  /** The last move of a mouse, until it has been looked at: once a frame is enough. */
  #move: PointerEvent | undefined;
  #hoveredId: string | undefined;

  constructor(stage: Stage, workspace: Workspace, onPick: () => void) {
    const canvas = stage.renderer.domElement;
    this.#stage = stage;
    this.#workspace = workspace;
    canvas.after(this.#hovered, this.#selected);
    // The stage draws again as it is resized, after the frame's own refresh.
    new ResizeObserver(() => this.refresh()).observe(canvas);
    workspace.addEventListener('selected', () => stage.favourLabelsOf(workspace.selection.object));
    canvas.addEventListener('pointerdown', (event) => {
      this.#press = event.isPrimary && event.button === 0 ? event : undefined;
    });
    canvas.addEventListener('pointermove', (event) => {
      const { x, y } = this.#press ?? event;
      if (Math.hypot(event.x - x, event.y - y) > clickReach) this.#press = undefined;
      if (event.pointerType === 'mouse' && event.buttons === 0) this.#move = event;
    });
    canvas.addEventListener('pointerleave', () => this.#hover(undefined));
    // Not on `pointerup`: the click that follows a tap would land on the panel that has just opened there.
    canvas.addEventListener('click', (event) => {
      if (!this.#press) return;
      this.#press = undefined;
      const picked = this.#pick(event);
      this.#hover(undefined);
      workspace.select(picked);
      if (picked.object) onPick();
    });
  }

  /** Call after the stage has drawn. */
  refresh(): void {
    if (this.#move) this.#hover(this.#pick(this.#move).object);
    const { object } = this.#workspace.selection;
    this.#frame(this.#selected, object);
    this.#frame(this.#hovered, this.#hoveredId === object ? undefined : this.#hoveredId);
  }

  #hover(id: string | undefined): void {
    this.#move = undefined;
    this.#hoveredId = id;
    this.#stage.renderer.domElement.classList.toggle('over-object', id !== undefined);
  }

  #pick({ x, y }: MouseEvent): Selection {
    const { document, player } = this.#workspace;
    const { left, top, width, height } = this.#stage.renderer.domElement.getBoundingClientRect();
    const hit = this.#objectAt(new Vector2((2 * (x - left)) / width - 1, 1 - (2 * (y - top)) / height));
    const id = this.#stage.labelledAt(x, y) ?? (hit && player.idOf(hit));
    return { object: id && subjectOf(document, id) };
  }

  #objectAt(place: Vector2): Object3D | undefined {
    const { camera } = this.#stage;
    const meshes: Object3D[] = [];
    const swarms: Object3D[] = [];
    this.#workspace.player.scene.traverseVisible((object) => {
      if ((object as Mesh).isMesh) ('isInstancedMesh' in object ? swarms : meshes).push(object);
    });
    this.#raycaster.setFromCamera(place, camera);
    // A ray would have to try every instance, and would mostly slip between them.
    return (
      this.#raycaster.intersectObjects(meshes, false)[0]?.object ??
      swarms.find((swarm) => outlineOf(swarm, camera).containsPoint(place))
    );
  }

  #frame(frame: HTMLElement, id: string | undefined): void {
    const object = id === undefined ? undefined : this.#workspace.player.object(id);
    const box = object && outlineOf(object, this.#stage.camera);
    const hidden = !box || box.isEmpty();
    if (frame.hidden !== hidden) frame.hidden = hidden;
    if (hidden) return;
    const sides = [1 - box.max.y, 1 - box.max.x, 1 + box.min.y, 1 + box.min.x];
    frame.style.inset = sides.map((side) => `${(50 * Math.max(-1, side)).toFixed(2)}%`).join(' ');
  }
}
