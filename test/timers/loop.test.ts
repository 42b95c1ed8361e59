import { afterEach, describe, expect, test, vi } from 'vitest';
import { compareTimers, createLoop, oscillateSinusoidally } from '../../src/three/index.ts';
import { createMesh, near, setup } from './setup.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('the clock', () => {
  test('step is scaled by timeScale and does nothing while paused', () => {
    const { loop, move, x } = setup();
    move();
    loop.timeScale = 0.5;
    loop.step(1);
    loop.paused = true;
    loop.step(1);
    expect([loop.now, x()]).toEqual([0.5, 5]);
  });

  test('frame steps by maxFrame at most, and time spent paused is not made up', () => {
    const { loop } = setup({ maxFrame: 0.25 });
    loop.frame(0);
    loop.frame(5000);
    loop.paused = true;
    loop.frame(6000);
    loop.paused = false;
    loop.frame(6125);
    expect(loop.now).toBe(0.375);
  });

  test('a speed set in a callback applies to the rest of that step, and a pause ends it', () => {
    const { loop, mesh } = setup();
    loop.after(mesh, 1, () => Object.assign(loop, { timeScale: 3 }));
    loop.after(mesh, 5, () => Object.assign(loop, { paused: true }));
    loop.step(2);
    expect(loop.now).toBe(4);
    loop.step(2);
    expect(loop.now).toBe(5);
  });

  test('loops share nothing', () => {
    const { loop, mesh, move, x } = setup();
    const other = createLoop();
    move();
    other.animate(mesh, 'position.y', { to: 1, duration: 1 });
    other.step(0.5);
    other.dispose();
    expect([loop.now, loop.size, x()]).toEqual([0, 1, 0]);
  });

  test('after a day at 60 frames a second nothing has drifted', () => {
    const { loop, mesh, move, steps, x } = setup();
    let [links, ticks] = [0, 0];
    const link = () => loop.after(mesh, 0.1, () => link(links++));
    link();
    loop.every(mesh, 0.1, () => ticks++);
    move({ chain: 'oscillate', duration: 0.7 });
    steps(86_400 * 60, 1 / 60);
    // 86,400 s are 123,428 legs and 0.4 s.
    expect([loop.now, links, ticks, x()]).toEqual([86_400, 864_000, 864_000, near(40 / 7)]);

    const timer = move({ duration: 3 });
    steps(179, 1 / 60);
    expect(timer.state).toBe('running');
    steps(1, 1 / 60);
    expect([timer.state, x()]).toEqual(['completed', 10]);
  });
});

describe('callbacks', () => {
  test('run in order of due time, ties in creation order, with `now` at their due time', () => {
    const { loop, mesh } = setup();
    const calls = [];
    const log = (name) => () => calls.push([name, loop.now]);
    loop.after(mesh, 0.35, log('late'));
    loop.every(mesh, 0.1, log('tick'));
    // 3 × 0.1 is a hair above 0.3, and a tie all the same.
    loop.after(mesh, 0.3, log('tie'));
    loop.step(0.36);
    expect(calls).toEqual([
      ['tick', 0.1],
      ['tick', 0.2],
      ['tick', near(0.3)],
      ['tie', 0.3],
      ['late', 0.35],
    ]);
  });

  test('see exact values, and what they change acts at that instant', () => {
    const { loop, mesh, move, x } = setup();
    const other = createMesh();
    const [paused, cancelled] = [move(), move({}, other)];
    let seen = null;
    loop.after(mesh, 0.25, () => {
      seen = paused.value;
      paused.pause();
      cancelled.cancel();
      loop.animate(mesh, 'position.y', { to: 10, duration: 1 });
    });
    loop.step(0.75);
    expect([seen, x(), other.position.x, mesh.position.y]).toEqual([2.5, 2.5, 2.5, 5]);
  });

  test('get the timer, and the callbackOwner as `this`', () => {
    const { loop, mesh } = setup();
    const [callback, callbackOwner] = [vi.fn(), {}];
    const timer = loop.after(mesh, 1, callback, { callbackOwner });
    loop.step(1);
    expect(callback.mock.calls[0][0]).toBe(timer);
    expect(callback.mock.contexts[0]).toBe(callbackOwner);
  });

  test('that throw go to console.error by default, and a repeating timer stays', () => {
    const report = vi.spyOn(console, 'error').mockImplementation(() => {});
    const loop = createLoop();
    const timer = loop.every({}, 1, () => JSON.parse('{'));
    loop.step(3);
    expect([report.mock.calls.length, timer.state]).toEqual([3, 'running']);
  });

  test('go on even if onError throws', () => {
    const report = vi.spyOn(console, 'error').mockImplementation(() => {});
    const loop = createLoop({ onError: () => JSON.parse('[') });
    loop.every({}, 1, () => JSON.parse('{'));
    loop.step(2);
    expect([report.mock.calls.length, loop.now]).toEqual([2, 2]);
  });
});

describe('after and every', () => {
  test.each([
    [undefined, [1, 2, 3]],
    [0, [0, 1, 2, 3]],
    [0.5, [0.5, 1.5, 2.5]],
    [2.5, [2.5]],
  ])('every with delay %s fires at %j', (delay, expected) => {
    const { loop, mesh } = setup();
    const times = [];
    const timer = loop.every(mesh, 1, () => times.push(loop.now), { delay });
    expect([timer.fireTime, timer.cycle]).toEqual([expected[0], 0]);
    loop.step(3);
    expect([times, timer.cycle]).toEqual([expected, expected.length]);
  });

  test("missed: 'once' fires once a step and stays on the grid", () => {
    const { loop, mesh } = setup();
    const times = [];
    loop.every(mesh, 1, () => times.push(loop.now), { missed: 'once' });
    for (const dt of [5.5, 0.25, 0.25, 1]) loop.step(dt);
    expect(times).toEqual([1, 6, 7]);
  });

  test('dates are measured from the wall clock, and one in the past fires in the next step', () => {
    vi.useFakeTimers({ now: 1_000_000 });
    const { loop, mesh } = setup();
    const times = [];
    const log = () => times.push(loop.now);
    const future = loop.after(mesh, new Date(1_002_000), log);
    loop.after(mesh, new Date(0), log);
    loop.every(mesh, 10, log, { delay: new Date(1_003_000) });
    expect([future.fireDate, times]).toEqual([new Date(1_002_000), []]);
    loop.step(4);
    expect(times).toEqual([0, 2, 3]);
  });

  test('timers lists the valid ones in creation order, and compareTimers sorts by fireTime', () => {
    const { loop, mesh, move } = setup();
    const late = loop.after(mesh, 5, () => {});
    const foreign = loop.after({}, 2, () => {}, { callbackOwner: mesh });
    move().cancel();
    const early = move();
    expect(loop.timers()).toEqual([late, foreign, early]);
    expect(loop.timers(mesh)).toEqual([late, early]);
    expect(loop.timers().sort(compareTimers)).toEqual([early, foreign, late]);
  });
});

describe('runaways', () => {
  test.each([1e-6, 1e-300])('a period of %d skips to the present after 100,000 firings', (period) => {
    const { loop, mesh, takeErrors } = setup();
    let count = 0;
    const timer = loop.every(mesh, period, () => count++);
    loop.step(1);
    expect([count, timer.state, timer.fireTime]).toEqual([100_000, 'running', expect.closeTo(1, 5)]);
    expect(takeErrors()).toMatchObject([
      { error: { message: expect.stringContaining('skips to the present') } },
    ]);
  });

  test('a finite chain that is skipped through still completes', () => {
    const { loop, move, x, takeErrors } = setup();
    const onComplete = vi.fn();
    move({ chain: 'repeat', cycles: 1e9, duration: 0, onCycle: () => {}, onComplete });
    loop.step(0);
    expect([x(), loop.size, onComplete.mock.calls.length, takeErrors().length]).toEqual([10, 0, 1, 1]);
  });

  const spawners = {
    'starts another': (loop) =>
      function spawn() {
        loop.after(loop, 0, spawn);
      },
    'starts two': (loop) =>
      function spawn() {
        loop.after(loop, 0.001, spawn);
        loop.after(loop, 0.001, spawn);
      },
    'restarts itself': () => (timer) => timer.restart(),
  };
  test.each(Object.entries(spawners))(
    'a timer that %s for ever is cancelled, and others go on',
    (_, make) => {
      const { loop, move, x, takeErrors } = setup();
      move();
      loop.after(loop, 0, make(loop));
      loop.step(0.5);
      expect([x(), loop.size]).toEqual([5, 1]);
      expect(takeErrors()).toMatchObject([
        { error: { message: expect.stringContaining('chain is cancelled') } },
      ]);
    },
  );

  test('an onError that keeps starting timers with a failing curve is stopped', () => {
    const gauge = { level: 0 };
    let runaways = 0;
    const start = () => loop.animate(gauge, 'level', { to: 1, curve: () => Number.NaN });
    const loop = createLoop({
      onError: ({ message }) => (message.includes('100,000') ? runaways++ : start()),
    });
    start();
    loop.step(1);
    expect([runaways, loop.size, gauge.level]).toEqual([1, 0, 0]);
  });

  test('many unrelated timers may all fire in one step', () => {
    const { loop } = setup();
    let count = 0;
    for (let i = 0; i < 120_000; i++) loop.after(loop, 1, () => count++);
    loop.step(1);
    expect(count).toBe(120_000);
  });
});

test('a runaway spares the timers that were merely made beside it', () => {
  const { loop, move, takeErrors } = setup();
  const slow = vi.fn();
  loop.after(loop, 0, () => {
    loop.every(loop, 1 / 60, () => {});
    loop.every(loop, 600, slow);
    move({ duration: 1800, onComplete: oscillateSinusoidally });
  });
  loop.step(3600);
  expect([loop.size, slow.mock.calls.length, takeErrors().length]).toEqual([3, 6, 1]);
});

test.each([
  ['pauses it', (timer) => timer.pause(), 11.5],
  ['changes its period', (timer) => timer.update({ duration: 5 }), 11],
  ['pauses the loop', (_, loop) => Object.assign(loop, { paused: true }), 2],
])("missed: 'once' loses no later firing to a callback that %s", (_, act, next) => {
  const { loop } = setup();
  const callback = vi.fn((timer) => act(timer, loop));
  const timer = loop.every(loop, 1, callback, { missed: 'once' });
  loop.step(10.5);
  timer.resume();
  expect([callback.mock.calls.length, timer.fireTime]).toEqual([1, next]);
});

test('a callback that pauses the loop lets what is due at the same instant happen', () => {
  const { loop, move, x } = setup();
  loop.after(loop, 1, () => Object.assign(loop, { paused: true }));
  move({ chain: 'repeat', cycles: 1 });
  loop.step(5);
  expect([loop.now, x(), loop.size]).toEqual([1, 10, 0]);
});

test('a new period leaves a delayed first firing where it is', () => {
  const { loop } = setup();
  const timer = loop.every(loop, 1, () => {}, { delay: 5 });
  timer.update({ duration: 3 });
  expect(timer.fireTime).toBe(5);
});

test('timers fire in order of due time, however they arrive and whichever are taken out', () => {
  const { loop } = setup();
  const fired = [];
  // Rising runs of different lengths, with ties inside and between them.
  const dues = Array.from({ length: 600 }, (_, i) => 1 + ((i >> 1) % (3 + (i >> 6))));
  const timers = dues.map((due, i) => loop.after(loop, due, () => fired.push(i)));
  const isKept = (i) => i % 7 > 1 && i % 11 !== 0;
  for (const [i, timer] of timers.entries()) if (!isKept(i)) timer.cancel();
  loop.step(20);
  expect(fired).toEqual([...dues.keys()].filter(isKept).sort((a, b) => dues[a] - dues[b]));
});
