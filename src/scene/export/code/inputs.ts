import type { Mesh, Object3D } from 'three';
import { groupBy, materialOf, objectOf, pathHolds, type SurfaceSpec, type Track } from '../../lookup.ts';
import type { Move } from '../../plan/move.ts';
import { planOf } from '../../plan/plan.ts';
import type { ModelInstance, ModelSource } from '../../player/models.ts';
import type { SceneDocument } from '../../schema/document.ts';
import { Names, pascalCase } from './names.ts';
import { lineWidth, quote } from './syntax.ts';
import { parts } from './values.ts';

type Spec = ReturnType<typeof objectOf>;

/** Something that the caller hands to the generated function. */
export interface Input {
  readonly spec: Spec;
  readonly name: string;
  readonly type: string;
  /** A `template` is cloned for a spawner's copies. An `optional` object is only put in its place. */
  readonly role: 'object' | 'template' | 'optional';
}

/** The type arguments of a mesh, by its shading. */
const paints = {
  standard: '<BufferGeometry, MeshStandardMaterial>',
  matte: '<BufferGeometry, MeshLambertMaterial>',
  unlit: '<BufferGeometry, MeshBasicMaterial>',
};
const usualPlace = { position: 0, rotation: 0, scale: 1 };

/** The fields of an object's place that are not as three has them at first. */
export function placeOf(spec: Spec): [field: string, value: number[]][] {
  return Object.entries(usualPlace).flatMap(([field, usual]) => {
    const value: number[] = Reflect.get(spec, field) ?? [];
    return value.some((part) => part !== usual) ? [[field, value]] : [];
  });
}

/** The variables that stand for a document's objects, and for the nodes and clips of its models. */
export class Inputs {
  readonly all: Input[] = [];
  readonly names = new Names();
  /** The statements that make variables, such as those for what is in a model. */
  readonly declarations: string[] = [];
  /** The statements that put everything as it is before time begins. */
  readonly settings = new Set<string>();
  /** The functions that the timeline calls. */
  readonly functions: string[] = [];
  /** Values for each member of an `each`, which are declared after all else. */
  readonly tables: string[] = [];
  /** The ids of the groups whose `children` the code moves. */
  readonly parents = new Set<string>();
  readonly scene: SceneDocument;
  /** About where the lines of a timeline are broken. */
  readonly width: number;
  readonly #source: ModelSource | undefined;
  readonly #moves: Map<string, Move[]>;
  readonly #models = new Map<string, ModelInstance | undefined>();
  readonly #variables = new Map<string, string>();

  constructor(scene: SceneDocument, models?: ModelSource, width = lineWidth) {
    this.scene = scene;
    this.width = width;
    this.#source = models;
    this.#moves = groupBy(planOf(scene).moves, ({ object }) => object);
  }

  /** It is never drawn, and disposing it would have the page upload its geometry again. */
  modelOf(id: string): ModelInstance | undefined {
    const spec = objectOf(this.scene, id);
    if (spec.type === 'model' && !this.#models.has(id)) this.#models.set(id, this.#source?.(spec));
    return this.#models.get(id);
  }

  /** True if they come in one object, and not as a parameter of their own. */
  get areBundled(): boolean {
    return this.all.length > 1 || this.all.some(({ role }) => role === 'optional');
  }

  /** An expression for an object. The first time, it becomes an input and is put in its place. */
  object(id: string, role: Input['role'] = 'object'): string {
    const spec = objectOf(this.scene, id);
    const known = this.all.find((each) => each.spec.id === id && each.role === role);
    const texts =
      role === 'template' ? [`${this.object(id)} template`] : [spec.name?.replace(/\.(glb|gltf)$/i, ''), id];
    const name = known?.name ?? this.names.declare(spec.type, ...texts);
    const members =
      (role === 'optional' ? `objects.${name}?.` : `${name}.`) + (spec.type === 'model' ? 'scene.' : '');
    if (!known) {
      this.all.push({ spec, name, type: this.#typeOf(spec, role), role });
      for (const [field, value] of role === 'template' ? [] : placeOf(spec)) {
        this.settings.add(`${members}${field}.set(${parts(field, value)});`);
      }
    }
    return members.slice(0, -1);
  }

  /** The variable for a key. The first time, `declare` makes it and gives its name. */
  variable(key: string, declare: () => string): string {
    const name = this.#variables.get(key) ?? declare();
    this.#variables.set(key, name);
    return name;
  }

  /** A variable for a model's node or clip. */
  part(id: string, key: string): string {
    const gltf = this.object(id).replace(/\.scene$/, '');
    return this.variable(`${id} ${key}`, () =>
      key.startsWith('clip:') ? this.#clip(id, gltf, key.slice(5)) : this.#node(id, gltf, key),
    );
  }

  /** The plan's moves on a path, or on anything below it. */
  movesOn({ object, part, path }: Track): Move[] {
    return (this.#moves.get(object) ?? []).filter((move) => move.part === part && pathHolds(path, move.path));
  }

  drives(object: string, path: string, part?: string): boolean {
    return this.movesOn({ object, part, path }).length > 0;
  }

  /** The widest type that has the paths its timers drive. */
  #typeOf(spec: Spec, role: Input['role']): string {
    if (spec.type === 'model') return 'GLTF';
    if (spec.type === 'light') return `${pascalCase(spec.kind)}Light`;
    if (spec.type === 'camera') return 'PerspectiveCamera';
    const isPainted = role === 'template' || this.drives(spec.id, 'material');
    const paint = isPainted ? paints[materialOf(this.scene, spec as SurfaceSpec).shading] : '';
    return spec.type === 'swarm' ? `InstancedMesh${paint}` : paint ? `Mesh${paint}` : 'Object3D';
  }

  #clip(id: string, gltf: string, title: string): string {
    const name = this.names.declare('clip', title);
    const index = this.modelOf(id)?.clips.findIndex((clip) => clip.name === title) ?? -1;
    const found = index < 0 ? `.find(({ name }) => name === ${quote(title)})` : `[${index}]`;
    this.declarations.push(`const ${name} = clip(${gltf}.scene, ${gltf}.animations${found}!);`);
    // It poses the model from the first write, and its timer may come later.
    const weighings = this.movesOn({ object: id, part: `clip:${title}`, path: 'weight' });
    if (weighings.every(({ kind }) => kind === 'run')) this.settings.add(`${name}.weight = 1;`);
    return name;
  }

  /** Nodes go by their index in the file, since names may be missing or shared. */
  #node(id: string, gltf: string, key: string): string {
    const [whole, primitive] = key.split('.');
    const [top, node] = [whole, key].map((each) => this.modelOf(id)?.part(each));
    const name = this.names.declare('node', node?.name, key);
    const found = `await ${gltf}.parser.getDependency('node', ${whole.replace('node:', '')})`;
    const steps = node ? stepsDown(top, node) : primitive && `.children[${primitive}]`;
    const { material = { emissive: 0 } } = (node ?? {}) as Partial<Mesh>;
    const paint = this.drives(id, 'material', key)
      ? paints['emissive' in material ? 'standard' : 'unlit']
      : '';
    const type = paint || this.drives(id, 'morphTargetInfluences', key) ? `Mesh${paint}` : 'Object3D';
    this.declarations.push(`const ${name}: ${type} = ${steps ? `(${found})${steps}` : found};`);
    if (paint)
      this.declarations.push(`${name}.material = ${name}.material.clone(); // Other nodes may share it.`);
    return name;
  }
}

/** The way from a node to the mesh of one of its primitives. */
function stepsDown(top: Object3D | undefined, object: Object3D): string {
  const { parent } = object;
  return object === top || !parent
    ? ''
    : `${stepsDown(top, parent)}.children[${parent.children.indexOf(object)}]`;
}
