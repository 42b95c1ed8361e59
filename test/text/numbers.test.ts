import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  asFloat,
  asInteger,
  doubleValue,
  integerValue,
  intValue,
  unsignedIntValue,
} from '../../src/text/index.ts';
import { SEEDED } from './inputs.ts';

test.each([
  ['42', {}, 42, true, 2],
  ['-42px', {}, -42, false, 3],
  ['+7', {}, 7, true, 2],
  ['-0', {}, 0, true, 2],
  ['-7', { allowSign: false }, 0, false, 0],
  ['-', {}, 0, false, 0],
  ['', {}, 0, false, 0],
  [' 1', {}, 0, false, 0],
  ['0x1F', {}, 31, true, 4],
  ['-0X1f', {}, -31, true, 5],
  ['0xg', {}, 0, false, 1],
  ['017', {}, 15, true, 3],
  ['09', {}, 0, false, 1],
  ['017', { allowCBases: false }, 17, true, 3],
  ['0x1F', { allowCBases: false }, 0, false, 1],
  ['16_ff', {}, 255, true, 5],
  ['-2_102', {}, -2, false, 5],
  ['16_', {}, 16, false, 2],
  ['1_0', {}, 1, false, 1],
  ['16_ff', { baseSeparator: '' }, 16, false, 2],
  ['16#ff', { baseSeparator: '#' }, 255, true, 5],
  ['10_10', { defaultBase: 7 }, 10, true, 5],
  ['10_10', { defaultBase: 7, decimalBase: false }, 7, true, 5],
  ['a', { defaultBase: 36 }, 10, true, 1],
  ['z', { defaultBase: 36 }, 35, true, 1],
  ['1z', { defaultBase: 100 }, 135, true, 2],
  ['🌎1234', { start: 1, length: 2 }, 12, true, 2],
  ['12️⃣', {}, 1, false, 1],
])(
  'integerValue(%j, %j) is %d, full range %j, length %d',
  (text, options, value, fullRange, actualLength) => {
    expect(integerValue(text, options)).toEqual({ value, fullRange, actualLength });
  },
);

test('intValue reads back any safe integer in any base', () => {
  fc.assert(
    fc.property(
      fc.maxSafeNat(),
      fc.integer({ min: 2, max: 36 }),
      (n, base) => intValue(`${base}_${n.toString(base)}`) === n,
    ),
    SEEDED,
  );
});

test('integerValue names a bad option', () => {
  expect(() => integerValue('1', { defaultBase: 1 })).toThrow('defaultBase must be');
  expect(() => integerValue('1', { base: 16 })).toThrow('Unknown option "base"');
  expect(() => integerValue('1', { baseSeparator: '::' })).toThrow('baseSeparator must be');
});

test('unsignedIntValue makes a negative number 0', () => {
  expect(['12 monkeys', '-12', 'none'].map(unsignedIntValue)).toEqual([12, 0, 0]);
});

test('doubleValue reads a prefix', () => {
  const texts = ['3.14abc', ' -.5e1x', '7.', '2e', 'e2', '', 'Infinity', '12️⃣'];
  expect(texts.map(doubleValue)).toEqual([3.14, -5, 7, 2, 0, 0, 0, 1]);
});

test('asInteger and asFloat read the whole text as decimal', () => {
  expect(['-7', '+007', '-0'].map(asInteger)).toEqual([-7, 7, 0]);
  expect(['5', '-.5', '1e3'].map(asFloat)).toEqual([5, -0.5, 1000]);
});

test.each(['', ' 1', '1\n', '12px', '0x10', 'NaN', 'Infinity', '1,5'])(
  'asInteger and asFloat refuse %j',
  (junk) => {
    expect(() => asInteger(junk)).toThrow(`${JSON.stringify(junk)} is not an integer`);
    expect(() => asFloat(junk)).toThrow(`${JSON.stringify(junk)} is not a number`);
  },
);

test('asInteger and asFloat refuse what a number cannot hold', () => {
  expect(() => asInteger('9007199254740993')).toThrow('too large');
  expect(() => asFloat('1e999')).toThrow('too large');
});
