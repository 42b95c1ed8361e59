import {
  Box3,
  type BufferAttribute,
  Color,
  Euler,
  type InstancedMesh,
  Matrix4,
  Quaternion,
  Vector3,
} from 'three';
import { numbers, type Property } from '../timers/host.ts';
import { type Lane, valueAt } from '../timers/lane.ts';
import { growBounds } from './instance-bounds.ts';
import { AXES } from './properties.ts';

// An instance has twelve numbers, each kept in a column. Its position takes the first three, and
// its other parts begin at these.
const ROTATION = 3;
const SCALE = 6;
const COLOR = 9;
// Two more columns mark and list the instances whose rotation or scale has yet to reach the matrix.
const IS_STALE = 12;
const STALE = 13;

/** Where a matrix keeps its position. */
const TRANSLATION = 12;

// Scratch objects: nothing is kept in them from one call to the next.
const matrix = new Matrix4();
const position = new Vector3();
const scale = new Vector3();
const turn = new Quaternion();
const euler = new Euler();

const halfTurn = (angle: number): number => (angle < 0 ? -Math.PI : Math.PI);

/**
 * The twelve properties of an `InstancedMesh`'s instances, whose subjects are indices.
 *
 * The mesh's buffers hold 32-bit matrices, from which angles beyond a turn, a scale of 0 or an exact
 * end cannot be read back, so the values are kept here too. If a buffer no longer matches them when
 * a value is read, the user has written to it, and it wins.
 */
export const createStore = (mesh: InstancedMesh): Property<number, number>[] => {
  const columns: Float64Array[] = [];
  // Wherever an instance has been, and the largest that one has been.
  const reach = new Box3();
  let largest = 0;
  let staleCount = 0;

  /** Made when first needed, and again if the mesh has been given a larger buffer. */
  const columnOf = (column: number): Float64Array => {
    const old = columns[column] ?? [];
    if (old.length < mesh.instanceMatrix.count) {
      columns[column] = new Float64Array(mesh.instanceMatrix.count);
      columns[column].set(old);
    }
    return columns[column];
  };

  const compose = (index: number): Matrix4 =>
    matrix.compose(
      position.fromArray(mesh.instanceMatrix.array, index * 16 + TRANSLATION),
      turn.setFromEuler(
        euler.set(columns[ROTATION][index], columns[ROTATION + 1][index], columns[ROTATION + 2][index]),
      ),
      scale.set(columns[SCALE][index], columns[SCALE + 1][index], columns[SCALE + 2][index]),
    );

  const composeStale = (): void => {
    while (staleCount > 0) {
      const index = columns[STALE][--staleCount];
      columns[IS_STALE][index] = 0;
      compose(index).toArray(mesh.instanceMatrix.array, index * 16);
    }
  };

  /** Takes rotation and scale from the matrix, unless it is what the kept ones give. */
  const adoptBasis = (index: number): void => {
    if (columnOf(IS_STALE)[index]) return;
    for (let column = ROTATION; column < COLOR; column++) columnOf(column);
    if (
      compose(index).elements.every(
        (value, i) => Math.fround(value) === mesh.instanceMatrix.array[index * 16 + i],
      )
    )
      return;
    matrix.fromArray(mesh.instanceMatrix.array, index * 16).decompose(position, turn, scale);
    // A flattened matrix has no rotation to find, but the lengths of its columns are still its scale.
    if (matrix.determinant() === 0) scale.setFromMatrixScale(matrix);
    const { x, y, z } = euler.setFromQuaternion(turn);
    // A heading beyond 90° comes out as half turns about x and z, under which y would run backwards.
    const isFlipped = Math.abs(x) + Math.abs(z) > Math.PI;
    const angles = isFlipped ? [x - halfTurn(x), halfTurn(y) - y, z - halfTurn(z)] : [x, y, z];
    [...angles, ...scale].forEach((value, i) => {
      columns[ROTATION + i][index] = value || 0;
    });
  };

  const commitMatrices = (): void => {
    composeStale();
    growBounds(mesh, reach, largest);
    mesh.instanceMatrix.needsUpdate = true;
  };

  const commitColors = (): void => {
    if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
  };

  return [...Array(IS_STALE).keys()].map((column) => {
    const isColor = column >= COLOR;
    /** Angles and scales reach the matrix together. The other numbers each have a place in a buffer. */
    const isBasis = column >= ROTATION && !isColor;
    const stride = isColor ? 3 : 16;
    const offset = isColor ? column - COLOR : column + TRANSLATION;
    const buffer = (): BufferAttribute | null => (isColor ? mesh.instanceColor : mesh.instanceMatrix);

    /** Passes the kept values of some instances on to the buffer, or marks them for `composeStale`. */
    const publish = (indices: number[], first: number, end: number): void => {
      const kept = columns[column];
      if (isBasis) {
        const isStale = columnOf(IS_STALE);
        const stale = columnOf(STALE);
        for (let row = first; row < end; row++) {
          if (!isStale[indices[row]]++) stale[staleCount++] = indices[row];
          if (column >= SCALE) largest = Math.max(largest, Math.abs(kept[indices[row]]));
        }
        return;
      }
      // three.js makes the colours' buffer, all white, at the first colour it is given.
      if (!buffer()) mesh.setColorAt(0, new Color());
      const { array } = buffer() as BufferAttribute;
      let least = Infinity;
      let greatest = -Infinity;
      for (let row = first; row < end; row++) {
        const value = kept[indices[row]];
        array[indices[row] * stride + offset] = value;
        if (value < least) least = value;
        if (value > greatest) greatest = value;
      }
      if (isColor) return;
      const axis = AXES[column] as 'x';
      reach.min[axis] = Math.min(reach.min[axis], least);
      reach.max[axis] = Math.max(reach.max[axis], greatest);
    };

    return {
      key: Symbol(),
      container: mesh,
      algebra: numbers,
      holder: (index) => index,
      read(index: number): number {
        const kept = columnOf(column);
        if (!isColor) {
          matrix.fromArray(mesh.instanceMatrix.array, index * 16);
          reach.expandByPoint(position.setFromMatrixPosition(matrix));
          largest = Math.max(largest, matrix.getMaxScaleOnAxis());
        }
        if (isBasis) {
          adoptBasis(index);
          return kept[index];
        }
        const buffered = buffer()?.array[index * stride + offset] ?? 1;
        return Math.fround(kept[index]) === buffered ? kept[index] : buffered;
      },
      write(index: number, value: number): void {
        columnOf(column)[index] = value;
        publish([index], 0, 1);
        // A callback may be about to read the matrix.
        composeStale();
      },
      writeAll(lane: Lane<number>, first: number, end: number, now: number): void {
        const kept = columnOf(column);
        for (let row = first; row < end; row++) kept[lane.subjects[row]] = valueAt(lane, row, now);
        publish(lane.subjects, first, end);
      },
      commit: isColor ? commitColors : commitMatrices,
    };
  });
};
