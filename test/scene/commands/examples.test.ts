import { expect, test } from 'vitest';
import { builtInScenes } from '../../../src/scene/built-in.ts';
import { exampleCommands, runCommands } from '../../../src/scene/commands/index.ts';
import { box, differences, picture, play, sceneOf } from '../scenes.ts';

test.each([...builtInScenes])('each example changes what is seen in %s', (_, scene) => {
  const lookAt = (document) => {
    const player = play(document);
    const pictures = [1.3, 2].map((seconds) => {
      player.advance(seconds);
      return { ...picture(player), timers: [] };
    });
    player.dispose();
    return pictures;
  };
  const examples = exampleCommands(scene, 1);
  expect(examples.length).toBeGreaterThanOrEqual(5);
  const plain = lookAt(scene);
  for (const { source } of examples) {
    const changed = lookAt(runCommands(scene, source, 1).scene);
    expect(
      changed.flatMap((seen, index) => differences(seen, plain[index])),
      source,
    ).not.toEqual([]);
  }
});

test.each(['<input>', 'two words', '"', '3d', 'שלום', 'a', 'nil', ''])(
  'examples reach an object named %j',
  (name) => {
    const scene = sceneOf({ objects: [box('a'), box('0-b', { name })] });
    const targets = exampleCommands(scene, 0, '0-b').map(
      ({ source }) => runCommands(scene, source, 0).scene.timers[0].object,
    );
    expect(targets).toEqual(Array(6).fill('0-b'));
  },
);

test('a scene with nothing left in it has no examples', () => {
  const scene = sceneOf({ objects: [box('a')], cues: [{ id: 'c', at: 1, action: 'dispose', object: 'a' }] });
  expect(exampleCommands(scene, 2)).toEqual([]);
});
