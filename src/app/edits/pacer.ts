import type { SceneDocument } from '../../scene/index.ts';
import { attempt } from '../ui/notices.ts';
import type { Workspace } from '../workspace.ts';

/** In milliseconds: an edit that takes longer is slow, and a hand that keeps still for so long is at rest. */
const slow = 100;
const rest = 250;
/** Every edit makes a swarm's timers anew. With more instances than this, that is known to be slow. */
const crowd = 100_000;

function isCrowded({ objects }: SceneDocument): boolean {
  return objects.some((object) => object.type === 'swarm' && object.count > crowd);
}

/**
 * Makes the edits of a drag no faster than the page can take them. Quick ones are made at once. After a slow one
 * only the latest is kept, until the hand rests or lets go, or the page has been free for twice as long as it took.
 */
export class Pacer {
  readonly #workspace: Workspace;
  readonly #isSlow: boolean;
  /** How long this drag's last edit took, and when it was over. */
  #last: { cost: number; end: number } | undefined;
  #waiting: { edit: () => void; document: SceneDocument } | undefined;
  #timeout: number | undefined;

  /** With `isSlow`, as in a crowded scene, even a drag's first edit waits. */
  constructor(workspace: Workspace, { isSlow = false } = {}) {
    this.#workspace = workspace;
    this.#isSlow = isSlow;
  }

  /** An edit stops waiting, and is never made, once an undo or another scene has replaced its document. */
  get isWaiting(): boolean {
    return this.#waiting?.document === this.#workspace.document;
  }

  /** An edit that is made at once throws to the caller. One that has waited can only give notice. */
  offer(edit: () => void): void {
    const { document } = this.#workspace;
    const last = this.#last;
    const isDue = last
      ? last.cost < slow || performance.now() > last.end + 2 * last.cost
      : !this.#isSlow && !isCrowded(document);
    window.clearTimeout(this.#timeout);
    if (isDue) this.#make(edit);
    else {
      this.#waiting = { edit, document };
      this.#timeout = window.setTimeout(() => this.#catchUp(), rest);
    }
  }

  /** Ends a drag on its last edit. */
  finish(): void {
    window.clearTimeout(this.#timeout);
    this.#catchUp();
    this.#last = undefined;
  }

  #catchUp(): void {
    const edit = this.isWaiting && this.#waiting?.edit;
    this.#waiting = undefined;
    if (edit) attempt(() => this.#make(edit));
  }

  #make(edit: () => void): void {
    const start = performance.now();
    this.#waiting = undefined;
    edit();
    const end = performance.now();
    this.#last = { cost: end - start, end };
  }
}
