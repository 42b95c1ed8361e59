import type { Controller, GUI } from 'lil-gui';
import { Controls } from '../../gui/controls.ts';
import {
  changeObject,
  get,
  materialOf,
  nameOf,
  type ObjectSpec,
  propertiesOf,
  restValue,
  type SceneDocument,
  type Track,
  type Value,
} from '../../scene/index.ts';
import { tracksOverlap } from '../../scene/lookup.ts';
import { bind } from '../edits/bind.ts';
import { addFolder } from '../ui/gui.ts';
import { describePath } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { addValueControls } from './value-controls.ts';
import { type Context, follow, type View } from './view.ts';

const shownPaths = [
  'position',
  'rotation',
  'scale',
  'material.color',
  'material.opacity',
  'color',
  'intensity',
];

/** An object that shares a named material gets one of its own, so that its look-alikes stay as they are. */
function withRestValue(scene: SceneDocument, id: string, path: string, value: Value): SceneDocument {
  const object = get(scene.objects, id);
  const [field, materialField] = path.split('.');
  if (!materialField || !('material' in object)) return changeObject(scene, id, { [field]: value });
  const material = { ...materialOf(scene, object), [materialField]: value };
  Reflect.deleteProperty(material, 'id');
  return changeObject(scene, id, { material });
}

/** An object's name, and its values before any timer moves them. */
export class ObjectFields implements View {
  readonly #controls: Controls;
  readonly #workspace: Workspace;
  readonly #tracks = new Map<Controller, Track>();

  constructor({ workspace, refresher }: Context, gui: GUI, object: ObjectSpec) {
    const { id } = object;
    const spec = follow(object, () => workspace.document.objects);
    this.#workspace = workspace;
    this.#controls = new Controls(addFolder(gui, 'Name, place and look').close(), refresher);
    const name = bind<string>(workspace, 'rename an object', {
      get: () => spec().name ?? nameOf(spec()),
      edit: (scene, value) => changeObject(scene, id, { name: value.trim() ? value : undefined }),
    });
    this.#controls.text('name', name, { whenDone: true });

    const { document } = workspace;
    for (const property of propertiesOf(document, id).filter(({ path }) => shownPaths.includes(path))) {
      const { path } = property;
      const binding = bind<Value>(workspace, `change the ${describePath(path)}`, {
        get: () =>
          restValue(workspace.document.objects.includes(spec()) ? workspace.document : document, id, path),
        edit: (scene, value) => withRestValue(scene, id, path, value),
      });
      const controllers = addValueControls(this.#controls, describePath(path), property, binding);
      for (const [axis, controller] of controllers.entries()) {
        this.#tracks.set(controller, {
          object: id,
          path: controllers.length > 1 ? `${path}.${'xyz'[axis]}` : path,
        });
      }
    }
  }

  /** A value that a timer drives is changed in that timer. */
  sync(): void {
    const { timers } = this.#workspace.document;
    for (const [controller, track] of this.#tracks) {
      controller.show(!timers.some((timer) => tracksOverlap(timer, track)));
    }
  }

  dispose(): void {
    this.#controls.dispose();
  }
}
