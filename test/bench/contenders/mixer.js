import { AnimationClip, AnimationMixer, LoopOnce, LoopPingPong, NumberKeyframeTrack, Object3D } from 'three';

const KEYS = 32;
const mixer = new AnimationMixer(new Object3D());
const clips = new Map();
const ended = [];

const trackName = ({ part, key }) => (part === 'material' ? `.material.${key}` : `.${part}[${key}]`);

mixer.addEventListener('finished', ({ action }) => ended.push(action));

export function step(dt) {
  mixer.update(dt);
  // Dropping a clip puts back the value from before it played, so the end is written again.
  for (const action of ended.splice(0)) {
    const clip = action.getClip();
    mixer.uncacheClip(clip);
    clip.userData.holder[clip.userData.key] = clip.userData.to;
  }
}

/** One sampled clip for each property, shared by all meshes and played at their own speeds. */
export function oscillate(mesh, motion, duration) {
  if (!clips.has(motion)) {
    const times = Array.from({ length: KEYS + 1 }, (_, key) => key / KEYS);
    const values = times.map(
      (p) => motion.from + ((motion.to - motion.from) * (1 - Math.cos(Math.PI * p))) / 2,
    );
    clips.set(motion, new AnimationClip('', 1, [new NumberKeyframeTrack(trackName(motion), times, values)]));
  }
  mixer.clipAction(clips.get(motion), mesh).setLoop(LoopPingPong, Infinity).setDuration(duration).play();
}

export function once(mesh, motion, to, duration) {
  const { part, key } = motion;
  const track = new NumberKeyframeTrack(trackName(motion), [0, duration], [mesh[part][key], to]);
  const clip = new AnimationClip('', duration, [track]);
  clip.userData = { holder: mesh[part], key, to };
  mixer.clipAction(clip, mesh).setLoop(LoopOnce, 1).play();
}
