import type { Euler, Material, Object3D, Quaternion } from 'three';
import { type Lane, valueAt } from '../timers/lane.ts';

/*
 * The other half of the hot path: the loops that store a lane's values. Every field's name is
 * written out, because such a store, if it meets one kind of object, compiles to a single move.
 * A shared `subject[key] = value` is looked up every time and boxes every number.
 */

export type Writer<Subject> = (lane: Lane<Subject>, first: number, end: number, now: number) => void;

export const refreshMatrix = (node: Object3D): void => {
  if (!node.matrixAutoUpdate) node.updateMatrix();
};

/** For a position or a scale. Axes count from 0. */
export const vectorWriter =
  (axis: number, isScale: boolean): Writer<Object3D> =>
  (lane, first, end, now) => {
    for (let row = first; row < end; row++) {
      const node = lane.subjects[row];
      const value = valueAt(lane, row, now);
      const vector = isScale ? node.scale : node.position;
      if (axis === 0) vector.x = value;
      else if (axis === 1) vector.y = value;
      else vector.z = value;
      refreshMatrix(node);
    }
  };

/** Behind the setters of an Euler angle and a quaternion. */
type Stored = Record<'_x' | '_y' | '_z' | '_w', number>;

/**
 * Each setter of `rotation` takes six sines and cosines to bring `quaternion` in step. For a turn
 * about one axis, the usual case, two give the same numbers.
 */
export const rotationWriter =
  (axis: number): Writer<Object3D> =>
  (lane, first, end, now) => {
    for (let row = first; row < end; row++) {
      const node = lane.subjects[row];
      const value = valueAt(lane, row, now);
      const rotation = node.rotation as Euler & Stored;
      const quaternion = node.quaternion as Quaternion & Stored;
      const sine = Math.sin(value / 2);
      quaternion._w = Math.cos(value / 2);
      if (axis === 0) {
        rotation._x = value;
        quaternion._x = sine;
      } else if (axis === 1) {
        rotation._y = value;
        quaternion._y = sine;
      } else {
        rotation._z = value;
        quaternion._z = sine;
      }
      // If another angle is in play after all, any setter puts the quaternion right.
      if (Math.abs(rotation._x) + Math.abs(rotation._y) + Math.abs(rotation._z) > Math.abs(value))
        rotation.x = rotation._x;
      refreshMatrix(node);
    }
  };

export const allowOpacity = (material: Material): void => {
  if (material.transparent || material.opacity >= 1) return;
  // An opaque material's shader ignores opacity, so it has to be compiled again.
  material.transparent = true;
  material.needsUpdate = true;
};

export const opacityWriter: Writer<Material> = (lane, first, end, now) => {
  for (let row = first; row < end; row++) {
    lane.subjects[row].opacity = valueAt(lane, row, now);
    allowOpacity(lane.subjects[row]);
  }
};

/** For plain fields of any object. A field that is not listed works too, on the slower path. */
export const fieldWriters: Record<string, Writer<Record<string, number>>> = {
  x: (lane, first, end, now) => {
    for (let row = first; row < end; row++) lane.subjects[row].x = valueAt(lane, row, now);
  },
  y: (lane, first, end, now) => {
    for (let row = first; row < end; row++) lane.subjects[row].y = valueAt(lane, row, now);
  },
  z: (lane, first, end, now) => {
    for (let row = first; row < end; row++) lane.subjects[row].z = valueAt(lane, row, now);
  },
  r: (lane, first, end, now) => {
    for (let row = first; row < end; row++) lane.subjects[row].r = valueAt(lane, row, now);
  },
  g: (lane, first, end, now) => {
    for (let row = first; row < end; row++) lane.subjects[row].g = valueAt(lane, row, now);
  },
  b: (lane, first, end, now) => {
    for (let row = first; row < end; row++) lane.subjects[row].b = valueAt(lane, row, now);
  },
  value: (lane, first, end, now) => {
    for (let row = first; row < end; row++) lane.subjects[row].value = valueAt(lane, row, now);
  },
  intensity: (lane, first, end, now) => {
    for (let row = first; row < end; row++) lane.subjects[row].intensity = valueAt(lane, row, now);
  },
  roughness: (lane, first, end, now) => {
    for (let row = first; row < end; row++) lane.subjects[row].roughness = valueAt(lane, row, now);
  },
  metalness: (lane, first, end, now) => {
    for (let row = first; row < end; row++) lane.subjects[row].metalness = valueAt(lane, row, now);
  },
  emissiveIntensity: (lane, first, end, now) => {
    for (let row = first; row < end; row++) lane.subjects[row].emissiveIntensity = valueAt(lane, row, now);
  },
};
