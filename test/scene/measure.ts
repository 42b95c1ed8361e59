/** Times the player, for the figures in `docs/scene-format.md`: `npx tsx test/scene/measure.ts [part of a name]`. */
import { readFileSync } from 'node:fs';
import { changeTimer, Player, parseScene } from '../../src/scene/index.ts';

const asset = (name) => JSON.parse(readFileSync(new URL(`../../assets/${name}.json`, import.meta.url)));
const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const shape = { kind: 'tetrahedron' };
const wave = { part: 'each', duration: 1.5, chain: 'oscillate', wave: { order: 'radial', cycles: 5 } };

function swarm(count, timers, cues = []) {
  return {
    version: 2,
    objects: [{ id: 'a', type: 'swarm', shape, count }],
    timers: timers.map((timer, index) => ({ id: `t${index}`, object: 'a', ...wave, ...timer })),
    cues,
  };
}

const bob = { path: 'position.y', from: -1, to: 1, curve: 'sinusoidal' };
const stopAndGo = (count, timers) =>
  many(count, (at) => ({
    id: `c${at}`,
    at: (at + 1) / 100,
    action: at % 2 ? 'resume' : 'pause',
    timer: `t${Math.floor(at / 2) % timers}`,
  }));
const fountain = (timers, cues, batch = 100) => ({
  version: 2,
  objects: [{ id: 'a', type: 'spawner', shape, lifetime: 10, batch }],
  timers: [
    { id: 'clock', object: 'a', duration: batch / 200, chain: 'repeat', onCycle: 'spawn' },
    ...many(timers, (at) => ({
      id: `t${at}`,
      object: 'a',
      part: 'each',
      path: 'position',
      by: [1, 1, 1],
      delay: at / 4,
      duration: 9,
    })),
  ],
  cues: stopAndGo(cues, timers).map((cue) => ({ ...cue, at: cue.at + 10.01 })),
});
const onOneBox = (timers) => ({ version: 2, objects: [{ id: 'a', type: 'mesh', shape }], timers });

const documents = {
  'The tour': asset('tour'),
  Clockwork: asset('clockwork'),
  '2,000 copies, two at a time': fountain(1, 0, 2),
  'A wave of 100,000': swarm(100_000, [bob]),
  'A wave of 1,000,000': swarm(1_000_000, [bob]),
  '44,000 instances, three adders': swarm(
    44_000,
    many(3, () => ({ path: 'position', by: [1, 1, 1], blend: 'add' })),
  ),
  '100,000 instances, two timers, 20 cues': swarm(
    100_000,
    [
      { path: 'position', to: [1, 1, 1] },
      { path: 'rotation.y', to: 1 },
    ],
    stopAndGo(20, 2),
  ),
  '2,000 copies, 20 timers': fountain(20, 0),
  '2,000 copies, one timer, 1,000 cues': fountain(1, 1000),
  '2,000 orbits in turn': onOneBox(
    many(2000, (at) => ({ id: `t${at}`, object: 'a', path: 'position', around: [1, 0, 0], at, duration: 2 })),
  ),
  '2,000 steps in turn, under 100 adders': onOneBox(
    many(2000, (at) => ({
      id: `t${at}`,
      object: 'a',
      path: 'position',
      by: [1, 0, 0],
      at,
      duration: 2,
      blend: at % 20 ? 'replace' : 'add',
    })),
  ),
};

function milliseconds(work, times = 1) {
  const taken = many(times, (index) => {
    const start = performance.now();
    work(index);
    return performance.now() - start;
  });
  return Number(taken.sort((a, b) => a - b)[Math.floor(times / 2)].toPrecision(2));
}

const rows = {};
for (const [name, json] of Object.entries(documents)) {
  if (!name.includes(process.argv[2] ?? '')) continue;
  let player: Player;
  const open = milliseconds(() => {
    player = new Player(parseScene(json));
    player.loop.step(10);
  });
  const step = milliseconds(() => player.loop.step(1 / 60), 31);
  const seek = milliseconds((index) => player.seek(index % 2 ? 10 : 22), 5);
  const { id, duration } = player.document.timers.findLast(({ path }) => path);
  const tweak = (index) => player.apply(changeTimer(player.document, id, { duration: duration + index + 1 }));
  const edit = milliseconds(tweak, 3);
  rows[name] = { open, step, seek, edit };
  player.dispose();
}
console.table(rows);
