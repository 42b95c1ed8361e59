import { createLoop, curves, type Loop } from '../../three/index.ts';
import { svg } from '../ui/icons.ts';

const secondsShown = 6;
const samples = 240;

function exactValue(time: number): number {
  return curves.sinusoidal(1 - Math.abs((time % 2) - 1));
}

/** A timer of its own, stepped whenever the scene is, and plotted over the curve that it should follow. */
export class StepChart {
  readonly #line = svg('path', { class: 'exact' });
  readonly #dots = svg('path', { class: 'steps' });
  readonly element = svg(
    'svg',
    {
      class: 'step-chart',
      viewBox: `0 0 ${secondsShown} 1`,
      preserveAspectRatio: 'none',
      'aria-hidden': 'true',
    },
    this.#line,
    this.#dots,
  );
  readonly #probe = { value: 0 };
  #loop: Loop | undefined;
  #time = Infinity;
  #steps: [time: number, value: number][] = [];

  show(time: number): void {
    if (time === this.#time) return;
    if (!this.#loop || time < this.#time) this.#loop = this.#restart();
    this.#time = time;
    this.#loop.step(Math.max(0, time - this.#loop.now));
    const start = Math.max(0, time - secondsShown);
    this.#steps = this.#steps.filter(([at]) => at >= start).slice(-1000);
    this.#steps.push([time, this.#probe.value]);

    const point = (at: number, value: number): string =>
      `${(at - start).toFixed(3)} ${(1 - value).toFixed(3)}`;
    const times = Array.from({ length: samples + 1 }, (_, index) => start + (secondsShown * index) / samples);
    this.#line.setAttribute('d', `M${times.map((at) => point(at, exactValue(at))).join('L')}`);
    this.#dots.setAttribute('d', this.#steps.map((step) => `M${point(...step)}h0`).join(''));
  }

  #restart(): Loop {
    const loop = createLoop();
    loop.animate(this.#probe, 'value', {
      from: 0,
      to: 1,
      duration: 1,
      curve: 'sinusoidal',
      chain: 'oscillate',
    });
    this.#steps = [];
    return loop;
  }
}
