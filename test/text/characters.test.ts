import { expect, test } from 'vitest';
import {
  alphaValue,
  digitValue,
  isAlpha,
  isBlank,
  isDigit,
  isLower,
  isPunct,
  isSpace,
  isUpper,
} from '../../src/text/index.ts';
import { ACCENTED } from './inputs.ts';

test.each([
  ['isAlpha', isAlpha, [ACCENTED, 'שלום', '日本語', 'हिन्दी'], ['', 'a b', '🌎', '\u0301']],
  ['isDigit', isDigit, ['0', '0189'], ['', '1️⃣', '²', '٣', '-1']],
  ['isLower', isLower, ['a', 'ßж', ACCENTED], ['', 'aB', '1', '日']],
  ['isUpper', isUpper, ['A', 'ÉЖ'], ['', 'Ab', 'ǅ']],
  ['isPunct', isPunct, ['.', '¿“、', '$+~'], ['', 'a', ' ', '🌎']],
  ['isSpace', isSpace, [' ', '\r\n', '\u00a0\u2003\t'], ['', ' a', ' \u0301']],
  ['isBlank', isBlank, ['', '\u3000\n'], [' a ']],
])('%s tells its class from the rest', (_, isIn, members, others) => {
  expect([...members, ...others].filter((text) => isIn(text))).toEqual(members);
});

test('digitValue makes a 10 and z 35', () => {
  expect(['0', '7', 'a', 'F', 'z'].map(digitValue)).toEqual([0, 7, 10, 15, 35]);
  expect(['-', 'é', '1️⃣'].map(digitValue)).toEqual([undefined, undefined, undefined]);
  expect(() => digitValue('12')).toThrow('character must be one grapheme');
});

test('alphaValue makes a 0 and f 5', () => {
  expect(['a', 'f', 'Z', '9'].map(alphaValue)).toEqual([0, 5, 25, undefined]);
});
