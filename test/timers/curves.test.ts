import { describe, expect, test } from 'vitest';
import { curves } from '../../src/three/index.ts';
import { setup } from './setup.ts';

const formulas = {
  linear: [(p) => p, 1],
  sinusoidal: [(p) => (1 - Math.cos(Math.PI * p)) / 2, 1],
  hyperbolic: [(p) => p ** 2, 1],
  tanh: [(p) => 0.5 + Math.sinh(6 * p - 3) / Math.cosh(6 * p - 3) / (2 * Math.tanh(3)), 1],
  bump: [(p) => Math.sin(Math.PI * p), 0],
  triangular: [(p) => Math.min(2 * p, 2 - 2 * p), 0],
  parabolic: [(p) => 1 - (2 * p - 1) ** 2, 0],
};

test('every built-in curve has a formula to be checked against', () => {
  expect(Object.keys(curves)).toEqual(Object.keys(formulas));
});

describe.each(Object.entries(formulas))('%s', (name, [formula, end]) => {
  test('is exact at both ends', () => {
    expect([curves[name](0), curves[name](1)]).toEqual([0, end]);
  });

  test('is within 1e-15 of its formula', () => {
    const errors = Array.from({ length: 10_001 }, (_, i) =>
      Math.abs(curves[name](i / 1e4) - formula(i / 1e4)),
    );
    expect(Math.max(...errors)).toBeLessThan(1e-15);
  });

  test.each([undefined, 'repeat', 'oscillate', 'accumulate', 'hold'])(
    'with chain %s gives the same values by name as through a function',
    (chain) => {
      const { loop, mesh } = setup();
      const options = { from: 0.1, to: 0.7, duration: 0.9, chain };
      const named = loop.animate(mesh, 'position.x', { ...options, curve: name });
      loop.animate(mesh, 'position.y', { ...options, curve: (p) => formula(p) });
      for (let frame = 0; frame < 100; frame++) {
        loop.step(0.03);
        expect(mesh.position.x).toBeCloseTo(mesh.position.y, 12);
        expect(mesh.position.x).toBeCloseTo(named.value, 12);
      }
    },
  );

  test('turns round to the bit', () => {
    const { move, steps, x } = setup();
    move({ from: 0.7, to: 0.1, curve: name, duration: 0.3, chain: 'oscillate' });
    steps(18, 1 / 60);
    expect(x()).toBe(end === 1 ? 0.1 : 0.7);
    steps(18, 1 / 60);
    expect(x()).toBe(0.7);
  });

  test('ends to the bit', () => {
    const { move, steps, x } = setup();
    move({ from: 0.7, to: 0.1, curve: name, duration: 0.3 });
    steps(18, 1 / 60);
    expect(x()).toBe(end === 1 ? 0.1 : 0.7);
  });
});

test.each([
  ['stops just short', (p) => 1 - 2 ** (-10 * p), 10],
  ['nearly returns', (p) => Math.sin(Math.PI * p), 0],
])('a custom curve that %s still ends exactly', (_, curve, end) => {
  const { loop, move, x } = setup();
  move({ curve });
  loop.step(1);
  expect(x()).toBe(end);
});

test.each([
  ['throws', () => JSON.parse('{'), SyntaxError],
  ['returns NaN', () => Number.NaN, RangeError],
  ['returns a string', () => '1', RangeError],
])('a curve that %s cancels its timer and leaves the last good value', (_, fail, type) => {
  const { loop, move, steps, x, takeErrors } = setup();
  const timer = move({ curve: (p) => (p < 0.6 ? p : fail()), onComplete: () => expect.unreachable() });
  steps(8, 0.25);
  expect([x(), timer.state, loop.size]).toEqual([5, 'cancelled', 0]);
  expect(takeErrors()).toEqual([{ error: expect.any(type), timer }]);
});

test('a curve that fails only at its end cancels instead of completing', () => {
  const { move, steps, x, takeErrors } = setup();
  const timer = move({ curve: (p) => p / (p < 1 ? 1 : 0), onComplete: () => expect.unreachable() });
  steps(2, 0.5);
  expect([x(), timer.state, takeErrors().length]).toEqual([5, 'cancelled', 1]);
});

test('a failing curve in a blend keeps what it had added', () => {
  const { move, steps, x, takeErrors } = setup();
  move();
  move({ by: 4, blend: 'add', curve: (p) => (p < 0.6 ? p : Number.NaN) });
  steps(4, 0.25);
  expect([x(), takeErrors().length]).toEqual([12, 1]);
});
