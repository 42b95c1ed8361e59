import type { Binding } from '../../gui/field.ts';
import { type SceneDocument, SceneError } from '../../scene/index.ts';
import { capitalize } from '../../text/case.ts';
import type { Workspace } from '../workspace.ts';

export interface Editable<Value> {
  get(): Value;
  edit(scene: SceneDocument, value: Value): SceneDocument;
  /** For a value whose change shows only when the scene is played again. */
  replay?: boolean;
}

/** Ties a control to the document. One gesture on it is one step to undo. */
export function bind<Value>(workspace: Workspace, label: string, editable: Editable<Value>): Binding<Value> {
  const { get, edit, replay } = editable;
  return {
    get,
    set(value): void {
      try {
        workspace.edit(label, edit(workspace.document, value), { merge: editable, replay });
      } catch (error) {
        // The place in the file means nothing beside the very field.
        throw error instanceof SceneError ? new RangeError(capitalize(error.reason)) : error;
      }
    },
    finish: () => workspace.finish(),
  };
}
