import { cameraId, nameOf, objectOf, type Property, same } from '../../scene/index.ts';
import * as movements from '../edits/movements.ts';
import { addMovement, drivable, propertyFor } from '../edits/new-timers.ts';
import { addOrbit, possibleCenters } from '../edits/orbits.ts';
import { element } from '../ui/dom.ts';
import { type IconName, icon } from '../ui/icons.ts';
import { attachMenu, menuItem } from '../ui/menu.ts';
import { attempt } from '../ui/notices.ts';
import { describePath } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { action, type View } from './view.ts';

/** An object, or something in it, with the values that a timer can drive there. */
interface Target {
  readonly part?: string;
  readonly name: string;
  readonly properties: readonly (Property & { name?: string })[];
}

type Offer = [name: string, picture: IconName, movement: movements.Movement];

const forAnything: Offer[] = [
  ['Move', 'slide', movements.move],
  ['Drop in', 'drop', movements.dropIn],
  ['Pop in', 'pop', movements.popIn],
  ['Spin', 'spin', movements.spin],
  ['Fade in', 'fadeIn', movements.fadeIn],
  ['Fade out', 'fadeOut', movements.fadeOut],
];
const path: Offer = ['Path', 'path', movements.followPath];
const forCamera: Offer[] = [
  ['Push in', 'pushIn', movements.dolly(0.6)],
  ['Pull back', 'pullBack', movements.dolly(1.5)],
  path,
  ['Orbit', 'orbit', movements.orbit()],
];
const members: Record<string, string> = { swarm: 'Each instance', spawner: 'Each copy' };

function targetsOf({ document, player }: Workspace, objects: readonly string[]): Target[] {
  const [id, ...others] = objects;
  const { type } = objectOf(document, id);
  const target = (name: string, part?: string): Target => ({
    name,
    part,
    properties: drivable(player, id, part),
  });
  const whole = target(`The whole ${type}`);
  if (others.length > 0) {
    const isCommon = ({ path }: Property): boolean =>
      others.every((other) => drivable(player, other).some((each) => each.path === path));
    return [{ ...whole, properties: whole.properties.filter(isCommon) }];
  }
  if (type in members) return [target(members[type], 'each'), whole];
  if (type === 'group' && document.objects.some(({ parent }) => parent === id)) {
    return [whole, target('Each thing in it, in turn', 'children')];
  }
  const parts = player.partsOf(id).map(({ key, name, kind, depth, material }) => {
    const detail = material ? `${kind}, material ${material}` : kind;
    return target(`${'\u00a0'.repeat(Math.min(depth, 12))}${name} (${detail})`, key);
  });
  return [whole, ...parts];
}

/** Keeps the choice if it is still on offer. */
function offer(select: HTMLSelectElement, choices: [name: string, value: string][], preferred: string): void {
  const chosen = [select.selectedOptions[0]?.value, preferred].find((wanted) =>
    choices.some(([, value]) => value === wanted),
  );
  select.replaceChildren(...choices.map(([name, value]) => element('option', { value }, name)));
  select.value = chosen ?? choices[0]?.[1];
}

function tile(name: string, picture: IconName): HTMLButtonElement {
  return element(
    'button',
    { type: 'button', className: 'button tile' },
    icon(picture),
    element('span', {}, name),
  );
}

/** Adds a usual movement with one click, or a timer on any value from a list. */
export class TimerAdder implements View {
  readonly #part = element('select', { className: 'field part', ariaLabel: 'Part to animate' });
  readonly #tiles = element('div', { className: 'tiles' });
  readonly #path = element('select', { className: 'field', ariaLabel: 'Value to animate' });
  readonly element = element('section', { className: 'timer-adder' });
  readonly #workspace: Workspace;
  readonly #objects: readonly string[];
  #targets: Target[] = [];

  constructor(workspace: Workspace, objects: readonly string[]) {
    this.#workspace = workspace;
    this.#objects = objects;
    this.#part.onchange = () => this.#offerMovements();
    const heading = element('h3', {}, objects.length > 1 ? 'Add a movement, in turn' : 'Add a movement');
    const add = action('Add timer', () => this.#add(movements.changeOf(this.#path.value)));
    this.element.append(heading, this.#part, this.#tiles, this.#path, add);
  }

  sync(): void {
    const { player } = this.#workspace;
    this.element.hidden = !this.#objects.every((id) => player.object(id));
    const targets = targetsOf(this.#workspace, this.#objects);
    if (same(targets, this.#targets)) return;
    this.#targets = targets;
    offer(
      this.#part,
      targets.map(({ name, part = '' }) => [name, part]),
      targets[0].part ?? '',
    );
    this.#part.hidden = targets.length < 2;
    this.#offerMovements();
  }

  get #target(): Target {
    return this.#targets[this.#part.selectedIndex];
  }

  #add(movement: movements.Movement): void {
    attempt(() => addMovement(this.#workspace, movement, this.#objects, { part: this.#target.part }));
  }

  #offerMovements(): void {
    const { player } = this.#workspace;
    const objects = this.#objects;
    const { part, properties } = this.#target;
    const createTiles = (offers: Offer[]): HTMLElement[] =>
      offers
        .filter(([, , movement]) => objects.every((id) => propertyFor(player, movement, id, part)))
        .map(([name, picture, movement]) =>
          Object.assign(tile(name, picture), { onclick: () => this.#add(movement) }),
        );
    if (objects[0] === cameraId) this.#tiles.replaceChildren(...createTiles(forCamera));
    else {
      const clips =
        objects.length > 1 ? [] : player.partsOf(objects[0]).filter(({ key }) => key.startsWith('clip:'));
      const plays = clips.map(({ key, name }): Offer => [`Play ${name}`, 'play', movements.playClip(key)]);
      const routes = part
        ? []
        : [...createTiles([path]), attachMenu(tile('Orbit', 'orbit'), () => this.#listCenters())];
      this.#tiles.replaceChildren(...createTiles(forAnything), ...routes, ...createTiles(plays));
    }
    offer(
      this.#path,
      properties.map(({ name, path }) => [name ?? describePath(path), path]),
      'position.y',
    );
  }

  #listCenters(): Node[] {
    const centers = possibleCenters(this.#workspace.document, this.#objects);
    return [
      ...centers.map((center) =>
        menuItem(`Around ${nameOf(center)}`, () =>
          attempt(() => addOrbit(this.#workspace, this.#objects, center.id)),
        ),
      ),
      menuItem('Around the middle of the scene', () => this.#add(movements.orbit([0, 0, 0]))),
    ];
  }
}
