import { Color, Euler, InstancedMesh, Matrix4, Vector3 } from 'three';
import { instance } from '../../three/index.ts';
import type { ObjectOf } from '../schema/objects.ts';
import { createGeometry } from '../shapes.ts';
import { placeOf, spacingOf } from '../variation.ts';
import type { Body } from './body.ts';
import type { SceneMaterial } from './resources.ts';
import { copyValue } from './values.ts';

/** The colour at a share of the way along a list of colours. */
function blend(stops: Color[], share: number, into: Color): Color {
  const along = Math.min(1, share) * (stops.length - 1);
  return into.lerpColors(stops[Math.floor(along)], stops[Math.ceil(along)], along % 1);
}

/** One `InstancedMesh`. Its shape is measured in spacings, so that any count fills the same ground. */
export function buildSwarm(
  spec: ObjectOf<'swarm'>,
  material: SceneMaterial,
): Body & { object: InstancedMesh } {
  const spacing = spacingOf(spec);
  const geometry = createGeometry(spec.shape).scale(spacing, spacing, spacing);
  const mesh = new InstancedMesh(geometry, material, spec.count);
  const stops = (spec.colors.length > 0 ? spec.colors : ['#fff']).map((stop) => new Color(stop));
  const matrix = new Matrix4();
  const color = new Color();
  const colorAt = (x: number, z: number): Color => blend(stops, (2 * Math.hypot(x, z)) / spec.width, color);
  for (let index = 0; index < spec.count; index++) {
    const [x, y, z] = placeOf(spec, index);
    mesh.setMatrixAt(index, matrix.makeTranslation(x, y, z));
    mesh.setColorAt(index, colorAt(x, z));
  }
  const owners = Array.from({ length: spec.count }, (_, index) => instance(mesh, index));
  const twin = { position: new Vector3(), rotation: new Euler(), scale: new Vector3(1, 1, 1), color };

  return {
    object: mesh,
    owners: () => owners,
    rest(_part, path): void {
      for (const [index, owner] of owners.entries()) {
        const { x, z } = twin.position.fromArray(placeOf(spec, index));
        if (path.startsWith('color')) colorAt(x, z);
        copyValue(twin, owner, path);
      }
    },
    free: () => geometry.dispose(),
  };
}
