import type { Mesh, Object3D } from 'three';
import { get, lineage, materialOf, type Track } from '../../lookup.ts';
import type { ModelInstance, ModelSource } from '../../player/models.ts';
import type { SceneDocument } from '../../schema/document.ts';
import type { ObjectOf, ObjectSpec } from '../../schema/objects.ts';
import type { Scope } from './scope.ts';
import { quote } from './syntax.ts';

const materialTypes = { standard: 'Standard', matte: 'Lambert', unlit: 'Basic' };
const lightTypes = { directional: 'Directional', spot: 'Spot', point: 'Point', ambient: 'Ambient' };

/** Something that the caller hands to the generated function. */
export interface Input {
  readonly name: string;
  readonly type: string;
  /** The id of the document's object. */
  readonly id: string;
  /** True for the mesh that a spawner's copies are cloned from. */
  readonly isTemplate: boolean;
}

/** The variables that stand for a document's objects. Only those that are asked for become inputs. */
export class Owners {
  readonly inputs: Input[] = [];
  /** Statements that find the nodes of models. They await. */
  readonly lookups: string[] = [];
  readonly #scene: SceneDocument;
  readonly #scope: Scope;
  readonly #models: ModelSource;
  readonly #loaded = new Map<string, ModelInstance | undefined>();
  readonly #nodes = new Map<string, string>();

  constructor(scene: SceneDocument, scope: Scope, models: ModelSource) {
    this.#scene = scene;
    this.#scope = scope;
    this.#models = models;
  }

  /** The object, or a model's node. */
  of({ object, part }: Track): string {
    const spec = get(this.#scene.objects, object);
    if (spec.type !== 'model') return this.#input(spec);
    return part ? this.#node(spec, part) : `${this.#input(spec)}.scene`;
  }

  templateOf(spawner: ObjectOf<'spawner'>): string {
    return this.#input(spawner, true);
  }

  /** What a caller must know of an input, if anything. */
  describe({ name, id, isTemplate }: Input): string | undefined {
    const spec = get(this.#scene.objects, id);
    if (isTemplate) return `Cloned for each copy that \`${this.#input(spec)}\` makes.`;
    const above = lineage(this.#scene, id).slice(1);
    const parent = above.flatMap(
      (each) => this.inputs.find((other) => other.id === each && !other.isTemplate) ?? [],
    );
    const notes = [
      spec.name && !spells(name, spec.name) && `Named ${quote(spec.name)}.`,
      spec.type === 'model' && `${quote(spec.file)}, as GLTFLoader gives it.`,
      spec.type === 'swarm' &&
        `A ${spec.layout} of ${spec.count} instances, ${spec.width} wide, in their places.`,
      parent.length > 0 && `Inside \`${parent[0].name}\`.`,
    ];
    return notes.filter(Boolean).join(' ') || undefined;
  }

  /** Frees the copies of models that were looked at. */
  dispose(): void {
    for (const model of this.#loaded.values()) model?.dispose();
  }

  #input(spec: ObjectSpec, isTemplate = false): string {
    const known = this.inputs.find((each) => each.id === spec.id && each.isTemplate === isTemplate);
    if (known) return known.name;
    const name = isTemplate
      ? this.#scope.declare('template', `${this.#input(spec)} template`)
      : this.#scope.declare(spec.type, spec.name?.replace(/\.(glb|gltf)$/i, ''), spec.id);
    this.inputs.push({ name, type: this.#typeOf(spec, isTemplate), id: spec.id, isTemplate });
    return name;
  }

  #three(type: string): string {
    return this.#scope.use('three', `type ${type}`);
  }

  #meshType(mesh: string, material: string): string {
    return `${this.#three(mesh)}<${this.#three('BufferGeometry')}, ${this.#three(material)}>`;
  }

  /** The widest type that has the paths its timers drive. */
  #typeOf(spec: ObjectSpec, isTemplate: boolean): string {
    if (spec.type === 'model') return this.#scope.use('three/addons/loaders/GLTFLoader.js', 'type GLTF');
    if (spec.type === 'light') return this.#three(`${lightTypes[spec.kind]}Light`);
    const mesh = spec.type === 'swarm' ? 'InstancedMesh' : 'Mesh';
    if ('material' in spec && (isTemplate || this.#drives(spec.id, undefined, 'material'))) {
      return this.#meshType(mesh, `Mesh${materialTypes[materialOf(this.#scene, spec).shading]}Material`);
    }
    return this.#three(spec.type === 'swarm' ? mesh : 'Object3D');
  }

  #drives(id: string, key: string | undefined, field: string): boolean {
    return this.#scene.timers.some(
      ({ object, part, path }) => object === id && part === key && path?.startsWith(field),
    );
  }

  /** Nodes go by their index in the file, since names may be missing or shared. */
  #node(spec: ObjectOf<'model'>, part: string): string {
    const known = this.#nodes.get(`${spec.id} ${part}`);
    if (known) return known;
    if (!this.#loaded.has(spec.id)) this.#loaded.set(spec.id, this.#models(spec));
    const model = this.#loaded.get(spec.id);
    const [whole, primitive] = part.split('.');
    const node = model?.part(part);
    const name = this.#scope.declare('node', node?.name, part);
    this.#nodes.set(`${spec.id} ${part}`, name);

    const found = `await ${this.#input(spec)}.parser.getDependency('node', ${whole.replace('node:', '')})`;
    const steps = node ? stepsDown(model?.part(whole), node) : primitive && `.children[${primitive}]`;
    const hasMaterial = this.#drives(spec.id, part, 'material');
    const isUnlit = (node as Mesh | undefined)?.material && !('emissive' in (node as Mesh).material);
    const type = hasMaterial
      ? this.#meshType('Mesh', isUnlit ? 'MeshBasicMaterial' : 'MeshStandardMaterial')
      : this.#three(this.#drives(spec.id, part, 'morph') ? 'Mesh' : 'Object3D');
    this.lookups.push(`const ${name}: ${type} = ${steps ? `(${found})${steps}` : found};`);
    if (hasMaterial)
      this.lookups.push(`${name}.material = ${name}.material.clone(); // Other nodes may share it.`);
    return name;
  }
}

/** Whether an identifier says all that a name does, spaces and letter case aside. */
function spells(identifier: string, name: string): boolean {
  return identifier.toLowerCase() === name.replaceAll(' ', '').toLowerCase();
}

/** The way from a node to the mesh of one of its primitives. */
function stepsDown(top: Object3D | undefined, object: Object3D): string {
  const { parent } = object;
  return object === top || !parent
    ? ''
    : `${stepsDown(top, parent)}.children[${parent.children.indexOf(object)}]`;
}
