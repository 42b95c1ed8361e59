// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest';
import { Pacer } from '../../../src/app/edits/pacer.ts';
import { dragInTime } from '../../../src/app/timeline/time-drag.ts';

vi.useFakeTimers();

/** Moves every 100 ms, and gives the moves whose edits were made. */
function dragWith(costOf, { moves = 12, beginsSlow = false } = {}) {
  const workspace = { document: { objects: [] } };
  const pacer = new Pacer(workspace, { isSlow: beginsSlow });
  const made = [];
  for (let move = 1; move <= moves; move++) {
    pacer.offer(() => {
      made.push(move);
      vi.advanceTimersByTime(costOf(move));
    });
    vi.advanceTimersByTime(100);
  }
  return { pacer, made, workspace };
}

test('quick edits are all made at once', () => {
  expect(dragWith(() => 5, { moves: 4 }).made).toEqual([1, 2, 3, 4]);
});

test('slow edits leave the page free for twice their time, and end on the last', () => {
  const { pacer, made } = dragWith(() => 220);
  expect(made).toEqual([1, 6, 11]);
  pacer.finish();
  vi.runAllTimers();
  expect(made).toEqual([1, 6, 11, 12]);
});

test('one slow edit does not slow the rest of a drag', () => {
  expect(dragWith((move) => (move === 2 ? 120 : 5), { moves: 7 }).made).toEqual([1, 2, 5, 6, 7]);
});

test('a drag that begins slow waits for the hand to rest', () => {
  const { made } = dragWith(() => 1000, { beginsSlow: true });
  expect(made).toEqual([]);
  vi.runAllTimers();
  expect(made).toEqual([12]);
});

test('an edit that waits is dropped when its document is replaced, as by an undo', () => {
  const { pacer, made, workspace } = dragWith(() => 1000, { beginsSlow: true });
  workspace.document = { objects: [] };
  expect(pacer.isWaiting).toBe(false);
  vi.runAllTimers();
  pacer.finish();
  expect(made).toEqual([]);
});

test('an edit that has waited and is refused gives notice', () => {
  document.body.innerHTML = '<div id="notices"></div>';
  const pacer = new Pacer({ document: { objects: [] } }, { isSlow: true });
  pacer.offer(() => {
    throw new RangeError('Too far');
  });
  pacer.finish();
  expect(document.querySelector('.notice p').textContent).toBe('Too far');
});

test('in a crowded timeline a line follows the hand, and the last shift comes before the finish', () => {
  const calls = [];
  const lane = {
    workspace: { document: { objects: [{ type: 'swarm', count: 500_000 }] } },
    secondsPerPixel: 0.1,
    hold() {},
    showSnap: (time) => calls.push(`line ${time}`),
  };
  const shift = (seconds) => calls.push(`shift ${seconds}`);
  const drag = dragInTime(
    lane,
    { x: 0 },
    { edges: [5], marks: [], shift, finish: () => calls.push('finish') },
  );
  for (const x of [10, 20]) drag.move({ x });
  drag.end();
  expect(calls).toEqual(['line 6', 'line 7', 'shift 2', 'finish', 'line undefined']);
});
