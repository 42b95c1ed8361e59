import type { Refresher } from '../../gui/refresher.ts';
import { get, objectOf, type SceneDocument, spanOf, type TimerSpec } from '../../scene/index.ts';
import { levelsOf } from '../legs.ts';
import { element, setText } from '../ui/dom.ts';
import { onDrag } from '../ui/drag.ts';
import { type Item, KeyedList } from '../ui/keyed.ts';
import { attempt } from '../ui/notices.ts';
import { tint } from '../ui/tint.ts';
import { countOf, formatSeconds, jobOf, legOf, titleOf } from '../words.ts';
import { describeAbsence, Leg } from './leg.ts';
import { landmarks, retime, type Timing } from './retime.ts';
import type { Page } from './shape.ts';
import { dragInTime, type Lane } from './time-drag.ts';

export interface RowHost extends Lane {
  readonly refresher: Refresher;
  readonly page: Page;
  /** Shows the selected timer's controls. */
  reveal(): void;
}

const keySeconds = 0.1;

/** The legs of one value in the timeline. A swarm's 100,000 are one timer in the document, and so one leg. */
export class Row implements Item {
  /** In order of time. The timeline sets them with every change. */
  timers: readonly TimerSpec[] = [];
  readonly #title = element('span');
  readonly #detail = element('small');
  readonly button = element(
    'button',
    { type: 'button', className: 'name', tabIndex: -1 },
    this.#title,
    this.#detail,
  );
  readonly #absence = element('small', { className: 'absence' });
  readonly #track = element('div');
  readonly #legs = new KeyedList<Leg>(this.#track);
  readonly element = element(
    'li',
    { className: 'row' },
    this.button,
    element('div', { className: 'track' }, this.#track, this.#absence),
  );
  readonly #host: RowHost;
  /** What a gesture is changing. */
  #retiming: Timing | undefined;
  #drawn: unknown[] = [];

  constructor(host: RowHost) {
    const { workspace, refresher } = host;
    this.#host = host;
    this.button.dataset.arrows = '';
    this.button.onclick = () => {
      workspace.select({ timer: this.current.id });
      host.reveal();
    };
    this.button.onkeydown = (event) => {
      const sign = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!sign || event.altKey) return;
      event.preventDefault();
      this.#retime(
        workspace.document,
        this.current.id,
        event.shiftKey ? 'duration' : 'start',
        sign * keySeconds,
      );
    };
    this.button.onkeyup = this.button.onblur = () => this.#finish();
    refresher.watch(this.element, () => this.#refresh());
  }

  /** The selected leg, or else the first. */
  get current(): TimerSpec {
    return this.timers.find(({ id }) => id === this.#host.workspace.selection.timer) ?? this.timers[0];
  }

  dispose(): void {
    this.#host.refresher.forget(this.element);
  }

  #refresh(): void {
    const { workspace, page } = this.#host;
    const { document, selection, player } = workspace;
    const { timers, current } = this;
    const inputs = [timers, page, selection, this.#retiming];
    // A row that scrolls into view is refreshed at once, perhaps before it has heard of an edit.
    if (!timers.every((timer) => document.timers.includes(timer))) return;
    if (inputs.every((input, index) => input === this.#drawn[index])) return;
    this.#drawn = inputs;

    this.#describe(current);
    this.element.classList.toggle('selected', selection.timer === current.id);
    this.element.classList.toggle(
      'related',
      [selection.object, ...(selection.others ?? [])].includes(current.object),
    );
    this.element.classList.toggle('retiming', this.#retiming !== undefined);
    tint(this.element, document, current.object);

    this.#legs.sync(
      timers,
      ({ id }) => id,
      ({ id }) => this.#createLeg(id),
    );
    const levels = levelsOf(player, timers);
    for (const [index, leg] of this.#legs.items.entries()) {
      const isSelected = timers[index].id === selection.timer;
      leg.element.classList.toggle('selected', isSelected);
      leg.draw(document, timers[index], page, levels[index], isSelected && this.#retiming === 'duration');
    }
    const isEmpty = this.#legs.items.every(({ bar }) => bar.hidden);
    setText(
      this.#absence,
      isEmpty
        ? describeAbsence(
            timers.map(({ id }) => spanOf(document, id)),
            page,
          )
        : '',
    );
  }

  #describe(timer: TimerSpec): void {
    const { document, player } = this.#host.workspace;
    const object = objectOf(document, timer.object);
    const title = titleOf(document, timer);
    const job =
      timer.part && object.type === 'swarm' ? countOf(object.count, 'instance') : jobOf(player, timer);
    const { start } = spanOf(document, timer.id);
    const timings = {
      start: start < Infinity ? `begins at ${formatSeconds(start)}` : 'never begins',
      duration: `lasts ${formatSeconds(timer.duration)}`,
    };
    setText(this.#title, title);
    setText(this.#detail, this.#retiming ? timings[this.#retiming] : job === title ? '' : job);
    this.button.ariaDescription = `${legOf(document, timer)} ${timings.start}, ${timings.duration}`.trim();
  }

  /** From the document as the gesture found it, so that dragging back undoes whatever dragging on implied. */
  #retime(before: SceneDocument, id: string, timing: Timing, seconds: number): void {
    this.#retiming = timing;
    attempt(() => {
      const scene = retime(before, get(before.timers, id), timing, seconds);
      this.#host.workspace.edit(`change the ${timing}`, scene, {
        merge: this,
        jump: true,
        select: { timer: id },
      });
    });
  }

  #finish(): void {
    if (!this.#retiming) return;
    this.#retiming = undefined;
    this.#host.workspace.finish();
  }

  #createLeg(id: string): Leg {
    const host = this.#host;
    const leg = new Leg();
    const makeDraggable = (target: HTMLElement, timing: Timing, edges: () => number[]): void =>
      onDrag(target, (press) => {
        const { document, player } = host.workspace;
        host.workspace.select({ timer: id });
        return dragInTime(host, press, {
          edges: edges(),
          marks: [...landmarks(document, [id]), ...(player.loop.paused ? [player.time] : [])],
          shift: (seconds) => this.#retime(document, id, timing, seconds),
          finish: () => this.#finish(),
        });
      });
    makeDraggable(leg.bar, 'start', () => {
      const { start, end } = spanOf(host.workspace.document, id);
      return [start, end];
    });
    makeDraggable(leg.grip, 'duration', () => [leg.gripTime]);
    leg.bar.ondblclick = () => host.reveal();
    return leg;
  }
}
