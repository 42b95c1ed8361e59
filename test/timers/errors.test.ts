import { expect, test } from 'vitest';
import { createLoop } from '../../src/three/index.ts';
import { setup } from './setup.ts';

const badOptions = [
  [{ to: Number.NaN }, RangeError, 'to must be a finite number, not NaN'],
  [{ to: '5' }, TypeError, 'to must be a number, not "5"'],
  [{ from: Infinity }, RangeError, 'from must be a finite number, not Infinity'],
  [{ to: 1, by: 1 }, TypeError, 'exactly one of "to" and "by"'],
  [{ duration: -1 }, RangeError, 'duration must be 0 or more, not -1'],
  [{ delay: Number.NaN }, RangeError, 'delay must be a finite number, not NaN'],
  [{ duration: 0, chain: 'repeat' }, RangeError, 'duration must be above 0'],
  [
    { chain: 'repeat', cycles: 1.5 },
    RangeError,
    'cycles must be a whole number from 1, or Infinity, not 1.5',
  ],
  [{ cycles: 2 }, TypeError, 'needs a chain'],
  [{ curve: 'sinusodal' }, RangeError, 'not "sinusodal". Did you mean "sinusoidal"?'],
  [{ curve: 'toString' }, RangeError, 'curve must be one of linear'],
  [{ chain: 'yoyo' }, RangeError, 'chain must be one of'],
  [{ blend: 3 }, TypeError, 'blend must be one of replace, add, not 3'],
  [{ onComplete: 'done' }, TypeError, 'onComplete must be a function'],
  [{ duraton: 1 }, TypeError, 'no option "duraton" here. Did you mean "duration"?'],
];

test.each(badOptions)(
  '%o is refused by animate, update and restart, and changes nothing',
  (bad, type, message) => {
    const { loop, move, x } = setup();
    const timer = move();
    loop.step(0.25);
    const options = { from: 7, name: 'changed', ...bad };
    for (const call of [move, (o) => timer.update(o), (o) => timer.restart(o)]) {
      expect(() => call(options)).toThrow(type);
      expect(() => call(options)).toThrow(message);
    }
    expect(x()).toBe(2.5);
    loop.step(0.25);
    expect([x(), loop.size, timer.name]).toEqual([5, 1, undefined]);
  },
);

test.each([
  ['postion.x', 'the owner has no "postion". Did you mean "position"?'],
  ['material.opasity', '"material" has no "opasity". Did you mean "opacity"?'],
  ['rotation.Y', 'Did you mean "y"?'],
  ['name', '"name" is "", not a number'],
  ['material', '"material" is an object, not a number'],
  ['material.map.offset', '"map" is null'],
  ['', 'has no ""'],
  ['id', '"id" is read-only'],
  ['__proto__.x', 'may not go through "__proto__"'],
  ['position.constructor.prototype.x', 'may not go through "constructor"'],
  [7, 'path must be a string, not 7'],
])('the path %j is refused', (path, message) => {
  const { loop, mesh } = setup();
  expect(() => loop.animate(mesh, path, { to: 1 })).toThrow(message);
  expect(loop.size).toBe(0);
});

test('other bad arguments are named', () => {
  const { loop, mesh, move } = setup();
  const nothing = () => {};
  const refusals = [
    [() => loop.animate(mesh, 'position.x', {}), 'Give exactly one of "to" and "by"'],
    [() => loop.animate(mesh, 'position.x'), 'options must be an object, not undefined'],
    [() => loop.animate(null, 'x', { to: 1 }), 'owner must be an object, not null'],
    [() => loop.animate({ x: Number.NaN }, 'x', { to: 1 }), 'The value at "x" must be finite, not NaN'],
    [() => loop.after(mesh, -1, nothing), 'seconds must be 0 or more, not -1'],
    [() => loop.after(mesh, new Date('never'), nothing), 'seconds must be a valid date'],
    [() => loop.after(mesh, 1), 'callback must be a function'],
    [() => loop.after(mesh, 1, nothing, { to: 1 }), 'no option "to"'],
    [() => loop.every(mesh, 0, nothing), 'seconds must be above 0, not 0'],
    [() => loop.every(mesh, 1, nothing, { delay: '1' }), 'delay must be a number'],
    [() => loop.step(-1), 'dt must be 0 or more, not -1'],
    [() => loop.frame(Number.NaN), 'ms must be a finite number'],
    [() => Object.assign(loop, { timeScale: -1 }), 'timeScale must be 0 or more, not -1'],
    [() => createLoop({ maxframe: 1 }), 'Did you mean "maxFrame"?'],
    [() => move({ signal: {} }), 'signal must be an AbortSignal'],
  ];
  for (const [call, message] of refusals) expect(call).toThrow(message);
  expect([loop.size, loop.now, loop.timeScale]).toEqual([0, 0, 1]);
});

test('step inside a step is refused', () => {
  const { loop, mesh, takeErrors } = setup();
  loop.after(mesh, 1, () => loop.step(1));
  loop.step(2);
  expect([loop.now, takeErrors()[0].error]).toEqual([2, expect.any(TypeError)]);
});

test('a value that is NaN when a delayed timer starts cancels that timer', () => {
  const { loop, mesh, move, takeErrors } = setup();
  const timer = move({ delay: 1 });
  mesh.position.x = Number.NaN;
  loop.step(1.5);
  expect([timer.state, takeErrors()[0].error]).toEqual(['cancelled', expect.any(RangeError)]);
});

test('an object frozen on the way cancels its own timer and no other', () => {
  const { loop, takeErrors } = setup();
  const objects = [{ x: 0 }, { x: 0 }, { x: 0 }];
  for (const object of objects) loop.animate(object, 'x', { to: 10, duration: 1 });
  Object.freeze(objects[1]);
  loop.step(0.5);
  expect([objects.map(({ x }) => x), loop.size, takeErrors().length]).toEqual([[5, 0, 5], 2, 1]);
});

test('a setter may cancel timers while it is being written', () => {
  const { loop, mesh, move } = setup();
  const object = {
    get x() {
      return 0;
    },
    set x(_) {
      loop.dispose();
    },
  };
  move();
  loop.animate(object, 'x', { to: 1, duration: 1 });
  loop.step(0.5);
  loop.step(0.25);
  expect([loop.size, mesh.position.x]).toEqual([0, 5]);
});

test('a curve may cancel its own timer, which is no error', () => {
  const { loop, move } = setup();
  const curve = (progress) => {
    timer.cancel();
    return progress;
  };
  let timer = { cancel() {} };
  timer = move({ chain: 'accumulate', curve });
  loop.step(0.5);
  expect([timer.state, loop.size]).toEqual(['cancelled', 0]);
});
