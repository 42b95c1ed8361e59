import type { Euler, Material, Object3D, Quaternion } from 'three';

/*
 * The other half of the hot path: the loops that store a batch of values. Every field's name is
 * written out, because such a store, if it meets one kind of object, compiles to a single move.
 * A shared `subject[key] = value` is looked up every time and boxes every number.
 */

export type Writer<Subject> = (
  subjects: readonly Subject[],
  first: number,
  values: Float64Array,
  count: number,
) => void;

const one = new Float64Array(1);

export const writeOne = <Subject>(writer: Writer<Subject>, subject: Subject, value: number): void => {
  one[0] = value;
  writer([subject], 0, one, 1);
};

export const refreshMatrix = (node: Object3D): void => {
  if (!node.matrixAutoUpdate) node.updateMatrix();
};

/** For a position or a scale. Axes count from 0. */
export const vectorWriter =
  (axis: number, isScale: boolean): Writer<Object3D> =>
  (nodes, first, values, count) => {
    for (let i = 0; i < count; i++) {
      const node = nodes[first + i];
      const vector = isScale ? node.scale : node.position;
      if (axis === 0) vector.x = values[i];
      else if (axis === 1) vector.y = values[i];
      else vector.z = values[i];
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
  (nodes, first, values, count) => {
    for (let i = 0; i < count; i++) {
      const node = nodes[first + i];
      const rotation = node.rotation as Euler & Stored;
      const quaternion = node.quaternion as Quaternion & Stored;
      const sine = Math.sin(values[i] / 2);
      quaternion._w = Math.cos(values[i] / 2);
      if (axis === 0) {
        rotation._x = values[i];
        quaternion._x = sine;
      } else if (axis === 1) {
        rotation._y = values[i];
        quaternion._y = sine;
      } else {
        rotation._z = values[i];
        quaternion._z = sine;
      }
      // If another angle is in play after all, any setter puts the quaternion right.
      if (Math.abs(rotation._x) + Math.abs(rotation._y) + Math.abs(rotation._z) > Math.abs(values[i]))
        rotation.x = rotation._x;
      refreshMatrix(node);
    }
  };

export const opacityWriter: Writer<Material> = (materials, first, values, count) => {
  for (let i = 0; i < count; i++) {
    const material = materials[first + i];
    material.opacity = values[i];
    if (material.transparent || material.opacity >= 1) continue;
    // An opaque material's shader ignores opacity, so it has to be compiled again.
    material.transparent = true;
    material.needsUpdate = true;
  }
};

/** For plain fields of any object. A field that is not listed works too, on the slower path. */
export const fieldWriters: Record<string, Writer<Record<string, number>>> = {
  x: (subjects, first, values, count) => {
    for (let i = 0; i < count; i++) subjects[first + i].x = values[i];
  },
  y: (subjects, first, values, count) => {
    for (let i = 0; i < count; i++) subjects[first + i].y = values[i];
  },
  z: (subjects, first, values, count) => {
    for (let i = 0; i < count; i++) subjects[first + i].z = values[i];
  },
  r: (subjects, first, values, count) => {
    for (let i = 0; i < count; i++) subjects[first + i].r = values[i];
  },
  g: (subjects, first, values, count) => {
    for (let i = 0; i < count; i++) subjects[first + i].g = values[i];
  },
  b: (subjects, first, values, count) => {
    for (let i = 0; i < count; i++) subjects[first + i].b = values[i];
  },
  value: (subjects, first, values, count) => {
    for (let i = 0; i < count; i++) subjects[first + i].value = values[i];
  },
  intensity: (subjects, first, values, count) => {
    for (let i = 0; i < count; i++) subjects[first + i].intensity = values[i];
  },
  roughness: (subjects, first, values, count) => {
    for (let i = 0; i < count; i++) subjects[first + i].roughness = values[i];
  },
  metalness: (subjects, first, values, count) => {
    for (let i = 0; i < count; i++) subjects[first + i].metalness = values[i];
  },
  emissiveIntensity: (subjects, first, values, count) => {
    for (let i = 0; i < count; i++) subjects[first + i].emissiveIntensity = values[i];
  },
};
