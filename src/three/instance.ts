import { Color, Euler, type InstancedMesh, Vector3 } from 'three';
import { isObject, outOfRange, wrongType } from '../timers/checks.ts';
import type { Binding, Shape } from '../timers/host.ts';
import { InstanceStore, type Part } from './instance-store.ts';
import { colorShape, eulerShape, numberShape, vector3Shape } from './shapes.ts';

/**
 * One instance of an `InstancedMesh`, to use as a timer's owner. Its values read from and write to
 * the mesh's buffers: `instance(mesh, 3).position.y = 1` works as it would on a mesh.
 */
export interface Instance {
  readonly mesh: InstancedMesh;
  readonly index: number;
  readonly position: Vector3;
  readonly rotation: Euler;
  readonly scale: Vector3;
  readonly color: Color;
}

const PARTS: Record<Part, { shape: Shape; keys: string[]; create(): object }> = {
  position: { shape: vector3Shape, keys: ['x', 'y', 'z'], create: () => new Vector3() },
  rotation: { shape: eulerShape('XYZ'), keys: ['_x', '_y', '_z'], create: () => new Euler() },
  scale: { shape: vector3Shape, keys: ['x', 'y', 'z'], create: () => new Vector3() },
  color: { shape: colorShape, keys: ['r', 'g', 'b'], create: () => new Color() },
};

/** A vector, Euler angle or colour whose numbers live in a mesh's buffers. */
interface View {
  isInstanceView: true;
  store: InstanceStore;
  index: number;
  part: Part;
}

// A flag rather than `instanceof`, so that a bundle which never calls `instance` can drop the store.
const isView = (object: object): object is View => (object as Partial<View>).isInstanceView === true;

/** Views inherit from a real vector, angle or colour, so all of their methods work. */
function prototypeFor(part: Part): object {
  const { keys, create } = PARTS[part];
  const prototype = Object.assign(create(), { isInstanceView: true, part });
  for (const [axis, key] of keys.entries()) {
    Object.defineProperty(prototype, key, {
      get(this: View): number {
        return this.store.properties[part][axis].read(this.index);
      },
      set(this: View, value: number): void {
        const property = this.store.properties[part][axis];
        // Reading takes in whatever `setMatrixAt` has put there since.
        property.read(this.index);
        property.write(this.index, value);
        this.store.commit();
      },
    });
  }
  return prototype;
}

const prototypes: Partial<Record<Part, object>> = {};

class InstanceOwner implements Instance {
  constructor(
    readonly store: InstanceStore,
    readonly index: number,
  ) {}

  get mesh(): InstancedMesh {
    return this.store.mesh;
  }

  get position(): Vector3 {
    return this.view('position') as Vector3;
  }

  get rotation(): Euler {
    return this.view('rotation') as Euler;
  }

  get scale(): Vector3 {
    return this.view('scale') as Vector3;
  }

  get color(): Color {
    return this.view('color') as Color;
  }

  /** Made when asked for, so that 100,000 instances do not keep 400,000 of them. */
  private view(part: Part): object {
    prototypes[part] ??= prototypeFor(part);
    const view: View = Object.create(prototypes[part]);
    view.store = this.store;
    view.index = this.index;
    return view;
  }
}

const meshes = new WeakMap<InstancedMesh, { store: InstanceStore; owners: (InstanceOwner | undefined)[] }>();

/** The owner for instance `index` of `mesh`: the same object every time. Its timers end with the mesh. */
export function instance(mesh: InstancedMesh, index: number): Instance {
  if (!isObject(mesh) || !mesh.isInstancedMesh) throw wrongType('mesh', 'an InstancedMesh', mesh);
  const capacity = mesh.instanceMatrix.count;
  if (!Number.isInteger(index) || index < 0 || index >= capacity) {
    throw outOfRange('index', `a whole number from 0 to ${capacity - 1}`, index);
  }
  let known = meshes.get(mesh);
  if (!known) {
    known = { store: new InstanceStore(mesh), owners: [] };
    meshes.set(mesh, known);
  }
  known.store.reserve(capacity);
  if (known.owners.length < capacity) known.owners.length = capacity;
  known.owners[index] ??= new InstanceOwner(known.store, index);
  return known.owners[index];
}

/** The mesh that an instance, or one of its values, is a part of. */
export function meshOf(part: object): InstancedMesh | undefined {
  return part instanceof InstanceOwner || isView(part) ? part.store.mesh : undefined;
}

/** Binds `holder[key]` if it is a value of an instance, or one component of such a value. */
export function bindInstance(holder: object, key: string): Binding | undefined {
  if (holder instanceof InstanceOwner) {
    if (key === 'index') throw new TypeError('"index" is read-only');
    if (!Object.hasOwn(PARTS, key)) return undefined;
    const part = key as Part;
    return { shape: PARTS[part].shape, subject: holder.index, properties: holder.store.properties[part] };
  }
  if (!isView(holder)) return undefined;
  const { store, index, part } = holder;
  const property =
    store.properties[part][(part === 'color' ? ['r', 'g', 'b'] : ['x', 'y', 'z']).indexOf(key)];
  return property && { shape: numberShape, subject: index, properties: [property] };
}
