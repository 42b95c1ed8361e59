import type { GUI } from 'lil-gui';
import { propertyOf, type TimerSpec } from '../../scene/index.ts';
import { element, setText } from '../ui/dom.ts';
import { addFolder, reveal } from '../ui/gui.ts';
import type { Item } from '../ui/keyed.ts';
import { formatValue, jobOf } from '../words.ts';
import { TimerActions } from './timer-actions.ts';
import { TimerFields } from './timer-fields.ts';
import { type Context, follow, type View } from './view.ts';

/** A timer's folder. Its title shows the live value, and its controls exist only while it is open. */
export class TimerFolder implements Item {
  readonly id: string;
  readonly #name = element('span', { className: 'name' });
  readonly #job = element('span', { className: 'job' });
  readonly #status = element('span', { className: 'status', ariaHidden: 'true' });
  readonly #context: Context;
  readonly #folder: GUI;
  readonly #spec: () => TimerSpec;
  readonly #isAngle: boolean;
  #body: View[] = [];

  constructor(context: Context, gui: GUI, timer: TimerSpec) {
    const { workspace, refresher } = context;
    const folder = addFolder(gui, '').close();
    this.id = timer.id;
    this.#context = context;
    this.#folder = folder;
    this.#spec = follow(timer, () => workspace.document.timers);
    this.#isAngle = propertyOf(workspace.document, timer)?.angle ?? false;
    folder.$title.append(this.#name, this.#job, this.#status);
    folder.$title.addEventListener('click', () => {
      workspace.select(folder._closed ? { object: timer.object } : { timer: timer.id });
      this.sync();
    });
    refresher.watch(folder.$title, () => this.#showStatus());
  }

  get element(): HTMLElement {
    return this.#folder.domElement;
  }

  open(isOpen: boolean): void {
    this.#folder.open(isOpen);
    if (isOpen && this.#context.workspace.selection.timer === this.id) reveal(this.#folder);
  }

  sync(): void {
    const { player, selection } = this.#context.workspace;
    const spec = this.#spec();
    const job = jobOf(player, spec);
    setText(this.#name, spec.name || job);
    setText(this.#job, spec.name && spec.name !== job ? job : '');
    this.element.classList.toggle('selected', selection.timer === this.id);
    if (this.#folder._closed) this.#empty();
    else if (this.#body.length === 0) {
      this.#body = [TimerFields, TimerActions].map(
        (Part) => new Part(this.#context, this.#folder, this.#spec),
      );
    }
    for (const part of this.#body) part.sync();
  }

  dispose(): void {
    this.#context.refresher.forget(this.#folder.$title);
    this.#empty();
    this.#folder.destroy();
  }

  #empty(): void {
    for (const part of this.#body.splice(0)) part.dispose?.();
  }

  #showStatus(): void {
    const { player } = this.#context.workspace;
    const state = player.stateOf(this.id) ?? '';
    const value = state === 'running' ? player.value(this.#spec()) : undefined;
    setText(this.#status, value === undefined ? state : formatValue(value, this.#isAngle));
  }
}
