/**
 * How loaded models reach a scene. A document only names a model's file, so the player asks a
 * `ModelSource` for a copy each time it builds that object, and disposes the copy with it.
 */
import type { AnimationClip, Object3D } from 'three';
import type { Property } from '../paths.ts';
import type { ObjectOf } from '../schema/objects.ts';

export interface PartProperty extends Property {
  /** A morph target's name in the file. Other properties are known by their paths. */
  readonly name?: string;
}

/** Something in a model that timers can drive. */
export interface ModelPart {
  /** `node:3` by its index in the file, `node:3.1` for one primitive of a node that has several, or `clip:Walk`. */
  readonly key: string;
  /** Its name in the file, made distinct where that is shared or missing. It is the user's text. */
  readonly name: string;
  readonly kind: 'node' | 'bone' | 'mesh' | 'clip';
  /** How many parts it is inside, to indent a list by. */
  readonly depth: number;
  /** The name of a mesh's material, if the file gives one. */
  readonly material?: string;
  /** Only those it really has: a bone has no material, and an unlit material no roughness. */
  readonly properties: readonly PartProperty[];
}

/** One copy of a loaded model, for the player to own. */
export interface ModelInstance {
  readonly root: Object3D;
  /** Parents come before their children. */
  readonly parts: readonly ModelPart[];
  /** The file's own animations, in its order. They play on `root`. */
  readonly clips: readonly AnimationClip[];
  /** Whose work it is, if the file says. */
  readonly credit?: string;
  /** Sentences for the user on what the file has that a scene leaves out. */
  readonly notes?: readonly string[];
  /** The object with this key. Each mesh has a material of its own, so a timer on one leaves the others. */
  part(key: string): Object3D | undefined;
  /** Ends the timers on its parts, and frees what it holds on the GPU. */
  dispose(): void;
}

/** Hands the player a fresh copy of a model, or `undefined` while its file is absent. */
export type ModelSource = (model: ObjectOf<'model'>) => ModelInstance | undefined;
