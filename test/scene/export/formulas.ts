/** Scenes that hold the formulas in exported code to the plan's: every wave, scatter, and copies that cues reach. */
import fc from 'fast-check';
import { sceneOf } from '../scenes.ts';
import { cues, move } from './documents.ts';

const shape = { kind: 'tetrahedron' };
const onEach = (id, object, path, more) => move(id, object, path, { part: 'each', ...more });

const waves = ['grid', 'disc'].flatMap((layout) =>
  ['linear', 'radial', 'spiral', 'random'].map((order, at) => [
    `wave-${order}-on-${layout}`,
    sceneOf({
      length: 3,
      seed: 1 + 123_456_789 * at,
      objects: [{ id: 'field', type: 'swarm', shape, layout, count: 1000 + 77 * at, width: 7 }],
      timers: [
        onEach('bob', 'field', 'position.y', {
          to: 1,
          scatter: 0.5,
          duration: 0.8,
          chain: 'oscillate',
          wave: { order, cycles: 1.5 },
        }),
      ],
    }),
  ]),
);

const copyTimers = [
  onEach('fly', 'well', 'position', { by: [0, 2, 0], scatter: [1, 0.5, 1], curve: 'back' }),
  onEach('spin', 'well', 'rotation.y', { by: 1, duration: 0.45, chain: 'accumulate' }),
  onEach('pulse', 'well', 'scale.x', { to: 2, duration: 0.3, delay: 0.2, chain: 'oscillate', cycles: 3 }),
  onEach('swell', 'well', 'scale.y', { from: 0.5, to: 2, duration: 0.6, delay: 0.3, chain: 'hold' }),
  onEach('shrink', 'well', 'scale.z', { from: 3, duration: 0.7, delay: 0.1 }),
  onEach('thin', 'well', 'material.opacity', { to: 0, duration: 0.5 }),
];
const randomCue = fc.tuple(
  fc.nat(30).map((tenths) => 0.013 + tenths / 10),
  fc.constantFrom('pause', 'pause', 'resume', 'resume', 'fire', 'cancel'),
);
const cuedCopies = copyTimers.flatMap((timer, seed) =>
  fc.sample(fc.array(randomCue, { minLength: 2, maxLength: 5 }), { seed, numRuns: 4 }).map((rows, at) => [
    `cues-on-${timer.id}-${at}`,
    sceneOf({
      length: 3,
      seed: at,
      objects: [
        {
          id: 'well',
          type: 'spawner',
          shape,
          lifetime: 1.5,
          batch: 3,
          scatter: { time: at % 2 ? 0.3 : 0, position: [1, 2, 3], rotation: [1, 0, 2] },
        },
      ],
      timers: [
        { id: 'clock', object: 'well', duration: 0.37, chain: 'repeat', onCycle: 'spawn' },
        ...copyTimers,
      ],
      cues: cues(...rows.map((row) => [...row, timer.id])),
    }),
  ]),
);

export const formulas = new Map([...waves, ...cuedCopies]);
