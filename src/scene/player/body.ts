import type { Object3D } from 'three';
import type { ModelPart } from './models.ts';

/** What one of a document's objects is built into. */
export interface Body {
  readonly object: Object3D;
  /** Of a model whose file is loaded. */
  readonly parts?: readonly ModelPart[];
  /** What a timer with this `part` drives, by index. A spawner's copies are not here: they come and go. */
  owners?(part: string): readonly object[];
  /** Puts a value of a part back as it was before any timer moved it. */
  rest?(part: string, path: string): void;
  /** Gives up what it holds, once its object has been disposed. */
  free?(): void;
}
