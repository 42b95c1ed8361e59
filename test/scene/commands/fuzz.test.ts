import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exampleCommands, runCommands } from '../../../src/scene/commands/index.ts';
import { parseScene } from '../../../src/scene/index.ts';
import { ParseError } from '../../../src/text/index.ts';
import { mutationsOf } from '../mutations.ts';
import { play, sceneOf } from '../scenes.ts';

const scene = sceneOf();
const pieces = [
  '[',
  ']',
  ':',
  '|',
  '->',
  '"',
  '“',
  '/**',
  '*/',
  '\n',
  '-',
  '1e999',
  'nil',
  '__proto__',
  '{',
  '#',
  '@',
];
const examples = exampleCommands(scene).map(({ source }) => mutationsOf(source, pieces));

const argument = (label, ...values) =>
  fc.constantFrom(...values).map((value) => (value === '' ? '' : `${label}:${value}`));
const numbers = ['0', '-0', '0.001', '2', '-3', '1e9', '{1,2,3}', '#123'];
const wellFormed = fc
  .tuple(
    argument('Object', 'a', 'b'),
    fc.oneof(
      fc.constant(''),
      fc
        .tuple(
          argument('Data', 'posx', '&a->rot', 'color', 'opacity'),
          argument('Destination', ...numbers),
          argument('Start', '', '', '1'),
        )
        .map((parts) => `${parts.join(' ')} Method:@selector(bounce:)`),
    ),
    argument('Time', '', '0', '0.001', '0.5', '2', '1e9'),
    argument('Callback', '', '@selector(dispose)', '@selector(repeatLinearly:) CallbackObject:b'),
    fc.nat(31).map((flags) => `Flags:${flags}`),
  )
  .map((parts) => `[Timer ${parts.join(' ')}]`);

test.each([
  ['any text', fc.string({ unit: 'binary' }), 0],
  ['damaged examples', fc.oneof(...examples), 20],
  ['any mix of parameters', wellFormed, 100],
])('%s gives a scene that plays and saves, or a located error', (_, sources, leastAccepted) => {
  let accepted = 0;
  const check = (source) => {
    let result: ReturnType<typeof runCommands>;
    try {
      result = runCommands(scene, source, 0.5);
    } catch (error) {
      expect(error).toBeInstanceOf(ParseError);
      expect(error.message).toMatch(/^Line [1-9]\d*, column [1-9]\d*: expected .+, but found ./s);
      expect(error.line).toBeLessThanOrEqual(source.split(/\r\n|\r|\n/).length);
      return;
    }
    accepted++;
    expect(parseScene(JSON.parse(JSON.stringify(result.scene)))).toEqual(result.scene);
    const errors = [];
    play(result.scene, { onError: (error) => errors.push(error) }).advance(5);
    expect(errors).toEqual([]);
  };
  fc.assert(fc.property(sources, check), { seed: 3, numRuns: 2000 });
  expect(accepted).toBeGreaterThanOrEqual(leastAccepted);
});
