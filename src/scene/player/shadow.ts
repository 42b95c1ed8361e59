/** three casts a full shadow from anything that is drawn at all, so one would outlast its fading object. */

import { type Material, type Mesh, MeshDepthMaterial } from 'three';
import { cached } from '../../timers/base/cached.ts';

/** Leaves out an even scatter of the shadow map's texels, which the map's blur makes a lighter shade. */
const dither = 'if (opacity < fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403)))) discard;';

const shadows = new WeakMap<Material, MeshDepthMaterial>();

function createShadow(material: Material): MeshDepthMaterial {
  const shadow = new MeshDepthMaterial();
  shadow.onBeforeCompile = (shader): void => {
    shader.fragmentShader = shader.fragmentShader.replace('#include <alphahash_fragment>', dither);
  };
  material.addEventListener('dispose', () => shadow.dispose());
  return shadow;
}

/** Has a mesh's shadow be as faint as its material is. */
export function fadeShadow(mesh: Mesh<never, Material>): void {
  const { material } = mesh;
  const isFaint = material.transparent && material.opacity < 1;
  mesh.customDepthMaterial = isFaint ? cached(shadows, material, createShadow) : undefined;
  if (mesh.customDepthMaterial) mesh.customDepthMaterial.opacity = material.opacity;
}
