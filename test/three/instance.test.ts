import {
  BoxGeometry,
  Color,
  Euler,
  Frustum,
  InstancedMesh,
  Matrix4,
  OrthographicCamera,
  Quaternion,
  Vector3,
} from 'three';
import { expect, test } from 'vitest';
import { instance } from '../../src/three/index.ts';
import { isCollected, setup } from '../timers/setup.ts';

const createSwarm = (count = 3) => new InstancedMesh(new BoxGeometry(), undefined, count);
const matrixOf = (mesh, index) => new Matrix4().fromArray(mesh.instanceMatrix.array, index * 16);
const compose = (position, rotation, scale) =>
  new Matrix4().compose(
    new Vector3(...position),
    new Quaternion().setFromEuler(new Euler(...rotation)),
    new Vector3(...scale),
  );

function expectMatrix(mesh, index, expected) {
  expect(matrixOf(mesh, index).elements).toEqual(expected.elements.map((value) => expect.closeTo(value, 5)));
}

test('an instance is the same owner every time, and bad arguments are named', () => {
  const swarm = createSwarm();
  expect(instance(swarm, 1)).toBe(instance(swarm, 1));
  expect(() => instance(swarm, 3)).toThrow('index must be a whole number from 0 to 2, not 3');
  expect(() => instance({}, 0)).toThrow('mesh must be an InstancedMesh');
  expect(() => setup().loop.animate(instance(swarm, 0), 'positon.x', { to: 1 })).toThrow(
    'Did you mean "position"?',
  );
});

test('position, rotation and scale move on from the matrix that was set, and leave other instances alone', () => {
  const { loop } = setup();
  const swarm = createSwarm();
  swarm.setMatrixAt(1, compose([1, 2, 3], [0.5, 0, 0], [2, 2, 2]));
  loop.animate(instance(swarm, 1), 'position.y', { by: 4, duration: 1 });
  loop.animate(instance(swarm, 1), 'rotation.y', { to: 14, duration: 1 });
  loop.animate(instance(swarm, 1), 'scale', { to: { x: 4 }, duration: 1 });
  loop.step(0.5);
  expectMatrix(swarm, 1, compose([1, 4, 3], [0.5, 7, 0], [3, 2, 2]));
  expect([instance(swarm, 1).rotation.y, matrixOf(swarm, 0)]).toEqual([7, new Matrix4()]);
});

test('an end is exact although the buffer holds 32 bits, and a scale of 0 loses no rotation', () => {
  const { loop } = setup();
  const swarm = createSwarm();
  const one = instance(swarm, 0);
  one.rotation.z = 1;
  loop.animate(one, 'position.x', { to: 0.1 });
  loop.animate(one, 'scale', { to: { x: 0, y: 0, z: 0 } });
  loop.step(1);
  loop.animate(one, 'scale', { to: { x: 1, y: 1, z: 1 } });
  loop.step(1);
  expect(one.position.x).toBe(0.1);
  expectMatrix(swarm, 0, compose([0.1, 0, 0], [0, 0, 1], [1, 1, 1]));
});

test('its values behave as vectors do, and follow later calls of setMatrixAt', () => {
  const swarm = createSwarm();
  const one = instance(swarm, 2);
  one.position.set(3, 4, 0);
  one.scale.setScalar(2);
  expect([one.position.length(), one.position.clone()]).toEqual([5, new Vector3(3, 4, 0)]);
  expectMatrix(swarm, 2, compose([3, 4, 0], [0, 0, 0], [2, 2, 2]));
  swarm.setMatrixAt(2, compose([7, 0, 0], [0, 0, 0], [5, 1, 1]));
  expect([one.position.x, one.scale.x]).toEqual([7, 5]);
});

test('a colour moves from white on a mesh that had none', () => {
  const { loop } = setup();
  const swarm = createSwarm();
  loop.animate(instance(swarm, 1), 'color', { to: new Color(1, 0, 0), duration: 1 });
  loop.step(0.5);
  expect([...swarm.instanceColor.array]).toEqual([1, 1, 1, 1, 0.5, 0.5, 1, 1, 1]);
});

test('buffers are flagged once a step, and not at all when nothing moved', () => {
  const { loop } = setup();
  const swarm = createSwarm(2000);
  for (let i = 0; i < swarm.count; i++) {
    loop.animate(instance(swarm, i), i % 2 ? 'position' : 'scale', {
      by: { y: 1 },
      duration: 0.5 + i / 2000,
    });
    loop.animate(instance(swarm, i), 'color.g', { to: 0, duration: 1.5, curve: (p) => p });
  }
  const versions = () => [swarm.instanceMatrix.version, swarm.instanceColor.version];
  loop.step(1);
  expect(versions()).toEqual([1, 1]);
  loop.step(1);
  loop.step(1);
  expect(versions()).toEqual([2, 2]);
});

test.each([
  ['position.x', 100],
  ['scale.x', 200],
])('an instance whose %s brings it into view is not culled', (path, to) => {
  const { loop } = setup();
  const swarm = createSwarm();
  const camera = new OrthographicCamera(99, 101, 1, -1, -1, 1);
  const frustum = new Frustum().setFromProjectionMatrix(camera.projectionMatrix);
  loop.animate(instance(swarm, 0), path, { to, duration: 1, chain: 'oscillate' });
  expect(frustum.intersectsObject(swarm)).toBe(false);
  loop.step(1);
  expect(frustum.intersectsObject(swarm)).toBe(true);
});

test("timers on one instance overlap, and end with the mesh's disposal", () => {
  const { loop } = setup();
  const swarm = createSwarm();
  const first = loop.animate(instance(swarm, 0), 'position.y', { to: 1, duration: 1 });
  loop.animate(instance(swarm, 1), 'position.y', { to: 1, duration: 1 });
  loop.animate(instance(swarm, 0), 'position', { to: { x: 1 }, duration: 1 });
  loop.after(instance(swarm, 2), 1, () => {});
  expect([first.state, loop.size, loop.timers(instance(swarm, 0)).length]).toEqual(['cancelled', 3, 1]);
  swarm.dispose();
  expect(loop.size).toBe(0);
});

test('a disposed instanced mesh is collected while its timer is still held', async () => {
  const { loop } = setup();
  const timers = [];
  const collected = await isCollected(() => {
    const swarm = createSwarm();
    timers.push(loop.animate(instance(swarm, 0), 'position.y', { to: 1, duration: 1 }));
    loop.step(0.5);
    swarm.dispose();
    return swarm;
  });
  expect([collected, timers[0].value]).toEqual([true, 0.5]);
});

test("the mesh's disposal ends timers that reach an instance in any way", () => {
  const { loop } = setup();
  const swarm = createSwarm();
  loop.after({}, 1, () => {}, { callbackOwner: instance(swarm, 0) });
  loop.animate({ box: instance(swarm, 1) }, 'box.position.x', { to: 1 });
  loop.animate(instance(swarm, 2).position, 'x', { to: 1 });
  swarm.dispose();
  expect(loop.size).toBe(0);
});

test.each([2.5, -2.5, 1])('an instance with a heading of %f turns on the same way', (heading) => {
  const { loop } = setup();
  const swarm = createSwarm();
  swarm.setMatrixAt(0, new Matrix4().makeRotationY(heading));
  loop.animate(instance(swarm, 0), 'rotation.y', { by: 0.5 });
  loop.step(1);
  expectMatrix(swarm, 0, new Matrix4().makeRotationY(heading + 0.5));
});

test('onComplete finds the matrix up to date, and may replace it', () => {
  const { loop } = setup();
  const swarm = createSwarm();
  const seen = [];
  const onComplete = () => {
    seen.push(matrixOf(swarm, 0).elements[0]);
    swarm.setMatrixAt(0, new Matrix4().makeScale(0, 0, 0));
  };
  loop.animate(instance(swarm, 0), 'scale.x', { from: 1, to: 2, duration: 1, onComplete });
  loop.step(2);
  expect([seen, matrixOf(swarm, 0).elements[0]]).toEqual([[2], 0]);
});

test('the index of an instance cannot be animated', () => {
  const { loop } = setup();
  expect(() => loop.animate(instance(createSwarm(), 1), 'index', { to: 2 })).toThrow('"index" is read-only');
});

test.each([
  ['spot', { y: 4 }],
  ['spot.y', 4],
])("a timer that reaches an instance's value by the path %s ends with the mesh", (path, to) => {
  const { loop } = setup();
  const swarm = createSwarm();
  const timer = loop.animate({ spot: instance(swarm, 1).position }, path, { to, duration: 1 });
  loop.step(0.5);
  swarm.dispose();
  loop.step(0.25);
  expect([timer.state, instance(swarm, 1).position.y]).toEqual(['cancelled', 2]);
});

test('geometry may still change after an instance has been placed', () => {
  const swarm = createSwarm(1);
  instance(swarm, 0).position.x = 1;
  swarm.geometry.attributes.position.applyMatrix4(new Matrix4().makeScale(10, 10, 10));
  swarm.computeBoundingSphere();
  expect(swarm.boundingSphere.radius).toBeCloseTo(Math.sqrt(75));
});

test('an instance that a smaller buffer has left out harms neither the loop nor the bounds', () => {
  const { loop } = setup();
  const swarm = createSwarm(4);
  swarm.computeBoundingBox();
  const stray = loop.animate(instance(swarm, 3), 'rotation.x', { to: 1, duration: 2 });
  loop.animate(instance(swarm, 1), 'position.x', { to: 90, duration: 1 });
  swarm.instanceMatrix = createSwarm(2).instanceMatrix;
  loop.step(1);
  expect(swarm.boundingBox.max.x).toBeGreaterThan(90);
  stray.cancel();
  expect(loop.size).toBe(0);
});
