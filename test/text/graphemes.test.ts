import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asList, at, collect, drop, length, reverse, stream, substring, take } from '../../src/text/index.ts';
import { ACCENTED, FAMILY, SEEDED, segments, trickyText } from './inputs.ts';

test('asList, length, take, drop and substring agree with Intl.Segmenter', () => {
  fc.assert(
    fc.property(trickyText(14), fc.nat(15), fc.nat(15), (text, start, count) => {
      const list = segments(text);
      expect(asList(text)).toEqual(list);
      expect(length(text)).toBe(list.length);
      expect(take(text, count)).toBe(list.slice(0, count).join(''));
      expect(drop(text, count)).toBe(list.slice(count).join(''));
      expect(substring(text, start, count)).toBe(list.slice(start, start + count).join(''));
    }),
    SEEDED,
  );
});

test('at and reverse keep a grapheme whole', () => {
  expect(at(`a${FAMILY}b`, 2)).toBe(FAMILY);
  expect(reverse(`${ACCENTED}🇫🇷${FAMILY}`)).toBe(`${FAMILY}🇫🇷${ACCENTED}`);
});

test('reverse and collect keep the order of a long text', () => {
  const list = Array.from({ length: 2500 }, (_, n) => String.fromCodePoint(0x4e00 + n));
  expect(reverse(list.join(''))).toBe(list.toReversed().join(''));
  expect(collect(list.join(''), (grapheme) => `${grapheme},`)).toBe(`${list.join(',')},`);
});

test.each([0, 4, -1, 1.5, Number.NaN])('at("abc", %d) throws and gives the range', (position) => {
  expect(() => at('abc', position)).toThrow(`position must be a whole number from 1 to 3, not ${position}`);
});

test('at of the empty string says that it is empty', () => {
  expect(() => at('', 1)).toThrow('the string is empty');
});

test('take and drop round down and clip, but refuse NaN', () => {
  expect([-1, 1.9, Infinity].map((count) => take('abc', count))).toEqual(['', 'a', 'abc']);
  expect([-1, 1.9, Infinity].map((count) => drop('abc', count))).toEqual(['abc', 'bc', '']);
  expect(() => take('abc', Number.NaN)).toThrow('count must be a number, not NaN');
});

test('substring runs to the end for -1, and refuses less', () => {
  expect(substring('a🌎b', 1)).toBe('🌎b');
  expect(() => substring('abc', -1)).toThrow('start must be');
  expect(() => substring('abc', 0, -2)).toThrow('length must be');
});

test('what is not a string is named in a TypeError', () => {
  expect(() => length(42)).toThrow(new TypeError('text must be a string, not 42'));
  expect(() => take(undefined, 1)).toThrow(new TypeError('text must be a string, not undefined'));
});

test('a stream works only as far as it is read, and can be read again', () => {
  const seen = [];
  const letters = stream('a1b2c3')
    .collect((grapheme) => {
      seen.push(grapheme);
      return grapheme.toUpperCase();
    })
    .reject((grapheme) => grapheme < 'A');
  expect(letters.take(0)).toEqual([]);
  expect(seen).toEqual([]);
  expect(letters.take(2)).toEqual(['A', 'B']);
  expect(seen).toEqual(['a', '1', 'b']);
  expect([...letters]).toEqual(['A', 'B', 'C']);
});
