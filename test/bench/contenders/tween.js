import { Easing, Group, Tween } from '@tweenjs/tween.js';

const group = new Group();
let now = 0;

export function step(dt) {
  now += dt * 1000;
  // `false` drops the tweens that have ended.
  group.update(now, false);
}

export function oscillate(mesh, { part, key, to }, duration) {
  const tween = new Tween(mesh[part], group).to({ [key]: to }, duration * 1000);
  tween.easing(Easing.Sinusoidal.InOut).yoyo(true).repeat(Infinity).start(now);
}

export function once(mesh, { part, key }, to, duration) {
  new Tween(mesh[part], group).to({ [key]: to }, duration * 1000).start(now);
}
