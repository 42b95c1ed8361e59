import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, equalModuloCase, hash } from '../../src/text/index.ts';
import { SEEDED } from './inputs.ts';

test('compare orders by code point, as UTF-8 bytes do', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'Z', 'é', '\uff5e', '🌎', '🌍'), maxLength: 4 });
  fc.assert(
    fc.property(text, text, (a, b) => compare(a, b) === Buffer.compare(Buffer.from(a), Buffer.from(b))),
    SEEDED,
  );
});

test.each([
  ['Hello', 'hELLO', true],
  ['Straße', 'STRASSE', true],
  ['ẞ', 'ss', true],
  ['ΟΔΟΣ', 'οδοσ', true],
  ['ı', 'i', false],
  ['é', 'E', false],
])('equalModuloCase(%j, %j) is %j', (a, b, expected) => {
  expect(equalModuloCase(a, b)).toBe(expected);
});

test('hash gives the published FNV-1a values for ASCII', () => {
  expect(['', 'a', 'foobar'].map(hash)).toEqual([0x811c9dc5, 0xe40c292c, 0xbf9cf968]);
});
