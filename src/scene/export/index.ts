/** Takes a scene out of the workbench. It is large, so the page loads it only when asked. */
import type { ModelSource } from '../player/models.ts';
import type { SceneDocument } from '../schema/document.ts';

export interface CodeOptions {
  /** The id of one timer. Without it, the whole scene is written. */
  timer?: string;
  /** Where loaded models come from, as for a `Player`. */
  models?: ModelSource;
}

export interface GltfOptions {
  /** The span to bake, in scene seconds. By default from 0 to the document's `length`. */
  start?: number;
  end?: number;
  /** Where loaded models come from, as for a `Player`. */
  models?: ModelSource;
}

export interface GltfExport {
  readonly glb: Uint8Array<ArrayBuffer>;
  /** One plain sentence for each thing that glTF cannot hold. */
  readonly leftOut: readonly string[];
}

/** A TypeScript module with the `loop.animate` calls of a scene, or of one of its timers. */
export function exportTypeScript(_document: SceneDocument, _options: CodeOptions = {}): string {
  throw new Error('Not written yet');
}

/** Bakes on a player of its own. Rejects with a `RangeError`, fit to show, if the span is too much. */
export async function exportGltf(_document: SceneDocument, _options: GltfOptions = {}): Promise<GltfExport> {
  throw new Error('Not written yet');
}
