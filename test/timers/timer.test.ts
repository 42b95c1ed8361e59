import { describe, expect, test, vi } from 'vitest';
import { createMesh, near, setup } from './setup.ts';

describe('reading', () => {
  test('members are as of now', () => {
    const { loop, mesh, move } = setup();
    const timer = move({ name: 'slide', userInfo: 7, from: 2, duration: 2, chain: 'repeat' });
    loop.step(4.5);
    expect(timer).toMatchObject({
      state: 'running',
      isValid: true,
      name: 'slide',
      userInfo: 7,
      path: 'position.x',
    });
    expect(timer).toMatchObject({
      from: 2,
      to: 10,
      value: 4,
      progress: 0.25,
      cycle: 2,
      fireTime: 6,
      interval: 2,
    });
    expect(timer.owner).toBe(mesh);
    expect(String(timer)).toBe('Timer "slide" position.x 2 → 10 in 2 s, linear, repeat (running)');
  });

  test('`from` is written at creation; without it the value is read after the delay', () => {
    const { loop, mesh, move, x } = setup();
    move({ from: 3, delay: 5 });
    const timer = loop.animate(mesh, 'position.y', { by: 2, delay: 1, duration: 1 });
    mesh.position.y = 6;
    expect([x(), timer.from, timer.to]).toEqual([3, 6, 8]);
    loop.step(1.5);
    expect(mesh.position.y).toBe(7);
  });

  test('owner and userInfo last through the last callback, the rest for good', () => {
    const { loop, mesh, move } = setup();
    let seen = null;
    const onComplete = (timer) => {
      mesh.dispose();
      seen = [timer.owner === mesh, timer.userInfo];
    };
    const timer = move({ name: 'slide', userInfo: 'note', onComplete });
    loop.step(3);
    expect(seen).toEqual([true, 'note']);
    expect(timer).toMatchObject({ state: 'completed', owner: undefined, userInfo: undefined, name: 'slide' });
    expect(timer).toMatchObject({ from: 0, to: 10, value: 10, progress: 1, cycle: 1, interval: 0 });
  });

  test('finished resolves with how it ended, whenever it is asked for', async () => {
    const { loop, move } = setup();
    const [done, dropped] = [move(), move({}, createMesh())];
    const early = done.finished;
    dropped.cancel();
    loop.step(1);
    expect(await Promise.all([early, done.finished, dropped.finished])).toEqual([
      'completed',
      'completed',
      'cancelled',
    ]);
  });

  test('equals compares owner, callback and userInfo', () => {
    const { loop, mesh } = setup();
    const callback = () => {};
    const timer = loop.after(mesh, 1, callback, { userInfo: 1 });
    const others = [
      loop.every(mesh, 9, callback, { userInfo: 1 }),
      loop.after({}, 1, callback, { userInfo: 1 }),
      loop.after(mesh, 1, () => {}, { userInfo: 1 }),
      loop.after(mesh, 1, callback),
      null,
    ];
    expect(others.map((other) => timer.equals(other))).toEqual([true, false, false, false, false]);
  });
});

describe('pause, resume and cancel', () => {
  test('a paused timer leaves the value alone and goes on from where it was', () => {
    const { loop, mesh, move, x } = setup();
    const timer = move();
    loop.step(0.25);
    timer.pause();
    mesh.position.x = -1;
    loop.step(10);
    expect([x(), timer.state, timer.fireTime, loop.size]).toEqual([-1, 'paused', 11, 1]);
    timer.resume();
    loop.step(0.25);
    expect(x()).toBe(5);
  });

  test('`paused` makes a timer that starts, and replaces, only on resume', () => {
    const { loop, move, x } = setup();
    const first = move();
    const second = move({ to: 0, paused: true });
    loop.step(0.5);
    second.resume();
    loop.step(0.5);
    expect([first.state, x()]).toEqual(['cancelled', 2.5]);
  });

  test('an ended timer ignores the verbs, except update and restart, which throw', () => {
    const { loop, move, x } = setup();
    const timer = move();
    timer.cancel();
    for (const verb of ['pause', 'resume', 'cancel', 'fire', 'reverse']) timer[verb]();
    timer.seek(0.5);
    timer.fireTime = 1;
    loop.step(1);
    expect([timer.state, x(), loop.size]).toEqual(['cancelled', 0, 0]);
    expect(() => timer.update({ to: 1 })).toThrow('Cannot update a timer that is cancelled');
    expect(() => timer.restart()).toThrow('Cannot restart a timer that is cancelled');
  });
});

describe('fire and fireTime', () => {
  test.each([{}, { delay: 5 }, { paused: true }])('fire completes a one-shot made with %j', (options) => {
    const { move, x } = setup();
    const onComplete = vi.fn();
    const timer = move({ ...options, onComplete });
    timer.fire();
    expect([x(), timer.state, onComplete.mock.calls.length]).toEqual([10, 'completed', 1]);
  });

  test('fire leaves a repeating timer on its schedule, and does nothing inside its own callback', () => {
    const { loop, mesh } = setup();
    const times = [];
    const timer = loop.every(mesh, 1, (self) => self.fire(times.push(loop.now)));
    loop.step(0.5);
    timer.fire();
    loop.step(1.5);
    expect(times).toEqual([0.5, 1, 2]);
  });

  test('setting fireTime moves the next firing and the grid after it', () => {
    const { loop, mesh } = setup();
    const times = [];
    const timer = loop.every(mesh, 1, () => times.push(loop.now));
    loop.step(1.5);
    timer.fireTime = 4.25;
    loop.step(4);
    timer.fireTime = 0;
    loop.step(1);
    expect(times).toEqual([1, 4.25, 5.25, 5.5, 6.5]);
  });

  test.each([
    [3, [5, 5, 5]],
    [0.75, [5, 7.5, 10]],
  ])('fireTime = %f on a moving value causes no jump', (time, expected) => {
    const { loop, move, x } = setup();
    const timer = move();
    loop.step(0.5);
    timer.fireTime = time;
    const seen = [0, 0.125, 0.125].map((dt) => {
      loop.step(dt);
      return x();
    });
    loop.step(time - loop.now);
    expect([seen, x(), timer.state]).toEqual([expected, 10, 'completed']);
  });
});

describe('update', () => {
  const changes = [
    { to: -4 },
    { by: 3 },
    { from: 6 },
    { curve: 'sinusoidal' },
    { curve: 'bump' },
    { duration: 5 },
    { delay: 2 },
  ];
  const chains = ['repeat', 'oscillate', 'accumulate', 'hold', null];
  const cases = chains.flatMap((chain) =>
    [...changes, ...chains.map((to) => ({ chain: to }))].map((change) => [chain, change]),
  );

  test.each(cases)('of a %s timer with %j causes no jump', (chain, change) => {
    const { loop, move, x } = setup();
    const timer = move({ chain, curve: 'hyperbolic' });
    loop.step(chain && chain !== 'hold' ? 3.4 : 0.4);
    const before = x();
    timer.update(change);
    expect([timer.value, timer.progress]).toEqual([near(before), near(0.4)]);
    loop.step(1e-6);
    expect(x()).toBeCloseTo(before, 3);
  });

  test('is fully in effect by the end of the cycle', () => {
    const { loop, move, x } = setup();
    const timer = move({ chain: 'oscillate' });
    loop.step(1.5);
    timer.update({ from: 2, to: 6, curve: 'hyperbolic' });
    loop.step(0.5);
    expect(x()).toBe(2);
    loop.step(0.5);
    expect(x()).toBe(3);
  });

  test('of an accumulating timer keeps what earlier cycles gained', () => {
    const { loop, move, x } = setup();
    const timer = move({ chain: 'accumulate' });
    loop.step(5.5);
    timer.update({ by: 20 });
    loop.step(1.5);
    expect(x()).toEqual(near(90));
  });

  test('that takes the chain away ends with the present cycle', () => {
    const { loop, move, x } = setup();
    const timer = move({ chain: 'repeat' });
    loop.step(2.5);
    timer.update({ chain: null });
    loop.step(0.5);
    expect([x(), timer.state, timer.cycle]).toEqual([10, 'completed', 3]);
  });

  test('of the delay moves a start that is still to come', () => {
    const { loop, move, x } = setup();
    const timer = move({ delay: 5 });
    loop.step(1);
    timer.update({ delay: 2, by: 4 });
    loop.step(1.5);
    expect(x()).toBe(2);
    const late = move({ to: 0, delay: 5 });
    loop.step(0.25);
    late.update({ delay: 0 });
    expect([late.from, timer.state]).toEqual([3, 'cancelled']);
  });

  test('does not lose an onCycle that is due at the same instant', () => {
    const { loop, mesh, move } = setup();
    const onCycle = vi.fn();
    loop.after(mesh, 1, () => timer.update({ duration: 2 }));
    const timer = move({ chain: 'repeat', onCycle });
    loop.step(1);
    expect([onCycle.mock.calls.length, timer.fireTime]).toEqual([1, 3]);
  });

  test('changes the period of `every`', () => {
    const { loop, mesh } = setup();
    const times = [];
    const timer = loop.every(mesh, 1, () => times.push(loop.now));
    loop.step(1.5);
    timer.update({ duration: 2 });
    loop.step(3);
    expect(times).toEqual([1, 2.5, 4.5]);
  });
});

describe('restart, seek and reverse', () => {
  test('restart runs again from `from`, now, without the delay', () => {
    const { loop, move, x } = setup();
    const timer = move({ delay: 1 });
    loop.step(1.5);
    timer.restart({ to: 20 });
    expect(x()).toBe(0);
    loop.step(0.5);
    expect(x()).toBe(10);
    timer.restart({ delay: 1 });
    loop.step(1.25);
    expect(x()).toBe(5);
  });

  test('restart inside onComplete keeps a timer alive', () => {
    const { loop, mesh } = setup();
    const times = [];
    const timer = loop.after(mesh, 1, (self) => times.push(loop.now) < 3 && self.restart());
    loop.step(10);
    expect([times, timer.state]).toEqual([[1, 2, 3], 'completed']);
  });

  test('seek jumps at once, paused or not, and fires nothing', () => {
    const { loop, move, x } = setup();
    const onCycle = vi.fn();
    const timer = move({ chain: 'accumulate', delay: 9, onCycle });
    timer.seek(3.5);
    expect([x(), timer.cycle]).toEqual([35, 3]);
    timer.pause();
    timer.seek(0.25);
    expect([x(), timer.cycle, onCycle.mock.calls.length]).toEqual([2.5, 0, 0]);
    timer.resume();
    loop.step(1);
    expect([x(), onCycle.mock.calls.length]).toEqual([12.5, 1]);
  });

  test('a reversed finite timer goes back through its cycles and completes at its start', () => {
    const { loop, move, x } = setup();
    const times = [];
    const timer = move({ from: 0.1, chain: 'accumulate', cycles: 5, onCycle: () => times.push(loop.now) });
    loop.step(1.25);
    const before = x();
    timer.reverse();
    expect(timer.value).toEqual(near(before));
    loop.step(10);
    expect([x(), timer.state, times, timer.cycle]).toEqual([0.1, 'completed', [1, 1.5, 2.5], 3]);
  });

  test('a reversed endless timer goes on past its start', () => {
    const { loop, move, x } = setup();
    const timer = move({ chain: 'oscillate' });
    loop.step(0.25);
    timer.reverse();
    loop.step(1.5);
    expect(x()).toBe(7.5);
    timer.reverse();
    loop.step(0.25);
    expect(x()).toBe(10);
  });
});

test('timers made one after another on one path each keep their own options', () => {
  const { move } = setup();
  const variants = [
    {},
    { name: 'a' },
    { curve: 'tanh' },
    { chain: 'hold' },
    { delay: 1 },
    { userInfo: null },
    { userInfo: 0 },
  ];
  const blank = { name: undefined, curve: 'linear', chain: undefined, delay: 0, userInfo: undefined, to: 10 };
  for (const variant of variants.flatMap((variant) => [variant, {}])) {
    expect(move(variant, createMesh())).toMatchObject({ ...blank, ...variant });
  }
  const ends = [{ to: 2 }, { by: 2 }, { to: 2 }].map((end) => move({ from: 1, ...end }, createMesh()).to);
  expect(ends).toEqual([2, 3, 2]);
});

test('a fireTime too soon for the delay starts the timer now, with no jump', () => {
  const { loop, move, x } = setup();
  move({ delay: 5 }).fireTime = 0.5;
  const seen = [0, 0.25, 0.25].map((dt) => {
    loop.step(dt);
    return x();
  });
  expect(seen).toEqual([0, 5, 10]);
});

test('moving fireTime to and fro never makes the value jump', () => {
  const { loop, move, x } = setup();
  const timer = move({ to: 4, duration: 4, chain: 'oscillate' });
  loop.step(1);
  for (const shift of [-1, 0.2, 0.2, -0.5, 3]) {
    timer.fireTime += shift;
    loop.step(0);
    expect([x(), timer.value]).toEqual([near(1), near(1)]);
  }
});
