/** A material's opacity is its own, times that of every group and model that it is inside. */

import type { Material, Mesh, Object3D } from 'three';
import { cached } from '../../timers/base/cached.ts';
import { fadeShadow } from './shadow.ts';

interface OwnOpacity {
  opacity: number;
  /** The product as last written, so that code which sets the material itself is not overruled each frame. */
  shown: number;
  /** A model's material may blend for its texture's sake, even at full opacity. */
  readonly alwaysBlends: boolean;
  /** One that does not blend is solid at the opacity that its file gives, even if that is below 1. */
  readonly solid: number;
}

const owned = new WeakMap<Material, OwnOpacity>();

function asFound({ opacity, transparent }: Material): OwnOpacity {
  return { opacity, shown: Number.NaN, alwaysBlends: transparent, solid: opacity };
}

/** What the path `material.opacity` leads to. */
export function ownOpacity(material: Material): OwnOpacity {
  return cached(owned, material, asFound);
}

/** For a material that passes to another mesh. */
export function resetOpacity(material: Material, opacity: number): void {
  owned.set(material, { opacity, shown: Number.NaN, alwaysBlends: false, solid: 1 });
  show(material, 1);
}

function show(material: Material, factor: number): void {
  const own = ownOpacity(material);
  const opacity = own.opacity * factor;
  if (opacity === own.shown) return;
  own.shown = opacity;
  Object.assign(material, { opacity, visible: opacity > 0 });
  const transparent = own.alwaysBlends || (opacity < 1 && opacity !== own.solid);
  if (material.transparent !== transparent) Object.assign(material, { transparent, needsUpdate: true });
}

/** Writes the opacity of every material in and below an object. */
export function showOpacity(object: Object3D, factor = 1): void {
  const { material, opacity = 1 } = object as Partial<Mesh<never, Material>> & { opacity?: number };
  // A halo follows its mesh's material by itself.
  if (material && !('isSprite' in object)) show(material, factor);
  if (material && object.castShadow) fadeShadow(object as Mesh<never, Material>);
  for (const child of object.children) showOpacity(child, factor * opacity);
}
