import { expect, test, vi } from 'vitest';
import { oscillateSinusoidally, repeatLinearly } from '../../src/three/index.ts';
import { near, setup } from './setup.ts';

test.each([
  ['repeat', 3, 10],
  ['oscillate', 2, 0],
  ['oscillate', 3, 10],
  ['accumulate', 3, 30],
])('%s with %i cycles ends on %i and completes after its last onCycle', (chain, cycles, end) => {
  const { loop, move, x } = setup();
  const calls = [];
  const log = (name) => (timer) => calls.push([name, loop.now, timer.cycle]);
  move({ chain, cycles, onCycle: log('cycle'), onComplete: log('end') });
  loop.step(10);
  const expected = Array.from({ length: cycles }, (_, i) => ['cycle', i + 1, i + 1]);
  expect(calls).toEqual([...expected, ['end', cycles, cycles]]);
  expect(x()).toBe(end);
});

test('the return of an oscillation mirrors the way out in time', () => {
  const { loop, move, x } = setup();
  move({ chain: 'oscillate', curve: 'hyperbolic' });
  loop.step(1.25);
  expect(x()).toEqual(near(10 * 0.75 ** 2));
});

test('hold arrives, stays valid and pins the value', () => {
  const { loop, mesh, move, x } = setup();
  const [onCycle, onComplete] = [vi.fn(), vi.fn()];
  const timer = move({ chain: 'hold', onCycle, onComplete });
  loop.step(5);
  mesh.position.x = -1;
  loop.step(1);
  expect([x(), timer.state, timer.fireTime, timer.interval]).toEqual([10, 'running', Infinity, 0]);
  expect([onCycle.mock.calls.length, onComplete.mock.calls.length]).toEqual([1, 0]);
});

test('a held value travels to a new destination', () => {
  const { loop, move, x } = setup();
  const timer = move({ chain: 'hold' });
  loop.step(5);
  timer.update({ to: 20 });
  expect(x()).toBe(10);
  loop.step(0.5);
  expect(x()).toBe(15);
  loop.step(5);
  expect([x(), timer.isValid]).toEqual([20, true]);
});

test('a finite chain of duration 0 runs all its cycles at once', () => {
  const { loop, move, x } = setup();
  const seen = [];
  move({ duration: 0, chain: 'accumulate', cycles: 3, onCycle: () => seen.push(x()) });
  loop.step(0);
  expect([seen, loop.size]).toEqual([[10, 20, 30], 0]);
});

test('a chain without onCycle does no work per cycle', () => {
  const { loop, move, x } = setup();
  const curve = vi.fn((p) => p);
  move({ chain: 'repeat', curve });
  loop.step(1e9 + 0.5);
  expect([x(), curve.mock.calls.length]).toEqual([5, 1]);
});

test('more cycles can be added in the last onCycle', () => {
  const { loop, move, x } = setup();
  move({
    chain: 'accumulate',
    cycles: 1,
    onCycle: (timer) => timer.cycle < 3 && timer.update({ cycles: timer.cycle + 1 }),
  });
  loop.step(10);
  expect([x(), loop.size]).toEqual([30, 0]);
});

test('repeatLinearly goes on from `from` to `to`, linearly', () => {
  const { loop, move, x } = setup();
  move({ from: 2, curve: 'hyperbolic', delay: 1, onComplete: repeatLinearly });
  loop.step(1002.25);
  expect([x(), loop.size]).toEqual([near(4), 1]);
});

test('oscillateSinusoidally swings back, then to and fro', () => {
  const { loop, move, x } = setup();
  move({ onComplete: oscillateSinusoidally });
  const swing = 5 - 5 * Math.SQRT1_2;
  const seen = [1, 0.25, 0.75, 0.25, 1000].map((dt) => {
    loop.step(dt);
    return x();
  });
  expect(seen).toEqual([10, near(10 - swing), 0, near(swing), near(swing)]);
});

test.each([
  [repeatLinearly, 2.5],
  [oscillateSinusoidally, 5 + 5 * Math.SQRT1_2],
])('%o works on top of another timer', (onComplete, own) => {
  const { loop, move, x } = setup();
  move({ to: 100, duration: 100 });
  move({ by: 10, blend: 'add', onComplete });
  loop.step(1.25);
  expect(x()).toEqual(near(1.25 + own));
});

test('a held value keeps its `from`, and travels along its curve', () => {
  const { loop, move, x } = setup();
  const timer = move({ by: 10, chain: 'hold', curve: 'hyperbolic' });
  loop.step(2);
  timer.update({ by: 20 });
  loop.step(0.5);
  expect(x()).toBe(12.5);
  loop.step(2);
  timer.update({ by: 20 });
  loop.step(2);
  expect([timer.from, x()]).toEqual([0, 20]);
});
