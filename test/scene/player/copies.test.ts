import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSceneText, writeSceneText } from '../../../src/scene/files/index.ts';
import { addCue, changeTimer, copiesBorn, planOfCopy, Values } from '../../../src/scene/index.ts';
import { excerptOf, pageAt } from '../../../src/scene/plan/excerpt.ts';
import { motion, pick, sometimes, time } from '../played.ts';
import { box, near, play, sceneOf, slide } from '../scenes.ts';

const clock = { id: 'clock', object: 'a', duration: 1, chain: 'repeat', onCycle: 'spawn' };
const fountain = (spawner, timers, cues) =>
  sceneOf({ objects: [box('a', { type: 'spawner', ...spawner })], timers: [clock, ...timers], cues });

/** A timer that runs for 1 ms in every 2, from 1 s on. */
const stopAndGo = (count) =>
  Array.from({ length: count }, (_, index) => ({
    id: `c${index}`,
    at: 1 + (index + 1) / 1000,
    action: index % 2 ? 'resume' : 'pause',
    timer: 't',
  }));

test('copies that meet 1,000 cues open from format 1, and again once saved, and play', () => {
  const scene = fountain(
    { lifetime: 20, batch: 100 },
    [slide({ part: 'each', duration: 5 })],
    stopAndGo(1000),
  );
  const player = play(readSceneText(writeSceneText(scene)));
  const xAt = (time) => {
    player.seek(time);
    return player.object('a').children[99].position.x;
  };
  expect([1.9, 1.2, 1.5].map(xAt)).toEqual(near([0.9, 0.2, 0.5], expect));
  const [copy] = copiesBorn(scene, scene.objects[0], 0, 1);
  const { moves } = planOfCopy(scene, scene.objects[0], copy, { part: 'each', birth: 1 });
  const page = pageAt(scene.cues, 1.5);
  expect([moves.length, excerptOf(moves, page).length]).toEqual([501, 17]);
});

test('a copy shows from excerpts what all of its moves come to', () => {
  const timer = fc.tuple(
    motion.filter(({ path }) => path.startsWith('position')),
    fc.record({ duration: pick(0.5, 2, 3.5), delay: time }),
    pick({}, { chain: 'hold' }, { chain: 'oscillate' }, { chain: 'accumulate' }),
    sometimes(fc.constant({ blend: 'add' }), 1),
  );
  const cue = fc.tuple(pick('pause', 'pause', 'pause', 'resume', 'resume', 'resume', 'fire'), fc.nat(2));
  const parts = fc.tuple(fc.tuple(timer, timer, timer), fc.array(cue, { minLength: 300, maxLength: 300 }));
  let shortened = 0;
  for (const [timers, cues] of fc.sample(parts, { numRuns: 20, seed: 1 })) {
    const scene = fountain(
      { lifetime: 5 },
      timers.map((fields, index) => Object.assign({ id: `t${index}`, object: 'a', part: 'each' }, ...fields)),
      cues.map(([action, which], index) => ({
        id: `c${index}`,
        at: 1 + Math.floor(index / 2) / 32,
        action,
        timer: `t${which}`,
      })),
    );
    const [player, [spawner]] = [play(scene), scene.objects];
    const { moves } = planOfCopy(scene, spawner, copiesBorn(scene, spawner, 0, 1)[0]);
    const whole = new Values(scene, { moves, copy: { spawner, index: 0 } });
    const track = { object: 'a', part: 'each', path: 'position' };
    if (excerptOf(moves, { since: 0, until: 0.5 }).length < moves.length) shortened++;
    player.seek(1);
    for (const seconds of [0.3, 0.7, 1, 1.25, 1.5, -2, -1.75]) {
      if (seconds > 0) player.loop.step(seconds);
      else player.seek(player.time + seconds);
      expect(player.numbers(track)).toEqual(near(whole.at(track, player.time - 1), expect));
    }
  }
  expect(shortened).toBeGreaterThan(10);
});

test('each of many copies on one timeline shows what it would alone, sought in any order', () => {
  const timer = fc.tuple(
    motion.filter(({ path }) => path.startsWith('position')),
    fc.record({ duration: pick(0, 0.5, 2), delay: time, curve: pick('linear', 'bounce') }),
    pick({}, { chain: 'hold' }),
    sometimes(fc.constant({ blend: 'add' })),
  );
  const cue = fc.tuple(pick('pause', 'resume', 'fire'), fc.nat(2));
  const parts = fc.tuple(fc.tuple(timer, timer, timer), fc.array(cue, { maxLength: 6 }));
  const track = { object: 'a', part: 'each', path: 'position' };
  for (const [timers, cues] of fc.sample(parts, { numRuns: 15, seed: 2 })) {
    const scene = sceneOf({
      objects: [box('a', { type: 'spawner', lifetime: 16, batch: 2, scatter: { time: 0.5 } })],
      timers: [
        { ...clock, duration: 0.25 },
        ...timers.map((fields, index) => Object.assign({ ...track, id: `t${index}` }, ...fields)),
      ],
      cues: cues.map(([action, which], at) => ({ id: `c${at}`, at: 1 + at / 2, action, timer: `t${which}` })),
    });
    const [player, [spawner]] = [play(scene), scene.objects];
    for (const now of [3.1, 1.5, 4.75, 2]) {
      player.seek(now);
      const alone = copiesBorn(scene, spawner, 0, now).map((copy) => {
        const { moves } = planOfCopy(scene, spawner, copy);
        return new Values(scene, { moves, copy: { spawner, index: copy.index } }).at(track, now - copy.birth);
      });
      expect(player.object('a').children.map(({ position }) => [...position])).toEqual(near(alone, expect));
    }
  }
});

test('2,000 copies that are born two at a time take few timelines', () => {
  const objects = [box('a', { type: 'spawner', lifetime: 10, batch: 2 })];
  const player = play(sceneOf({ objects, timers: [{ ...clock, duration: 0.01 }, slide({ part: 'each' })] }));
  player.seek(25);
  expect(player.object('a').children).toHaveLength(2000);
  expect(player.loop.size).toBeLessThan(40);
});

describe('while it plays', () => {
  const places = (player) => player.object('a').children.map(({ position }) => position.x);
  function playing() {
    const player = play(fountain({ lifetime: 100 }, [slide({ part: 'each', to: 100, duration: 100 })]));
    player.loop.step(2.5);
    return player;
  }

  test('a slower clock leaves the copies that are there, and brings none that the old one had due', () => {
    const player = playing();
    player.apply(changeTimer(player.document, 'clock', { duration: 4 }));
    player.loop.step(2);
    expect(places(player)).toEqual(near([3.5, 2.5, 0.5], expect));
  });

  test('a tweak makes no jump in the living, and the unborn start as the document has them', () => {
    const player = playing();
    player.apply(changeTimer(player.document, 't', { from: 10, to: 210 }));
    expect(places(player)).toEqual(near([1.5, 0.5], expect));
    player.loop.step(0.75);
    expect(places(player)).toEqual(near([14.5, 12.5, 10.5], expect));
  });

  test('a fire cue at the playhead spawns at once', () => {
    const player = playing();
    player.apply(addCue(player.document, { at: player.time, action: 'fire', timer: 'clock' }).scene);
    expect(places(player)).toEqual(near([1.5, 0.5, 0], expect));
  });
});
