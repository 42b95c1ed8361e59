import { InstancedMesh, Matrix4 } from 'three';
import type { ObjectOf } from '../schema/objects.ts';
import { createGeometry } from '../shapes.ts';
import { colorsOf, placeOf, spacingOf } from '../variation.ts';
import type { SceneMaterial } from './resources.ts';

/** One `InstancedMesh`. Its shape is measured in spacings, so that any count fills the same ground. */
export function buildSwarm(
  spec: ObjectOf<'swarm'>,
  material: SceneMaterial,
): { object: InstancedMesh; free(): void } {
  const spacing = spacingOf(spec);
  const geometry = createGeometry(spec.shape).scale(spacing, spacing, spacing);
  const mesh = new InstancedMesh(geometry, material, spec.count);
  const colorAt = colorsOf(spec);
  const matrix = new Matrix4();
  for (let index = 0; index < spec.count; index++) {
    const place = placeOf(spec, index);
    mesh.setMatrixAt(index, matrix.setPosition(...place));
    mesh.setColorAt(index, colorAt(place));
  }
  return { object: mesh, free: () => geometry.dispose() };
}
