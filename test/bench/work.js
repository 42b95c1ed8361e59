// The kinds of work. Each takes a contender and a size, checks the values reached, and returns figures.
// This file runs in Node and in the browser.
import { BoxGeometry, InstancedMesh, Mesh, MeshStandardMaterial } from 'three';

const DT = 1 / 60;
const WARM_UP = 60;
/** Of the distance. The mixer's curve is sampled, and the peers round. */
const TOLERANCE = 2e-3;

const MOTIONS = [
  ['position', 'x', 0, 5],
  ['position', 'y', 0, 2.5],
  ['rotation', 'y', 0, 1.5],
  ['scale', 'z', 1, 2],
  ['material', 'opacity', 1, 0.2],
].map(([part, key, from, to]) => ({ part, key, from, to, path: `${part}.${key}` }));

const geometry = new BoxGeometry();
const createMeshes = (count) =>
  Array.from({ length: count }, () => new Mesh(geometry, new MeshStandardMaterial()));

/** From 1 to 3 s in whole milliseconds, scattered so that neighbours are out of phase. */
const durationOf = (timer) => 1 + ((timer * 7919) % 2001) / 1000;
const swingAt = (time, duration) => (1 - Math.cos((Math.PI * time) / duration)) / 2;

function check(what, actual, expected, distance) {
  if (Math.abs(actual - expected) <= TOLERANCE * Math.abs(distance)) return;
  throw new Error(`${what} is ${actual}, and should be ${expected}`);
}

function elapsed(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** Milliseconds for each of `count` calls, after a warm-up. */
function sample(count, action) {
  return Array.from({ length: WARM_UP + count }, () => elapsed(action)).slice(WARM_UP);
}

function startOscillations(contender, meshes) {
  for (const [i, mesh] of meshes.entries()) {
    for (const [m, motion] of MOTIONS.entries()) contender.oscillate(mesh, motion, durationOf(5 * i + m));
  }
}

/** Five endless oscillations on every mesh. `heap` measures memory where the platform can. */
export function oscillations(contender, timers, heap) {
  const meshes = createMeshes(timers / 5);
  let steps = 0;
  const step = () => contender.step(DT, steps++);
  // No contender starts at a round time, which it could store for less.
  for (let i = 0; i < 7; i++) contender.step(DT);

  const before = heap?.settled();
  // Some put off part of their set-up until the first step, so that counts as creation.
  const creation = elapsed(() => step(startOscillations(contender, meshes)));
  const memory = heap && (heap.settled() - before) / timers;
  const times = sample(timers > 10_000 ? 120 : 400, step);
  const garbage = heap && heap.allocatedBy(step) / timers;

  const reached = (timer) => meshes[Math.floor(timer / 5)][MOTIONS[timer % 5].part][MOTIONS[timer % 5].key];
  const errorOf = (timer) => {
    const { from, to } = MOTIONS[timer % 5];
    return (reached(timer) - from) / (to - from) - swingAt(steps * DT, durationOf(timer));
  };
  // tween.js shows the wrong end on the frame in which it turns round, so a miss gets one more frame.
  const misses = Array.from({ length: timers }, (_, timer) => timer).filter(
    (timer) => !(Math.abs(errorOf(timer)) <= TOLERANCE),
  );
  step();
  for (const timer of misses) check(`The error of timer ${timer}`, errorOf(timer), 0, 1);
  return { step: times, creation: [creation], memory: [memory], garbage: [garbage] };
}

/** On each step a tenth of the timers end, and as many start toward new ends. */
export function churn(contender, timers) {
  const meshes = createMeshes(timers / 5);
  const batch = timers / 10;
  const duration = 9.5 * DT;
  const endOf = (round) => (round % 2 ? 0.25 : 0.75);
  let frame = 0;
  const times = sample(240, () => {
    const first = (frame % 10) * batch;
    const to = endOf(Math.floor(frame++ / 10));
    for (let timer = first; timer < first + batch; timer++) {
      contender.once(meshes[Math.floor(timer / 5)], MOTIONS[timer % 5], to, duration);
    }
    contender.step(DT);
  });

  const [from, to] = [endOf(frame / 10), endOf(frame / 10 - 1)];
  for (let timer = 0; timer < timers; timer++) {
    const { part, key, path } = MOTIONS[timer % 5];
    const progress = Math.min(1, ((10 - Math.floor(timer / batch)) * DT) / duration);
    check(
      `${path} of timer ${timer}`,
      meshes[Math.floor(timer / 5)][part][key],
      from + (to - from) * progress,
      to - from,
    );
  }
  return { step: times };
}

/** One oscillation in y on every instance of one mesh, up to the buffer being ready to draw. */
export async function instances(contender, count) {
  const mesh = new InstancedMesh(geometry, new MeshStandardMaterial(), count);
  mesh.computeBoundingSphere();
  await contender.prepareInstances?.(mesh);
  for (let i = 0; i < count; i++) contender.oscillateInstance(mesh, i, 2, durationOf(i));
  const times = sample(120, () => contender.step(DT));
  for (let i = 0; i < count; i++) {
    check(
      `y of instance ${i}`,
      mesh.instanceMatrix.array[i * 16 + 13],
      2 * swingAt((WARM_UP + 120) * DT, durationOf(i)),
      2,
    );
  }
  return { step: times };
}

/** Tickwork alone: disposing one mesh, and a step in which every timer is only waiting. */
export function scaling(contender, timers) {
  const { loop } = contender;
  const meshes = createMeshes(timers / 5);
  startOscillations(contender, meshes);
  // One call is too quick for the clock, so each sample is the mean of several.
  const perCall = (calls, action) => {
    const batch = () => {
      for (let call = 0; call < calls; call++) action();
    };
    return sample(40, batch).map((time) => time / calls);
  };

  let disposed = 0;
  const disposal = perCall(10, () => meshes[(disposed++ * 7919) % meshes.length].dispose());
  check('The count of timers', loop.size, timers - 5 * disposed, 0);

  loop.dispose();
  for (const mesh of meshes) for (const { path, to } of MOTIONS) loop.animate(mesh, path, { to, delay: 1e6 });
  const waiting = perCall(1000, () => loop.step(DT));
  check('The count of waiting timers', loop.size, timers, 0);
  return { disposal, waiting };
}
