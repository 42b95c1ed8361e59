import { EventDispatcher } from 'three';
import { writeSceneText } from '../../scene/files/index.ts';
import type { SceneDocument } from '../../scene/index.ts';
import type { Workspace } from '../workspace.ts';
import { type Draft, type Drafts, newDraftId, type StorageFault } from './drafts.ts';

/** Where a scene was opened from. With neither field it exists nowhere else, and is saved at once. */
export interface Origin {
  /** Of a built-in scene or a link, which needs no draft until it is edited. */
  readonly address?: string;
  readonly draft?: Draft;
}

/** One scene from its opening on, through all its edits. */
interface Work {
  readonly original: SceneDocument;
  readonly address?: string;
  latest: SceneDocument;
  /** As this tab last read or wrote it. Anything else under its id is another tab's. */
  draft?: Draft;
  /** Whether this tab has saved anything of its own in the draft. */
  hasWritten: boolean;
}

export interface AutosaveEvents {
  /** `address` may be another. */
  moved: object;
  /** After each write. With a `fault`, some work is held in memory only. */
  saved: { fault: StorageFault | undefined };
  /** Another tab changed the open draft, so this tab's version became a draft of its own. */
  forked: object;
}

/** A drag edits in every frame, and is saved this often. */
const SAVE_MILLISECONDS = 400;

export function draftAddress(id: string): string {
  return `?draft=${id}`;
}

/** Keeps each scene that is edited in a draft of its own, so opening one never overwrites another. */
export class Autosave extends EventDispatcher<AutosaveEvents> {
  readonly #workspace: Workspace;
  readonly #drafts: Drafts;
  /** Undo can go back past an opening, and what it brings back belongs to its old draft. */
  readonly #works = new WeakMap<SceneDocument, Work>();
  #work: Work | undefined;
  #pending: ReturnType<typeof setTimeout> | undefined;

  constructor(workspace: Workspace, drafts: Drafts) {
    super();
    this.#workspace = workspace;
    this.#drafts = drafts;
    workspace.addEventListener('changed', () => this.#follow());
  }

  /** Where the open scene can be found again, relative to the page. `undefined` until one is open. */
  get address(): string | undefined {
    return this.#work?.draft ? draftAddress(this.#work.draft.id) : this.#work?.address;
  }

  /** `undefined` for a built-in scene or a link that has not been edited. */
  get draftId(): string | undefined {
    return this.#work?.draft?.id;
  }

  open(scene: SceneDocument, { address, draft }: Origin = {}): void {
    this.flush();
    // A copy, because a built-in scene that is opened twice is two pieces of work.
    const original = { ...scene };
    const work = { original, address, latest: original, draft, hasWritten: false };
    if (address === undefined) work.draft ??= this.#draftLike(original);
    this.#works.set(original, work);
    this.#workspace.open(original, { undoable: this.#work !== undefined });
  }

  /** Saves now what would be saved in a moment. */
  flush(): void {
    if (this.#work && this.#pending !== undefined) this.#save(this.#work);
  }

  /** Call when another tab has written or deleted a draft. What this tab would lose is saved again. */
  changedElsewhere(id: string): void {
    const work = this.#work;
    const held = this.#drafts.release(id);
    if (work?.draft?.id === id && (work.hasWritten || !this.#drafts.get(id))) this.#save(work);
    else if (held) this.#drafts.put({ ...held, id: newDraftId() });
  }

  /** Opening one file twice should not list it twice. */
  #draftLike(scene: SceneDocument): Draft | undefined {
    const text = writeSceneText(scene);
    return this.#drafts.list().find((draft) => draft.text === text);
  }

  #follow(): void {
    const { document } = this.#workspace;
    const work = this.#works.get(document) ?? this.#work;
    if (!work) return;
    const isAnother = work !== this.#work;
    if (isAnother) this.flush();
    this.#works.set(document, work);
    this.#work = work;
    work.latest = document;
    // The first edit is saved at once, so that the page's address is the draft's from then on.
    if (isAnother || !work.draft) this.#save(work);
    else this.#pending ??= setTimeout(() => this.flush(), SAVE_MILLISECONDS);
  }

  #save(work: Work): void {
    clearTimeout(this.#pending);
    this.#pending = undefined;
    const stored = work.draft && this.#drafts.get(work.draft.id);
    const own = stored?.text === work.draft?.text ? stored : undefined;

    if (work.address !== undefined && work.latest === work.original) {
      if (own) this.#drafts.remove(own.id);
      work.draft = undefined;
    } else {
      const text = writeSceneText(work.latest);
      if (text === stored?.text) work.draft = stored;
      else this.#write(work, text, stored !== own);
    }
    this.dispatchEvent({ type: 'moved' });
  }

  #write(work: Work, text: string, isTaken: boolean): void {
    const id = work.draft && !isTaken ? work.draft.id : newDraftId();
    work.draft = { id, savedAt: Date.now(), text };
    work.hasWritten = true;
    this.dispatchEvent({ type: 'saved', fault: this.#drafts.put(work.draft) });
    if (isTaken) this.dispatchEvent({ type: 'forked' });
  }
}
