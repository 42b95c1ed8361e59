import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { createMesh, isCollected, setup } from './setup.ts';

const listenersOf = (object) => object._listeners?.dispose?.length ?? 0;

test.each(['material.opacity', 'material.color', 'material.color.r'])(
  'disposing the material ends a timer on %s',
  (path) => {
    const { loop, mesh, move } = setup();
    const timer = loop.animate(mesh, path, { to: 0, duration: 1 });
    const other = move();
    mesh.material.dispose();
    expect([timer.state, other.state]).toEqual(['cancelled', 'running']);
  },
);

test('disposing the callbackOwner ends the timer', () => {
  const { loop, move } = setup();
  const callbackOwner = createMesh();
  move({ callbackOwner });
  callbackOwner.dispose();
  expect(loop.size).toBe(0);
});

test('a disposal inside a step stops the value at that instant', () => {
  const { loop, mesh, move, x } = setup();
  move();
  const timer = loop.after(mesh, 0.3, () => mesh.dispose());
  loop.step(2);
  expect([x(), loop.size, timer.state]).toEqual([3, 0, 'completed']);
});

test('release works for any owner and for any object on a path', () => {
  const { loop, mesh, move } = setup();
  const plain = { deep: { deeper: { level: 0 } } };
  for (const object of [plain, plain.deep, plain.deep.deeper]) {
    loop.animate(plain, 'deep.deeper.level', { to: 1, duration: 1 });
    loop.release(object);
    expect(loop.size).toBe(0);
  }
  move();
  loop.release(mesh.position);
  expect(loop.size).toBe(0);
});

test('an EventTarget, or any object with addEventListener, may be an owner', () => {
  const { loop } = setup();
  const [target, emitter] = [new EventTarget(), new EventEmitter()];
  const adapter = {
    addEventListener: emitter.on.bind(emitter),
    removeEventListener: emitter.off.bind(emitter),
  };
  for (const owner of [target, adapter]) loop.after(owner, 1, () => {});
  target.dispatchEvent(new Event('dispose'));
  emitter.emit('dispose');
  expect([loop.size, emitter.listenerCount('dispose')]).toEqual([0, 0]);
});

test('a signal cancels its timers, and one already aborted changes nothing', () => {
  const { move, x } = setup();
  const controller = new AbortController();
  const remove = vi.spyOn(controller.signal, 'removeEventListener');
  const first = move({ signal: controller.signal });
  controller.abort();
  const running = move();
  const second = move({ from: 5, signal: controller.signal });
  expect([first.state, second.state, running.state, x()]).toEqual(['cancelled', 'cancelled', 'running', 0]);
  expect(remove).toHaveBeenCalled();
});

test('any number of timers use one listener, and leave none', () => {
  const { loop, mesh } = setup();
  for (let i = 1; i <= 20; i++)
    loop.animate(mesh, 'material.roughness', { by: -0.01, duration: i, blend: 'add' });
  expect([listenersOf(mesh), listenersOf(mesh.material)]).toEqual([1, 1]);
  loop.step(10);
  loop.dispose();
  expect([listenersOf(mesh), listenersOf(mesh.material), loop.size]).toEqual([0, 0, 0]);
});

test.each(['position.x', 'rotation', 'quaternion', 'material.color'])(
  'a disposed mesh is collected while its timer on %s is still held',
  async (path) => {
    const { loop } = setup();
    let timer = null;
    const collected = await isCollected(() => {
      const mesh = createMesh();
      const to = {
        'position.x': 1,
        rotation: { y: 1 },
        quaternion: mesh.quaternion,
        'material.color': 'red',
      }[path];
      const curve = (p) => p * mesh.scale.x;
      timer = loop.animate(mesh, path, { to, duration: 1, curve, userInfo: mesh, onComplete: () => mesh });
      loop.step(0.5);
      mesh.dispose();
      return mesh;
    });
    expect([collected, timer.state, timer.progress]).toEqual([true, 'cancelled', 0.5]);
  },
);

test('a mesh with a running timer is kept', async () => {
  const { move } = setup();
  expect(await isCollected(() => move({}, createMesh()).owner)).toBe(false);
});

test('release reaches a timer that is still waiting', () => {
  const { loop } = setup();
  const owner = { gauge: { level: 0 } };
  loop.animate(owner, 'gauge.level', { to: 1, delay: 1 });
  loop.release(owner.gauge);
  expect(loop.size).toBe(0);
});

test.each([1, 8, 30])('an owner whose %i timers have ended is watched again for the next', (count) => {
  const { loop, mesh } = setup();
  for (let round = 0; round < 2; round++) {
    for (let i = 0; i < count; i++) loop.after(mesh, 1 + i, () => {}, { callbackOwner: mesh });
    expect([listenersOf(mesh), loop.timers(mesh).length]).toEqual([1, count]);
    loop.step(count / 2);
    mesh.dispose();
    expect([listenersOf(mesh), loop.size]).toEqual([0, 0]);
  }
});
