import { describe, expect, test } from 'vitest';
import * as t from '../../src/text/index.ts';

const binary = (...bytes) => t.ByteString.fromBytes(bytes);
const hello = binary(104, 101, 108, 108, 111);

test.each([
  ['withAll', [['h', 'e', 'l', 'l', 'o']], 'hello'],
  ['fromCodePoint', [65], 'A'],
  ['fromCodePoint', [8364], '€'],
  ['fromCodePoints', [[72, 105]], 'Hi'],
  ['fromCodePoints', [[123, 125]], '{}'],
  ['fromIolist', [[104, 105]], 'hi'],
  ['compare', ['abc', 'abc'], 0],
  ['compare', ['abc', 'xyz'], -1],
  ['compare', ['xyz', 'abc'], 1],
  ['length', ['hello'], 5],
  ['length', [''], 0],
  ['size', ['hello'], 5],
  ['at', ['hello', 1], 'h'],
  ['at', ['hello', 5], 'o'],
  ['uppercase', ['hello'], 'HELLO'],
  ['lowercase', ['HELLO'], 'hello'],
  ['capitalize', ['hello'], 'Hello'],
  ['trim', ['  hello  '], 'hello'],
  ['trimLeft', ['  hello'], 'hello'],
  ['trimRight', ['hello  '], 'hello'],
  ['reverse', ['hello'], 'olleh'],
  ['includesSubstring', ['hello world', 'world'], true],
  ['includesSubstring', ['hello', 'xyz'], false],
  ['startsWith', ['hello', 'hel'], true],
  ['startsWith', ['hello', 'xyz'], false],
  ['endsWith', ['hello', 'llo'], true],
  ['endsWith', ['hello', 'xyz'], false],
  ['indexOf', ['hello', 'ell'], 2],
  ['indexOf', ['hello', 'xyz'], undefined],
  ['split', ['a,b,c', ','], ['a', 'b', 'c']],
  ['splitOn', ['a::b::c', '::'], ['a', 'b', 'c']],
  ['repeat', ['ab', 3], 'ababab'],
  ['lines', ['a\nb\nc'], ['a', 'b', 'c']],
  ['words', ['hello world'], ['hello', 'world']],
  ['replaceAll', ['aabaa', 'a', 'x'], 'xxbxx'],
  ['replaceFirst', ['aabaa', 'a', 'x'], 'xabaa'],
  ['take', ['hello', 3], 'hel'],
  ['drop', ['hello', 2], 'llo'],
  ['padLeft', ['hi', 5], '   hi'],
  ['padRight', ['hi', 5], 'hi   '],
  ['padLeft', ['hi', 5, '0'], '000hi'],
  ['padRight', ['hi', 5, '0'], 'hi000'],
  ['isEmpty', [''], true],
  ['isEmpty', ['hello'], false],
  ['isNotEmpty', ['hello'], true],
  ['isNotEmpty', [''], false],
  ['isBlank', ['   '], true],
  ['isBlank', [''], true],
  ['isDigit', ['123'], true],
  ['isDigit', ['12a'], false],
  ['isAlpha', ['abc'], true],
  ['isAlpha', ['ab1'], false],
  ['asInteger', ['42'], 42],
  ['asFloat', ['3.14'], 3.14],
  ['asAtom', ['hello'], Symbol.for('hello')],
  ['asList', ['abc'], ['a', 'b', 'c']],
  ['collect', ['abc', t.uppercase], 'ABC'],
  ['select', ['a1b2', t.isAlpha], 'ab'],
  ['reject', ['a1b2', t.isAlpha], '12'],
  ['matchesRegex', ['hello123', '[0-9]+'], true],
  ['matchesRegex', ['hello', '^[0-9]+$'], false],
  ['matchesRegex', ['Hello', '[a-z]+', { caseless: true }], true],
  ['firstMatch', ['hello123world', '[0-9]+'], '123'],
  ['firstMatch', ['hello', '[0-9]+'], undefined],
  ['allMatches', ['a1b2c3', '[0-9]+'], ['1', '2', '3']],
  ['replaceRegex', ['hello world', '[aeiou]', '*'], 'h*llo world'],
  ['replaceAllRegex', ['hello world', '[aeiou]', '*'], 'h*ll* w*rld'],
  ['splitRegex', ['a,,b,,,c', ',+'], ['a', 'b', 'c']],
  ['printString', ['hello'], '"hello"'],
  ['inspect', ['say "hi"'], '"say ""hi"""'],
])('%s with %j gives %o', (name, args, expected) => {
  const functions = { ...t };
  expect(functions[name](...args)).toEqual(expected);
});

test('forEach visits each grapheme in order', () => {
  const seen = [];
  t.forEach('abc', (grapheme) => seen.push(grapheme));
  expect(seen).toEqual(['a', 'b', 'c']);
});

test('stream(text).take(3) gives the first three graphemes', () => {
  expect(t.stream('hello').take(3)).toEqual(['h', 'e', 'l']);
});

test.each([
  ['hello', ' world', 'hello world'],
  ['a', 'b', 'ab'],
  ['foo', 'bar', 'foobar'],
])('%j and %j join to %j, as text and as bytes', (first, second, joined) => {
  expect(t.withAll([first, second])).toBe(joined);
  expect(t.ByteString.fromString(first).concat(t.ByteString.fromString(second)).toString()).toBe(joined);
});

describe("Collection's examples, on strings of digits", () => {
  const above = (limit) => (digit) => Number(digit) > limit;

  test('includes', () => {
    expect([t.includes('123', '2'), t.includes('123', '9')]).toEqual([true, false]);
  });

  test('inject', () => {
    expect(t.inject('123', 0, (sum, digit) => sum + Number(digit))).toBe(6);
  });

  test('collect, select and reject', () => {
    expect(t.collect('123', (digit) => String(digit * 2))).toBe('246');
    expect([t.select('1234', above(2)), t.reject('1234', above(2))]).toEqual(['34', '12']);
  });

  test('detect, with and without ifNone', () => {
    expect([t.detect('123', above(1)), t.detect('12', above(5))]).toEqual(['2', undefined]);
    expect(t.detect('12', above(5), () => 0)).toBe(0);
  });

  test('anySatisfy and allSatisfy', () => {
    expect([t.anySatisfy('123', above(2)), t.anySatisfy('123', above(3))]).toEqual([true, false]);
    expect([t.allSatisfy('246', (digit) => digit % 2 === 0), t.allSatisfy('246', above(2))]).toEqual([
      true,
      false,
    ]);
  });
});

describe("Binary's examples", () => {
  test('size and byteSize count bytes', () => {
    expect([binary(104, 101, 108).size, binary(104, 101, 108).byteSize, t.byteSize('é🌎')]).toEqual([
      3, 3, 6,
    ]);
  });

  test('iteration and toBytes give the bytes', () => {
    expect([...binary(104, 101)]).toEqual([104, 101]);
    expect(binary(104, 101).toBytes()).toEqual([104, 101]);
  });

  test('printString quotes UTF-8 and shows anything else in hexadecimal', () => {
    expect([binary(104, 101).printString(), binary(1, 255).printString()]).toEqual(['"he"', '<<01 FF>>']);
  });

  test('at counts from 1 and byteAt from 0', () => {
    expect([binary(104, 101, 108).at(1), binary(104, 101, 108).byteAt(0)]).toEqual([104, 104]);
  });

  test('part and concat', () => {
    expect(binary(1, 2, 3, 4, 5).part(1, 3).toBytes()).toEqual([2, 3, 4]);
    expect(binary(1, 2).concat(binary(3, 4)).toBytes()).toEqual([1, 2, 3, 4]);
  });

  test('asString and asStringUnchecked', () => {
    expect(hello.asString()).toEqual({ ok: true, value: 'hello' });
    expect(hello.asStringUnchecked()).toBe('hello');
  });
});
