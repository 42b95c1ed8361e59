/** A wave that adds, over a timer that replaces. The heights are those that release 0.1.0 plays. */
import { expect, test } from 'vitest';
import { box, play, sceneOf, slide } from '../scenes.ts';

const rise = (more) => slide({ part: 'each', path: 'position.y', to: 2, ...more });
const wave = rise({ id: 'wave', to: undefined, by: 3, blend: 'add', wave: { order: 'linear', cycles: 1.5 } });

function heightsAt(time, timers, cues) {
  const player = play(sceneOf({ objects: [box('a', { type: 'swarm', count: 1000 })], timers, cues }));
  player.seek(time);
  const heights = player.object('a').instanceMatrix.array.filter((_, at) => at % 16 === 13);
  return [Math.min(...heights), Math.max(...heights)].map((height) => Number(height.toFixed(4)));
}

test('instances that begin at its end keep what it adds to a timer of no duration', () => {
  const timers = [rise({ duration: 0 }), wave];
  expect([0, 1].map((time) => heightsAt(time, timers))).toEqual([
    [2, 5],
    [5, 5],
  ]);
});

test('instances that have finished keep what it adds when the timer under it resumes', () => {
  const cues = [
    { id: 'stop', at: 0.25, action: 'pause', timer: 't' },
    { id: 'go', at: 0.75, action: 'resume', timer: 't' },
  ];
  expect(heightsAt(2.5, [rise({ duration: 4 }), wave], cues)).toEqual([4, 4]);
});
