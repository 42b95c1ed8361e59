import { Group, InstancedMesh, Matrix4, Mesh, MeshBasicMaterial, Vector3 } from 'three';
import { describe, expect, test, vi } from 'vitest';
import { each, instance, materialsOf, spring } from '../../src/three/index.ts';
import { createMesh, isCollected, near, setup } from './setup.ts';

function meshes(count) {
  const members = Array.from({ length: count }, createMesh);
  return { members, owner: () => each(members), remove: (_, index) => members[index].dispose() };
}

function instances(count) {
  const mesh = new InstancedMesh(undefined, undefined, count);
  const members = Array.from({ length: count }, (_, index) => instance(mesh, index));
  return { members, owner: () => each(mesh), remove: (loop, index) => loop.release(members[index]) };
}

describe.each([meshes, instances])('each of $name', (create) => {
  /** `drop` starts the usual timer: `position.y`, linear, 6 to 0 in 1 s. */
  function crowd(count = 3) {
    const context = setup();
    const { members, owner, remove } = create(count);
    const start = (options) => context.loop.animate(owner(), 'position.y', { duration: 1, ...options });
    return {
      ...context,
      members,
      start,
      remove: (index) => remove(context.loop, index),
      drop: (options) => start({ from: 6, to: 0, ...options }),
      ys: () => members.map(({ position }) => position.y),
    };
  }

  test('is one timer that staggers its members, and completes once', () => {
    const { loop, drop, ys } = crowd();
    const ends = [];
    const timer = drop({ stagger: 0.5, onComplete: () => ends.push(loop.now) });
    expect([ys(), loop.size, timer.members]).toEqual([[6, 6, 6], 1, 3]);
    loop.step(0.75);
    expect(ys()).toEqual([1.5, 4.5, 6]);
    loop.step(5);
    expect([ys(), ends, loop.size]).toEqual([[0, 0, 0], [2], 0]);
  });

  test('calls functions of the index once for each member', () => {
    const { loop, start, ys } = crowd();
    const options = {
      from: vi.fn((i) => i),
      by: vi.fn((i) => 4 * (i + 1)),
      duration: vi.fn((i) => i + 1),
      delay: vi.fn((i) => i / 4),
    };
    start(options);
    loop.step(0.5);
    loop.step(0.5);
    expect(ys()).toEqual([4, 4, 4]);
    for (const option of Object.values(options)) expect(option.mock.calls).toEqual([[0], [1], [2]]);
  });

  test.each([
    ['first', [0, 0.25, 0.5, 0.75, 1]],
    ['last', [1, 0.75, 0.5, 0.25, 0]],
    ['center', [1, 0.5, 0, 0.5, 1]],
    [{ x: 1, y: 0, z: 0 }, [1 / 3, 0, 1 / 3, 2 / 3, 1]],
  ])('spreads starts over a total from %o', (from, starts) => {
    const { loop, start, members, ys } = crowd(5);
    for (const [index, member] of members.entries()) member.position.x = index;
    start({ to: 2, duration: 2, stagger: { total: 1, from } });
    loop.step(1);
    expect(ys()).toEqual(starts.map((begin) => near(1 - begin)));
  });

  test('has a random order that is the same every time', () => {
    const [first, second] = [crowd(11), crowd(11)].map(({ loop, start, ys }) => {
      start({ to: 20, duration: 2, stagger: { total: 1, from: 'random' } });
      loop.step(1);
      return ys().map(Math.round);
    });
    const ranks = Array.from({ length: 11 }, (_, rank) => rank);
    expect(first).toEqual(second);
    expect(first.toSorted((a, b) => a - b)).toEqual(ranks);
    expect(first).not.toEqual(ranks.toReversed());
  });

  test('gives each member a chain of its own', () => {
    const { loop, drop, ys } = crowd();
    const timer = drop({ stagger: 0.25, chain: 'oscillate', cycles: 2 });
    loop.step(1.25);
    expect(ys()).toEqual([1.5, 0, 1.5].map(near));
    loop.step(1.25);
    expect([ys(), timer.state]).toEqual([[6, 6, 6], 'completed']);
  });

  test('has a member read its start when its turn comes', () => {
    const { loop, start, members, ys } = crowd(2);
    start({ to: 10, stagger: 1 });
    loop.step(0.5);
    members[1].position.y = 4;
    loop.step(1);
    expect(ys()).toEqual([10, 7]);
  });

  test('loses a member that is disposed or taken over, and is cancelled with the last', () => {
    const { loop, drop, remove, members, ys } = crowd();
    const timer = drop({ onComplete: () => expect.unreachable() });
    loop.step(0.25);
    remove(0);
    loop.animate(members[1], 'position.y', { to: 8.5, duration: 1 });
    loop.step(0.25);
    expect([ys(), timer.members, timer.value]).toEqual([[4.5, 5.5, 3], 1, 3]);
    remove(2);
    expect([timer.state, loop.size]).toEqual(['cancelled', 1]);
  });

  test("replaces a member's timer when that member's turn comes", () => {
    const { loop, start, members, ys } = crowd(2);
    const plain = loop.animate(members[1], 'position.y', { to: 8, duration: 2 });
    start({ to: 0, stagger: 1 });
    loop.step(0.5);
    expect([plain.state, ys()[1]]).toEqual(['running', 2]);
    loop.step(1);
    expect([plain.state, ys()[1]]).toEqual(['cancelled', 2]);
  });

  test('is replaced by another each, and added to by one that adds', () => {
    const { loop, drop, start, ys } = crowd();
    const first = drop();
    loop.step(0.5);
    const second = start({ to: 5 });
    start({ by: (index) => 2 * index, blend: 'add' });
    loop.step(0.5);
    expect([first.state, second.state, ys()]).toEqual(['cancelled', 'running', [4, 5, 6].map(near)]);
  });

  test('is sought, reversed, restarted and reverted as a whole', () => {
    const { loop, drop, ys } = crowd();
    const timer = drop({ stagger: 0.5 });
    timer.seek(1.25);
    expect([ys(), timer.time]).toEqual([[0, 1.5, 4.5], 1.25]);
    timer.reverse();
    loop.step(0.5);
    expect(ys()).toEqual([1.5, 4.5, 6]);
    timer.restart({ to: 2 });
    loop.step(0.5);
    expect(ys()).toEqual([4, 6, 6]);
    timer.revert();
    expect(ys()).toEqual([0, 0, 0]);
  });

  test.each([
    { to: -4 },
    { duration: 3 },
    { curve: 'cubicOut' },
    { stagger: 0.05 },
    { to: 9, curve: spring() },
  ])('takes the update %o without a jump, and still arrives', (change) => {
    const { loop, drop, ys } = crowd();
    const timer = drop({ stagger: 0.2 });
    loop.step(0.5);
    const before = ys();
    timer.update(change);
    loop.step(1e-9);
    expect(ys()).toEqual(before.map((y) => expect.closeTo(y, 6)));
    loop.step(9);
    expect([ys(), timer.state]).toEqual([Array(3).fill(change.to ?? 0), 'completed']);
  });

  test('that never ends keeps its phase through an update, and calls onCycle for its last member', () => {
    const { loop, drop, ys } = crowd(2);
    const cycles = [];
    const timer = drop({ stagger: 0.25, chain: 'oscillate', onCycle: () => cycles.push(loop.now) });
    loop.step(2.5);
    timer.update({ from: 12 });
    loop.step(2);
    expect([ys(), cycles, timer.cycle]).toEqual([[6, 9].map(near), [1.25, 2.25, 3.25, 4.25], 4]);
  });

  test.each([
    [{ to: (index) => (index < 2 ? 1 : Number.NaN) }, 'Member 2: to must be a finite number'],
    [{ duration: () => -1 }, 'Member 0: duration must be 0 or more'],
    [{ stagger: -1 }, 'stagger must be 0 or more'],
    [{ stagger: { each: 1 } }, 'total or from, not "each"'],
    [{ stagger: { total: 1, from: 'centre' } }, 'Did you mean "center"?'],
  ])('refuses %o, and changes nothing', (options, message) => {
    const { loop, drop, ys } = crowd();
    expect(() => drop(options)).toThrow(message);
    expect([ys(), loop.size]).toEqual([[0, 0, 0], 0]);
  });

  test('of staggered springs can be aimed anew on every frame, and is staggered again from rest', () => {
    const { loop } = setup();
    const { members, owner } = create(3);
    const xs = () => members.map(({ position }) => position.x);
    const options = { to: 10, duration: 0.5, stagger: 0.1, curve: spring(), chain: 'hold' };
    const timer = loop.animate(owner(), 'position.x', options);
    for (let frame = 1; frame <= 60; frame++) {
      timer.update({ to: 10 });
      loop.step(1 / 60);
      if (frame === 9) expect(xs().map((x) => x > 0)).toEqual([true, true, false]);
    }
    expect(Math.min(...xs())).toBeGreaterThan(9.9);

    loop.step(1);
    timer.update({ to: 0 });
    loop.step(0.15);
    expect(xs().map((x) => x < 10)).toEqual([true, true, false]);
  });
});

test('each(materialsOf(group)) fades a shared material once', () => {
  const { loop } = setup();
  const shared = new MeshBasicMaterial();
  const group = new Group().add(new Mesh(undefined, shared), new Mesh(undefined, [shared]), createMesh());
  const onComplete = vi.fn();
  loop.animate(each(materialsOf(group)), 'opacity', { to: 0, duration: 1, onComplete });
  loop.step(1);
  expect(materialsOf(group).map(({ opacity, transparent }) => [opacity, transparent])).toEqual([
    [0, true],
    [0, true],
  ]);
  expect(onComplete).toHaveBeenCalledOnce();
});

test('each takes any iterable, and an empty one completes', () => {
  const { loop, mesh, x } = setup();
  loop.animate(each(new Set([mesh])), 'position.x', { to: 1 });
  const empty = loop.animate(each([]), 'position.x', { to: 1 });
  loop.step(0);
  expect([x(), empty.state]).toEqual([1, 'completed']);
});

test('a member that is listed twice is moved once, by the later', () => {
  const { loop, mesh, x } = setup();
  const timer = loop.animate(each([mesh, mesh]), 'position.x', {
    to: (index) => 10 * (index + 1),
    duration: 1,
  });
  loop.step(0.5);
  expect(x()).toBe(10);
  loop.step(0.5);
  expect([x(), timer.state]).toEqual([20, 'completed']);
});

test('a bare array stays an owner whose paths are indices', () => {
  const { loop, mesh } = setup();
  expect(() => loop.animate([mesh], 'position.x', { to: 1 })).toThrow('each(array) moves its items');
  const numbers = [0];
  loop.animate(numbers, '0', { to: 1 });
  loop.step(0);
  expect(numbers).toEqual([1]);
});

test.each([
  [() => each(new Group()), 'such as its children'],
  [() => each([{}, 5]), 'Member 1 must be an object'],
  [
    () => setup().loop.animate(each([createMesh(), {}]), 'position.x', { to: 1 }),
    'Member 1: path "position.x"',
  ],
  [() => materialsOf([]), 'object must be an Object3D'],
])('a bad call is refused (%#)', (call, message) => {
  expect(call).toThrow(message);
});

test("the instances' angles, scales and colours reach the mesh's buffers", () => {
  const { loop } = setup();
  const mesh = new InstancedMesh(undefined, undefined, 2);
  loop.animate(each(mesh), 'rotation.y', { to: (index) => index, duration: 1 });
  loop.animate(each(mesh), 'scale', { to: 3, duration: 1 });
  loop.animate(each(mesh), 'color', { to: 'black', duration: 1 });
  loop.step(0.5);
  const expected = new Matrix4().makeRotationY(0.5).scale({ x: 2, y: 2, z: 2 });
  expect([...mesh.instanceMatrix.array.slice(16)]).toEqual(
    expected.elements.map((value) => expect.closeTo(value, 6)),
  );
  expect([...mesh.instanceColor.array]).toEqual(Array(6).fill(0.5));
});

test.each([
  ['a timer', (loop) => loop],
  ['an entry', (loop) => loop.timeline({}).wait(9)],
])('%s lets go of an instanced mesh that is disposed', async (_, parentOf) => {
  const { loop } = setup();
  const parent = parentOf(loop);
  let kept = null;
  const make = () => {
    const mesh = new InstancedMesh(undefined, undefined, 2);
    kept = parent.animate(each(mesh), 'position', { to: 1, duration: 1 });
    loop.step(0.5);
    mesh.dispose();
    loop.step(0.1);
    return mesh;
  };
  expect([await isCollected(make), kept.isValid]).toEqual([true, parent !== loop]);
});

test.each([3, Infinity])('fire calls back an each of %s cycles, which keeps its schedule', (cycles) => {
  const { loop, mesh, move, x } = setup();
  const onCycle = vi.fn();
  const timer = move({ chain: 'repeat', cycles, onCycle }, each([mesh]));
  loop.step(0.25);
  timer.fire();
  expect([onCycle.mock.calls.length, timer.state, x()]).toEqual([1, 'running', 2.5]);
});

test.each([1024, 1300])('%d members, which take several batches, all move in their turn', (count) => {
  const { loop } = setup();
  const points = Array.from({ length: count }, () => ({ position: new Vector3() }));
  loop.animate(each(points), 'position', { to: [2, 4, 6], duration: 2, stagger: 1 / count });
  for (const time of [0.5, 1.5, 2.5]) {
    loop.step(time - loop.now);
    const gone = (index) => Math.min(Math.max(0, time - index / count), 2);
    expect(points.map(({ position }) => position.toArray())).toEqual(
      points.map((_, index) => [1, 2, 3].map((speed) => near(speed * gone(index)))),
    );
  }
});
