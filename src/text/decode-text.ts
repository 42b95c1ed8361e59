import type { Bytes } from './binary.ts';
import { ByteString } from './byte-string.ts';

export interface DecodedText {
  /** Without its byte order mark. Line ends are as they were. */
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
}

/**
 * Text in a byte encoding has no zero bytes. In UTF-16 every ASCII character brings one, and on the
 * same side; the few characters like U+4E00 that bring one on the other side are outvoted.
 */
function utf16ByteOrder(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes.length % 2 === 1) return undefined;
  const zeros = [0, 0];
  for (let offset = bytes.indexOf(0); offset >= 0; offset = bytes.indexOf(0, offset + 1)) zeros[offset % 2]++;
  const [even, odd] = zeros;
  // A stray zero in a long file is no evidence: at least one character in twenty must vote.
  if (Math.abs(odd - even) < Math.max(1, bytes.length / 40)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/**
 * Reads a file however it was saved: UTF-8 or UTF-16, with or without a byte order mark, and failing
 * those windows-1252, in which any bytes are text. The default encoding of byte strings plays no part.
 */
export function decodeText(bytes: Bytes): DecodedText {
  const file = new ByteString(bytes, 'windows-1252');
  const [first, second, third] = file;
  const decode = (encoding: DecodedText['encoding'], markSize = 0): DecodedText => ({
    text: file.substring(markSize).stringByDecoding(encoding),
    encoding,
  });

  if (first === 0xff && second === 0xfe) return decode('utf-16le', 2);
  if (first === 0xfe && second === 0xff) return decode('utf-16be', 2);
  const markSize = first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0;
  const byteOrder = markSize === 0 ? utf16ByteOrder(file.byteStringContents()) : undefined;
  if (byteOrder) return decode(byteOrder);
  const utf8 = file.substring(markSize).asString();
  return utf8.ok ? { text: utf8.value, encoding: 'utf-8' } : decode('windows-1252', markSize);
}
