import { expect, test } from 'vitest';
import { MutableString, mutableSubstring } from '../../src/text/index.ts';
import { FAMILY } from './inputs.ts';

test('edits count graphemes and clip', () => {
  const text = mutableSubstring(`xa${FAMILY}b`, 1, 99);
  expect(text.length).toBe(3);
  expect(text.set(2, '🌎').frozen()).toBe('a🌎b');
  expect(text.insert(2, '--').insert(99, '!').frozen()).toBe('a🌎--b!');
  expect(text.remove(0, 2).replace(1, 2, '+').append('?').frozen()).toBe('-+!?');
  expect(`${text.remove(1)}`).toBe('-');
});

test('a bad edit changes nothing', () => {
  const text = new MutableString('abc');
  expect(() => text.set(4, 'x')).toThrow('position must be');
  expect(() => text.set(1, 'xy')).toThrow('one grapheme');
  expect(() => text.remove(-1)).toThrow('start must be');
  expect(text.frozen()).toBe('abc');
});
