import { existsSync } from 'node:fs';
import { Matrix4, PerspectiveCamera, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { builtInScenes } from '../../src/scene/built-in.ts';
import { planOf } from '../../src/scene/index.ts';
import { fitLens } from '../../src/scene/view/framing.ts';
import { compileTemplate } from '../../src/text/template.ts';
import { bite } from './gears.ts';
import { play } from './scenes.ts';

const gcd = (a, b) => (b ? gcd(b, a % b) : a);

/** All that is seen, as numbers. A gear looks the same a spoke further on, so its angle counts in spokes. */
function lookAt(player, time) {
  player.seek(time);
  const { camera, document } = player;
  const seen = { camera: [...camera.position, ...camera.target, camera.zoom] };
  for (const { id, shape } of document.objects) {
    const { position, rotation, scale, material = {} } = player.object(id);
    const symmetry = shape?.kind === 'gear' ? gcd(shape.teeth, shape.spokes) : 1;
    const turn = new Matrix4().makeRotationFromEuler(
      rotation.clone().set(rotation.x, rotation.y, rotation.z * symmetry),
    );
    const { color = [], opacity = 1, emissiveIntensity = 0 } = material;
    seen[id] = [
      ...position,
      ...scale,
      ...turn.multiplyScalar(1 / symmetry).elements,
      ...color,
      opacity,
      emissiveIntensity,
    ];
  }
  for (const { id, object, text } of document.labels)
    seen[`label ${id}`] = [compileTemplate(text).render(player.object(object), player.readings).length];
  return seen;
}

const apart = (a, b, tolerance) =>
  Object.keys(a).filter((key) => a[key].some((value, at) => !(Math.abs(value - b[key][at]) < tolerance)));

test.each(['clockwork', 'sequence', 'springs'])('%s ends as it begins', (name) => {
  const scene = builtInScenes.get(name);
  const { duration } = planOf(scene);
  const player = play(scene);
  const first = lookAt(player, 0);
  expect(scene.loop).toBeTruthy();
  expect(apart(first, lookAt(player, duration / 4), 0.1)).not.toEqual([]);
  // The file's angles have four decimals.
  expect(apart(first, lookAt(player, duration - 1e-6), 0.002)).toEqual([]);
});

describe('the clockwork', () => {
  const scene = builtInScenes.get('clockwork');

  test('is filmed by a camera that crosses the join at one velocity', () => {
    const player = play(scene);
    const velocityAt = (time) => {
      const [from, to] = [time, time + 0.001].map((each) => new Vector3(...lookAt(player, each).camera));
      return to.sub(from).divideScalar(0.001);
    };
    const [before, after] = [velocityAt(11.998), velocityAt(0)];
    expect(after.length()).toBeGreaterThan(1);
    expect(before.distanceTo(after)).toBeLessThan(0.02 * after.length());
  });

  test.each([0, 0.5, 1, 11.5])('is whole on an upright phone while it is in pieces, at %d s', (time) => {
    const player = play(scene);
    player.seek(time);
    const { position, target, zoom } = player.camera;
    const camera = Object.assign(new PerspectiveCamera(), { zoom });
    camera.position.copy(position);
    camera.lookAt(target);
    fitLens(camera, scene.camera, { width: 390, height: 700, top: 120 });
    camera.updateMatrixWorld();
    player.scene.updateMatrixWorld();
    const point = new Vector3();
    let reach = 0;
    // The far wheels are a backdrop.
    for (const { id } of scene.objects.filter(({ id, shape }) => shape && !id.startsWith('far-'))) {
      const mesh = player.object(id);
      for (let vertex = 0; vertex < mesh.geometry.attributes.position.count; vertex++) {
        mesh.getVertexPosition(vertex, point).applyMatrix4(mesh.matrixWorld).project(camera);
        reach = Math.max(reach, Math.abs(point.x));
      }
    }
    expect(reach).toBeLessThan(0.95);
  });

  test.each([
    ['sun-wheel', 'low-wheel'],
    ['sun-wheel', 'left-wheel'],
    ['sun-wheel', 'right-wheel'],
    ['ring-gear', 'low-wheel'],
    ['ring-gear', 'left-wheel'],
    ['ring-gear', 'right-wheel'],
    ['right-pinion', 'third-wheel'],
    ['left-pinion', 'fourth-wheel'],
    ['fourth-wheel', 'fifth-wheel'],
    ['far-wheel-1', 'far-wheel-2'],
    ['far-wheel-3', 'far-wheel-4'],
  ])('has %s in mesh with %s', (...ids) => {
    const player = play(scene);
    const [a, b] = ids.map((id) => player.object(id));
    for (const time of [4.27, 6.71, 8.9]) {
      player.seek(time);
      player.scene.updateMatrixWorld();
      expect(bite(a, b), `at ${time}`).toBe(false);
    }
    b.rotation.z += 0.03;
    b.updateMatrixWorld();
    expect(bite(a, b)).toBe(true);
  });
});

test('every scene has a picture for the menu', () => {
  const fileAt = (path) => new URL(`../../${path}.webp`, import.meta.url);
  expect([...builtInScenes.keys()].filter((name) => !existsSync(fileAt(`assets/pictures/${name}`)))).toEqual(
    [],
  );
});
