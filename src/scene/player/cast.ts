import { EventDispatcher, type Light, type Mesh, type Object3D, Scene } from 'three';
import { cameraId, find, get, nameOf, pathsOverlap, same, type Track } from '../lookup.ts';
import { planOf } from '../plan/plan.ts';
import { hasCome } from '../plan/span.ts';
import { restValue, wholePaths } from '../properties.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { ObjectSpec } from '../schema/objects.ts';
import { type Body, blueprintOf, buildBody, type Workshop } from './build.ts';
import { SceneCamera } from './camera.ts';
import { aimLight } from './lights.ts';
import type { ModelPart } from './models.ts';
import { ownOpacity } from './opacity.ts';
import type { SceneMaterial } from './resources.ts';
import { writeValue } from './values.ts';

export interface CastEvents {
  /** It has come into the scene: for the first time, after an edit, or because time went back. */
  built: { id: string; object: Object3D };
  /** It is out of the scene. */
  disposed: { id: string; object: Object3D };
}

/** An owner, and the path from it to a value. */
export type Place = [owner: object, path: string];

/** Where a document's path leads on one of its objects. */
export function placeOn(owner: object, path: string): Place {
  const { material } = owner as Partial<Mesh<never, SceneMaterial>>;
  return path === 'material.opacity' && material ? [ownOpacity(material), 'opacity'] : [owner, path];
}

/**
 * The three.js objects of a document. One that the document disposes only waits in the wings, so that going
 * back in time builds nothing.
 */
export class Cast extends EventDispatcher<CastEvents> {
  readonly scene = new Scene();
  readonly camera = new SceneCamera();
  readonly workshop: Workshop;
  document: SceneDocument;
  portrait = false;
  readonly #bodies = new Map<string, Body>();
  readonly #onStage = new Set<string>();
  readonly #ids = new WeakMap<Object3D, string>();

  constructor(document: SceneDocument, workshop: Workshop) {
    super();
    this.document = document;
    this.workshop = workshop;
  }

  /** False once other code has disposed an object. */
  get isWhole(): boolean {
    return this.#bodies.size === this.document.objects.length;
  }

  object(id: string): Object3D | undefined {
    if (id === cameraId) return this.camera;
    return this.#onStage.has(id) ? this.#bodies.get(id)?.object : undefined;
  }

  /** The id of the document's object that this is, or is a piece of. */
  idOf(object: Object3D | null): string | undefined {
    return object ? (this.#ids.get(object) ?? this.idOf(object.parent)) : undefined;
  }

  partsOf(id: string): readonly ModelPart[] {
    return (this.object(id) && this.#bodies.get(id)?.parts) ?? [];
  }

  /** Where a value is, on stage or off. Of a swarm's instances, the owner is their mesh. */
  locate({ object, part, path = '' }: Track): Place | undefined {
    if (object === cameraId) return [this.camera, path];
    const body = this.#bodies.get(object);
    const owner = part && part !== 'each' ? body?.part?.(part) : body?.object;
    return owner && placeOn(owner, path);
  }

  /** Builds what a document has anew or otherwise, and the `reloaded` objects, and puts everything to rest. */
  update(next: SceneDocument, reloaded: readonly string[] = []): void {
    for (const spec of this.document.objects) {
      const edited = find(next.objects, spec.id);
      const isKept = edited && same(blueprintOf(this.document, spec), blueprintOf(next, edited));
      if (!isKept || reloaded.includes(spec.id)) this.#dismiss(spec.id);
    }
    this.document = next;
    for (const spec of next.objects) if (!this.#bodies.has(spec.id)) this.#build(spec);
    // Those in the wings too: a timeline that is being built may ask how an object's parents stand.
    for (const spec of next.objects) this.#attach(spec);
    for (const id of [cameraId, ...this.#bodies.keys()]) this.#rest(id);
    this.arrange();
  }

  /** Has those objects in the scene that the plan has not disposed by this time. */
  show(time: number): void {
    const { disposals } = planOf(this.document);
    for (const [id, { object }] of this.#bodies) {
      if (hasCome(disposals.get(id) ?? Infinity, time)) this.#leave(id, object);
      else if (!this.#onStage.has(id)) {
        this.#onStage.add(id);
        this.#attach(get(this.document.objects, id));
        this.dispatchEvent({ type: 'built', id, object });
      }
    }
  }

  /** Moves the camera and the groups that have a portrait placement to it, or back. */
  arrange(): void {
    const { objects, camera } = this.document;
    if (!planOf(this.document).moves.some(({ object }) => object === cameraId)) {
      const shot = (this.portrait && camera.portrait) || camera;
      this.camera.position.fromArray(shot.position);
      this.camera.target.fromArray(shot.target);
      this.camera.aim();
    }
    for (const spec of objects) this.#arrange(spec);
  }

  /** Disposes every object and frees what they shared. */
  clear(): void {
    for (const { object } of this.#bodies.values()) object.dispose();
    this.workshop.resources.clear();
  }

  #build(spec: ObjectSpec): void {
    const body = buildBody(this.document, spec, this.workshop);
    const { object } = body;
    this.#bodies.set(spec.id, body);
    this.#ids.set(object, spec.id);
    // Listening, and not just calling, makes `mesh.dispose()` from other code do the same.
    const onDispose = (): void => {
      object.removeEventListener('dispose', onDispose);
      this.#bodies.delete(spec.id);
      for (const child of this.#childrenOf(object)) child.dispose();
      body.free?.();
      this.#leave(spec.id, object);
    };
    object.addEventListener('dispose', onDispose);
  }

  #attach({ id, parent: parentId }: ObjectSpec): void {
    const object = this.#bodies.get(id)?.object;
    const parent = parentId ? this.#bodies.get(parentId)?.object : this.scene;
    if (object && object.parent !== parent) parent?.add(object);
  }

  #leave(id: string, object: Object3D): void {
    object.removeFromParent();
    if (!this.#onStage.delete(id)) return;
    this.#bodies.get(id)?.unload?.();
    this.dispatchEvent({ type: 'disposed', id, object });
  }

  /** Disposes an object alone. Its children wait to be attached again. */
  #dismiss(id: string): void {
    const object = this.#bodies.get(id)?.object;
    object?.remove(...this.#childrenOf(object)).dispose();
  }

  #rest(id: string): void {
    for (const path of wholePaths(this.document, id)) {
      const place = this.locate({ object: id, path });
      if (place) writeValue(...place, restValue(this.document, id, path));
    }
    const [spec, object] = [find(this.document.objects, id), this.#bodies.get(id)?.object];
    if (spec && object) object.name = nameOf(spec);
    if (spec?.type === 'light') aimLight(object as Light, spec);
  }

  #arrange(spec: ObjectSpec): void {
    const object = this.#bodies.get(spec.id)?.object;
    if (!object || spec.type !== 'group' || !spec.portrait) return;
    // What a timer drives is left to it: the shape of the window must not change any timer's values.
    const runs = [...planOf(this.document).runs.values()].flat();
    const isFree = (field: string): boolean =>
      !runs.some(({ object, path }) => object === spec.id && path && pathsOverlap(path, field));
    if (isFree('position')) object.position.fromArray(this.portrait ? spec.portrait.position : spec.position);
    if (isFree('scale'))
      object.scale.fromArray(spec.scale).multiplyScalar(this.portrait ? spec.portrait.scale : 1);
  }

  #childrenOf(object: Object3D): Object3D[] {
    return object.children.filter((child) => this.#ids.has(child));
  }
}
