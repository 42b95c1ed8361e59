// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest';
import { bind } from '../../../src/app/edits/bind.ts';

vi.useFakeTimers();

test.each([
  [1000, [1, 2, 3, 4]],
  [500_000, [2, 4]],
])(
  'with %i instances, a slider that is dragged, rests, goes on and is let go makes the edits %j',
  (count, expected) => {
    const edits = [];
    const workspace = {
      document: { objects: [{ type: 'swarm', count }] },
      edit(_, value) {
        edits.push(value);
        vi.advanceTimersByTime(count / 1000);
      },
      finish() {},
    };
    const slider = bind(workspace, 'tune', { get: () => edits.at(-1), edit: (_, value) => value });
    for (const value of [1, 2]) slider.set(value);
    expect(slider.get()).toBe(2);
    vi.runAllTimers();
    for (const value of [3, 4]) slider.set(value);
    slider.finish();
    expect(edits).toEqual(expected);
  },
);
