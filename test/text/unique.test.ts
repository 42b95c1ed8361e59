import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { uniqueString } from '../../src/text/index.ts';

test('uniqueString gives one frozen object for one text', () => {
  const unique = uniqueString('ab');
  expect(uniqueString(['a', 'b'].join(''))).toBe(unique);
  expect(uniqueString('AB')).not.toBe(unique);
  expect([unique.text, `${unique}`, Object.isFrozen(unique)]).toEqual(['ab', 'ab', true]);
});

test('an unused one is collected, and sweeping it up spares its successor', async () => {
  const first = new WeakRef(uniqueString('passing'));
  await setTimeout();
  globalThis.gc();
  expect(first.deref()).toBeUndefined();
  const second = uniqueString('passing');
  await setTimeout();
  expect(uniqueString('passing')).toBe(second);
});
