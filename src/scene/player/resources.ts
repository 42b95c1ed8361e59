import { type BufferGeometry, MeshBasicMaterial, MeshLambertMaterial, MeshStandardMaterial } from 'three';
import { cached } from '../../timers/base/cached.ts';
import type { MaterialSpec, ShapeSpec } from '../schema/appearance.ts';
import type { SceneDocument } from '../schema/document.ts';
import { createGeometry } from '../shapes.ts';
import { resetOpacity } from './opacity.ts';

const materialClasses = {
  standard: MeshStandardMaterial,
  matte: MeshLambertMaterial,
  unlit: MeshBasicMaterial,
};

export type SceneMaterial = MeshStandardMaterial | MeshLambertMaterial | MeshBasicMaterial;

/**
 * Geometries and materials that outlive the meshes that use them. three frees a shader program with its
 * last material, so disposing these with each mesh would make scrubbing compile shaders.
 */
export class Resources {
  readonly #geometries = new Map<string, BufferGeometry>();
  readonly #spare: SceneMaterial[] = [];

  /** Shared by every mesh of this shape. */
  geometry(shape: ShapeSpec): BufferGeometry {
    return cached(this.#geometries, JSON.stringify(shape), () => createGeometry(shape));
  }

  /** A material for one mesh alone, so that fading it fades no other. */
  takeMaterial(spec: MaterialSpec): SceneMaterial {
    const Material = materialClasses[spec.shading];
    const index = this.#spare.findLastIndex((spare) => spare instanceof Material);
    const material = index < 0 ? new Material() : this.#spare.splice(index, 1)[0];
    const { color, opacity, wireframe, emissive, emissiveIntensity, roughness, metalness } = spec;
    material.setValues({ color, wireframe });
    if ('emissive' in material) material.setValues({ emissive, emissiveIntensity });
    if ('roughness' in material) material.setValues({ roughness, metalness });
    resetOpacity(material, opacity);
    return material;
  }

  returnMaterial(material: SceneMaterial): void {
    this.#spare.push(material);
  }

  /** Frees the geometries that the document no longer needs. */
  prune(scene: SceneDocument): void {
    const shapes = new Set(scene.objects.map((object) => 'shape' in object && JSON.stringify(object.shape)));
    for (const [key, geometry] of this.#geometries) {
      if (shapes.has(key)) continue;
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
