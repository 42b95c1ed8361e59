import { expect, test } from 'vitest';
import { padLeft, padRight, repeat, trim, trimLeft, trimRight } from '../../src/text/index.ts';
import { FAMILY } from './inputs.ts';

test("trimming removes Unicode's white space from the ends it names", () => {
  const text = '\u0085\u00a0a b\r\n\u3000';
  expect([trim(text), trimLeft(text), trimRight(text)]).toEqual(['a b', 'a b\r\n\u3000', '\u0085\u00a0a b']);
  expect(trim(' \t ')).toBe('');
});

test('trimming does not take a mark off its space', () => {
  expect(trim('  \u0301a')).toBe(' \u0301a');
});

test('padding counts graphemes and never overshoots or cuts', () => {
  expect(padLeft(FAMILY, 3, '🌎')).toBe(`🌎🌎${FAMILY}`);
  expect([padRight('hello', 3), padLeft('a', -1), padLeft('a', 2.9)]).toEqual(['hello', 'a', ' a']);
});

test.each(['', 'ab'])('padding with %j is an error', (fill) => {
  expect(() => padLeft('a', 4, fill)).toThrow('fill must be one grapheme');
});

test('repeat takes a whole count from 0', () => {
  expect(repeat('ab', 0)).toBe('');
  expect(() => repeat('ab', -1)).toThrow('count must be a whole number of at least 0, not -1');
});
