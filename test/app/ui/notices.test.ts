// @vitest-environment happy-dom
import { beforeEach, expect, test, vi } from 'vitest';
import { attempt, notify } from '../../../src/app/ui/notices.ts';
import { sceneOf } from '../../scene/scenes.ts';

vi.useFakeTimers();
beforeEach(() => {
  document.body.innerHTML = '<div id="notices"></div>';
});

const shown = () => [...document.querySelectorAll('.notice p')].map((line) => line.textContent);

test('a fourth notice pushes out a passing one, then an error, and never a sticky one', () => {
  notify('question', { sticky: true });
  notify('error', { tone: 'error' });
  for (const text of ['saved', 'copied']) notify(text);
  expect(shown()).toEqual(['question', 'error', 'copied']);
  for (const text of ['a', 'b', 'c']) notify(text, { sticky: true });
  expect(shown()).toEqual(['question', 'a', 'b', 'c']);
});

test('only a passing notice goes by itself', () => {
  notify('question', { sticky: true });
  notify('error', { tone: 'error' });
  notify('saved');
  vi.runAllTimers();
  expect(shown()).toEqual(['question', 'error']);
});

test('each button is named after its notice, as that reads now', () => {
  const action = { label: 'Cancel', run() {} };
  notify('Loading a', { action }).update('Decoding a');
  notify('Loading b', { action });
  expect([...document.querySelectorAll('button')].map(({ ariaLabel }) => ariaLabel)).toEqual([
    'Cancel: Decoding a',
    'Dismiss: Decoding a',
    'Cancel: Loading b',
    'Dismiss: Loading b',
  ]);
});

test('a refused edit is told without its place in the file', () => {
  const objects = ['a', 'b', 'c'].map((id) => ({ id, type: 'light', kind: 'spot', shadow: true }));
  attempt(() => sceneOf({ objects }));
  expect(shown()).toEqual([
    'That cannot be done: it brings the scene to 3 lights that cast shadows; the limit is 2.',
  ]);
});
