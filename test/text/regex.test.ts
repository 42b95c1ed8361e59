import { expect, test } from 'vitest';
import {
  allMatches,
  firstMatch,
  matchesRegex,
  replaceAllRegex,
  replaceRegex,
  splitRegex,
} from '../../src/text/index.ts';

test('each option changes what matches', () => {
  const cases = [
    ['A', '^a$', { caseless: true }],
    ['a\nb', '^b$', { multiline: true }],
    ['a\nb', 'a.b', { dotall: true }],
  ];
  for (const [text, pattern, options] of cases) {
    expect([matchesRegex(text, pattern), matchesRegex(text, pattern, options)]).toEqual([false, true]);
  }
  expect(() => matchesRegex('a', 'a', { ungreedy: true })).toThrow('Unknown option "ungreedy"');
});

test('a RegExp keeps its flags, and its lastIndex is neither read nor moved', () => {
  const pattern = /a/giy;
  pattern.lastIndex = 9;
  expect(allMatches('bAa', pattern)).toEqual(['A', 'a']);
  expect(replaceRegex('bAa', pattern, '*')).toBe('b*a');
  expect(matchesRegex('bA', pattern, { caseless: true })).toBe(true);
  expect(pattern.lastIndex).toBe(9);
});

test('a string pattern matches whole code points', () => {
  expect(firstMatch('🌎', '.')).toBe('🌎');
});

test('groups can be used in replacements, and are kept by splitRegex', () => {
  expect(replaceAllRegex('a1b2', '(\\d)', '<$1>')).toBe('a<1>b<2>');
  expect(splitRegex('a,b;c', '(,)|;')).toEqual(['a', ',', 'b', '', 'c']);
});

test('no match gives an empty list, and a broken pattern is named', () => {
  expect(allMatches('abc', '\\d')).toEqual([]);
  expect(() => firstMatch('a', '(a')).toThrow('/(a/');
});
