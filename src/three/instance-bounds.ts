import { Box3, type InstancedMesh, Matrix4, Sphere, Vector3 } from 'three';

// Scratch objects: nothing is kept in them from one call to the next.
const matrix = new Matrix4();
const point = new Vector3();
const box = new Box3();
const sphere = new Sphere();

/**
 * three.js computes an instanced mesh's bounds once, and culls and raycasts by them ever after.
 * Computing them afresh would cost more than the step, so they grow to hold wherever an instance
 * has been.
 */
export class InstanceBounds {
  private readonly positions = new Box3();
  private scale = 0;

  constructor(private readonly mesh: InstancedMesh) {}

  /** Takes in an instance as it stands. */
  addInstance(index: number): void {
    this.mesh.getMatrixAt(index, matrix);
    this.positions.expandByPoint(point.setFromMatrixPosition(matrix));
    this.scale = Math.max(this.scale, matrix.getMaxScaleOnAxis());
  }

  addPositions(axis: number, values: Float64Array, count: number): void {
    const { min, max } = this.positions;
    let least = min.getComponent(axis);
    let greatest = max.getComponent(axis);
    for (let i = 0; i < count; i++) {
      if (values[i] < least) least = values[i];
      if (values[i] > greatest) greatest = values[i];
    }
    min.setComponent(axis, least);
    max.setComponent(axis, greatest);
  }

  addScales(values: Float64Array, count: number): void {
    for (let i = 0; i < count; i++) this.scale = Math.max(this.scale, Math.abs(values[i]));
  }

  /** Grows the bounds that the mesh has. Those it has yet to compute will be right by themselves. */
  apply(): void {
    const { boundingBox, boundingSphere, geometry } = this.mesh;
    if (!boundingBox && !boundingSphere) return;
    if (!geometry.boundingSphere) geometry.computeBoundingSphere();
    const { center, radius } = geometry.boundingSphere as Sphere;
    box.copy(this.positions).expandByScalar((center.length() + radius) * this.scale);
    boundingBox?.union(box);
    boundingSphere?.union(box.getBoundingSphere(sphere));
  }
}
