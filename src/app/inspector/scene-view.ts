import type { GUI } from 'lil-gui';
import { Controls } from '../../gui/controls.ts';
import type { Binding } from '../../gui/field.ts';
import { changeScene, nameOf, type ObjectSpec, type SceneDocument } from '../../scene/index.ts';
import { bind } from '../edits/bind.ts';
import { addShape, shapes } from '../edits/objects.ts';
import { element, setText } from '../ui/dom.ts';
import { addFolder, createGui } from '../ui/gui.ts';
import { type Item, KeyedList } from '../ui/keyed.ts';
import { tint } from '../ui/tint.ts';
import { countOf } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { action, actionRow, type Context, type View } from './view.ts';

class ObjectRow implements Item {
  readonly #name = element('span');
  readonly #note = element('small');
  readonly element = element(
    'button',
    { type: 'button', className: 'menu-item object-row' },
    this.#name,
    this.#note,
  );
  readonly #workspace: Workspace;

  constructor(workspace: Workspace, object: string) {
    this.#workspace = workspace;
    this.element.onclick = () => workspace.select({ object });
  }

  show(object: ObjectSpec, timerCount: number): void {
    const { document, player } = this.#workspace;
    const note =
      timerCount > 0 ? countOf(timerCount, 'timer') : object.type === 'mesh' ? 'no timers' : object.type;
    setText(this.#name, nameOf(object));
    setText(this.#note, player.object(object.id) ? note : 'disposed');
    tint(this.element, document, object.id);
  }
}

/** Every object of the scene to choose from, shapes to add, and the scene's own settings. */
export class SceneView implements View {
  readonly #gui: GUI;
  readonly #workspace: Workspace;
  readonly #controls: Controls;
  readonly #featured: KeyedList<ObjectRow>;
  readonly #scenery: KeyedList<ObjectRow>;
  readonly #sceneryFolder: GUI;

  constructor({ workspace, refresher }: Context, container: HTMLElement) {
    this.#workspace = workspace;
    this.#gui = createGui(container);
    const adders = (Object.keys(shapes) as (keyof typeof shapes)[]).map((kind) =>
      Object.assign(
        action(`+ ${kind}`, () => addShape(workspace, kind)),
        { ariaLabel: `Add a ${kind.toLowerCase()}` },
      ),
    );
    const list = element('div', { className: 'object-list' });
    this.#gui.$children.append(actionRow(...adders), list);
    this.#featured = new KeyedList(list);
    this.#sceneryFolder = addFolder(this.#gui, 'Scenery and lights').close();
    this.#sceneryFolder.$children.classList.add('object-list');
    this.#scenery = new KeyedList(this.#sceneryFolder.$children);
    this.#controls = new Controls(addFolder(this.#gui, 'Scene settings').close(), refresher);
    this.#addSettings();
  }

  sync(): void {
    const workspace = this.#workspace;
    const { objects, timers, labels } = workspace.document;
    const counts = new Map<string, number>();
    for (const { object } of timers) counts.set(object, (counts.get(object) ?? 0) + 1);
    const labelled = new Set(labels.map(({ object }) => object));
    const isFeatured = ({ id, type, parent }: ObjectSpec): boolean =>
      counts.has(id) || labelled.has(id) || (!parent && type !== 'light' && type !== 'group');
    const fill = (list: KeyedList<ObjectRow>, shown: ObjectSpec[]): void => {
      list.sync(
        shown,
        ({ id }) => id,
        ({ id }) => new ObjectRow(workspace, id),
      );
      for (const [at, row] of list.items.entries()) row.show(shown[at], counts.get(shown[at].id) ?? 0);
    };
    const scenery = objects.filter((object) => !isFeatured(object));
    fill(this.#featured, objects.filter(isFeatured));
    fill(this.#scenery, scenery);
    this.#sceneryFolder.show(scenery.length > 0);
  }

  dispose(): void {
    this.#controls.dispose();
    this.#gui.destroy();
  }

  #addSettings(): void {
    const workspace = this.#workspace;
    const setting = <Key extends 'title' | 'description' | 'length'>(key: Key): Binding<SceneDocument[Key]> =>
      bind(workspace, `change the ${key}`, {
        get: () => workspace.document[key],
        edit: (scene, value) => changeScene(scene, { [key]: value }),
      });
    this.#controls.text('title', setting('title'));
    this.#controls.text('description', setting('description'));
    this.#controls.number('timeline (s)', setting('length'), { min: 1, max: 60 });
  }
}
