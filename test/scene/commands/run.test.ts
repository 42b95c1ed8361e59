import { expect, test } from 'vitest';
import { runCommands } from '../../../src/scene/commands/index.ts';
import { ParseError } from '../../../src/text/index.ts';
import { box, play, sceneOf, slide } from '../scenes.ts';

const objects = [box('a', { name: 'MyObject', position: [2, 0, 0] }), box('the-ball', { name: 'Big Ball' })];
const scene = sceneOf({ objects });
const manual =
  '[Timer Object:MyObject Data:&MyObject->posx Destination:5.0 Method:@selector(linear:) Time:3.0 Flags:0];';
const edit = (...pairs) => pairs.reduce((text, [from, to]) => text.replaceAll(from, to), manual);
const timerOf = (source) => runCommands(scene, source, 0).scene.timers[0];

/** The x of MyObject so many seconds after a command. */
function xAfter(source, seconds, start = scene) {
  const player = play(runCommands(start, source, 0).scene);
  player.advance(seconds);
  return player.object('a')?.position.x;
}

test("the manual's line moves MyObject from where it is to 5 in 3 s, from the playhead on", () => {
  const player = play(scene);
  player.advance(1.1);
  const result = runCommands(scene, manual, player.time);
  player.apply(result.scene);
  player.advance(1.5);
  expect(player.object('a').position.x).toBeCloseTo(3.5, 9);
  player.advance(1.5);
  expect([player.object('a').position.x, player.stateOf(result.ids[0])]).toEqual([5, 'completed']);
  player.seek(2.6);
  expect(player.object('a').position.x).toBeCloseTo(3.5, 9);
});

test.each([
  manual.toUpperCase(),
  manual.toLowerCase(),
  edit([' ', '\u00a0']),
  edit([' ', '\r\n  ']),
  edit(['MyObject', '“MyObject”']),
  edit(['MyObject', '‘my object’'], ['->', '–>']),
  edit(['MyObject', '@"a"'], [';', ' // there']),
  edit(['&MyObject->posx', 'position.x'], ['5.0', '5.0f']),
  edit(['MyObject->posx', '(MyObject->position->x)'], ['Flags:0', 'Callback:nil Flags:(SETDESTINATION)']),
  '[Timer Flags:0 Time:3 Method:@selector(linear) Destination:10/2 Data:"position.x" Object:a]',
])("%j is the manual's line", (source) => expect(timerOf(source)).toEqual(timerOf(manual)));

test.each([
  ['roty', '−M_PI/2', 'rotation.y', -Math.PI / 2],
  ['scalez', '.5', 'scale.z', 0.5],
  ['opacity', '0', 'material.opacity', 0],
  ['material.emissiveIntensity', '2', 'material.emissiveIntensity', 2],
  ['pos', '{1, -2, 3}', 'position', [1, -2, 3]],
  ['color', '#ff8866', 'material.color', '#ff8866'],
  ['material.color', '0x0088ff', 'material.color', '#0088ff'],
])('Data %s goes to %s', (data, destination, path, to) => {
  expect(timerOf(edit(['posx', data], ['5.0', destination]))).toMatchObject({ path, to });
});

test.each([
  ['1', 7.5, 14.5],
  ['DOESNTDIE|REPEAT', 7.5, 3.5],
  ['0x11', 7.5, 3.5],
  ['16 | doesntdie', 7.5, 3.5],
  ['2', 7.5, 5],
  ['0 Start:-1', 1.5, 2],
  ['0 CallbackObject:MyObject Callback:@selector(Repeatlinearly:)', 4, 3],
  ['0 CallbackObject:Timer Callback:@selector(Oscilatesinusodally:)', 4, 4.25],
  ['0 Callback:@selector(oscillateSinusoidally:)', 4, 4.25],
])('with Flags:%s, at %d s x is %d', (flags, seconds, x) => {
  expect(xAfter(edit(['Flags:0', `Flags:${flags}`]), seconds)).toBeCloseTo(x, 9);
});

test('CLAMP holds, with or without DOESNTDIE, and the methods have both spellings', () => {
  expect(['CLAMP', '5'].map((flags) => timerOf(edit([':0]', `:${flags}]`])).chain)).toEqual(['hold', 'hold']);
  for (const method of ['sinusodal', 'Sinusoidal'])
    expect(timerOf(edit(['linear', method])).curve).toBe('sinusoidal');
});

test('KILLOTHERS replaces the timers on a value; without it, movements add up', () => {
  const moving = sceneOf({ objects, timers: [slide({ to: 12 })] });
  expect(xAfter(manual, 3, moving)).toBeCloseTo(15, 9);
  expect(xAfter(edit(['Flags:0', 'Flags:KILLOTHERS']), 3, moving)).toBe(5);
});

test.each(['0', 'DOESNTDIE'])('dispose disposes the callback object, with Flags:%s', (flags) => {
  const source = `[Timer Object:the-ball Time:2 CallbackObject:MyObject Callback:@selector(dispose) Flags:${flags}]`;
  expect([xAfter(source, 1.9), xAfter(source, 2)]).toEqual([2, undefined]);
});

test('a chain may call back to another object, whose disposal ends it', () => {
  const chain = edit(['Flags:0', 'CallbackObject:the-ball Callback:@selector(Repeatlinearly:) Flags:0']);
  const disposal = '[Timer Object:the-ball Time:4 Callback:@selector(dispose) Flags:0]';
  expect(xAfter(chain, 5)).toBeCloseTo(4, 9);
  expect(xAfter(chain + disposal, 5)).toBeCloseTo(3, 9);
});

test('doc comments name timers, and plain comments do not', () => {
  const source = `/** <b>slide</b> 🌎 */ ${manual}\n/// two\n/// lines\n${manual} <doc>tagged</doc>${manual} /* no */${manual}`;
  const result = runCommands(scene, source, 0);
  expect(result.scene.timers.map(({ name }) => name)).toEqual([
    '<b>slide</b> 🌎',
    'two lines',
    'tagged',
    undefined,
  ]);
  expect(result.ids).toEqual(result.scene.timers.map(({ id }) => id));
});

function failure(source, start = scene, time = 0) {
  try {
    runCommands(start, source, time);
  } catch (error) {
    expect(error).toBeInstanceOf(ParseError);
    return error;
  }
  throw new Error(`Accepted: ${source}`);
}

// ^ marks the place of the error.
test.each([
  ['^', 'a command such as'],
  ['[^Clock]', 'Timer'],
  ['[Timer Flags:0^]', 'Object:, which every command needs'],
  ['[Timer Object:a^]', 'Flags:, which every command needs'],
  ['[Timer Object:a Flags:0^', '"]"'],
  ['[Timer Object:a ^Tim:1]', 'Time:'],
  ['[Timer Object:a ^Object:a]', 'only once'],
  ['[Timer Object:a Data:posx Destination:1 Flags:0^]', 'Method: to go with Data:'],
  ['[Timer Object:a Destination:1 Flags:0^]', 'Data: to go with Destination:'],
  ['[Timer Object:a Start:1 Flags:0^]', 'Data: to go with Start:'],
  ['[Timer Object:a CallbackObject:a Flags:0^]', 'Callback: to go with CallbackObject:'],
  ['[Timer Object:^Nobody Flags:0]', '(a or the-ball)'],
  ['[Timer Object:a Flags:^32]', 'from 0 to 31'],
  ['[Timer Object:a Flags:^REPEAT]', 'DOESNTDIE'],
  ['^[Timer Object:a Flags:1]', 'a Time: of at least 0.01'],
  ['[Timer Object:a Callback:^@selector(repeatLinearly:) Flags:0]', 'Data:'],
  [edit(['3.0', '^-3']), 'a number from 0 to 86,400'],
  [edit(['5.0', '1/^0']), 'finite'],
  [edit(['5.0', '^#fff']), 'a number for position.x'],
  [edit(['posx', 'color'], ['5.0', '^#ggg']), 'a colour'],
  [edit(['posx', '^__proto__.x']), 'a property such as posx'],
  [edit(['&MyObject', '&^BigBall']), 'the data of MyObject'],
  [edit(['linear', '^cubic']), 'linear, sinusoidal, hyperbolic'],
  [edit(['Flags:0', 'Callback:^@selector(dispose) Flags:CLAMP']), 'never ends'],
  [`^/** ${'x'.repeat(201)} */ ${manual}`, 'a name at most 200'],
])('%s expects %s', (marked, expected) => {
  const error = failure(marked.replace('^', ''));
  expect([error.line, error.column]).toEqual([1, marked.indexOf('^') + 1]);
  expect(error.expected).toContain(expected);
});

test('a mistake in the second command applies neither', () => {
  const before = structuredClone(scene);
  expect(failure(`${manual}\n[Timer Object:b Flags:0]`)).toMatchObject({ line: 2, column: 15 });
  expect(scene).toEqual(before);
});

test('a name that two objects have, a disposed object and endless input are refused', () => {
  const twins = sceneOf({ objects: [box('a', { name: 'MyObject' }), box('b', { name: 'MyObject' })] });
  expect(failure(manual, twins).message).toContain('2 objects have this name: a or b');
  const doomed = sceneOf({ objects, cues: [{ id: 'c', at: 1, action: 'dispose', object: 'a' }] });
  expect(failure(manual, doomed, 2).message).toContain('disposed at 1 s');
  expect(failure(manual.repeat(200)).expected).toBe('at most 20,000 characters');
});
