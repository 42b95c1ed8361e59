import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scheduleOf } from '../../src/scene/index.ts';
import { box, play, sceneOf, slide } from './scenes.ts';

test('a span follows at, after, delay, cycles and pauses', () => {
  const { timers, disposals } = scheduleOf(
    sceneOf({
      timers: [
        slide({ at: 1, delay: 0.5, chain: 'repeat', cycles: 2 }),
        { id: 'end', object: 'a', after: 't', duration: 1, onComplete: 'dispose', callbackOwner: 'b' },
        slide({ id: 'spin', object: 'b', chain: 'oscillate' }),
      ],
      cues: [
        { id: 'stop', at: 2, action: 'pause', timer: 't' },
        { id: 'go', at: 5, action: 'resume', timer: 't' },
      ],
    }),
  );
  expect(timers.get('t')).toEqual({
    created: 1,
    start: 1.5,
    end: 6.5,
    outcome: 'completed',
    pauses: [[2, 5]],
  });
  expect(timers.get('spin')).toMatchObject({ end: 7.5, outcome: 'cancelled' });
  expect([...disposals]).toEqual([['b', 7.5]]);
});

const time = fc.nat(8).map((halves) => halves / 2);
const object = fc.constantFrom('a', 'b', 'c');
const timer = fc.tuple(
  fc.record({ object, delay: time, duration: time.map((seconds) => seconds + 0.5) }),
  fc.constantFrom(
    {},
    { chain: 'repeat', cycles: 2 },
    { path: 'position.x', to: 3 },
    { path: 'position.x', by: 1, blend: 'add' },
    { path: 'position', to: [1, 2, 3], chain: 'oscillate', cycles: 3 },
    { path: 'position.y', to: 1, chain: 'hold' },
    { path: 'scale.x', to: 2, onComplete: 'repeatLinearly' },
  ),
  fc.oneof(fc.constant({}), fc.record({ at: time }), fc.constant({ after: true })),
  fc.oneof(
    { arbitrary: fc.constant({}), weight: 5 },
    fc.record({ onComplete: fc.constant('dispose'), callbackOwner: object }),
  ),
);
const cue = fc.tuple(time, fc.constantFrom('pause', 'resume', 'fire', 'cancel', 'dispose'), fc.nat(), object);

test('the schedule of a random document is what the player does', () => {
  const check = (timerParts, cueParts) => {
    const timers = timerParts.map((parts, index) => {
      const { after, ...rest } = Object.assign({ id: `t${index}` }, ...parts);
      return after && index > 0 ? { ...rest, after: `t${index - 1}` } : rest;
    });
    const cues = cueParts.map(([at, action, pick, object], index) => ({
      id: `c${index}`,
      at,
      action,
      ...(action === 'dispose' ? { object } : { timer: `t${pick % timers.length}` }),
    }));
    const scene = sceneOf({ objects: [box('a'), box('b'), box('c', { parent: 'b' })], timers, cues });
    const schedule = scheduleOf(scene);
    const player = play(scene);
    for (let now = 0.25; now < 20; now += 0.5) {
      player.seek(now);
      for (const [id, { created, end, outcome, pauses }] of schedule.timers) {
        const live = pauses.some(([from, to]) => from < now && now < to) ? 'paused' : 'running';
        expect([id, now, player.stateOf(id)]).toEqual([
          id,
          now,
          end < now ? outcome : created < now ? live : 'waiting',
        ]);
      }
      for (const { id } of scene.objects) expect(!player.object(id)).toBe(schedule.disposals.get(id) < now);
    }
  };
  const timers = fc.array(timer, { minLength: 1, maxLength: 6 });
  fc.assert(fc.property(timers, fc.array(cue, { maxLength: 4 }), check), { seed: 1, numRuns: 1000 });
});
