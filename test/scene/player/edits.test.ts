import { describe, expect, test } from 'vitest';
import * as edit from '../../../src/scene/index.ts';
import { box, differences, picture, play, sceneOf, slide } from '../scenes.ts';

const bystander = slide({ id: 'bystander', object: 'b', chain: 'oscillate' });

function playTo(time, timers, more = {}) {
  const player = play(sceneOf({ timers: [...timers, bystander], ...more }));
  player.loop.step(time);
  return player;
}

function xAfter(player, seconds) {
  player.loop.step(seconds);
  return player.object('a').position.x;
}

const tweaks = [
  { to: 20 },
  { by: 4 },
  { from: 8 },
  { duration: 2 },
  { delay: 3 },
  { at: 1 },
  { curve: 'elasticOut' },
  { curve: { spring: 0.5 } },
  { chain: 'oscillate' },
  { onComplete: 'repeatLinearly' },
];

describe.each([0.4, 5.3])('at %d s', (time) => {
  const timers = [slide(), slide({ id: 'back', after: 't', to: -3, duration: 8 })];

  test.each(tweaks)(
    'playing, %j makes no jump, and the value soon is where the document has it',
    (changes) => {
      const player = playTo(time, timers);
      const before = xAfter(player, 0);
      player.apply(edit.changeTimer(player.document, 't', changes));
      expect(xAfter(player, 0)).toBeCloseTo(before, 6);
      expect(xAfter(player, 0.001)).toBeCloseTo(before, 0);
      const replay = play(player.document);
      replay.seek(time + 0.701);
      expect(xAfter(player, 0.7)).toBeCloseTo(xAfter(replay, 0), 9);
    },
  );

  test.each(tweaks)('paused, %j shows the document at once', (changes) => {
    const player = playTo(time, timers);
    player.loop.paused = true;
    player.apply(edit.changeTimer(player.document, 't', changes));
    const replay = play(player.document);
    replay.seek(time);
    expect(differences(picture(player), picture(replay))).toEqual([]);
  });
});

describe('a heading from face', () => {
  const along = [
    [0, 0, 0],
    [3, 2, 0],
    [3, 1, -4],
  ];
  const facing = { id: 't', object: 'a', path: 'position', duration: 4, face: true };
  const orbit = { ...facing, around: [2, 0, 0], chain: 'repeat' };
  const headingAfter = (player, seconds) => {
    player.loop.step(seconds);
    return player.object('a').quaternion.clone();
  };

  test.each([
    [{ duration: 9 }, { ...facing, along }],
    [{ along: along.toReversed() }, { ...facing, along }],
    [{ face: false }, { ...facing, along }],
    [{ face: true }, { ...facing, along, face: false }],
    [{ turns: -1 }, orbit],
    [{ axis: [0, 1, 1] }, orbit],
  ])('makes no jump for %j, and soon is as the document has it', (changes, timer) => {
    const player = playTo(1.9, [timer], { version: 2 });
    let last = headingAfter(player, 0);
    player.apply(edit.changeTimer(player.document, 't', changes));
    expect(headingAfter(player, 0).angleTo(last)).toBeCloseTo(0, 6);
    for (let frame = 0; frame < 60; frame++) {
      const heading = headingAfter(player, 0.01);
      expect(heading.angleTo(last)).toBeLessThan(0.2);
      last = heading;
    }
    const replay = play(player.document);
    expect(headingAfter(replay, 2.5).angleTo(last)).toBeCloseTo(0, 6);
  });
});

test('a slider dragged through many frames leaves no jump', () => {
  const player = playTo(100.3, [slide({ chain: 'oscillate' })]);
  let last = xAfter(player, 0);
  for (let frame = 1; frame <= 120; frame++) {
    player.apply(edit.changeTimer(player.document, 't', { duration: 1 + frame / 100, to: 10 + frame / 50 }));
    const x = xAfter(player, 1 / 60);
    expect(Math.abs(x - last)).toBeLessThan(0.2);
    last = x;
  }
});

describe('an endless timer given a new duration', () => {
  function tweaked() {
    const player = playTo(100.25, [slide({ chain: 'oscillate' })]);
    player.apply(edit.changeTimer(player.document, 't', { duration: 3 }));
    return player;
  }

  test('keeps its place in its cycle', () => {
    const player = tweaked();
    expect([0, 0.75].map((seconds) => xAfter(player, seconds))).toEqual(
      [2.5, 5].map((x) => expect.closeTo(x, 9)),
    );
    expect(player.timer('t')).toMatchObject({ cycle: 100, progress: expect.closeTo(0.5, 9) });
  });

  test('is where the document has it once the scene is paused', () => {
    const player = tweaked();
    player.loop.paused = true;
    player.frame(0);
    expect(xAfter(player, 0)).toBeCloseTo(10 - 12.5 / 3, 9);
  });
});

test.each([
  ['swarm', { count: 1000 }, { wave: { order: 'radial', cycles: 2 } }],
  ['spawner', { lifetime: 3 }, {}],
])("a tweak makes no jump in a %s's members", (type, fields, more) => {
  const clock = { id: 'clock', object: 'a', duration: 0.4, chain: 'repeat' };
  const timers = [
    { ...clock, onCycle: type === 'spawner' ? 'spawn' : undefined },
    slide({ part: 'each', chain: 'oscillate', scatter: 1, ...more }),
  ];
  const player = play(sceneOf({ objects: [box('a', { type, ...fields })], timers }));
  player.loop.step(20.1);
  const before = picture(player);
  player.apply(edit.changeTimer(player.document, 't', { to: 2, duration: 1.7 }));
  player.apply(edit.changeTimer(player.document, 'clock', { duration: 0.7 }));
  expect(differences(picture(player), before)).toEqual([]);
});

test.each([true, false])('with paused %j, an edit elsewhere leaves spawned copies as they are', (paused) => {
  const objects = [box('a', { type: 'spawner', lifetime: 3 }), box('b')];
  const clock = { id: 'clock', object: 'a', duration: 0.4, chain: 'repeat', onCycle: 'spawn' };
  const player = playTo(2.1, [clock, slide({ part: 'each' })], { objects });
  const ids = () => player.object('a').children.map(({ id }) => id);
  const before = ids();
  player.loop.paused = paused;
  player.apply(edit.changeTimer(player.document, 'bystander', { to: 2 }));
  expect([ids(), before.length]).toEqual([before, 5]);
});

test('a glide outlasts a step of no time, and leaves one timer in the loop when it is over', () => {
  const player = playTo(0.5, [slide({ duration: 2 })]);
  player.apply(edit.changeTimer(player.document, 't', { to: 20 }));
  expect([0, 0.25, 0.25].map((seconds) => xAfter(player, seconds))).toEqual([2.5, 7.5 - 2.5 / 4, 10]);
  expect([xAfter(player, 0.5), player.loop.size]).toEqual([15, 1]);
});

const cue = (action, at) => (scene) =>
  edit.addCue(scene, { at, action, ...(action === 'dispose' ? { object: 'a' } : { timer: 't' }) }).scene;

describe.each(
  Object.entries({
    'a timer from now': (scene) => edit.addTimer(scene, slide({ id: 'new', at: 1.5, to: -5 })).scene,
    'a timer from the start': (scene) =>
      edit.addTimer(scene, slide({ id: 'new', path: 'scale.y', duration: 4 })).scene,
    'a restarting timer': (scene) =>
      edit.addTimer(scene, slide({ id: 'new', path: 'scale.y', onComplete: 'oscillateSinusoidally' })).scene,
    'a wait that disposes': (scene) =>
      edit.addTimer(scene, { object: 'a', duration: 2, onComplete: 'dispose' }).scene,
    'a removed timer': (scene) => edit.removeTimer(scene, 't'),
    'another path': (scene) => edit.changeTimer(scene, 't', { path: 'position.z' }),
    'a duplicate': (scene) => edit.duplicateObject(scene, 'a').scene,
    'a removed object': (scene) => edit.removeObject(scene, 'a'),
    'a new place and name': (scene) =>
      edit.changeObject(scene, 'a', { position: [2, 3, 4], name: '<input>' }),
    'a new parent': (scene) => edit.changeObject(scene, 'a', { parent: 'b' }),
    'a new shape': (scene) => edit.changeObject(scene, 'a', { shape: { kind: 'knot' } }),
    'a new colour': (scene) => edit.changeObject(scene, 'a', { material: { color: '#f00', opacity: 0.5 } }),
    ...Object.fromEntries(
      ['pause', 'fire', 'cancel', 'dispose'].flatMap((action) =>
        [1, 1.5, 1.75].map((at) => [`${action} at ${at}`, cue(action, at)]),
      ),
    ),
  }),
)('at 1.5 s, %s', (_name, change) => {
  const start = () =>
    playTo(1.5, [slide({ duration: 2 }), slide({ id: 'next', after: 't', path: 'position.y' })]);

  function expectReplay(player) {
    const replay = play(player.document);
    for (const seconds of [0, 0.4, 0.5, 3]) {
      player.loop.step(seconds);
      replay.seek(player.time);
      expect(differences(picture(player), picture(replay))).toEqual([]);
    }
  }

  test('gives what a replay gives', () => {
    const player = start();
    player.apply(change(player.document));
    expectReplay(player);
  });

  test('can be undone later', () => {
    const player = start();
    const { document } = player;
    player.apply(change(document));
    player.loop.step(0.75);
    player.apply(document);
    expectReplay(player);
  });
});
