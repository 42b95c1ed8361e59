import { Box3, type InstancedMesh, Sphere } from 'three';

// Scratch objects: nothing is kept in them from one call to the next.
const box = new Box3();
const sphere = new Sphere();

/**
 * three.js computes an instanced mesh's bounds once, and culls and raycasts by them ever after.
 * Computing them afresh would cost more than the step, so they grow to hold an instance of this
 * `scale` at any of these `positions`. Those it has yet to compute will be right by themselves.
 */
export const growBounds = (mesh: InstancedMesh, positions: Box3, scale: number): void => {
  const { boundingBox, boundingSphere, geometry } = mesh;
  if (!boundingBox && !boundingSphere) return;
  if (!geometry.boundingSphere) geometry.computeBoundingSphere();
  const { center, radius } = geometry.boundingSphere as Sphere;
  box.copy(positions).expandByScalar((center.length() + radius) * scale);
  boundingBox?.union(box);
  boundingSphere?.union(box.getBoundingSphere(sphere));
};
