import { expect, test } from 'vitest';
import { builtInScenes } from '../../../src/scene/built-in.ts';
import { columnsOf, sample, sampleFrames } from '../../../src/scene/cli/sampling.ts';
import { box, play, sceneOf, slide } from '../scenes.ts';

test('each driven number has one column, and namesakes are told apart', () => {
  const scene = sceneOf({
    objects: [box('a', { name: 'twin' }), box('b', { name: 'twin' }), box('c')],
    timers: [
      slide(),
      slide({ id: 'whole', path: 'position', to: [1, 2, 3] }),
      slide({ id: 'other', object: 'b' }),
      slide({ id: 'tint', object: 'c', path: 'material.color', to: '#f00' }),
      { id: 'wait', object: 'c', duration: 1 },
    ],
  });
  expect(columnsOf(scene).map(({ title }) => title)).toEqual([
    ...['x', 'y', 'z'].map((axis) => `twin#a.position.${axis}`),
    'twin#b.position.x',
    ...['r', 'g', 'b'].map((channel) => `c.material.color.${channel}`),
  ]);
});

test.each([...builtInScenes])('the frames of %s agree with a jump to their time', (_, scene) => {
  const columns = columnsOf(scene);
  const frames = [...sampleFrames(play(scene), columns, 2.3, 30)];
  expect(frames).toHaveLength(70);
  const player = play(scene);
  player.seek(2.3);
  const expected = sample(player, columns);
  expect(expected.some((value) => value !== null)).toBe(true);
  expect(frames[69].values).toEqual(
    expected.map((value) => (value === null ? null : expect.closeTo(value, 8))),
  );
});
