import { Controls } from '../../gui/controls.ts';
import { Refresher } from '../../gui/refresher.ts';
import { changeObject, find, limits, type ObjectOf } from '../../scene/index.ts';
import { bind } from '../edits/bind.ts';
import { element } from '../ui/dom.ts';
import { createGui } from '../ui/gui.ts';
import type { Workspace } from '../workspace.ts';
import type { Clock } from './clock.ts';
import { Costs } from './costs.ts';

/** Under a scene that has a swarm: how many instances it has, and what a frame of them costs. */
export class SwarmBar {
  readonly element = element('div', { className: 'swarm-bar' });
  readonly #refresher = new Refresher();
  readonly #workspace: Workspace;
  readonly #costs: Costs;

  constructor(workspace: Workspace, clock: Clock) {
    this.#workspace = workspace;
    this.#costs = new Costs(clock);
    const count = bind<number>(workspace, 'change the count', {
      get: () => this.#swarm?.count ?? limits.minSwarm,
      edit: (scene, value) =>
        this.#swarm ? changeObject(scene, this.#swarm.id, { count: Math.round(value) }) : scene,
      // Each count builds the swarm anew.
      isSlow: true,
    });
    const controls = new Controls(createGui(this.element), this.#refresher);
    controls.number('Instances', count, { min: limits.minSwarm, max: limits.maxSwarm }).step(1000);
    this.element.append(this.#costs.element);
  }

  refresh(): void {
    const hidden = !this.#swarm;
    if (this.element.hidden !== hidden) this.element.hidden = hidden;
    if (hidden) return;
    this.#refresher.refresh();
    this.#costs.refresh();
  }

  /** The selected swarm, or else the first. */
  get #swarm(): ObjectOf<'swarm'> | undefined {
    const { document, selection } = this.#workspace;
    const selected = find(document.objects, selection.object);
    return selected?.type === 'swarm' ? selected : document.objects.find((each) => each.type === 'swarm');
  }
}
