import { Box3, Color, Euler, type InstancedMesh, Matrix4, Quaternion, Sphere, Vector3 } from 'three';
import { numbers, type Property } from '../timers/host.ts';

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
const box = new Box3();
const sphere = new Sphere();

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
  /** The least and greatest x, y and z of any instance seen, then the greatest scale. */
  private readonly extent = Float64Array.of(Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity, 0);

  constructor(readonly mesh: InstancedMesh) {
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
      this.growBounds();
    }
    this.movedMatrix = false;
    this.movedColor = false;
  };

  private property(part: Part, axis: number): Property<number, number> {
    const column = COLUMN[part] + axis;
    const one = new Float64Array(1);
    const writeAll = (
      indices: readonly number[],
      first: number,
      values: Float64Array,
      count: number,
    ): void => {
      if (part === 'position') this.writePositions(axis, indices, first, values, count);
      else if (part === 'color') this.writeColors(axis, indices, first, values, count);
      else this.writeBases(column, indices, first, values, count);
    };
    const read = (index: number): number => {
      if (part === 'color')
        return this.readThrough(column, index, this.mesh.instanceColor?.array[index * 3 + axis] ?? 1);
      this.noteExtent(index);
      if (part === 'position')
        return this.readThrough(
          column,
          index,
          this.mesh.instanceMatrix.array[index * 16 + TRANSLATION + axis],
        );
      this.adoptBasis(index);
      return this.column(column)[index];
    };
    const write = (index: number, value: number): void => {
      one[0] = value;
      writeAll([index], 0, one, 1);
      // A callback may be about to read the matrix.
      this.composeStale();
    };
    return {
      key: Symbol(part),
      algebra: numbers,
      holder: (index) => index,
      read,
      write,
      writeAll,
      commit: this.commit,
    };
  }

  private column(column: number): Float64Array {
    this.columns[column] ??= new Float64Array(this.stale.length);
    return this.columns[column];
  }

  private readThrough(column: number, index: number, buffered: number): number {
    const kept = this.column(column)[index];
    return Math.fround(kept) === buffered ? kept : buffered;
  }

  private writePositions(
    axis: number,
    indices: readonly number[],
    first: number,
    values: Float64Array,
    count: number,
  ): void {
    const { extent } = this;
    const matrices = this.mesh.instanceMatrix.array;
    const kept = this.column(COLUMN.position + axis);
    let least = extent[axis];
    let greatest = extent[axis + 3];
    for (let i = 0; i < count; i++) {
      const index = indices[first + i];
      const value = values[i];
      kept[index] = value;
      matrices[index * 16 + TRANSLATION + axis] = value;
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
    extent[axis] = least;
    extent[axis + 3] = greatest;
    this.movedMatrix = true;
  }

  /** Writes angles or scales, which reach the matrix together at the commit. */
  private writeBases(
    column: number,
    indices: readonly number[],
    first: number,
    values: Float64Array,
    count: number,
  ): void {
    const { extent, isStale } = this;
    const kept = this.column(column);
    for (let i = 0; i < count; i++) {
      const index = indices[first + i];
      kept[index] = values[i];
      if (column >= COLUMN.scale) extent[6] = Math.max(extent[6], Math.abs(values[i]));
      if (!isStale[index]) this.stale[this.staleCount++] = index;
      isStale[index] = 1;
    }
    this.movedMatrix = true;
  }

  private writeColors(
    axis: number,
    indices: readonly number[],
    first: number,
    values: Float64Array,
    count: number,
  ): void {
    const { mesh } = this;
    // three.js makes the buffer, all white, at the first colour it is given.
    if (!mesh.instanceColor) mesh.setColorAt(0, new Color());
    const colors = mesh.instanceColor?.array ?? [];
    const kept = this.column(COLUMN.color + axis);
    for (let i = 0; i < count; i++) {
      const index = indices[first + i];
      kept[index] = values[i];
      colors[index * 3 + axis] = values[i];
    }
    this.movedColor = true;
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

  private noteExtent(index: number): void {
    const { extent } = this;
    const { elements } = matrix.fromArray(this.mesh.instanceMatrix.array, index * 16);
    for (let axis = 0; axis < 3; axis++) {
      extent[axis] = Math.min(extent[axis], elements[TRANSLATION + axis]);
      extent[axis + 3] = Math.max(extent[axis + 3], elements[TRANSLATION + axis]);
    }
    extent[6] = Math.max(extent[6], matrix.getMaxScaleOnAxis());
  }

  /**
   * three.js computes a mesh's bounds once and culls and raycasts by them ever after. Computing them
   * afresh would cost more than the step, so they grow to hold wherever an instance has been.
   */
  private growBounds(): void {
    const { boundingBox, boundingSphere, geometry } = this.mesh;
    if (!boundingBox && !boundingSphere) return;
    if (!geometry.boundingSphere) geometry.computeBoundingSphere();
    const { center, radius } = geometry.boundingSphere as Sphere;
    box.min.fromArray(this.extent, 0);
    box.max.fromArray(this.extent, 3);
    box.expandByScalar((center.length() + radius) * this.extent[6]);
    boundingBox?.union(box);
    boundingSphere?.union(box.getBoundingSphere(sphere));
  }
}
