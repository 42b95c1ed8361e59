import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import {
  ByteString,
  decodeText,
  hash,
  MutableByteString,
  MutableString,
  uniqueString,
} from '../../src/text/index.ts';
import { SEEDED } from './inputs.ts';

describe('encodings', () => {
  afterEach(() => ByteString.switchToEncoding('iso-8859-1'));

  test('the default is true Latin-1', () => {
    const bytes = new ByteString([0x80, 0xe9]);
    expect([bytes.encoding, bytes.toString()]).toEqual(['iso-8859-1', '\x80é']);
  });

  test.each([
    ['Latin1', '\x80é'],
    ['ISO_8859-1', '\x80é'],
    ['windows-1252', '€é'],
    ['CP1251', 'Ђй'],
    ['latin5', '\x80é'],
    ['ascii', '\ufffd\ufffd'],
    ['UTF-16BE', '\u80e9'],
  ])('stringByDecoding(%j) reads 80 E9 as %j', (name, text) => {
    expect(new ByteString([0x80, 0xe9]).stringByDecoding(name)).toBe(text);
  });

  test('a switch reaches new strings only, and not decodeText', () => {
    const before = new ByteString([0xe9]);
    ByteString.switchToEncoding('ISO-8859-7');
    expect([before, before.substring(0), new ByteString([0xe9])].map(String)).toEqual(['é', 'é', 'ι']);
    expect(decodeText([0xe9]).text).toBe('é');
  });

  test.each(['klingon', '', 'shift_jis', 'utf-16', 'constructor'])(
    'a switch to %j throws and changes nothing',
    (name) => {
      ByteString.switchToEncoding('koi8-r');
      expect(() => ByteString.switchToEncoding(name)).toThrow(name || '""');
      expect(ByteString.defaultEncoding).toBe('koi8-r');
    },
  );

  test('fromString names the character that the encoding lacks', () => {
    expect(ByteString.fromString('5€', 'windows-1252').toBytes()).toEqual([0x35, 0x80]);
    expect(() => ByteString.fromString('5€ each')).toThrow('iso-8859-1 has no bytes for "€"');
    expect(() => ByteString.fromString('é', 'us-ascii')).toThrow('us-ascii has no bytes for "é"');
  });

  test('stringByDemapping looks each byte up', () => {
    expect(new ByteString([2, 0, 1]).stringByDemapping('a🌎c')).toBe('ca🌎');
    expect(() => new ByteString([0, 7]).stringByDemapping(['a'])).toThrow('byte 7, at offset 1');
  });
});

describe('memory', () => {
  test('substring and part share it; fromBytes, frozen and mutableSubstring copy, even a Buffer', () => {
    const memory = Buffer.from('abcd');
    const whole = new ByteString(memory);
    const made = [
      whole.substring(1, 99),
      whole.part(1, 2),
      ByteString.fromBytes(memory),
      whole.frozen(),
      whole.mutableSubstring(1),
    ];
    memory.write('X', 1);
    expect(made.map(String)).toEqual(['Xcd', 'Xc', 'abcd', 'abcd', 'bcd']);
    expect(made[0].byteStringContents().buffer).toBe(memory.buffer);
  });

  test('a mutable string grows and changes without touching its source', () => {
    const source = ByteString.fromString('abcd');
    const mutable = source.mutableSubstring(0, 2).set(1, 0x58).append([0x21]).append([0x3f]);
    expect([mutable.append(mutable).toString(), source.toString()]).toEqual(['Xb!?Xb!?', 'abcd']);
    expect(new MutableByteString().append(source).size).toBe(4);
  });

  test('at, byteAt, part and set throw out of range', () => {
    const bytes = new MutableByteString([1, 2]);
    const calls = [
      () => bytes.at(0),
      () => bytes.at(3),
      () => bytes.byteAt(2),
      () => bytes.part(1, 2),
      () => bytes.set(1, 256),
      () => new ByteString([256]),
    ];
    for (const call of calls) expect(call).toThrow(RangeError);
    expect(bytes.part(2, 0).size).toBe(0);
    expect(() => new ByteString('text')).toThrow('bytes must be');
  });
});

describe('equality', () => {
  test('a view equals, hashes, prints and uniques like a string of its own', () => {
    fc.assert(
      fc.property(
        fc.uint8Array(),
        fc.nat(12),
        fc.nat(12),
        fc.constantFrom('latin1', 'utf-8', 'ascii'),
        (bytes, start, size, encoding) => {
          const whole = new ByteString(bytes, encoding);
          const view = whole.substring(start, size);
          const own = new ByteString(bytes.slice(start, start + size), encoding);
          expect([view.equal(own), own.equal(view)]).toEqual([true, true]);
          expect([view.hash(), whole.hashRange(start, size)]).toEqual([own.hash(), own.hash()]);
          expect(view.printString()).toBe(own.printString());
          expect(view.uniqueString()).toBe(own.uniqueString());
        },
      ),
      SEEDED,
    );
  });

  test('the same text is equal in every kind and encoding, with one hash', () => {
    const latin = ByteString.fromString('café');
    const utf8 = ByteString.fromString('café', 'utf-8');
    for (const other of [utf8, 'café', new MutableString('café'), uniqueString('café')])
      expect(latin.equal(other)).toBe(true);
    expect([latin.hash(), utf8.hash()]).toEqual([hash('café'), hash('café')]);
    expect([latin.equal('cafe'), latin.equal(latin.substring(0, 3))]).toEqual([false, false]);
  });

  test('bytes that mean nothing are not equal for decoding alike', () => {
    const bad = new ByteString([0xff], 'utf-8');
    const others = [new ByteString([0xfe], 'utf-8'), new ByteString([0xfe], 'ascii'), '\ufffd'];
    expect(others.filter((other) => bad.equal(other))).toEqual([]);
  });
});

describe('classes and case', () => {
  const latin = new ByteString([]);
  const cyrillic = new ByteString([], 'windows-1251');

  test('a byte is classed by the encoding', () => {
    expect([
      latin.isAlpha(0xd7),
      cyrillic.isAlpha(0xd7),
      cyrillic.isUpper(0xd7),
      cyrillic.isLower(0xd7),
    ]).toEqual([false, true, true, false]);
    expect([latin.isSpace(0xa0), latin.isPunct(0xbf), latin.isDigit(0x37), latin.isDigit(0xb2)]).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect([latin.digitValue(0x37), latin.alphaValue(0x61), latin.alphaValue(0x66)]).toEqual([7, 0, 5]);
  });

  test('a byte with no other case in the encoding is returned unharmed', () => {
    expect([0xe9, 0xff, 0xdf, 0xb5, 0x31].map((byte) => latin.toUpper(byte))).toEqual([
      0xc9, 0xff, 0xdf, 0xb5, 0x31,
    ]);
    expect([latin.toLower(0xd7), cyrillic.toLower(0xd7)]).toEqual([0xd7, 0xf7]);
    expect(new ByteString([], 'windows-1252').toUpper(0xff)).toBe(0x9f);
  });

  test('upcase and downcase keep the encoding, and bytes that mean nothing', () => {
    expect(ByteString.fromString('Чай', 'koi8-r').upcase().toString()).toBe('ЧАЙ');
    expect(ByteString.fromString('ÉA', 'utf-8').downcase().toString()).toBe('éa');
    expect(new ByteString([0x61, 0xff], 'utf-8').upcase().toBytes()).toEqual([0x41, 0xff]);
  });
});

describe('UTF-8 validation', () => {
  test.each([
    ['a stray continuation', [0x61, 0x80], 1],
    ['a sequence cut short', [0xc3, 0xa9, 0xe2, 0x82], 2],
    ['an overlong form', [0xc0, 0xaf], 0],
    ['a surrogate', [0x61, 0xed, 0xa0, 0x80], 1],
    ['a code point past U+10FFFF', [0xf4, 0x90, 0x80, 0x80], 0],
    ['a bad byte after a mark and a true U+FFFD', [0xef, 0xbb, 0xbf, 0xef, 0xbf, 0xbd, 0xff], 6],
  ])('%s is reported at its offset', (_, bytes, offset) => {
    const result = new ByteString(bytes).asString();
    expect(result).toMatchObject({ ok: false, offset });
    expect(result.error.message).toContain(`offset ${offset}`);
  });

  test('the offset is the length of the longest start that Node finds valid', () => {
    const byte = fc.constantFrom(0x61, 0x61, 0xc3, 0xa9, 0xef, 0xbf, 0xbd, 0xf0, 0x9f, 0x80);
    fc.assert(
      fc.property(fc.array(byte), (list) => {
        let valid = list.length;
        while (!isUtf8(Uint8Array.from(list.slice(0, valid)))) valid--;
        return (new ByteString(list).asString().offset ?? list.length) === valid;
      }),
      SEEDED,
    );
  });
});
