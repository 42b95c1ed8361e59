import { expect, test } from 'vitest';
import { retime } from '../../../src/app/timeline/retime.ts';
import { sceneOf, slide } from '../../scene/scenes.ts';

test.each([
  [{ delay: 1 }, 'delay', -3, [undefined, 0, 1]],
  [{ at: 4, delay: 1 }, 'delay', 0.5, [4, 1.5, 1]],
  [{ at: 4, delay: 1 }, 'delay', -3, [2, 0, 1]],
  [{ at: 4 }, 'delay', -9, [undefined, 0, 1]],
  [{ chain: 'repeat' }, 'duration', -9, [undefined, 0, 0.05]],
])('%j with its %s moved by %d has the time, delay and duration %j', (changes, timing, seconds, expected) => {
  const scene = sceneOf({ timers: [slide(changes)] });
  const [{ at, delay, duration }] = retime(scene, scene.timers[0], timing, seconds).timers;
  expect([at, delay, duration]).toEqual(expected);
});
