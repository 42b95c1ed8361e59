import type { Euler, Material, Object3D, Quaternion } from 'three';

/*
 * The other half of the hot path: the loops that store a batch of values. Any field can go through
 * `fieldStore`. Transforms and opacity have loops of their own because more must follow each of their writes.
 */

export type Store<Subject> = (
  subjects: readonly Subject[],
  first: number,
  end: number,
  values: Float64Array,
) => void;

export type Axis = 'x' | 'y' | 'z';

export function fieldStore(key: string): Store<object> {
  return (subjects, first, end, values) => {
    for (let row = first; row < end; row++)
      (subjects[row] as Record<string, number>)[key] = values[row - first];
  };
}

export function refreshMatrix(node: Pick<Object3D, 'matrixAutoUpdate' | 'updateMatrix'>): void {
  // Here and below, `true` is spelled out because asking whether a field is truthy takes V8 five tests.
  if (node.matrixAutoUpdate !== true) node.updateMatrix();
}

/** The axes are written out because a store under a fixed name compiles to a single move. */
export function vectorStore(vector: 'position' | 'scale', axis: Axis): Store<Object3D> {
  return (nodes, first, end, values) => {
    for (let row = first; row < end; row++) {
      const node = nodes[row];
      const target = vector === 'position' ? node.position : node.scale;
      if (axis === 'x') target.x = values[row - first];
      else if (axis === 'y') target.y = values[row - first];
      else target.z = values[row - first];
      refreshMatrix(node);
    }
  };
}

/** Behind the setters of an Euler angle and a quaternion. */
type Stored = Record<'_x' | '_y' | '_z' | '_w', number>;

/**
 * Each setter of `rotation` takes six sines and cosines to bring `quaternion` in step. For a turn
 * about one axis, the usual case, two give the same numbers.
 */
export function rotationStore(axis: Axis): Store<Object3D> {
  return (nodes, first, end, values) => {
    for (let row = first; row < end; row++) {
      const node = nodes[row];
      const angle = values[row - first];
      const rotation = node.rotation as Euler & Stored;
      const quaternion = node.quaternion as Quaternion & Stored;
      const sine = Math.sin(angle / 2);
      quaternion._w = Math.cos(angle / 2);
      if (axis === 'x') {
        rotation._x = angle;
        quaternion._x = sine;
      } else if (axis === 'y') {
        rotation._y = angle;
        quaternion._y = sine;
      } else {
        rotation._z = angle;
        quaternion._z = sine;
      }
      // If another angle is in play after all, any setter puts the quaternion right.
      if (Math.abs(rotation._x) + Math.abs(rotation._y) + Math.abs(rotation._z) > Math.abs(angle))
        rotation.x = rotation._x;
      refreshMatrix(node);
    }
  };
}

/** An opaque material's shader ignores opacity, unless it turns that into coverage, so it has to be compiled again. */
export function allowOpacity(material: Material): void {
  if (
    material.transparent === true ||
    material.opacity >= 1 ||
    material.alphaHash ||
    material.alphaToCoverage
  )
    return;
  material.transparent = true;
  material.needsUpdate = true;
}

export const opacityStore: Store<Material> = (materials, first, end, values) => {
  for (let row = first; row < end; row++) {
    materials[row].opacity = values[row - first];
    allowOpacity(materials[row]);
  }
};
