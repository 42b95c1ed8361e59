import { expect, test } from 'vitest';
import { countTriangles, createGeometry } from '../../src/scene/shapes.ts';
import { box, sceneOf } from './scenes.ts';

const round = ['sphere', 'cylinder', 'cone', 'capsule', 'torus', 'knot'];

test.each([
  ...['box', 'tetrahedron', 'octahedron', 'icosahedron'].map((kind) => ({ kind })),
  ...round.flatMap((kind) => [7, 64].map((segments) => ({ kind, segments }))),
  { kind: 'box', bevel: 0.1 },
  { kind: 'cylinder', bevel: 0.1 },
])('countTriangles is a close upper bound for %j', (given) => {
  const [{ shape }] = sceneOf({ objects: [box('a', { shape: given })] }).objects;
  const geometry = createGeometry(shape);
  const triangles = (geometry.index ?? geometry.attributes.position).count / 3;
  expect(countTriangles(shape)).toBeGreaterThanOrEqual(triangles);
  expect(countTriangles(shape)).toBeLessThanOrEqual(1.5 * triangles);
});
