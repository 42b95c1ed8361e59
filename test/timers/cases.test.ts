import { Group, Quaternion, Vector3 } from 'three';
import { describe, expect, test, vi } from 'vitest';
import { createMesh, near, setup } from './setup.ts';

describe('inputs that trip other animation libraries', () => {
  test('timers of 0.25 s, each started by the last, reach 40 in 100 steps of 0.1', () => {
    const { move, steps, x } = setup();
    const next = () => move({ by: 1, duration: 0.25, onComplete: next });
    next();
    steps(100, 0.1);
    expect(x()).toBe(40);
  });

  test.each([
    [121, 1 / 4],
    [1815, 1 / 60],
    [1, 30.25],
  ])('repeat is at 2.5 after %i steps of %f', (count, dt) => {
    const { move, steps, x } = setup();
    move({ chain: 'repeat' });
    steps(count, dt);
    expect(x()).toEqual(near(2.5));
  });

  test('oscillate turns round at its end without a jump', () => {
    const { loop, move, x } = setup();
    move({ chain: 'oscillate' });
    const seen = [0.99, 0.02, 0.01].map((dt) => {
      loop.step(dt);
      return x();
    });
    expect(seen).toEqual([near(9.9), near(9.9), near(9.8)]);
  });

  test('one step of 5.25 s calls onCycle five times, each at its own time', () => {
    const { loop, move, x } = setup();
    const times = [];
    move({ chain: 'oscillate', onCycle: () => times.push(loop.now) });
    loop.step(5.25);
    expect([x(), times]).toEqual([7.5, [1, 2, 3, 4, 5]]);
  });

  test('a delay counts once, before the first cycle', () => {
    const { loop, move, x } = setup();
    move({ chain: 'repeat', delay: 0.5 });
    const seen = Array.from({ length: 11 }, () => {
      loop.step(0.25);
      return x();
    });
    expect(seen).toEqual([0, 0, 2.5, 5, 7.5, 0, 2.5, 5, 7.5, 0, 2.5]);
  });

  test('disposing twice stops the value and calls nothing', () => {
    const { loop, mesh, move, x } = setup();
    const onComplete = vi.fn();
    move({ onComplete });
    loop.step(0.3);
    mesh.dispose();
    mesh.dispose();
    loop.step(2);
    expect([x(), loop.size]).toEqual([3, 0]);
    expect(onComplete).not.toHaveBeenCalled();
  });

  test('attaching to another parent does not end a timer', () => {
    const { loop, mesh, move, x } = setup();
    new Group().add(mesh);
    move();
    loop.step(0.3);
    new Group().attach(mesh);
    loop.step(0.3);
    expect(x()).toEqual(near(6));
  });

  test('a shorter second timer is not undone by the first', () => {
    const { loop, move, x } = setup();
    move();
    loop.step(0.2);
    move({ to: 0, duration: 0.1 });
    for (let i = 0; i < 12; i++) {
      loop.step(0.1);
      expect(x()).toBe(0);
    }
  });

  test('update({ to }) bends the path from where it is', () => {
    const { loop, move, x } = setup();
    const timer = move();
    loop.step(0.5);
    timer.update({ to: 20 });
    const seen = [0, 0.25, 0.25].map((dt) => {
      loop.step(dt);
      return x();
    });
    expect(seen).toEqual([5, 12.5, 20]);
  });

  test('update({ duration }) keeps the progress', () => {
    const { loop, move, x } = setup();
    const timer = move();
    loop.step(0.5);
    timer.update({ duration: 2 });
    loop.step(0);
    expect([x(), timer.fireTime]).toEqual([5, 1.5]);
    loop.step(0.999);
    expect(timer.state).toBe('running');
    loop.step(0.001);
    expect([x(), timer.state]).toEqual([10, 'completed']);
  });

  test('a timer that cancels itself leaves its neighbours to complete once each', () => {
    const { loop, move } = setup();
    const calls = [];
    move({ onComplete: () => calls.push('before') }, createMesh());
    move({ onComplete: (timer) => timer.cancel() });
    move({ onComplete: () => calls.push('after') }, createMesh());
    loop.step(1);
    loop.step(1);
    expect([calls, loop.size]).toEqual([['before', 'after'], 0]);
  });

  test('a callback that throws is reported once and the step goes on', () => {
    const { loop, mesh, move, x, takeErrors } = setup();
    const error = new Error('broken');
    const timer = loop.after(mesh, 0.5, () => {
      throw error;
    });
    move();
    loop.step(0.75);
    expect(x()).toBe(7.5);
    expect(takeErrors()).toEqual([{ error, timer }]);
  });

  test('duration 0 sets the end and completes once, in the next step', () => {
    const { loop, move, x } = setup();
    const onComplete = vi.fn();
    move({ duration: 0, onComplete });
    expect([x(), onComplete.mock.calls.length]).toEqual([0, 0]);
    loop.step(1 / 60);
    loop.step(1 / 60);
    expect([x(), onComplete.mock.calls.length]).toEqual([10, 1]);
  });

  test('to: NaN is refused and the running timer goes on', () => {
    const { loop, move, x } = setup();
    move();
    expect(() => move({ to: Number.NaN })).toThrow(RangeError);
    loop.step(0.5);
    expect([x(), loop.size]).toEqual([5, 1]);
  });

  test('timestamps that go back add no time', () => {
    const { loop, move, x } = setup();
    move();
    for (const ms of [1000, 1300, 900, 1000]) loop.frame(ms);
    expect(x()).toEqual(near(4));
  });

  test('a quaternion from 350° to 10° passes through 0°', () => {
    const { loop, mesh } = setup();
    const aboutY = (degrees) =>
      new Quaternion().setFromAxisAngle(new Vector3(0, 1, 0), (degrees * Math.PI) / 180);
    loop.animate(mesh, 'quaternion', { from: aboutY(350), to: aboutY(10), duration: 1 });
    loop.step(0.5);
    expect([mesh.quaternion.y, mesh.quaternion.length(), mesh.rotation.y]).toEqual([
      near(0),
      near(1),
      near(0),
    ]);
  });
});
