import { PerspectiveCamera } from 'three';
import { materialsOf } from '../../../three/index.ts';
import {
  cameraId,
  childrenOf,
  get,
  lineage,
  materialOf,
  objectOf,
  subtree,
  type Track,
} from '../../lookup.ts';
import type { Entry } from '../../plan/entries.ts';
import { restValue, wholeOf } from '../../properties.ts';
import { fitLens } from '../../view/framing.ts';
import { Inputs } from './inputs.ts';
import { wrapped } from './syntax.ts';
import { parts } from './values.ts';

/** The first two arguments of `animate`, and for an `each`, how many it moves. */
export interface Target {
  readonly owner: string;
  readonly path: string;
  readonly count?: number;
}

const isTransform = (path: string): boolean => /^(position|rotation|scale)/.test(path);

/** Says where a document's values are in the code, and sees that each starts as the document has it. */
export class Owners extends Inputs {
  /** The statements to run whenever the timeline has moved. */
  readonly updates = new Set<string>();
  readonly #isMultiplied = new Map<string, boolean>();

  locate(track: Track & Pick<Entry, 'children'>): Target {
    const { object: id, part, path = '', children } = track;
    const spec = objectOf(this.scene, id);
    if (id === cameraId) return this.#onCamera(path);
    if (children) return this.#onChildren(id, children, path);
    if (part && spec.type === 'swarm') return { owner: `each(${this.object(id)})`, path, count: spec.count };
    const isCopy = part === 'each';
    const holder = part && !isCopy ? this.part(id, part) : this.object(id, isCopy ? 'template' : 'object');
    const top = path.endsWith('opacity') && lineage(this.scene, id).findLast((each) => this.#dims(each));
    if (!top && (!part || isCopy)) this.#start(track, holder);
    const target = top ? this.#inFade(track, holder, top) : { owner: holder, path };
    return isCopy ? { ...target, owner: 'copy' } : target;
  }

  #onChildren(id: string, children: readonly string[], path: string): Target {
    const count = children.length;
    // Three's type for a child has only these paths.
    if (isTransform(path) && count === childrenOf(this.scene, id).length) {
      this.parents.add(id);
      return { owner: `each(${this.object(id)}.children)`, path, count };
    }
    const targets = children.map((object) => this.locate({ object, path }));
    const owners = targets.map(({ owner }) => owner);
    return { owner: wrapped('each([', owners, '])', this.width - 34), path: targets[0].path, count };
  }

  #start(track: Track, holder: string): void {
    const { object, path = '' } = wholeOf(track);
    if (isTransform(path)) return;
    const rest = restValue(this.scene, object, path);
    if (path === 'material.opacity' && rest === 1) return;
    const value = parts(path, rest);
    this.settings.add(`${holder}.${path}${typeof rest === 'number' ? ` = ${value}` : `.set(${value})`};`);
    if (path === 'material.opacity') this.settings.add(`${holder}.material.transparent = true;`);
  }

  #onCamera(path: string): Target {
    const { scene } = this;
    const camera = this.object(cameraId);
    const view = this.variable('view', () => {
      const [width, height] = scene.camera.view;
      const lens = new PerspectiveCamera();
      fitLens(lens, scene.camera, { width, height, top: 0 });
      const name = this.names.declare('view');
      this.declarations.push(
        `const ${name} = { target: new Vector3(${parts('target', scene.camera.target)}) };`,
      );
      this.settings.add(`${camera}.fov = ${Number(lens.fov.toFixed(2))};`);
      this.settings.add(`${camera}.updateProjectionMatrix();`);
      this.updates.add(`${camera}.lookAt(${name}.target);`);
      return name;
    });
    return { owner: path.startsWith('target') ? view : camera, path };
  }

  /** True for a group or model whose opacity is not always 1. */
  #dims(id: string): boolean {
    const spec = get(this.scene.objects, id);
    return 'opacity' in spec && (spec.opacity !== 1 || this.drives(id, 'opacity'));
  }

  /** True if all of an object's own materials stay at an opacity of 1, and it makes no more. */
  #isOpaque(id: string): boolean {
    const spec = get(this.scene.objects, id);
    const root = this.modelOf(id)?.root;
    const surfaces = 'material' in spec ? [materialOf(this.scene, spec)] : root ? materialsOf(root) : [];
    const fades = this.drives(id, 'material.opacity');
    return spec.type !== 'spawner' && !fades && surfaces.every(({ opacity }) => opacity === 1);
  }

  /**
   * Opacities multiply below `top`, which takes a helper. Where all the others are 1 they need not: its own is
   * simply that of its materials.
   */
  #multipliesBelow(top: string): boolean {
    const { scene } = this;
    const family = [...subtree(scene, top)];
    const dimmers = family.filter((each) => this.#dims(each));
    const isAlone =
      dimmers.length === 1 &&
      restValue(scene, top, 'opacity') === 1 &&
      this.movesOn({ object: top, path: 'opacity' }).every(({ timer }) => timer.part !== 'children') &&
      family.every((each) => this.#isOpaque(each));
    if (isAlone) return false;

    for (const each of dimmers)
      this.settings.add(`${this.object(each)}.userData.opacity = ${restValue(scene, each, 'opacity')};`);
    this.updates.add(`showOpacity(${this.object(top)});`);
    return true;
  }

  /** An opacity in or of `top`, the outermost object that dims it. */
  #inFade({ object: id, path = '' }: Track, holder: string, top: string): Target {
    const { scene } = this;
    const isMultiplied = this.#isMultiplied.get(top) ?? this.#multipliesBelow(top);
    this.#isMultiplied.set(top, isMultiplied);
    if (!isMultiplied) return { owner: `each(materialsOf(${holder}))`, path };
    if (path === 'opacity') return { owner: holder, path: 'userData.opacity' };
    const isNode = get(scene.objects, id).type === 'model';
    const rest = isNode ? `${holder}.material.opacity` : restValue(scene, id, path);
    this.settings.add(`${holder}.material.userData.opacity = ${rest};`);
    return { owner: holder, path: 'material.userData.opacity' };
  }
}
