import fc from 'fast-check';
import { InstancedMesh, Object3D } from 'three';
import { expect, test } from 'vitest';
import { createLoop, each, instance } from '../../src/three/index.ts';
import { fold, ModelTimeline } from './timeline-model.ts';

const OWNERS = [0, 1, 2];
const runs = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 1500) };

// Tenths of a second are not exact in binary and often coincide, which is where ties go wrong.
const tenths = (min, max) => fc.integer({ min, max }).map((count) => count / 10);
const times = (max) =>
  fc.oneof(
    tenths(0, max * 10),
    fc.nat(max * 1000).map((count) => count / 1000),
  );
const amount = fc.integer({ min: -9, max: 9 });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const record = (verb, fields = {}) =>
  fc.record({ verb: fc.constant(verb), ...fields }, { noNullPrototype: true });
const at = fc.oneof(fc.constantFrom(undefined, '<', '>', '+=0.3', '<+=0.2'), tenths(0, 20));

const movement = fc
  .tuple(
    record('animate', {
      owners: fc.oneof(fc.constantFrom([0], [1], OWNERS), fc.shuffledSubarray(OWNERS, { minLength: 1 })),
      path: fc.constantFrom('position.x', 'position.x', 'position.y', 'position'),
      stagger: tenths(0, 4),
      curve: fc.constantFrom('linear', 'cubicOut', 'sinusoidal', 'backInOut'),
      blend: fc.constantFrom('replace', 'replace', 'add'),
      delay: maybe(tenths(1, 5)),
      at,
    }),
    fc.oneof(
      ...[['to'], ['by'], ['from'], ['from', 'to'], ['from', 'by']].map((ends) =>
        fc.record(Object.fromEntries(ends.map((end) => [end, amount]))),
      ),
    ),
    fc.oneof(
      fc.record({ duration: tenths(0, 12) }),
      fc.record({ duration: tenths(0, 12), chain: fc.constantFrom(undefined, 'hold') }),
      fc.record({
        duration: tenths(1, 8),
        chain: fc.constantFrom('repeat', 'oscillate', 'accumulate'),
        cycles: fc.constantFrom(1, 2, 3, 3, Infinity),
      }),
    ),
  )
  .map((parts) => Object.assign({}, ...parts));

/** What goes round in a nested timeline must end. */
const finite = (steps) =>
  steps.map((step) => ({
    ...step,
    ...(step.cycles === Infinity && { cycles: 2 }),
    ...(step.steps && { steps: finite(step.steps) }),
  }));

const { steps: programs } = fc.letrec((tie) => ({
  steps: fc.array(
    fc.oneof(
      { maxDepth: 2 },
      { arbitrary: movement, weight: 6 },
      { arbitrary: record('call', { at }), weight: 2 },
      record('wait', { seconds: tenths(0, 5) }),
      {
        arbitrary: record('add', {
          steps: tie('steps'),
          at,
          chain: fc.constantFrom(undefined, 'repeat', 'oscillate'),
          cycles: fc.integer({ min: 1, max: 3 }),
        }).map((step) => (step.chain ? { ...step, steps: finite(step.steps) } : step)),
        weight: 2,
      },
    ),
    { minLength: 1, maxLength: 6 },
  ),
}));

const found = (owner, axis) => owner + 'xyz'.indexOf(axis) / 4 + 0.5;

/** Three objects, or the three instances of one mesh. */
function createOwners(areInstances) {
  const mesh = new InstancedMesh(undefined, undefined, OWNERS.length);
  const owners = OWNERS.map((index) => (areInstances ? instance(mesh, index) : new Object3D()));
  owners.forEach(({ position }, index) => {
    position.set(found(index, 'x'), found(index, 'y'), found(index, 'z'));
  });
  const ownerOf = (indices) => {
    if (areInstances && indices.join() === OWNERS.join()) return each(mesh);
    return indices.length > 1 ? each(indices.map((index) => owners[index])) : owners[indices[0]];
  };
  return { owners, ownerOf };
}

/** `onStep` may give more options for an entry, or the callback of a call. */
function build(timeline, steps, ownerOf, onStep) {
  for (const step of steps) {
    const { verb, owners, path, stagger, seconds, steps: inner, ...options } = step;
    if (verb === 'wait') timeline.wait(seconds);
    else if (verb === 'call') timeline.call(onStep(step), options);
    else if (verb === 'add')
      timeline.add((nested) => build(nested, inner, ownerOf, onStep), {
        ...options,
        cycles: options.chain && options.cycles,
      });
    else
      timeline.animate(ownerOf(owners), path, {
        ...options,
        ...(owners.length > 1 && { stagger }),
        ...onStep(step),
      });
  }
}

const actions = fc.array(
  fc.oneof(
    { arbitrary: record('step', { seconds: fc.oneof(times(1), times(1), times(6)) }), weight: 10 },
    { arbitrary: record('seek', { seconds: times(8) }), weight: 4 },
    { arbitrary: record('reverse'), weight: 3 },
    record('togglePause'),
    record('restart'),
    record('timeScale', { speed: fc.constantFrom(0, 0.5, 1, 2) }),
    record('dispose', { index: fc.constantFrom(...OWNERS) }),
    record('abort', { index: fc.nat(20) }),
  ),
  { minLength: 5, maxLength: 30, size: 'max' },
);

test('random timelines have the values of a naive model after any seeks, reversals, steps and disposals', () => {
  let checked = 0;
  const chains = fc.constantFrom('hold', 'hold', 'repeat', 'oscillate');
  const property = fc.property(
    programs,
    chains,
    fc.boolean(),
    actions,
    (program, chain, areInstances, list) => {
      const errors = [];
      const loop = createLoop({ onError: (error) => errors.push(error) });
      const { owners, ownerOf } = createOwners(areInstances);
      const model = new ModelTimeline(program, found);
      const duration = model.length + 0.5;
      const timeline = loop.timeline({}, { chain, duration });
      const entries = [];
      build(timeline, program, ownerOf, (step) => {
        if (step.verb === 'call') return () => {};
        entries.push({ step, controller: new AbortController() });
        return { signal: entries.at(-1).controller.signal };
      });
      loop.step(0);

      const clock = { time: 0, direction: 1, speed: 1 };
      const moveTo = (time) => {
        clock.time = chain === 'hold' ? Math.min(Math.max(0, time), duration) : time;
      };
      const perform = {
        step({ seconds }) {
          loop.step(seconds);
          if (timeline.state === 'running') moveTo(clock.time + seconds * clock.speed * clock.direction);
        },
        seek({ seconds }) {
          timeline.seek(seconds);
          moveTo(seconds);
        },
        reverse() {
          timeline.reverse();
          clock.direction *= -1;
        },
        togglePause: () => (timeline.state === 'paused' ? timeline.resume() : timeline.pause()),
        restart() {
          timeline.restart();
          Object.assign(clock, { time: 0, direction: 1 });
        },
        timeScale({ speed }) {
          timeline.timeScale = speed;
          clock.speed = speed;
        },
        dispose({ index }) {
          if (areInstances) loop.release(owners[index]);
          else owners[index].dispose();
          model.drop((leg) => leg.owner === index);
        },
        abort({ index }) {
          const entry = entries[index % entries.length];
          entry?.controller.abort();
          model.drop((leg) => leg.step === entry?.step);
          // What is left on its values shows from the next step or seek.
          if (timeline.state === 'paused') perform.seek({ seconds: timeline.time });
          else loop.step(0);
        },
      };

      let expected = OWNERS.map((index) => [...'xyz'].map((axis) => found(index, axis)));
      for (const action of [{ verb: 'step', seconds: 0 }, ...list]) {
        perform[action.verb](action);
        const { time } = fold(clock.time, duration, chain, chain === 'hold' ? 1 : Infinity);
        expected = expected.map((values, index) =>
          values.map((last, part) => model.valueAt(index, 'xyz'[part], time) ?? last),
        );
        const actual = owners.map(({ position }) => position.toArray());
        const isRight = actual
          .flat()
          .every((value, index) => Math.abs(value - expected.flat()[index]) < 1e-9);
        if (!isRight) expect(actual, `after ${JSON.stringify(action)}, at ${time} s`).toEqual(expected);
        checked++;
      }
      expect(errors).toEqual([]);
    },
  );
  fc.assert(property, runs);
  expect(checked).toBeGreaterThan(runs.numRuns * 10);
});

test('the calls of random timelines fire at their due times, however time is cut, and again on the way back', () => {
  let fired = 0;
  const property = fc.property(programs, fc.array(times(2), { maxLength: 20 }), (program, cuts) => {
    const loop = createLoop();
    const model = new ModelTimeline(program, found);
    const duration = model.length + 0.5;
    const numberOf = (step) => model.calls.findIndex((call) => call.step === step);
    const timeline = loop.timeline({}, { chain: 'hold', duration });
    const play = () => {
      const log = [];
      onCall = (step) => log.push({ step, time: timeline.time });
      for (const cut of [...cuts, duration]) loop.step(cut);
      return log;
    };
    const inWords = (log) => log.map(({ step, time }) => `${time.toFixed(6)} ${numberOf(step)}`).sort();
    let onCall = null;
    build(
      timeline,
      program,
      createOwners(false).ownerOf,
      (step) => step.verb === 'call' && (() => onCall(step)),
    );

    const forwards = play();
    expect(inWords(forwards)).toEqual(inWords(model.passes()));
    timeline.reverse();
    expect(inWords(play())).toEqual(inWords(forwards));
    fired += forwards.length;
  });
  fc.assert(property, runs);
  expect(fired).toBeGreaterThan(runs.numRuns / 2);
});

test('a long timeline that is built in parts, and sought in between, has the values of the model', () => {
  const parts = fc.array(fc.tuple(programs, fc.array(times(20), { minLength: 1, maxLength: 3 })), {
    minLength: 2,
    maxLength: 10,
  });
  const property = fc.property(parts, fc.boolean(), (list, areInstances) => {
    const errors = [];
    const { owners, ownerOf } = createOwners(areInstances);
    const loop = createLoop({ onError: (error) => errors.push(error) });
    const timeline = loop.timeline({}, { paused: true, duration: 1000 });
    const program = [];
    for (const [steps, seeks] of list) {
      build(timeline, steps, ownerOf, () => () => {});
      program.push(...steps);
      const model = new ModelTimeline(program, found);
      for (const time of seeks) {
        timeline.seek(time);
        const valuesOf = (index) =>
          [...'xyz'].map((axis) => model.valueAt(index, axis, time) ?? found(index, axis));
        expect(owners.flatMap(({ position }) => [position.x, position.y, position.z])).toEqual(
          OWNERS.flatMap(valuesOf).map((value) => expect.closeTo(value, 8)),
        );
      }
    }
    expect(errors).toEqual([]);
  });
  fc.assert(property, { ...runs, numRuns: Math.ceil(runs.numRuns / 5) });
});
