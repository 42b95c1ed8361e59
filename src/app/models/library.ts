import { EventDispatcher } from 'three';
import type { ObjectOf } from '../../scene/index.ts';
import type { Model } from '../../scene/models/model.ts';
import { messageOf, notify } from '../ui/notices.ts';
import type { Workspace } from '../workspace.ts';
import { keyOf, type ModelReference, storedModel } from './store.ts';

export interface LibraryEvents {
  /** `absent` may be another list. */
  changed: object;
}

/**
 * The models that this page has loaded. It keeps them in memory after a scene is done with them, so that
 * undo and scrubbing bring one back at once, and fetches from storage those that a scene names.
 */
export class Library extends EventDispatcher<LibraryEvents> {
  readonly #workspace: Workspace;
  readonly #models = new Map<string, Model>();
  readonly #searches = new Map<string, 'searching' | 'failed'>();

  constructor(workspace: Workspace) {
    super();
    this.#workspace = workspace;
    workspace.models = (spec) => this.#models.get(keyOf(spec))?.instantiate();
    workspace.addEventListener('changed', ({ opened }) => {
      // Another tab may have stored it since.
      if (opened)
        for (const [key, state] of this.#searches) if (state === 'failed') this.#searches.delete(key);
      for (const spec of this.wanted) if (!this.#searches.has(keyOf(spec))) this.#restore(spec);
      this.dispatchEvent({ type: 'changed' });
    });
  }

  /** The keys of the models in memory, which undo may bring back into the scene. */
  get loaded(): string[] {
    return [...this.#models.keys()];
  }

  /** The open scene's model objects. */
  get named(): ObjectOf<'model'>[] {
    return this.#workspace.document.objects.filter((spec) => spec.type === 'model');
  }

  /** Those that are not loaded. */
  get wanted(): ObjectOf<'model'>[] {
    return this.named.filter((spec) => !this.#models.has(keyOf(spec)));
  }

  /** The files that only the user can supply, each once. */
  get absent(): ModelReference[] {
    const failed = this.wanted.filter((spec) => this.#searches.get(keyOf(spec)) === 'failed');
    return [...new Map(failed.map((spec) => [keyOf(spec), spec])).values()];
  }

  /** The objects that were waiting for it appear, with their timers where they would be by now. */
  add(reference: ModelReference, model: Model): void {
    const key = keyOf(reference);
    const waiting = this.wanted.filter((spec) => keyOf(spec) === key);
    this.#models.set(key, model);
    if (waiting.length > 0) this.#workspace.player.reloadModels(waiting.map(({ id }) => id));
    this.dispatchEvent({ type: 'changed' });
  }

  async #restore(reference: ModelReference): Promise<void> {
    this.#searches.set(keyOf(reference), 'searching');
    const glb = await storedModel(reference);
    if (glb) {
      const progress = notify(`Loading “${reference.file}”…`, { sticky: true });
      try {
        const { loadModel } = await import('../../scene/models/load.ts');
        return this.add(reference, await loadModel(glb));
      } catch (error) {
        notify(`The stored copy of “${reference.file}” cannot be opened: ${messageOf(error)}`, {
          tone: 'error',
        });
      } finally {
        progress.dismiss();
      }
    }
    this.#searches.set(keyOf(reference), 'failed');
    this.dispatchEvent({ type: 'changed' });
  }
}
