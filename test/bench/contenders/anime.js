// anime.js takes the time from `Date.now`, which it looks up as it loads.
let now = 0;
const { now: wallClock } = Date;
Date.now = () => now;
const { animate: animateEarly, engine } = await import('animejs');
Date.now = wallClock;

// Its documentation's advice for speed: no rounding, and no composition of overlapping tweens.
engine.useDefaultMainLoop = false;
engine.precision = -1;
engine.defaults.composition = 'none';

// So that it never takes a step of 1/60 for one that came too soon.
engine.fps = 1e6;

/** anime.js gives every animation a head start of 12 ms, which this takes back. */
function animate(target, parameters) {
  const present = now;
  now += 12;
  animateEarly(target, parameters);
  now = present;
}

let adapter = null;
let swarm = null;

export function step(dt) {
  now += dt * 1000;
  engine.update();
  if (swarm) adapter.commitChanges(swarm.mesh);
}

const oscillation = (key, to, duration) => ({
  [key]: to,
  duration: duration * 1000,
  ease: 'inOutSine',
  loop: true,
  alternate: true,
});

export function oscillate(mesh, { part, key, to }, duration) {
  animate(mesh[part], oscillation(key, to, duration));
}

export function once(mesh, { part, key }, to, duration) {
  animate(mesh[part], { [key]: to, duration: duration * 1000, ease: 'linear' });
}

/** Loaded only for instances, so that the other work does not pay for the adapter's look-ups. */
export async function prepareInstances(mesh) {
  adapter = await import('animejs/adapters/three');
  swarm = { mesh, instances: adapter.getInstances(mesh) };
}

export function oscillateInstance(_mesh, index, to, duration) {
  animate(swarm.instances[index], oscillation('y', to, duration));
}
