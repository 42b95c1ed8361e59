import type { Object3D, ShaderMaterial } from 'three';
import { isObject, wrongType } from '../timers/checks.ts';

interface Resource {
  dispose(): void;
}

const disposed = new WeakSet<Object3D>();

type Fields = Record<string, unknown>;

/** What an object and its descendants use. */
const resourcesOf = (object: Object3D): Set<Resource> => {
  const resources = new Set<Resource>();
  const addTextures = (values: unknown[]): void => {
    // A render target's texture belongs to the render target.
    for (const value of values as (Fields & Resource)[])
      if (value?.isTexture && !value.isRenderTargetTexture) resources.add(value);
  };
  object.traverse((each) => {
    const node = each as object as Fields;
    // Every sprite in every scene shares one geometry.
    for (const value of [node.isSprite || node.geometry, node.skeleton])
      if (isObject(value)) resources.add(value as Resource);
    addTextures([node.background, node.environment, node.map]);
    const materials = [
      node.material,
      node.customDepthMaterial,
      node.customDistanceMaterial,
      node.overrideMaterial,
    ];
    for (const material of materials.flat() as (Resource & Partial<ShaderMaterial>)[]) {
      // Many meshes that share a material pay for its textures once.
      if (!isObject(material) || resources.has(material)) continue;
      resources.add(material);
      addTextures(Object.values(material));
      addTextures(Object.values(material.uniforms ?? {}).flatMap((uniform) => uniform?.value));
    }
  });
  return resources;
};

/**
 * Detaches an object and disposes it and its descendants, which ends their timers, together with
 * the geometries, materials, textures and skeletons that nothing left in its scene uses.
 */
export const disposeTree = (object: Object3D): void => {
  if (!object?.isObject3D) throw wrongType('object', 'an Object3D', object);
  let root = object;
  while (root.parent) root = root.parent;
  // It has left its scene already, so there is no telling any more what that still uses.
  if (disposed.has(root)) return;
  disposed.add(object);
  object.removeFromParent();

  const nodes: Object3D[] = [];
  object.traverse((node) => nodes.push(node));
  const unused = resourcesOf(object);
  if (root !== object && unused.size > 0) for (const resource of resourcesOf(root)) unused.delete(resource);
  for (const disposable of [...nodes, ...unused]) disposable.dispose();
};
