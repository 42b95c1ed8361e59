import { Color, Euler, type InstancedMesh, Vector3 } from 'three';
import { cached } from '../timers/cached.ts';
import { outOfRange, wrongType } from '../timers/checks.ts';
import type { Property } from '../timers/host.ts';
import { Track } from '../timers/track.ts';
import { createStore } from './instance-store.ts';
import { shapeOf } from './shapes.ts';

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

/** What all the instances of one mesh share. */
interface Store {
  readonly mesh: InstancedMesh;
  readonly properties: Property<number, number>[];
  readonly owners: InstanceOwner[];
}

/** Under this key, an instance and each of its values give the instance. */
const OWNER = Symbol();

/** A vector, Euler angle or colour whose numbers live in a mesh's buffers. */
interface View {
  [OWNER]: InstanceOwner;
  /** The store's column for each of its keys. */
  readonly columns: Record<string, number>;
}

/** Views inherit from a real vector, angle or colour, so all of their methods work. */
const prototypes = /* @__PURE__ */ [Vector3, Euler, Vector3, Color].map((Value, part) => {
  const view = new Value();
  const columns: View['columns'] = {};
  shapeOf(view)?.axes?.forEach((axis, offset) => {
    const column = 3 * part + offset;
    columns[axis] = column;
    Object.defineProperty(view, Value === Euler ? `_${axis}` : axis, {
      get(this: View): number {
        const { store, subject } = this[OWNER];
        return store.properties[column].read(subject);
      },
      set(this: View, value: number): void {
        const { store, subject } = this[OWNER];
        const property = store.properties[column];
        // Reading takes in whatever `setMatrixAt` has put there since.
        property.read(subject);
        property.write(subject, value);
        property.commit?.();
      },
    });
  });
  return Object.assign(view, { columns });
});

/** Made when asked for, so that 100,000 instances do not keep 400,000 of them. */
const viewOf = <Value>(owner: InstanceOwner, part: number): Value => {
  const view = Object.create(prototypes[part]);
  view[OWNER] = owner;
  return view;
};

class InstanceOwner implements Instance {
  constructor(
    readonly store: Store,
    readonly subject: number,
  ) {}

  get [OWNER](): this {
    return this;
  }

  get mesh(): InstancedMesh {
    return this.store.mesh;
  }

  get index(): number {
    return this.subject;
  }

  get position(): Vector3 {
    return viewOf(this, 0);
  }

  get rotation(): Euler {
    return viewOf(this, 1);
  }

  get scale(): Vector3 {
    return viewOf(this, 2);
  }

  get color(): Color {
    return viewOf(this, 3);
  }
}

const stores = new WeakMap<InstancedMesh, Store>();

/** The owner for instance `index` of `mesh`: the same object every time. Its timers end with the mesh. */
export const instance = (mesh: InstancedMesh, index: number): Instance => {
  if (!mesh?.isInstancedMesh) throw wrongType('mesh', 'an InstancedMesh', mesh);
  const { count } = mesh.instanceMatrix;
  if (!Number.isSafeInteger(index) || index < 0 || index >= count)
    throw outOfRange('index', `a whole number from 0 to ${count - 1}`, index);
  const store = cached(
    stores,
    mesh,
    (): Store => ({ mesh, properties: createStore(mesh, (index) => instance(mesh, index)), owners: [] }),
  );
  store.owners[index] ??= new InstanceOwner(store, index);
  return store.owners[index];
};

/** The instance that `part` is, or is a value of. */
export const instanceOf = (part: Partial<View>): Instance | undefined => part[OWNER];

/** A track for `holder[key]`, if it is one number of an instance's value. */
export const instanceTrack = (holder: Partial<View>, key: string): Track | undefined => {
  const owner = holder[OWNER];
  const property = owner?.store.properties[holder.columns?.[key] as number];
  return property && new Track(property, owner.subject);
};
