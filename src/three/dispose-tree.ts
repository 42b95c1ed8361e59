import type { Object3D } from 'three';
import { isObject, wrongType } from '../timers/checks.ts';

interface Resource {
  dispose(): void;
}

const disposed = new WeakSet<Object3D>();

type Fields = Record<string, unknown>;

/**
 * Detaches an object and disposes it and its descendants, which ends their timers, together with
 * the geometries, materials, textures and skeletons that nothing left in its scene uses.
 */
export function disposeTree(object: Object3D): void {
  if (!isObject(object) || !object.isObject3D) throw wrongType('object', 'an Object3D', object);
  let root = object;
  while (root.parent) root = root.parent;
  // It has left its scene already, so there is no telling any more what that still uses.
  if (disposed.has(root)) return;
  disposed.add(object);
  object.removeFromParent();

  const nodes: Object3D[] = [];
  const unused = new Set<Resource>();
  object.traverse((node) => {
    nodes.push(node);
    visitResources(node, (resource) => unused.add(resource));
  });
  if (root !== object && unused.size > 0) {
    const seen = new Set<object>();
    root.traverse((node) => visitResources(node, (resource) => unused.delete(resource), seen));
  }
  for (const disposable of [...nodes, ...unused]) disposable.dispose();
}

/** `seen` lets many meshes that share a material pay for its textures once. */
function visitResources(node: Object3D, visit: (resource: Resource) => void, seen = new Set<object>()): void {
  const { geometry, skeleton, material, background, environment, map, isSprite } = node as object as Fields;
  const { customDepthMaterial, customDistanceMaterial, overrideMaterial } = node as object as Fields;
  // Every sprite in every scene shares one geometry.
  if (isObject(geometry) && !isSprite) visit(geometry as Resource);
  if (isObject(skeleton)) visit(skeleton as Resource);
  visitTextures([background, environment, map], visit);
  for (const each of [material, customDepthMaterial, customDistanceMaterial, overrideMaterial].flat()) {
    if (!isObject(each) || seen.has(each)) continue;
    seen.add(each);
    visit(each as Resource);
    visitTextures(Object.values(each), visit);
    const uniforms = Object.values((each as { uniforms?: Record<string, Fields> }).uniforms ?? {});
    visitTextures(
      uniforms.flatMap((uniform) => uniform?.value),
      visit,
    );
  }
}

function visitTextures(values: unknown[], visit: (resource: Resource) => void): void {
  for (const value of values) {
    // A render target's texture belongs to the render target.
    if (isObject(value) && (value as Fields).isTexture && !(value as Fields).isRenderTargetTexture)
      visit(value as Resource);
  }
}
