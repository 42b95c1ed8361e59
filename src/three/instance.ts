import { Color, Euler, type InstancedMesh, Vector3 } from 'three';
import { cached } from '../timers/cached.ts';
import { outOfRange, wrongType } from '../timers/checks.ts';
import type { Property, Shape } from '../timers/host.ts';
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
  readonly properties: Property<number, number>[];
  readonly owners: Instance[];
}

const stores = new WeakMap<InstancedMesh, Store>();

const storeOf = (mesh: InstancedMesh): Store =>
  cached(stores, mesh, () => ({
    properties: createStore(mesh),
    owners: [],
  }));

/** Under this key, an instance and each of its values give the instance. */
const OWNER = Symbol();
/** Under this key, each of its values has a method that gives the track for one of its numbers. */
const TRACK = Symbol();

/** A vector, Euler angle or colour whose numbers live in a mesh's buffers. */
interface View {
  [OWNER]: Instance;
  [TRACK](key: string): Track | undefined;
}

/**
 * Views inherit from a real vector, angle or colour, so all of their methods work. A loop reaches
 * the store only through them, which lets a bundle that never calls `instance` drop it.
 */
const prototypes = /* @__PURE__ */ [Vector3, Euler, Vector3, Color].map((Value, part) => {
  const view = new Value() as object as View;
  const { axes } = shapeOf(view) as Required<Shape>;
  const propertyOf = (view: View, key: string): Property<number, number> =>
    storeOf(view[OWNER].mesh).properties[3 * part + axes.indexOf(key)];

  view[TRACK] = function (key) {
    return axes.includes(key) ? new Track(propertyOf(this, key), this[OWNER].index) : undefined;
  };
  for (const key of axes) {
    Object.defineProperty(view, Value === Euler ? `_${key}` : key, {
      get(this: View): number {
        return propertyOf(this, key).read(this[OWNER].index);
      },
      set(this: View, value: number): void {
        const property = propertyOf(this, key);
        // Reading takes in whatever `setMatrixAt` has put there since.
        property.read(this[OWNER].index);
        property.write(this[OWNER].index, value);
        property.commit?.();
      },
    });
  }
  return view;
});

/** Made when asked for, so that 100,000 instances do not keep 400,000 of them. */
const viewOf = <Value>(owner: Instance, part: number): Value => {
  const view = Object.create(prototypes[part]);
  view[OWNER] = owner;
  return view;
};

class InstanceOwner implements Instance {
  readonly [OWNER] = this;
  declare readonly mesh: InstancedMesh;
  declare readonly index: number;

  constructor(mesh: InstancedMesh, index: number) {
    this.mesh = mesh;
    this.index = index;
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

/** The owner for instance `index` of `mesh`: the same object every time. Its timers end with the mesh. */
export const instance = (mesh: InstancedMesh, index: number): Instance => {
  if (!mesh?.isInstancedMesh) throw wrongType('mesh', 'an InstancedMesh', mesh);
  if (!Number.isSafeInteger(index) || index < 0 || index >= mesh.instanceMatrix.count)
    throw outOfRange('index', `a whole number from 0 to ${mesh.instanceMatrix.count - 1}`, index);
  const { owners } = storeOf(mesh);
  owners[index] ??= new InstanceOwner(mesh, index);
  return owners[index];
};

/** The instance that `part` is, or is a value of. */
export const instanceOf = (part: Partial<View>): Instance | undefined => part[OWNER];

/** A track for `holder[key]`, if it is one number of an instance's value. */
export const instanceTrack = (holder: Partial<View>, key: string): Track | undefined =>
  holder[TRACK] ? holder[TRACK](key) : undefined;
