import { Controls } from '../../gui/controls.ts';
import { Refresher } from '../../gui/refresher.ts';
import type { Player } from '../../scene/index.ts';
import type { Tool } from '../shell/tools.ts';
import { button, element, setText } from '../ui/dom.ts';
import { createGui } from '../ui/gui.ts';
import type { Clock } from './clock.ts';
import { Costs } from './costs.ts';
import { StepChart } from './step-chart.ts';

const rates = { 'every frame': Infinity, '30 a second': 30, '15 a second': 15, '5 a second': 5 };
const stallLabel = 'Stall for 2 seconds';
const caption =
  'Each dot is one step of a timer. However few and late the steps come, they land on the same curve.';

/** Ways to starve the scene of frames, and a chart that shows the motion does not care. */
export class FrameRate implements Tool {
  readonly element = element('div', { className: 'frame-rate' });
  readonly #refresher = new Refresher();
  readonly #chart = new StepChart();
  readonly #stall = button(stallLabel, () => this.#beginStall());
  readonly #costs: Costs;
  readonly #player: Player;
  readonly #clock: Clock;

  constructor(player: Player, clock: Clock) {
    this.#player = player;
    this.#clock = clock;
    this.#costs = new Costs(clock);
    const gui = createGui(this.element);
    const controls = new Controls(gui, this.#refresher);
    controls.choice('steps', { get: () => clock.rate, set: (rate) => Object.assign(clock, { rate }) }, rates);
    controls.choice(
      'hidden tab',
      { get: () => clock.catchesUp, set: (catchesUp) => Object.assign(clock, { catchesUp }) },
      { 'catch up afterwards': true, 'pause meanwhile': false },
    );
    gui.$children.append(element('div', { className: 'actions' }, this.#stall), this.#costs.element);
    this.element.append(element('figure', {}, this.#chart.element, element('figcaption', {}, caption)));
  }

  /** A throttle stays on when the panel closes, so its button tells of it. */
  get badge(): string {
    return this.#clock.rate < Infinity ? String(this.#clock.rate) : '';
  }

  refresh(): void {
    this.#chart.show(this.#player.time);
    this.#costs.refresh();
  }

  #beginStall(): void {
    if (this.#stall.textContent !== stallLabel) return;
    if (this.#clock.paused) this.#clock.togglePause();
    setText(this.#stall, 'Stalling…');
    // After the next paint, or the words would never be seen.
    requestAnimationFrame(() =>
      setTimeout(() => {
        this.#clock.stall(2);
        setText(this.#stall, stallLabel);
      }),
    );
  }
}
