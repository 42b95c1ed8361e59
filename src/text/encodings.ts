import { normalizeEncoding } from '@exodus/bytes/encoding-lite.js';
import { createSinglebyteDecoder, createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { utf8fromString, utf8toStringLoose } from '@exodus/bytes/utf8.js';
import { utf16fromString, utf16toStringLoose } from '@exodus/bytes/utf16.js';
import { checkText, show } from './checks.ts';

export interface Encoding {
  /** The standard name, in lower case. */
  name: string;
  /** Bytes that mean nothing become U+FFFD. */
  decode(bytes: Uint8Array): string;
  /** Throws on a character that the encoding lacks. */
  encode(text: string): Uint8Array;
}

type Codec = Omit<Encoding, 'name'>;

// Browsers take these names to mean a Windows code page. Here they mean what they say.
const LITERAL_NAMES: [RegExp, string][] = [
  [/^(?:(?:us-)?ascii|ansi_x3\.4-1968)$/, 'us-ascii'],
  [/^(?:iso[-_]?8859-?1(?::1987)?|latin-?1|l1|(?:cp|ibm)819|csisolatin1|iso-ir-100)$/, 'iso-8859-1'],
  [/^(?:iso[-_]?8859-?9(?::1989)?|latin-?5|l5|csisolatin5|iso-ir-148)$/, 'iso-8859-9'],
  [/^iso[-_]?8859-?11$/, 'iso-8859-11'],
];

function singleByte(name: string): Codec {
  return { decode: createSinglebyteDecoder(name, true), encode: createSinglebyteEncoder(name) };
}

function ascii(): Codec {
  const { decode, encode } = singleByte('iso-8859-1');
  // Latin-1 has no U+FFFD, so its encoder refuses what this marks.
  const markOthers = (text: string): string => text.replace(/\P{ASCII}/gu, '\ufffd');
  return { decode: (bytes) => markOthers(decode(bytes)), encode: (text) => encode(markOthers(text)) };
}

function utf16(format: 'uint8-le' | 'uint8-be'): Codec {
  return {
    decode(bytes): string {
      const spare = bytes.length % 2;
      return utf16toStringLoose(bytes.subarray(0, bytes.length - spare), format) + '\ufffd'.repeat(spare);
    },
    encode: (text) => utf16fromString(text, format as 'uint8-le'),
  };
}

function codecFor(name: string): Codec | undefined {
  if (name === 'utf-8') return { decode: utf8toStringLoose, encode: (text) => utf8fromString(text) };
  if (name === 'utf-16le') return utf16('uint8-le');
  if (name === 'utf-16be') return utf16('uint8-be');
  if (name === 'us-ascii') return ascii();
  return /^(?:iso-8859|windows|koi8|ibm866|macintosh|x-mac)/.test(name) ? singleByte(name) : undefined;
}

function encodeOrExplain(codec: Codec, name: string, text: string): Uint8Array {
  try {
    return codec.encode(text);
  } catch (cause) {
    const [first, ...others] = new Set(text);
    if (others.length > 0)
      for (const character of [first, ...others]) encodeOrExplain(codec, name, character);
    throw new RangeError(`${name} has no bytes for ${show(first)}`, { cause });
  }
}

/** Finds an encoding by any of its usual names, in any letter case. */
export function encodingNamed(label: string): Encoding {
  const lower = checkText(label, 'encoding').trim().toLowerCase();
  const name = LITERAL_NAMES.find(([pattern]) => pattern.test(lower))?.[1] ?? normalizeEncoding(lower) ?? '';
  const codec = codecFor(name);
  if (!codec) {
    throw new RangeError(
      `Unknown encoding ${show(label)}; known are UTF-8, UTF-16 and single-byte ones such as ISO-8859-1`,
    );
  }
  return { name, decode: codec.decode, encode: (text) => encodeOrExplain(codec, name, checkText(text)) };
}
