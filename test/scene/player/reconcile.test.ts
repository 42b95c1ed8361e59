import { describe, expect, test } from 'vitest';
import * as edit from '../../../src/scene/index.ts';
import { differences, picture, play, sceneOf, slide } from '../scenes.ts';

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

describe('a running timer takes an edit with no jump', () => {
  test.each([
    [{ to: 20 }, 0.25, 12.5],
    [{ by: 4 }, 0.5, 4],
    [{ duration: 2 }, 0.5, 7.5],
    [{ curve: 'elastic' }, 0.5, 10],
    [{ chain: 'oscillate' }, 0.75, 7.5],
    [{ from: 8, chain: 'repeat' }, 1, 9],
    [{ onComplete: 'repeatLinearly' }, 0.75, 2.5],
  ])('%j', (changes, seconds, x) => {
    const player = playTo(0.5, [slide()]);
    const timer = player.timer('t');
    player.apply(edit.changeTimer(player.document, 't', changes));
    expect(player.timer('t')).toBe(timer);
    expect(xAfter(player, 0)).toBeCloseTo(5, 9);
    expect(xAfter(player, seconds)).toBeCloseTo(x, 9);
  });

  test('a new delay moves a start that is still to come', () => {
    const player = playTo(0.5, [slide({ delay: 1 })]);
    player.apply(edit.changeTimer(player.document, 't', { delay: 2 }));
    expect(xAfter(player, 2)).toBeCloseTo(5, 9);
  });

  test('an endless chain that is taken away ends its cycle and completes', () => {
    const player = playTo(3.5, [slide({ chain: 'repeat' })]);
    player.apply(edit.changeTimer(player.document, 't', { chain: undefined }));
    expect([xAfter(player, 2), player.stateOf('t')]).toEqual([10, 'completed']);
  });

  test.each([
    [{ to: 20 }, 20],
    [{ curve: 'linear' }, 10],
  ])('after oscillateSinusoidally has taken over, %j keeps the ends the right way round', (changes, far) => {
    const player = playTo(1.5, [slide({ onComplete: 'oscillateSinusoidally' })]);
    player.apply(edit.changeTimer(player.document, 't', changes));
    expect([0, 0.5, 1].map((seconds) => xAfter(player, seconds))).toEqual(
      [5, 0, far].map((x) => expect.closeTo(x, 9)),
    );
  });

  test('a timer with no path takes a new duration', () => {
    const player = playTo(0.5, [{ id: 't', object: 'a', duration: 1, onComplete: 'dispose' }]);
    player.apply(edit.changeTimer(player.document, 't', { duration: 2 }));
    player.loop.step(0.9);
    expect(player.object('a')).toBeDefined();
    player.loop.step(0.1);
    expect(player.object('a')).toBeUndefined();
  });
});

describe('an ended timer', () => {
  test('glides to a new destination', () => {
    const player = playTo(5, [slide()]);
    player.apply(edit.changeTimer(player.document, 't', { to: 20 }));
    expect([0, 0.5, 0.5].map((seconds) => xAfter(player, seconds))).toEqual([10, 15, 20]);
  });

  test('goes on from its end when it is given a chain', () => {
    const player = playTo(5.5, [slide()]);
    player.apply(edit.changeTimer(player.document, 't', { chain: 'oscillate' }));
    expect([0, 0.25].map((seconds) => xAfter(player, seconds))).toEqual([10, 7.5]);
  });

  test('leaves alone a value that another timer has taken over', () => {
    const player = playTo(1.5, [slide(), slide({ id: 'back', after: 't', to: 0 })]);
    player.apply(edit.changeTimer(player.document, 't', { to: 20 }));
    expect([0, 0.5].map((seconds) => xAfter(player, seconds))).toEqual([5, 0]);
  });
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
    'a later start': (scene) => edit.changeTimer(scene, 't', { at: 1 }),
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

  test('gives what a replay gives, and restarts nothing else', () => {
    const player = start();
    const timer = player.timer('bystander');
    player.apply(change(player.document));
    expectReplay(player);
    expect(player.timer('bystander')).toBe(timer);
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
