import { Color, Euler, type InstancedMesh, Matrix4, Quaternion, Vector3 } from 'three';
import { numbers, type Property } from '../timers/host.ts';
import { InstanceBounds } from './instance-bounds.ts';
import type { Writer } from './writers.ts';

export type Part = 'position' | 'rotation' | 'scale' | 'color';

/** Where each part's three numbers begin among an instance's twelve. */
const COLUMN: Record<Part, number> = { position: 0, rotation: 3, scale: 6, color: 9 };
const TRANSLATION = 12;

// Scratch objects: nothing is kept in them from one call to the next.
const matrix = new Matrix4();
const position = new Vector3();
const scale = new Vector3();
const turn = new Quaternion();
const euler = new Euler();

const halfTurn = (angle: number): number => (angle < 0 ? -Math.PI : Math.PI);

/**
 * The values of an `InstancedMesh`'s instances. Its buffers hold 32-bit matrices, from which angles
 * beyond a turn, a scale of 0 or an exact end cannot be read back, so the values are kept here too.
 * If a buffer no longer matches them when a value is read, the user has written to it, and it wins.
 */
export class InstanceStore {
  readonly properties: Record<Part, Property<number, number>[]>;
  /** One array for each of the twelve numbers, made when first needed. */
  private readonly columns: Float64Array[] = [];
  /** Marks the instances whose rotation or scale has changed since the last commit. */
  private isStale = new Uint8Array(0);
  private stale = new Uint32Array(0);
  private staleCount = 0;
  private movedMatrix = false;
  private movedColor = false;
  private readonly bounds: InstanceBounds;

  constructor(readonly mesh: InstancedMesh) {
    this.bounds = new InstanceBounds(mesh);
    const of = (part: Part): Property<number, number>[] => [0, 1, 2].map((axis) => this.property(part, axis));
    this.properties = {
      position: of('position'),
      rotation: of('rotation'),
      scale: of('scale'),
      color: of('color'),
    };
  }

  /** Makes room for `capacity` instances. */
  reserve(capacity: number): void {
    if (capacity <= this.stale.length) return;
    this.commit();
    this.isStale = new Uint8Array(capacity);
    this.stale = new Uint32Array(capacity);
    this.columns.forEach((old, column) => {
      this.columns[column] = new Float64Array(capacity);
      this.columns[column].set(old);
    });
  }

  /** Brings the matrices up to date, flags the buffers, and grows the mesh's bounds. */
  readonly commit = (): void => {
    const { mesh } = this;
    this.composeStale();
    if (this.movedColor && mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
    if (this.movedMatrix) {
      mesh.instanceMatrix.needsUpdate = true;
      this.bounds.apply();
    }
    this.movedMatrix = false;
    this.movedColor = false;
  };

  private property(part: Part, axis: number): Property<number, number> {
    const one = new Float64Array(1);
    const writeAll: Writer<number> = (indices, first, values, count) => {
      const kept = this.column(COLUMN[part] + axis);
      for (let i = 0; i < count; i++) kept[indices[first + i]] = values[i];
      if (part === 'color') {
        // three.js makes the buffer, all white, at the first colour it is given.
        if (!this.mesh.instanceColor) this.mesh.setColorAt(0, new Color());
        const colors = this.mesh.instanceColor?.array ?? [];
        for (let i = 0; i < count; i++) colors[indices[first + i] * 3 + axis] = values[i];
        this.movedColor = true;
        return;
      }
      this.movedMatrix = true;
      if (part === 'position') {
        const matrices = this.mesh.instanceMatrix.array;
        for (let i = 0; i < count; i++) matrices[indices[first + i] * 16 + TRANSLATION + axis] = values[i];
        this.bounds.addPositions(axis, values, count);
        return;
      }
      // Angles and scales reach the matrix together, at the commit.
      for (let i = 0; i < count; i++) this.markStale(indices[first + i]);
      if (part === 'scale') this.bounds.addScales(values, count);
    };
    return {
      key: Symbol(part),
      algebra: numbers,
      holder: (index) => index,
      read: (index) => this.read(part, axis, index),
      write: (index, value) => {
        one[0] = value;
        writeAll([index], 0, one, 1);
        // A callback may be about to read the matrix.
        this.composeStale();
      },
      writeAll,
      commit: this.commit,
    };
  }

  private column(column: number): Float64Array {
    this.columns[column] ??= new Float64Array(this.stale.length);
    return this.columns[column];
  }

  private read(part: Part, axis: number, index: number): number {
    const { instanceMatrix, instanceColor } = this.mesh;
    const kept = this.column(COLUMN[part] + axis);
    if (part !== 'color') this.bounds.addInstance(index);
    if (part === 'rotation' || part === 'scale') {
      this.adoptBasis(index);
      return kept[index];
    }
    const buffered =
      part === 'color'
        ? (instanceColor?.array[index * 3 + axis] ?? 1)
        : instanceMatrix.array[index * 16 + TRANSLATION + axis];
    return Math.fround(kept[index]) === buffered ? kept[index] : buffered;
  }

  private markStale(index: number): void {
    if (!this.isStale[index]) this.stale[this.staleCount++] = index;
    this.isStale[index] = 1;
  }

  private composeStale(): void {
    for (let i = 0; i < this.staleCount; i++) {
      const index = this.stale[i];
      this.isStale[index] = 0;
      this.compose(index).toArray(this.mesh.instanceMatrix.array, index * 16);
    }
    this.staleCount = 0;
  }

  private compose(index: number): Matrix4 {
    const { columns } = this;
    const { rotation: r, scale: s } = COLUMN;
    turn.setFromEuler(euler.set(columns[r][index], columns[r + 1][index], columns[r + 2][index]));
    scale.set(columns[s][index], columns[s + 1][index], columns[s + 2][index]);
    return matrix.compose(
      position.fromArray(this.mesh.instanceMatrix.array, index * 16 + TRANSLATION),
      turn,
      scale,
    );
  }

  /** Takes rotation and scale from the matrix, unless it is what the kept ones give. */
  private adoptBasis(index: number): void {
    if (this.isStale[index]) return;
    for (let column = COLUMN.rotation; column < COLUMN.color; column++) this.column(column);
    const matrices = this.mesh.instanceMatrix.array;
    if (this.compose(index).elements.every((value, i) => Math.fround(value) === matrices[index * 16 + i]))
      return;
    matrix.fromArray(matrices, index * 16).decompose(position, turn, scale);
    // A flattened matrix has no rotation to find, but the lengths of its columns are still its scale.
    if (matrix.determinant() === 0) scale.setFromMatrixScale(matrix);
    let { x, y, z } = euler.setFromQuaternion(turn);
    // A heading beyond 90° comes out as half turns about x and z, under which y would run backwards.
    if (Math.abs(x) + Math.abs(z) > Math.PI) [x, y, z] = [x - halfTurn(x), halfTurn(y) - y, z - halfTurn(z)];
    for (const [offset, value] of [x || 0, y || 0, z || 0, ...scale].entries())
      this.columns[COLUMN.rotation + offset][index] = value;
  }
}
