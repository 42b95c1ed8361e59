import type { Binding } from '../../gui/field.ts';
import { type SceneDocument, SceneError } from '../../scene/index.ts';
import { capitalize } from '../../text/case.ts';
import type { Workspace } from '../workspace.ts';
import { Pacer } from './pacer.ts';

export interface Editable<Value> {
  get(): Value;
  edit(scene: SceneDocument, value: Value): SceneDocument;
  /** For a change that nothing can glide through. */
  jump?: boolean;
  /** For a change that may take long however small the scene is now. */
  isSlow?: boolean;
}

/** Ties a control to the document. One gesture on it is one step to undo. It runs ahead of an edit that waits. */
export function bind<Value>(workspace: Workspace, label: string, editable: Editable<Value>): Binding<Value> {
  const { get, edit, jump, isSlow } = editable;
  const pacer = new Pacer(workspace, { isSlow });
  let latest: Value;
  const apply = (): void => {
    try {
      workspace.edit(label, edit(workspace.document, latest), { merge: editable, jump });
    } catch (error) {
      // The place in the file means nothing beside the very field.
      throw error instanceof SceneError ? new RangeError(capitalize(error.reason)) : error;
    }
  };
  return {
    get: () => (pacer.isWaiting ? latest : get()),
    set(value): void {
      latest = value;
      pacer.offer(apply);
    },
    finish(): void {
      pacer.finish();
      workspace.finish();
    },
  };
}
