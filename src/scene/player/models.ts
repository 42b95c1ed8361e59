import type { Object3D } from 'three';
import type { ObjectOf } from '../schema/objects.ts';

/** One copy of a loaded model, for the player to own. */
export interface ModelInstance {
  readonly root: Object3D;
  /**
   * The node or bone `node:3`, by its index in the file, or the mesh `node:3.1` of one of its primitives.
   * Give each mesh a material of its own, so that a timer on one leaves the others alone.
   */
  part(key: string): Object3D | undefined;
  /** Frees what this copy holds on the GPU. */
  dispose(): void;
}

/** Hands the player a fresh copy of a model, or `undefined` while its file is absent. */
export type ModelSource = (model: ObjectOf<'model'>) => ModelInstance | undefined;
