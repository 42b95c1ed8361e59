import { Quaternion, Vector3 } from 'three';
import { describe, expect, test, vi } from 'vitest';
import { each, oscillateSinusoidally, repeatLinearly } from '../../src/three/index.ts';
import { createMesh, isCollected, near, setup } from './setup.ts';

/** A timeline on the usual mesh, and `go`, which adds an entry of 1 s on `position.x`. */
function compose(options = {}, loopOptions = {}) {
  const context = setup(loopOptions);
  const { loop, mesh, x } = context;
  const timeline = loop.timeline({}, options);
  return {
    ...context,
    timeline,
    go: (entry, to = timeline) => to.animate(mesh, 'position.x', { duration: 1, ...entry }),
    at: (...times) =>
      times.map((time) => {
        timeline.seek(time);
        return x();
      }),
  };
}

describe('placing', () => {
  test.each([
    [undefined, 3],
    [0.5, 0.5],
    ['<', 1],
    ['>', 2],
    ['<+=0.5', 1.5],
    ['>-=0.25', 1.75],
    ['+=0.5', 3.5],
    ['-=0.5', 2.5],
    ['cue', 3],
    ['cue+=1', 4],
    ['cue-=1', 2],
  ])('at: %o is at %s s', (at, time) => {
    const { timeline, go } = compose({ paused: true });
    go({ to: 1, duration: 3 }).mark('cue');
    go({ to: 2, at: 1 }).mark('here', { at });
    expect(timeline.marks.get('here')).toBe(time);
  });

  test("an entry's delay comes on top of at, and a gap counts in the duration", () => {
    const { timeline, go, at } = compose({ paused: true });
    go({ to: 10, at: 1, delay: 0.5 }).wait(2);
    expect([timeline.duration, ...at(1.5, 2)]).toEqual([4.5, 0, near(5)]);
  });

  test('seek takes a mark', () => {
    const { go, at } = compose({ paused: true });
    go({ to: 10 }).mark('top');
    go({ to: 0 });
    expect(at('top', 'top+=0.25')).toEqual([10, near(7.5)]);
  });

  test.each([
    [{ at: 'tpo' }, 'There is no mark "tpo" in this timeline. Did you mean "top"?'],
    [{ at: '-=5' }, 'at must be a time of 0 or more, not "-=5"'],
    [{ at: -1 }, 'at must be 0 or more'],
    [{ at: '+=soon' }, 'a number of seconds'],
    [{ at: '<0.5' }, 'Did you mean "<+=0.5"?'],
    [{ to: 'far' }, 'to must be a number'],
    [{ paused: true }, 'no option "paused"'],
    [{ stagger: 1 }, 'each(objects)'],
  ])('an entry with %o is refused, and adds nothing', (options, message) => {
    const { timeline, go, at, x } = compose({ paused: true });
    go({ to: 10 }).mark('top');
    expect(() => go({ from: 7, to: 3, at: 0, ...options })).toThrow(message);
    expect([x(), timeline.duration, ...at(0.5)]).toEqual([0, 1, 5]);
  });

  test('a nested timeline that throws adds nothing, and one that has been built takes no more', () => {
    const { timeline, go, x } = compose();
    let kept = null;
    const build = (inner) => {
      kept = go({ from: 4, to: 5 }, inner);
      go({ to: 6, at: 'nowhere' }, inner);
    };
    expect(() => timeline.add(build)).toThrow('no mark "nowhere"');
    expect([x(), timeline.duration]).toEqual([0, 0]);
    expect(() => kept.wait(1)).toThrow('only while the function given to add runs');
  });

  test('an endless entry counts one cycle for what follows, and makes the timeline endless', () => {
    const { timeline, go, loop, x } = compose();
    go({ by: 2, chain: 'accumulate' }).mark('next');
    loop.step(1e6 + 0.25);
    expect([timeline.marks.get('next'), timeline.duration, timeline.state, x()]).toEqual([
      1,
      Infinity,
      'running',
      2e6 + 0.5,
    ]);
  });

  test('skip begins an entry part of the way in, and cut stops it early', () => {
    const { timeline, go, at } = compose({ paused: true });
    go({ to: 10, at: 1, skip: 0.25, cut: 0.5 });
    go({ by: 1 });
    expect([timeline.duration, ...at(0.5, 1, 1.25, 1.5, 2.5)]).toEqual([2.5, 0, 2.5, 5, 7.5, 8.5]);
  });

  test('a duration cuts an endless entry short', () => {
    const { timeline, go, loop, x } = compose({ duration: 2.5 });
    go({ by: 2, chain: 'accumulate' });
    loop.step(9);
    expect([timeline.state, x()]).toEqual(['completed', 5]);
  });

  test('an endless entry is refused by a timeline that repeats and has no duration', () => {
    const { timeline, go } = compose({ chain: 'repeat' });
    go({ to: 1 });
    expect(() => go({ to: 1, chain: 'oscillate' })).toThrow('needs a "duration"');
    expect(() => timeline.add((inner) => go({ to: 1 }, inner), { chain: 'repeat' })).toThrow(
      'needs a "duration"',
    );
    expect(timeline.duration).toBe(1);
  });

  test('one object cannot be turned by its rotation and its quaternion', () => {
    const { timeline, mesh } = compose();
    const turn = { to: new Quaternion(0, 1, 0, 0), duration: 1 };
    timeline.animate(mesh, 'rotation.y', { to: 1, duration: 1 }).animate(createMesh(), 'quaternion', turn);
    expect(() => timeline.add((inner) => inner.animate(mesh, 'quaternion', turn))).toThrow(
      '"rotation.y" and "quaternion"',
    );
    expect(timeline.duration).toBe(2);
  });
});

describe('values', () => {
  test('each entry starts from where the last one left the value, in any order of seeks', () => {
    const { go, at } = compose({ paused: true });
    go({ to: 10 });
    go({ to: 4 });
    expect(at(1.5, 0.2, 2, 0)).toEqual([7, 2, 4, 0].map(near));
  });

  test.each([[[1]], [[2, 1]], [[0.7, 0.2, 1.5, 0, 1]]])(
    'an entry that begins later takes over: seeks %j',
    (times) => {
      const { go, at } = compose({ paused: true });
      go({ to: 10 });
      go({ to: 0, at: 0.5 });
      expect(at(...times).at(-1)).toBeCloseTo(2.5, 12);
    },
  );

  test('the earliest from is written at once, and an end shows until the next entry begins', () => {
    const { timeline, mesh, loop } = compose();
    timeline
      .animate(mesh, 'material.opacity', { from: 0, to: 1, duration: 1, at: 1 })
      .animate(mesh, 'material.opacity', { from: 1, to: 0, duration: 1, at: 4 });
    const seen = [mesh.material.opacity];
    for (const dt of [0.9, 2.1, 1.5]) {
      loop.step(dt);
      seen.push(mesh.material.opacity);
    }
    expect(seen).toEqual([0, 0, 1, near(0.5)]);
  });

  test('the start is found when it first plays, and restart keeps it', () => {
    const { timeline, go, mesh, loop, x } = compose({ paused: true });
    go({ to: 10 });
    mesh.position.x = 2;
    timeline.resume();
    loop.step(0.5);
    expect(x()).toBe(6);
    mesh.position.x = -50;
    timeline.restart();
    expect(x()).toBe(2);
  });

  test('between entries it does not write, so other code may', () => {
    const { go, mesh, loop, x } = compose();
    go({ to: 10 });
    go({ to: 0, at: 3 });
    loop.step(1.5);
    mesh.position.x = 99;
    loop.step(1);
    expect(x()).toBe(99);
    loop.step(1);
    expect(x()).toBe(5);
  });

  test('quaternions and colours follow the same rules', () => {
    const { timeline, mesh } = compose({ paused: true });
    const about = (angle) => new Quaternion().setFromAxisAngle(new Vector3(0, 1, 0), angle);
    timeline
      .animate(mesh, 'quaternion', { to: about(1), duration: 1 })
      .animate(mesh, 'quaternion', { by: about(0.5), duration: 1 })
      .animate(mesh, 'material.color', { to: 0x000000, duration: 2, at: 0 });
    for (const [time, angle] of [
      [1.5, 1.25],
      [0.5, 0.5],
      [2, 1.5],
      [0, 0],
    ]) {
      timeline.seek(time);
      expect([mesh.rotation.y, mesh.material.color.g]).toEqual([near(angle), near(1 - time / 2)]);
    }
  });

  test('an entry added while it plays takes its place without moving time', () => {
    const { timeline, go, loop, x } = compose();
    go({ to: 10 });
    loop.step(0.5);
    go({ to: 20 });
    expect([timeline.time, timeline.duration, x()]).toEqual([0.5, 2, 5]);
    loop.step(1);
    expect(x()).toBe(15);
  });

  test('a curve that fails cancels the timeline, and is reported once', () => {
    const { timeline, go, steps, x, takeErrors } = compose();
    go({ to: 10, curve: (p) => (p < 0.6 ? p : Number.NaN) });
    steps(4, 0.25);
    expect([timeline.state, x(), takeErrors().length]).toEqual(['cancelled', 5, 1]);
  });

  test('an entry that is added later writes its own value, even in the past, and no other', () => {
    const { loop, mesh, timeline, go, x } = compose({ chain: 'hold' });
    go({ to: 10 }).animate(mesh, 'position.y', { to: 1, duration: 1, at: 0 });
    loop.step(2);
    mesh.position.x = 4;
    timeline.animate(mesh, 'position.y', { to: 2, at: 0.5 }).animate(mesh, 'position.z', { to: 3, at: 0.5 });
    loop.step(0);
    expect([x(), mesh.position.y, mesh.position.z]).toEqual([4, 2, 3]);
  });
});

describe('as a timer', () => {
  test.each([1, 0])(
    'a seek to the end of a cycle, but for rounding, begins the next at a timeScale of %d',
    (timeScale) => {
      const { go, at } = compose({ chain: 'repeat', timeScale });
      go({ from: 2, to: 10, duration: 0.1 }).wait(0.2);
      expect(at(0.3, 0.6, 0.9, 2.1)).toEqual([2, 2, 2, 2]);
      const ends = Array.from({ length: 200 }, (_, cycle) => (3 * cycle) / 10);
      expect(at(...ends)).toEqual(ends.map(() => 2));
    },
  );

  test.each([
    [repeatLinearly, 0.625],
    [oscillateSinusoidally, 5.625],
  ])('%o gives it a chain, and leaves its curves', (onComplete, expected) => {
    const { go, loop, x } = compose({ onComplete });
    go({ to: 10, curve: 'quadIn' });
    loop.step(1.25);
    expect(x()).toEqual(near(expected));
  });

  test('it counts once, waits for its delay, and completes once', async () => {
    const onComplete = vi.fn(() => loop.now);
    const { timeline, go, loop, x } = compose({ delay: 1, onComplete });
    go({ to: 10 });
    go({ to: 4 });
    loop.step(1.5);
    expect([loop.size, x(), timeline.progress, timeline.fireTime]).toEqual([1, 5, 0.25, 3]);
    loop.step(9);
    expect([loop.size, x(), await timeline.finished]).toEqual([0, 4, 'completed']);
    expect(onComplete.mock.results.map(({ value }) => value)).toEqual([3]);
    expect(() => go({ to: 1 })).toThrow('Cannot add to a timeline that is completed');
  });

  test.each([
    ['repeat', 2.5, 10],
    ['oscillate', 7.5, 0],
  ])('chain: %s runs its cycles', (chain, second, last) => {
    const onCycle = vi.fn();
    const { timeline, go, loop, x } = compose({ chain, cycles: 2, onCycle });
    go({ to: 10 });
    loop.step(1.25);
    expect([x(), timeline.cycle]).toEqual([second, 1]);
    loop.step(5);
    expect([x(), timeline.state, onCycle.mock.calls.length]).toEqual([last, 'completed', 2]);
  });

  test('timeScale changes its speed without a jump, and may be 0', () => {
    const { timeline, go, loop, x } = compose();
    go({ to: 10 });
    const seen = [1, 2, 0, 0.5].map((speed) => {
      timeline.timeScale = speed;
      loop.step(0.2);
      return x();
    });
    expect(seen).toEqual([2, 6, 6, 7].map(near));
    expect(() => (timeline.timeScale = -1)).toThrow('timeScale must be 0 or more');
  });

  test('one that holds is played in and out any number of times', () => {
    const { timeline, go, loop, x } = compose({ chain: 'hold' });
    go({ to: 10 });
    for (const reversed of [false, true, false, true]) {
      timeline.reversed = reversed;
      loop.step(0.25);
      expect([x(), loop.isIdle]).toEqual([reversed ? 7.5 : 2.5, false]);
      loop.step(5);
      expect([x(), timeline.state, loop.isIdle]).toEqual([reversed ? 0 : 10, 'running', true]);
    }
  });

  test('one that is paused stays valid at both ends', () => {
    const { timeline, go, at, loop } = compose({ paused: true });
    go({ to: 10 });
    expect(at(5, 0, 1)).toEqual([10, 0, 10]);
    loop.step(1);
    expect(timeline.state).toBe('paused');
  });

  test('fire takes it to its end', () => {
    const { timeline, go, x } = compose();
    go({ to: 10 });
    timeline.fire();
    expect([x(), timeline.state]).toEqual([10, 'completed']);
  });

  test('an empty one completes in the next step, and one that would repeat nothing for ever is reported', () => {
    const { timeline, loop, takeErrors } = compose();
    const spinning = loop.timeline({}, { chain: 'repeat' });
    loop.step(0);
    expect([timeline.state, spinning.state]).toEqual(['completed', 'cancelled']);
    expect(takeErrors()[0].error.message).toContain('duration must be above 0');
  });

  test('revert puts back what it found', () => {
    const { timeline, go, mesh, loop, x } = compose();
    mesh.position.x = 3;
    go({ from: -5, to: 10 });
    go({ to: 4 });
    loop.step(1.5);
    timeline.revert();
    expect([x(), timeline.state]).toEqual([3, 'cancelled']);
  });

  test('one that repeats can be sought before it has entries', () => {
    const { loop, timeline, go, x } = compose({ chain: 'repeat', paused: true });
    timeline.seek(1);
    go({ to: 10 }).resume();
    loop.step(0.5);
    expect([timeline.time, x()]).toEqual([0.5, 5]);
  });
});

describe('with other timers', () => {
  test('an entry that begins cancels a plain timer on its value, at that time', () => {
    const { go, move, loop, x } = compose();
    go({ from: 0, to: -10, at: 1 });
    const plain = move({ duration: 4 });
    loop.step(0.5);
    expect([plain.state, x()]).toEqual(['running', 1.25]);
    loop.step(1);
    expect([plain.state, x()]).toEqual(['cancelled', -5]);
  });

  test('a timer that begins takes the value from the entry under way, and the rest plays on', () => {
    const { timeline, go, move, loop, mesh, x } = compose();
    go({ to: 10, duration: 2 }).animate(mesh, 'position.y', { to: 10, duration: 2, at: 0 });
    go({ to: 0 });
    loop.step(1);
    move({ to: -5, duration: 0.5 });
    loop.step(0.75);
    expect([x(), mesh.position.y, timeline.state]).toEqual([-5, 8.75, 'running']);
    loop.step(0.75);
    expect(x()).toBe(5);
  });

  test('a timer that adds goes on top of its entries', () => {
    const { go, move, loop, x } = compose();
    go({ to: 10 });
    go({ to: 0 });
    const shake = move({ by: 4, duration: 2, blend: 'add' });
    loop.step(0.5);
    expect(x()).toBeCloseTo(6, 12);
    loop.step(1);
    expect([x(), shake.state]).toEqual([near(8), 'running']);
  });

  test('of two paused timelines on one value, the one sought last shows', () => {
    const { timeline, go, loop, x } = compose({ paused: true });
    go({ from: 0, to: 10 });
    const other = go({ from: 0, to: -10 }, loop.timeline({}, { paused: true }));
    const seen = [
      [timeline, 0.5],
      [other, 0.25],
      [timeline, 0.5],
      [other, 1],
      [timeline, 0],
    ].map(([which, time]) => {
      which.seek(time);
      return x();
    });
    expect(seen).toEqual([5, -2.5, 5, -10, 0]);
  });

  test('of two timelines that play, the entry that began last has the value', () => {
    const { go, loop, x } = compose();
    go({ from: 0, to: 10, duration: 2 });
    go({ from: 0, to: 1, at: 3 });
    go({ from: 0, to: -10, at: 1, duration: 4 }, loop.timeline({}));
    const seen = [0.5, 1, 2, 1].map((dt) => {
      loop.step(dt);
      return x();
    });
    expect(seen).toEqual([2.5, -1.25, 0.5, 1]);
  });

  test.each([1, 2])('it begins under %s timers that add without a jump, and all revert', (count) => {
    const { loop, mesh, move, x } = setup();
    mesh.position.x = 3;
    for (let i = 0; i < count; i++) move({ by: 2 / count, blend: 'add' });
    loop.step(0.5);
    loop.timeline(mesh).animate(mesh, 'position.x', { to: 11, duration: 1 });
    loop.step(0);
    expect(x()).toEqual(near(4));
    loop.step(0.25);
    expect(x()).toEqual(near(5 + 1.5));
    loop.revert();
    expect(x()).toEqual(near(3));
  });
});

test.each([1, 0.01])(
  'a from that a callback writes is not undone by an entry that ended earlier in a step of %s s',
  (dt) => {
    const { go, move, loop, steps, x } = compose();
    go({ to: 10, duration: 0.25 }).wait(5);
    loop.after({}, 0.5, () => move({ from: -1, delay: 2 }));
    steps(1 / dt, dt);
    expect(x()).toBe(-1);
  },
);

describe('callbacks', () => {
  test('a call fires at its due time in either direction, with the values of that time, and not on a seek', () => {
    const { timeline, go, loop, x } = compose({ chain: 'hold' });
    const seen = [];
    go({ to: 10 }).call(() => seen.push([loop.now, x()]), { at: 0.25 });
    timeline.seek(0.5);
    timeline.seek(0);
    loop.step(2);
    timeline.reverse();
    loop.step(2);
    expect(seen).toEqual([
      [0.25, 2.5],
      [2.75, 2.5],
    ]);
  });

  test('calls at both ends fire in every cycle, in order', () => {
    const { timeline, loop } = compose({ chain: 'repeat', cycles: 2 });
    const seen = [];
    timeline
      .call(() => seen.push(`open ${loop.now}`))
      .wait(1)
      .call(() => seen.push(`close ${loop.now}`));
    loop.step(5);
    expect(seen).toEqual(['open 0', 'close 1', 'open 1', 'close 2']);
  });

  test("an entry's callbacks fire as it begins, goes round and ends", () => {
    const { go, loop } = compose();
    const seen = [];
    const note = (word) => () => seen.push(`${word} ${loop.now}`);
    go({
      to: 1,
      at: 1,
      chain: 'repeat',
      cycles: 2,
      onStart: note('start'),
      onCycle: note('cycle'),
      onComplete: note('end'),
    });
    loop.step(5);
    expect(seen).toEqual(['start 1', 'cycle 2', 'cycle 3', 'end 3']);
  });

  test("an entry's onUpdate follows a leap over it either way, in the order added, nested or added late", () => {
    const { timeline, go } = compose({ paused: true });
    const calls = [];
    const noting = (name) => ({ by: 1, onUpdate: () => calls.push(name) });
    const callsOnSeeking = (time) => {
      timeline.seek(time);
      return calls.splice(0).join(' ');
    };
    go({ ...noting('second'), at: 2 });
    go({ ...noting('first'), at: 1 });
    go({ ...noting('instant'), at: 4, duration: 0 });
    timeline.add((inner) => go(noting('nested'), inner), { at: 5, chain: 'repeat', cycles: 3 }).wait(2);
    expect([0.5, 3.5, 3.75, 4, 7.25, 7.5, 9, 9.5, 2.5].map(callsOnSeeking)).toEqual([
      '',
      'second first',
      '',
      'instant',
      'nested',
      'nested',
      'nested',
      '',
      'second instant nested',
    ]);
    go({ ...noting('late'), at: 0 });
    expect(callsOnSeeking(2.75)).toBe('second late');
  });

  test("a dropped entry's onUpdate does not put off another's", () => {
    const { timeline, go, loop } = compose({ chain: 'hold' });
    const [onUpdate, controller] = [vi.fn(), new AbortController()];
    go({ to: 1, signal: controller.signal, onUpdate: () => expect.unreachable() });
    go({ to: 2, at: 5, onUpdate });
    controller.abort();
    loop.animate({ x: 0 }, 'x', { to: 1, duration: 9, onUpdate: () => timeline.seek(5.5) });
    loop.step(0.1);
    expect(onUpdate).toHaveBeenCalledTimes(1);
  });

  test("onUpdate follows each step or seek, and an entry's only while it moves", () => {
    const [onUpdate, ofEntry] = [vi.fn(), vi.fn(() => x())];
    const { timeline, go, steps, x } = compose({ onUpdate });
    go({ to: 10, at: 1, onUpdate: ofEntry }).wait(5);
    steps(4, 0.75);
    timeline.seek(1.25);
    expect(onUpdate).toHaveBeenCalledTimes(5);
    expect(ofEntry.mock.results.map(({ value }) => value)).toEqual([5, 10, 2.5].map(near));
  });

  test('a call that pauses the timeline stops it right there', () => {
    const { timeline, go, loop, x } = compose();
    const call = vi.fn((own) => own.pause());
    go({ to: 10 }).call(call, { at: 0.5 });
    loop.step(3);
    expect([x(), timeline.time]).toEqual([5, 0.5]);
    timeline.resume();
    loop.step(0.25);
    expect([x(), call.mock.calls.length]).toEqual([7.5, 1]);
  });

  test('a call that seeks back loops that part', () => {
    const { go, loop, x } = compose();
    go({ to: 10 }).call((own) => own.seek(0.5));
    loop.step(2.25);
    expect(x()).toBeCloseTo(7.5, 12);
  });

  test('a call that seeks to itself for ever is stopped and reported', () => {
    const { timeline, loop, takeErrors } = compose();
    timeline
      .wait(1)
      .call((own) => own.seek(1))
      .wait(1);
    loop.step(1.5);
    expect(takeErrors()[0].error.message).toContain('100,000 times');
  });

  test('a call that throws is reported, and the rest plays on', () => {
    const { timeline, go, loop, x, takeErrors } = compose();
    timeline.call(() => JSON.parse('{'));
    go({ to: 10 });
    loop.step(0.5);
    expect([x(), takeErrors()]).toEqual([5, [{ error: expect.any(SyntaxError), timer: timeline }]]);
  });

  test.each([
    [{ chain: 'repeat', cut: 2.5 }, ['start 3', 'cycle 4', 'cycle 5']],
    [{ chain: 'repeat', cycles: 4, skip: 2.5 }, ['start 3', 'cycle 3.5', 'cycle 4.5', 'complete 4.5']],
    [{ chain: 'repeat', cycles: 2, skip: 2.5 }, ['start 3', 'complete 3']],
  ])('an entry with %j calls back only while it lasts', (options, expected) => {
    const { loop, timeline, go } = compose();
    const calls = [];
    const note = (name) => () => calls.push(`${name} ${Number(loop.now.toFixed(9))}`);
    timeline.wait(3);
    go({ to: 1, ...options, onStart: note('start'), onCycle: note('cycle'), onComplete: note('complete') });
    timeline.wait(3);
    loop.step(20);
    expect(calls).toEqual(expected);
  });
});

describe('disposal', () => {
  test('of its owner ends it', () => {
    const { loop, mesh } = setup();
    const timeline = loop.timeline(mesh).wait(1);
    mesh.dispose();
    expect([timeline.state, loop.size]).toEqual(['cancelled', 0]);
  });

  test('of anything else drops its entries and their callbacks, and no time moves', () => {
    const { timeline, go, loop, mesh, x } = compose();
    const other = createMesh();
    go({ to: 10, onComplete: () => expect.unreachable() }).animate(other, 'position.x', {
      to: 10,
      duration: 1,
    });
    loop.step(0.5);
    mesh.dispose();
    loop.step(1);
    expect([x(), other.position.x, timeline.duration]).toEqual([5, 5, 2]);
  });

  test.each([1, 1 / 8])('leaves a value that a timer adds to where it was, in steps of %d', (dt) => {
    const { go, move, loop, mesh, steps, x } = compose();
    go({ to: 10 });
    go({ to: 0 });
    move({ by: 2, duration: 1, blend: 'add' });
    loop.after({}, 0.5, () => mesh.dispose());
    steps(1 / dt, dt);
    expect(x()).toEqual(near(6));
  });

  test.each([
    ['a disposed mesh, while it plays on', (mesh) => mesh.dispose()],
    ['its meshes, once it has ended', (_, timeline) => timeline.cancel()],
  ])('it lets go of %s', async (_, finish) => {
    const { timeline, loop } = compose();
    const make = () => {
      const mesh = createMesh();
      timeline
        .animate(mesh, 'position', { to: 1, duration: 1, onUpdate: () => mesh, onComplete: () => mesh })
        .animate(mesh, 'rotation.y', { to: 1, duration: 1, curve: (p) => p * mesh.scale.x })
        .wait(9);
      loop.step(0.5);
      finish(mesh, timeline);
      loop.step(0.1);
      return mesh;
    };
    expect(await isCollected(make)).toBe(true);
  });
});

describe('habits from other libraries', () => {
  test.each([
    [({ loop }) => loop.timeline({ paused: true }), 'takes its owner first'],
    [({ loop }) => loop.timeline({ repeat: -1, yoyo: true }), 'takes its owner first'],
    [({ loop, mesh }) => loop.timeline(each([mesh])), 'only animate takes an each'],
    [({ loop, mesh }) => loop.after(each([mesh]), 1, () => {}), 'only animate takes an each'],
    [
      ({ timeline, mesh }) => timeline.animate(mesh, 'position.x', { to: 1, duration: 1 }, '<'),
      '{ at: "<" }',
    ],
    [({ go }) => go({ to: 1, at: '>-0.5' }), 'Did you mean ">-=0.5"?'],
  ])('%s is refused, and the error says what to do', (attempt, message) => {
    const context = compose();
    expect(() => attempt(context)).toThrow(message);
    expect([context.loop.size, context.timeline.duration]).toEqual([1, 0]);
  });

  test('an owner that looks like options is taken when options follow it', () => {
    const owner = { name: 'door' };
    expect(setup().loop.timeline(owner, {}).owner).toBe(owner);
  });
});
