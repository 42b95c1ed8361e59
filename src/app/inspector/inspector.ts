import { Refresher } from '../../gui/refresher.ts';
import { find, nameOf, type SceneDocument } from '../../scene/index.ts';
import type { Tool } from '../shell/tools.ts';
import { element, iconButton, setText } from '../ui/dom.ts';
import type { Selection, Workspace } from '../workspace.ts';
import { ObjectView } from './object-view.ts';
import { SceneView } from './scene-view.ts';
import type { View } from './view.ts';
import './inspector.css';

/** The Edit panel: the selected object and its timers alone, or the scene's objects to choose from. */
export class Inspector implements Tool {
  readonly element = element('div', { className: 'inspector' });
  readonly #title = element('h2', { tabIndex: -1 });
  readonly #back: HTMLElement;
  readonly #refresher = new Refresher();
  readonly #workspace: Workspace;
  #view: View | undefined;
  #document: SceneDocument | undefined;
  #selection: Selection | undefined;

  constructor(workspace: Workspace, close: () => void) {
    this.#workspace = workspace;
    this.#back = iconButton('back', 'All objects', () => workspace.select({}));
    this.element.append(element('header', {}, this.#back, this.#title, iconButton('close', 'Close', close)));
    // An object may come and go, or a model's file arrive, with no change to the document.
    for (const type of ['built', 'disposed'] as const) {
      workspace.player.addEventListener(type, () => {
        this.#document = undefined;
      });
    }
    // Another scene may use the same ids for other things.
    workspace.player.addEventListener('opened', () => {
      this.#selection = undefined;
    });
  }

  refresh(): void {
    const { document, selection } = this.#workspace;
    if (document !== this.#document || selection !== this.#selection) this.#sync();
    this.#refresher.refresh();
  }

  #sync(): void {
    const workspace = this.#workspace;
    const hadFocus = this.element.matches(':focus-within');
    const object = find(workspace.document.objects, workspace.selection.object);
    if (!this.#view || !this.#selection || this.#selection.object !== object?.id) {
      const context = { workspace, refresher: this.#refresher };
      this.#view?.dispose?.();
      this.#view = object
        ? new ObjectView(context, this.element, object)
        : new SceneView(context, this.element);
    }
    this.#document = workspace.document;
    this.#selection = workspace.selection;
    this.#view.sync();
    this.#back.hidden = !object;
    setText(this.#title, object ? nameOf(object) : 'Objects');
    // What had the keyboard may be gone, and its user should not have to start again from the top of the page.
    if (hadFocus && !this.element.querySelector(':focus')?.checkVisibility()) this.#title.focus();
  }
}
