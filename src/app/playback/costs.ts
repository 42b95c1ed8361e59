import { element, setText } from '../ui/dom.ts';
import type { Clock } from './clock.ts';
import type { Meter } from './meter.ts';

/** What a frame costs: the timers' step apart from the drawing. */
export class Costs {
  readonly element = element('dl', { className: 'costs' });
  readonly #figures = new Map<Meter, HTMLElement>();

  constructor({ stepping, drawing }: Clock) {
    this.#add('Timers', stepping, 'The time one step of all the timers takes');
    this.#add('Drawing', drawing, 'The time it takes to hand one frame to the graphics card');
  }

  refresh(): void {
    for (const [{ milliseconds }, figure] of this.#figures) {
      setText(figure, milliseconds === undefined ? '–' : `${milliseconds.toFixed(2)} ms`);
    }
  }

  #add(name: string, meter: Meter, title: string): void {
    const figure = element('dd');
    this.#figures.set(meter, figure);
    this.element.append(element('div', { title }, element('dt', {}, name), figure));
  }
}
