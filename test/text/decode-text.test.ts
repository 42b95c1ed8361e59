import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '../../src/text/index.ts';
import { SEEDED } from './inputs.ts';

const SAVE_AS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
};

test.each(Object.keys(SAVE_AS))('%s is read with and without a byte order mark', (encoding) => {
  for (const text of ['{}', '{"name": "café 🌎"}\r\n', '"一日本語のラベル"', 'שלום עולם']) {
    expect(decodeText(SAVE_AS[encoding](text))).toEqual({ text, encoding });
    expect(decodeText(SAVE_AS[encoding](`\ufeff${text}`))).toEqual({ text, encoding });
  }
});

test('what is not UTF-8 is windows-1252, with its euro sign and curly quotes', () => {
  expect(decodeText([0x93, 0x80, 0xe9, 0x94])).toEqual({ text: '“€é”', encoding: 'windows-1252' });
  expect(decodeText([0xef, 0xbb, 0xbf, 0xe9])).toEqual({ text: 'é', encoding: 'windows-1252' });
});

test('one stray zero does not make a file UTF-16', () => {
  const text = `${'a'.repeat(99)}\0`;
  expect(decodeText(Buffer.from(text))).toEqual({ text, encoding: 'utf-8' });
});

test('UTF-16 that is cut short keeps what it has', () => {
  expect(decodeText([0xff, 0xfe, 0x61, 0, 0x62]).text).toBe('a\ufffd');
});

test('an empty ArrayBuffer is empty text', () => {
  expect(decodeText(new ArrayBuffer(0))).toEqual({ text: '', encoding: 'utf-8' });
});

test('any bytes give well-formed text', () => {
  const byte = fc.oneof(fc.constantFrom(0, 0xff, 0xfe, 0xd8), fc.nat(255));
  fc.assert(
    fc.property(fc.array(byte), (bytes) => decodeText(bytes).text.isWellFormed()),
    SEEDED,
  );
});
