import { gsap } from 'gsap/gsap-core.js';

// The core without CSSPlugin, stepped by hand. It does not look for tweens to overwrite unless asked.
gsap.ticker.remove(gsap.updateRoot);
gsap.updateRoot(0);
let now = 0;

export function step(dt) {
  now += dt;
  gsap.updateRoot(now);
}

export function oscillate(mesh, { part, key, to }, duration) {
  gsap.to(mesh[part], { [key]: to, duration, ease: 'sine.inOut', repeat: -1, yoyo: true, lazy: false });
}

export function once(mesh, { part, key }, to, duration) {
  gsap.to(mesh[part], { [key]: to, duration, ease: 'none', lazy: false });
}
