import {
  type BufferGeometry,
  type Material,
  type Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  MeshStandardMaterial,
  type Object3D,
} from 'three';
import type { MaterialSpec, ShapeSpec } from '../schema/appearance.ts';
import type { SceneDocument } from '../schema/document.ts';
import { createGeometry } from '../shapes.ts';

const materialClasses = {
  standard: MeshStandardMaterial,
  matte: MeshLambertMaterial,
  unlit: MeshBasicMaterial,
};

export type SceneMaterial = MeshStandardMaterial | MeshLambertMaterial | MeshBasicMaterial;

/** Blends a material only if it needs it, as the engine does while a timer fades it. */
export function matchTransparency(material: Material, transparent = material.opacity < 1): void {
  if (material.transparent !== transparent) Object.assign(material, { transparent, needsUpdate: true });
}

/**
 * Geometries and materials that outlive the meshes that use them. three frees a shader program with its
 * last material, so disposing these with each mesh would make scrubbing compile shaders.
 */
export class Resources {
  readonly #geometries = new Map<string, BufferGeometry>();
  readonly #spare: SceneMaterial[] = [];

  /** Shared by every mesh of this shape. */
  geometry(shape: ShapeSpec): BufferGeometry {
    const key = JSON.stringify(shape);
    const geometry = this.#geometries.get(key) ?? createGeometry(shape);
    this.#geometries.set(key, geometry);
    return geometry;
  }

  /** A material for one mesh alone, so that fading it fades no other. */
  takeMaterial(spec: MaterialSpec): SceneMaterial {
    const Material = materialClasses[spec.shading];
    const index = this.#spare.findLastIndex((spare) => spare instanceof Material);
    const material = index < 0 ? new Material() : this.#spare.splice(index, 1)[0];
    const { color, opacity, wireframe, emissive, emissiveIntensity, roughness, metalness } = spec;
    material.setValues({ color, opacity, wireframe });
    if ('emissive' in material) material.setValues({ emissive, emissiveIntensity });
    if ('roughness' in material) material.setValues({ roughness, metalness });
    matchTransparency(material);
    return material;
  }

  returnMaterial(material: SceneMaterial): void {
    this.#spare.push(material);
  }

  /** Frees the geometries that neither the document nor a mesh under `root` still needs. */
  prune(scene: SceneDocument, root: Object3D): void {
    const shapes = new Set(scene.objects.map((object) => 'shape' in object && JSON.stringify(object.shape)));
    const inUse = new Set<BufferGeometry>();
    root.traverse((object) => inUse.add((object as Mesh).geometry));
    for (const [key, geometry] of this.#geometries) {
      if (shapes.has(key) || inUse.has(geometry)) continue;
      geometry.dispose();
      this.#geometries.delete(key);
    }
  }

  /** Frees everything. Every material must have been returned. */
  clear(): void {
    for (const resource of [...this.#geometries.values(), ...this.#spare.splice(0)]) resource.dispose();
    this.#geometries.clear();
  }
}
