import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  endsWith,
  includesSubstring,
  indexOf,
  rangeOfString,
  replaceAll,
  replaceFirst,
  split,
  startsWith,
} from '../../src/text/index.ts';
import { ACCENTED, FAMILY, SEEDED, segments, trickyText } from './inputs.ts';

/** Every offset at which the needle stands, by trying them all. */
function naiveOffsets(text, needle) {
  const list = segments(text);
  const size = segments(needle).length;
  return [...list.keys()].filter((start) => list.slice(start, start + size).join('') === needle);
}

const repetitive = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'a', 'b'), maxLength, size: 'max' });

test.each([
  ['joining', trickyText(16), trickyText(2)],
  ['repetitive', repetitive(40), repetitive(8)],
])('searching agrees with a naive search on %s text', (_, texts, needles) => {
  fc.assert(
    fc.property(texts, needles.filter(Boolean), (text, needle) => {
      const offsets = naiveOffsets(text, needle);
      const size = segments(needle).length;
      expect(indexOf(text, needle)).toBe(offsets.length > 0 ? offsets[0] + 1 : undefined);
      expect(startsWith(text, needle)).toBe(offsets[0] === 0);
      expect(endsWith(text, needle)).toBe(offsets.includes(segments(text).length - size));
      const pieces = split(text, needle);
      expect(pieces.join(needle)).toBe(text);
      expect(pieces.flatMap((piece) => naiveOffsets(piece, needle))).toEqual([]);
    }),
    SEEDED,
  );
});

test.each([
  [ACCENTED, 'e'],
  [FAMILY, '👩'],
  ['🇫🇷🇺🇸', '🇷🇺'],
  ['\r\n', '\n'],
])('%j does not include %j, which is only part of a grapheme', (text, part) => {
  expect(includesSubstring(text, part)).toBe(false);
  expect(replaceAll(text, part, 'x')).toBe(text);
});

test('the empty string has no position and replaces nothing, but every text includes it', () => {
  expect(indexOf('abc', '')).toBeUndefined();
  expect([replaceAll('abc', '', 'x'), replaceFirst('abc', '', 'x')]).toEqual(['abc', 'abc']);
  expect([includesSubstring('', ''), startsWith('a', ''), endsWith('a', '')]).toEqual([true, true, true]);
});

test('a replacement is literal, and matches do not overlap', () => {
  expect(replaceAll('aaaaa', 'aa', '$&')).toBe('$&$&a');
  expect(replaceFirst('🌎aa', 'a', '$`')).toBe('🌎$`a');
});

test('rangeOfString counts from 0 in the whole text, and keeps inside its range', () => {
  expect(rangeOfString('🌎ab🌎ab', 'b🌎')).toEqual({ start: 2, length: 2 });
  expect(rangeOfString('🌎ab🌎ab', 'ab', { start: 2 })).toEqual({ start: 4, length: 2 });
  expect(rangeOfString('🌎ab🌎ab', 'ab', { start: 2, length: 3 })).toEqual({ start: -1, length: -1 });
  expect(() => rangeOfString('a', 'a', { from: 1 })).toThrow('Unknown option "from"');
});
