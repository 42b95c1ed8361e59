import { createLoop, instance } from 'tickwork';

export const loop = createLoop();

export const step = (dt) => loop.step(dt);

export function oscillate(mesh, { path, to }, duration) {
  loop.animate(mesh, path, { to, duration, curve: 'sinusoidal', chain: 'oscillate' });
}

export function once(mesh, { path }, to, duration) {
  loop.animate(mesh, path, { to, duration });
}

export function oscillateInstance(mesh, index, to, duration) {
  loop.animate(instance(mesh, index), 'position.y', {
    to,
    duration,
    curve: 'sinusoidal',
    chain: 'oscillate',
  });
}
