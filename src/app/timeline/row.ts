import type { Refresher } from '../../gui/refresher.ts';
import { find, get, type SceneDocument, type TimerSpec } from '../../scene/index.ts';
import { Pacer } from '../playback/pacer.ts';
import { element, setText } from '../ui/dom.ts';
import { onDrag } from '../ui/drag.ts';
import type { Item } from '../ui/keyed.ts';
import { attempt } from '../ui/notices.ts';
import { tint } from '../ui/tint.ts';
import { countOf, formatSeconds, jobOf, titleOf } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { retime, type Timing } from './retime.ts';
import type { Page } from './shape.ts';
import { Track } from './track.ts';

export interface RowHost {
  readonly workspace: Workspace;
  readonly refresher: Refresher;
  readonly page: Page;
  /** Shows the selected timer's controls. */
  reveal(): void;
  /** Stops time while something is dragged, so that the page does not turn under the hand. */
  hold(isHeld: boolean): void;
}

/** A press must travel this many pixels to be a drag. */
const dragReach = 3;
const keySeconds = 0.1;
const snapSeconds = 0.05;

/** One timer in the timeline. A swarm's 100,000 are one timer in the document, and so one row. */
export class Row implements Item {
  readonly id: string;
  readonly #title = element('span');
  readonly #detail = element('small');
  readonly button = element(
    'button',
    { type: 'button', className: 'name', tabIndex: -1 },
    this.#title,
    this.#detail,
  );
  readonly #track = new Track();
  readonly element = element('li', { className: 'row' }, this.button, this.#track.element);
  readonly #host: RowHost;
  readonly #pacer: Pacer;
  /** The document as a gesture has it, which in a heavy scene is ahead of the workspace's. */
  #draft: { scene: SceneDocument; timing: Timing } | undefined;
  #drawn: unknown[] = [];

  constructor(host: RowHost, id: string) {
    const { workspace, refresher } = host;
    this.id = id;
    this.#host = host;
    this.#pacer = Pacer.of(workspace.player);
    this.button.dataset.arrows = '';
    this.button.onclick = () => {
      workspace.select({ timer: id });
      host.reveal();
    };
    this.button.onkeydown = (event) => {
      const sign = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!sign || event.altKey) return;
      event.preventDefault();
      this.#retime(this.#timer, event.shiftKey ? 'duration' : 'delay', sign * keySeconds);
    };
    this.button.onkeyup = this.button.onblur = () => this.#finish();
    this.#makeDraggable(this.#track.bar, 'delay');
    this.#makeDraggable(this.#track.grip, 'duration');
    refresher.watch(this.element, () => this.#refresh());
  }

  dispose(): void {
    this.#host.refresher.forget(this.element);
  }

  get #scene(): SceneDocument {
    return this.#draft?.scene ?? this.#host.workspace.document;
  }

  get #timer(): TimerSpec {
    return get(this.#scene.timers, this.id);
  }

  #refresh(): void {
    const { workspace, page } = this.#host;
    const scene = this.#scene;
    const timer = find(scene.timers, this.id);
    const inputs = [scene, page, workspace.selection, this.#draft];
    if (!timer || inputs.every((input, index) => input === this.#drawn[index])) return;
    this.#drawn = inputs;

    const timing = this.#draft?.timing;
    const object = get(scene.objects, timer.object);
    const title = titleOf(scene, timer);
    const job =
      timer.part && object.type === 'swarm' ? countOf(object.count, 'timer') : jobOf(workspace.player, timer);
    setText(this.#title, title);
    setText(this.#detail, timing ? `${timing} ${formatSeconds(timer[timing])}` : job === title ? '' : job);
    this.button.ariaDescription = `Delay ${formatSeconds(timer.delay)}, duration ${formatSeconds(timer.duration)}`;
    this.element.classList.toggle('selected', workspace.selection.timer === this.id);
    this.element.classList.toggle('related', workspace.selection.object === timer.object);
    this.element.classList.toggle('retiming', timing !== undefined);
    tint(this.element, scene, timer.object);
    this.#track.draw(scene, timer, page, timing === 'duration');
  }

  #retime(from: TimerSpec, timing: Timing, seconds: number): void {
    const { workspace } = this.#host;
    attempt(() => {
      const scene = retime(workspace.document, from, timing, seconds);
      const options = { merge: this, replay: true, select: { timer: this.id } };
      this.#draft = { scene, timing };
      this.#pacer.run(() => workspace.edit(`change the ${timing}`, scene, options));
    });
  }

  #finish(): void {
    if (!this.#draft) return;
    this.#pacer.flush();
    this.#draft = undefined;
    this.#host.workspace.finish();
  }

  #makeDraggable(target: HTMLElement, timing: Timing): void {
    const host = this.#host;
    onDrag(target, (press) => {
      const timer = this.#timer;
      const secondsPerPixel = (host.page.end - host.page.start) / this.#track.element.clientWidth;
      host.workspace.select({ timer: this.id });
      host.hold(true);
      return {
        move: ({ x }) => {
          if (!this.#draft && Math.abs(x - press.x) < dragReach) return;
          const snap = Math.min(snapSeconds, 4 * secondsPerPixel);
          this.#retime(timer, timing, snap * Math.round(((x - press.x) * secondsPerPixel) / snap));
        },
        end: () => {
          this.#finish();
          host.hold(false);
        },
      };
    });
  }
}
