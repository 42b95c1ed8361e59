import { BoxGeometry, Mesh, MeshStandardMaterial } from 'three';
import { expect, onTestFinished } from 'vitest';
import { createLoop } from '../../src/three/index.ts';

export const createMesh = () => new Mesh(new BoxGeometry(), new MeshStandardMaterial());

/**
 * A loop, a mesh, and `move`, which starts the usual timer: `position.x`, linear, 0 to 10 in 1 s.
 * The test fails if anything reaches `onError` that it does not take out with `takeErrors`.
 */
export function setup(options = {}) {
  const errors = [];
  const loop = createLoop({ onError: (error, timer) => errors.push({ error, timer }), ...options });
  const mesh = createMesh();
  onTestFinished(() => expect(errors.map(({ error }) => error)).toEqual([]));
  return {
    loop,
    mesh,
    move: (changes = {}, owner = mesh) => {
      const end = 'by' in changes ? {} : { to: 10 };
      return loop.animate(owner, 'position.x', { ...end, duration: 1, ...changes });
    },
    x: () => mesh.position.x,
    steps: (count, dt) => {
      for (let i = 0; i < count; i++) loop.step(dt);
    },
    takeErrors: () => errors.splice(0),
  };
}

export const near = (value) => expect.closeTo(value, 9);

/** True if what `make` returns can be collected while everything else it set up lives on. */
export async function isCollected(make) {
  const reference = new WeakRef(make());
  // A WeakRef keeps its target alive until the present job ends.
  await new Promise((resolve) => setImmediate(resolve));
  globalThis.gc();
  return reference.deref() === undefined;
}
