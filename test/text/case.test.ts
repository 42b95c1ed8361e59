import { expect, test } from 'vitest';
import { capitalize, downcase, toLower, toTitle, toUpper, upcase } from '../../src/text/index.ts';

test("case follows Unicode, under TOM's names too", () => {
  expect([upcase('straße'), downcase('ΟΔΟΣ'), toUpper('é'), toLower('Ж')]).toEqual([
    'STRASSE',
    'οδος',
    'É',
    'ж',
  ]);
});

test.each([
  ['a', 'A'],
  ['e\u0301', 'E\u0301'],
  ['ǆ', 'ǅ'],
  ['Ǆ', 'ǅ'],
  ['ß', 'Ss'],
  ['ﬃ', 'Ffi'],
  ['ŉ', 'ʼN'],
  ['ᾳ', 'ᾼ'],
  ['\u1fb2', '\u1fba\u0345'],
  ['ა', 'ა'],
  ['𐐨', '𐐀'],
  ['7', '7'],
])('toTitle(%j) is %j', (character, title) => {
  expect(toTitle(character)).toBe(title);
});

test('capitalize leaves the rest alone', () => {
  expect(['hELLO wORLD', 'ǆungla', '🌎a', ''].map(capitalize)).toEqual(['HELLO wORLD', 'ǅungla', '🌎a', '']);
});
