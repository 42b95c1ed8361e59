import { EventDispatcher, type Object3D, Scene } from 'three';
import { get, nameOf, pathsOverlap, type Track } from '../lookup.ts';
import { restValue, wholePaths } from '../properties.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { ObjectSpec } from '../schema/objects.ts';
import type { Body } from './body.ts';
import { buildBody, type Workshop } from './build.ts';
import type { ModelPart } from './models.ts';
import { writeValue } from './values.ts';

export interface CastEvents {
  built: { id: string; object: Object3D };
  /** It is out of the scene. If it comes back it is a new object, and is `built` again. */
  disposed: { id: string; object: Object3D };
}

/** The three.js objects of a document. They outlast replays, which only put them back to rest. */
export class Cast extends EventDispatcher<CastEvents> {
  readonly scene = new Scene();
  readonly workshop: Workshop;
  document: SceneDocument;
  portrait = false;
  readonly #bodies = new Map<string, Body>();
  readonly #ids = new WeakMap<Object3D, string>();

  constructor(document: SceneDocument, workshop: Workshop) {
    super();
    this.document = document;
    this.workshop = workshop;
  }

  object(id: string): Object3D | undefined {
    return this.#bodies.get(id)?.object;
  }

  /** The id of the document's object that this is, or is a piece of. */
  idOf(object: Object3D | null): string | undefined {
    return object ? (this.#ids.get(object) ?? this.idOf(object.parent)) : undefined;
  }

  partsOf(id: string): readonly ModelPart[] {
    return this.#bodies.get(id)?.parts ?? [];
  }

  /** What a timer drives: the object, a model's node, or a swarm's instances. */
  owners({ object, part }: Track): readonly object[] {
    const body = this.#bodies.get(object);
    if (!body) return [];
    return part ? (body.owners?.(part) ?? []) : [body.object];
  }

  /** Builds an object, and its parents, unless they are there. */
  build(id: string): Object3D {
    const present = this.object(id);
    if (present) return present;
    const spec = get(this.document.objects, id);
    const body = buildBody(this.document, spec, this.workshop);
    const { object } = body;
    this.#bodies.set(id, body);
    this.#ids.set(object, id);
    this.attach(spec);
    this.restAll(id);
    // Listening, and not just calling, makes `mesh.dispose()` from the browser's console do the same.
    const onDispose = (): void => {
      object.removeEventListener('dispose', onDispose);
      this.#bodies.delete(id);
      for (const child of this.#childrenOf(object)) child.dispose();
      object.removeFromParent();
      body.free?.();
      this.dispatchEvent({ type: 'disposed', id, object });
    };
    object.addEventListener('dispose', onDispose);
    this.dispatchEvent({ type: 'built', id, object });
    return object;
  }

  /** Gives an object that is there its name and its parent. */
  attach(spec: ObjectSpec): void {
    const object = this.object(spec.id);
    if (!object) return;
    const parent = spec.parent ? this.build(spec.parent) : this.scene;
    object.name = nameOf(spec);
    if (object.parent !== parent) parent.add(object);
  }

  /** Disposes an object alone. Its children wait in the scene until they are attached again. */
  dismiss(id: string): void {
    const object = this.object(id);
    if (!object) return;
    for (const child of this.#childrenOf(object)) this.scene.add(child);
    object.dispose();
  }

  /** Puts a value back as it is before any timer moves it. */
  rest({ object: id, part, path }: Track): void {
    const body = this.#bodies.get(id);
    if (!body || !path) return;
    if (part) body.rest?.(part, path);
    else writeValue(body.object, path, restValue(this.document, id, path));
  }

  restAll(id: string): void {
    for (const path of wholePaths(this.document, id)) this.rest({ object: id, path });
    this.#arrange(get(this.document.objects, id));
  }

  /** Moves the groups that have a portrait placement to it, or back. */
  arrange(): void {
    for (const spec of this.document.objects) this.#arrange(spec);
  }

  /** Disposes every object and frees what they shared. */
  clear(): void {
    for (const { object } of this.#bodies.values()) object.dispose();
    this.workshop.resources.clear();
  }

  #arrange(spec: ObjectSpec): void {
    const object = this.object(spec.id);
    if (!object || spec.type !== 'group' || !spec.portrait) return;
    // What a timer drives is left to it: the shape of the window must not change any timer's values.
    const isFree = (field: string): boolean =>
      !this.document.timers.some(
        ({ object, path }) => object === spec.id && path && pathsOverlap(path, field),
      );
    if (isFree('position')) object.position.fromArray(this.portrait ? spec.portrait.position : spec.position);
    if (isFree('scale'))
      object.scale.fromArray(spec.scale).multiplyScalar(this.portrait ? spec.portrait.scale : 1);
  }

  #childrenOf(object: Object3D): Object3D[] {
    return object.children.filter((child) => this.#ids.has(child));
  }
}
