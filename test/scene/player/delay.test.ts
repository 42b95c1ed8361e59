import { expect, test } from 'vitest';
import { changeTimer } from '../../../src/scene/index.ts';
import { differences, picture, play, sceneOf, slide } from '../scenes.ts';

const xOf = (player) => player.object('a').position.x;

function delayAt(time, timer, delay) {
  const player = play(sceneOf({ timers: [slide(timer)] }));
  player.advance(time);
  const before = xOf(player);
  player.apply(changeTimer(player.document, 't', { delay }));
  expect(xOf(player)).toBeCloseTo(before, 9);
  return player;
}

test('given more delay, a running timer waits where it is for the added time', () => {
  const player = delayAt(0.5, {}, 2);
  player.advance(2);
  expect(xOf(player)).toBeCloseTo(5, 9);
  player.advance(0.25);
  expect(xOf(player)).toBeCloseTo(7.5, 9);
});

test('given less delay than it has run, a timer that ends still takes a moment to get there', () => {
  const player = delayAt(3.5, { delay: 3 }, 0);
  player.advance(0.1);
  expect(xOf(player)).toBeGreaterThan(5);
  expect(xOf(player)).toBeLessThan(10);
  player.advance(0.15);
  expect([xOf(player), player.stateOf('t')]).toEqual([10, 'completed']);
});

test.each([{ chain: 'oscillate' }, { chain: 'repeat' }, { onComplete: 'oscillateSinusoidally' }])(
  '%j falls into step with a replay, whatever the new delay',
  (chain) => {
    for (const delay of [0, 0.3, 1.55, 2.9, 3.2, 7]) {
      const player = delayAt(5.4, { ...chain, delay: 3 }, delay);
      player.advance(8.02);
      const shown = xOf(player);
      player.seek(player.time);
      expect(shown, `delay ${delay}`).toBeCloseTo(xOf(player), 9);
    }
  },
);

test('a repeating timer with no value puts off its next firing', () => {
  const player = play(sceneOf({ timers: [{ id: 't', object: 'a', duration: 1, chain: 'repeat' }] }));
  player.advance(2.5);
  player.apply(changeTimer(player.document, 't', { delay: 2 }));
  expect(player.timer('t').fireTime).toBeCloseTo(5, 9);
});

test.each([0.5, 2.2])('a wave given more delay at %d s stands still, and then is in step', (time) => {
  const objects = [{ id: 'a', type: 'swarm', count: 1000, shape: { kind: 'box' } }];
  const wave = { part: 'each', from: 0, delay: 1, chain: 'oscillate', wave: { order: 'radial', cycles: 2 } };
  const player = play(sceneOf({ objects, timers: [slide(wave)] }));
  player.advance(time);
  const before = picture(player);
  player.apply(changeTimer(player.document, 't', { delay: 2 }));
  expect(differences(picture(player), before)).toEqual([]);
  player.advance(3.03);
  const shown = picture(player);
  player.seek(player.time);
  expect(differences(shown, picture(player))).toEqual([]);
});
