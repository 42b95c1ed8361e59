import { expect, test } from 'vitest';
import {
  componentsSeparatedBy,
  lines,
  MutableString,
  mutableSubstring,
  split,
  words,
} from '../../src/text/index.ts';

test.each([
  ['/usr/tmp', {}, ['', 'usr', 'tmp']],
  ['/usr/foo/bar', { limit: 3 }, ['', 'usr', 'foo/bar']],
  ['/aap/noot/mies/wim', { limit: 3, excludeEmpty: true }, ['aap', 'noot', 'mies/wim']],
  ['a//b/c', { limit: 2, excludeEmpty: true }, ['a', 'b/c']],
  ['a//b', { limit: 2 }, ['a', '/b']],
  ['a//', { limit: 2, excludeEmpty: true }, ['a']],
  ['a/b', { limit: 1 }, ['a/b']],
  ['a/b', { limit: 0 }, []],
  ['', {}, ['']],
  ['', { excludeEmpty: true }, []],
])('componentsSeparatedBy(%j, "/", %j) gives %j', (text, options, expected) => {
  expect(componentsSeparatedBy(text, '/', options)).toEqual(expected);
});

test('componentsSeparatedBy makes mutable components with mutableSubstring as its selector', () => {
  const [first, second] = componentsSeparatedBy('a🌎b', '🌎', { substringSelector: mutableSubstring });
  expect(first).toBeInstanceOf(MutableString);
  expect([first.append('!').frozen(), second.frozen()]).toEqual(['a!', 'b']);
});

test('componentsSeparatedBy refuses a long separator and a bad limit', () => {
  expect(() => componentsSeparatedBy('a', '::')).toThrow('separator must be one grapheme, not "::"');
  expect(() => componentsSeparatedBy('a', ':', { limit: -2 })).toThrow('limit must be');
});

test('split keeps empty pieces, and gives the graphemes for an empty separator', () => {
  expect(split(',a,', ',')).toEqual(['', 'a', '']);
  expect(split('a🌎', '')).toEqual(['a', '🌎']);
});

test('lines splits on LF and CRLF only', () => {
  expect(lines('')).toEqual(['']);
  expect(lines('a\r\nb\rc\n')).toEqual(['a', 'b\rc', '']);
});

test("words splits on Unicode's white space, but not on a space that carries a mark", () => {
  expect(words(' a\u00a0b\u3000\r\nc \u0301d ')).toEqual(['a', 'b', 'c \u0301d']);
  expect(words('  ')).toEqual([]);
});
