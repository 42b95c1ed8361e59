import { get, type Property, propertiesOf, same } from '../../scene/index.ts';
import { addTimer } from '../edits/timers.ts';
import { element } from '../ui/dom.ts';
import { describePath } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { action, type View } from './view.ts';

/** An object, or something in it, with the values that a timer can drive there. */
interface Target {
  readonly part: string;
  readonly name: string;
  readonly properties: readonly (Property & { name?: string })[];
}

const members: Record<string, string> = { swarm: 'Each instance', spawner: 'Each copy' };

function targetsOf({ document, player }: Workspace, id: string): Target[] {
  const { type } = get(document.objects, id);
  const whole = { part: '', name: `The whole ${type}`, properties: propertiesOf(document, id) };
  if (type in members) {
    return [{ part: 'each', name: members[type], properties: propertiesOf(document, id, 'each') }, whole];
  }
  const parts = player.partsOf(id).map(({ key, name, kind, depth, material, properties }) => {
    const detail = material ? `${kind}, material ${material}` : kind;
    return { part: key, name: `${'\u00a0'.repeat(Math.min(depth, 12))}${name} (${detail})`, properties };
  });
  return [whole, ...parts];
}

/** Keeps the choice if it is still on offer. */
function offer(select: HTMLSelectElement, choices: [name: string, value: string][], preferred: string): void {
  const chosen = [select.selectedOptions[0]?.value, preferred].find((wanted) =>
    choices.some(([, value]) => value === wanted),
  );
  select.replaceChildren(...choices.map(([name, value]) => new Option(name, value, false, value === chosen)));
}

/** Picks a value from a list, and gives it a timer. */
export class TimerAdder implements View {
  readonly #part = element('select', { className: 'field part', ariaLabel: 'Part to animate' });
  readonly #path = element('select', { className: 'field', ariaLabel: 'Value to animate' });
  readonly #add = action('Add timer', () => this.#addTimer());
  readonly element = element('div', { className: 'timer-adder' }, this.#part, this.#path, this.#add);
  readonly #workspace: Workspace;
  readonly #object: string;
  #targets: Target[] = [];

  constructor(workspace: Workspace, object: string) {
    this.#workspace = workspace;
    this.#object = object;
    this.#add.classList.add('primary');
    this.#part.onchange = () => this.#offerPaths();
  }

  sync(): void {
    this.element.hidden = !this.#workspace.player.object(this.#object);
    const targets = targetsOf(this.#workspace, this.#object);
    if (same(targets, this.#targets)) return;
    const choices = targets.map(({ name, part }): [string, string] => [name, part]);
    this.#targets = targets;
    offer(this.#part, choices, targets[0].part);
    this.#part.hidden = targets.length < 2;
    this.#offerPaths();
  }

  get #target(): Target {
    return this.#targets[this.#part.selectedIndex];
  }

  #offerPaths(): void {
    const { properties } = this.#target;
    offer(
      this.#path,
      properties.map(({ name, path }) => [name ?? describePath(path), path]),
      'position.y',
    );
  }

  #addTimer(): void {
    const { part, properties } = this.#target;
    const property = properties[this.#path.selectedIndex];
    addTimer(
      this.#workspace,
      { object: this.#object, part: part || undefined, path: property.path },
      property,
    );
  }
}
