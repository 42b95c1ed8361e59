import type { Material, Object3D } from 'three';
import { BATCH } from '../timers/lane.ts';

/*
 * The other half of the hot path: one loop for each property. They differ only in a name, and must
 * stay apart. A store whose name is written out, and that meets one kind of object, compiles to a
 * single move. A shared `subject[key] = value` is looked up every time and boxes every number.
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

/**
 * Behind the setters of an Euler angle and a quaternion. Each setter of `rotation` takes six sines
 * and cosines to bring `quaternion` in step. For a turn about one axis, the usual case, two give
 * the same numbers.
 */
type Stored = Record<'_x' | '_y' | '_z' | '_w', number>;

const sines = new Float64Array(BATCH);
const cosines = new Float64Array(BATCH);

const halveAngles = (angles: Float64Array, count: number): void => {
  for (let i = 0; i < count; i++) {
    sines[i] = Math.sin(angles[i] / 2);
    cosines[i] = Math.cos(angles[i] / 2);
  }
};

/** For x, y and z in turn. */
export const transformWriters: Record<'position' | 'rotation' | 'scale', Writer<Object3D>[]> = {
  position: [
    (nodes, first, values, count) => {
      for (let i = 0; i < count; i++) {
        const node = nodes[first + i];
        node.position.x = values[i];
        if (!node.matrixAutoUpdate) node.updateMatrix();
      }
    },
    (nodes, first, values, count) => {
      for (let i = 0; i < count; i++) {
        const node = nodes[first + i];
        node.position.y = values[i];
        if (!node.matrixAutoUpdate) node.updateMatrix();
      }
    },
    (nodes, first, values, count) => {
      for (let i = 0; i < count; i++) {
        const node = nodes[first + i];
        node.position.z = values[i];
        if (!node.matrixAutoUpdate) node.updateMatrix();
      }
    },
  ],
  rotation: [
    (nodes, first, values, count) => {
      halveAngles(values, count);
      for (let i = 0; i < count; i++) {
        const node = nodes[first + i];
        const rotation = node.rotation as object as Stored;
        if (rotation._y === 0 && rotation._z === 0) {
          const quaternion = node.quaternion as object as Stored;
          rotation._x = values[i];
          quaternion._x = sines[i];
          quaternion._w = cosines[i];
        } else node.rotation.x = values[i];
        if (!node.matrixAutoUpdate) node.updateMatrix();
      }
    },
    (nodes, first, values, count) => {
      halveAngles(values, count);
      for (let i = 0; i < count; i++) {
        const node = nodes[first + i];
        const rotation = node.rotation as object as Stored;
        if (rotation._x === 0 && rotation._z === 0) {
          const quaternion = node.quaternion as object as Stored;
          rotation._y = values[i];
          quaternion._y = sines[i];
          quaternion._w = cosines[i];
        } else node.rotation.y = values[i];
        if (!node.matrixAutoUpdate) node.updateMatrix();
      }
    },
    (nodes, first, values, count) => {
      halveAngles(values, count);
      for (let i = 0; i < count; i++) {
        const node = nodes[first + i];
        const rotation = node.rotation as object as Stored;
        if (rotation._x === 0 && rotation._y === 0) {
          const quaternion = node.quaternion as object as Stored;
          rotation._z = values[i];
          quaternion._z = sines[i];
          quaternion._w = cosines[i];
        } else node.rotation.z = values[i];
        if (!node.matrixAutoUpdate) node.updateMatrix();
      }
    },
  ],
  scale: [
    (nodes, first, values, count) => {
      for (let i = 0; i < count; i++) {
        const node = nodes[first + i];
        node.scale.x = values[i];
        if (!node.matrixAutoUpdate) node.updateMatrix();
      }
    },
    (nodes, first, values, count) => {
      for (let i = 0; i < count; i++) {
        const node = nodes[first + i];
        node.scale.y = values[i];
        if (!node.matrixAutoUpdate) node.updateMatrix();
      }
    },
    (nodes, first, values, count) => {
      for (let i = 0; i < count; i++) {
        const node = nodes[first + i];
        node.scale.z = values[i];
        if (!node.matrixAutoUpdate) node.updateMatrix();
      }
    },
  ],
};

export const opacityWriter: Writer<Material> = (materials, first, values, count) => {
  for (let i = 0; i < count; i++) {
    const material = materials[first + i];
    material.opacity = values[i];
    if (material.transparent || values[i] >= 1) continue;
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
