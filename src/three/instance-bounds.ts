import { type Box3, type InstancedMesh, Sphere } from 'three';

/**
 * three.js computes an instanced mesh's bounds once, and culls and raycasts by them ever after.
 * Computing them afresh would cost more than the step, so they grow to hold an instance of this
 * `scale` at any of these `positions`. Those it has yet to compute will be right by themselves.
 */
export const growBounds = (mesh: InstancedMesh, positions: Box3, scale: number): void => {
  const { geometry } = mesh;
  if (!geometry.boundingSphere) geometry.computeBoundingSphere();
  const { center, radius } = geometry.boundingSphere as Sphere;
  const box = positions.clone().expandByScalar((center.length() + radius) * scale);
  mesh.boundingBox?.union(box);
  mesh.boundingSphere?.union(box.getBoundingSphere(new Sphere()));
};
