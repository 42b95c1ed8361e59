import { utf8toString, utf8toStringLoose } from '@exodus/bytes/utf8.js';
import { checkText } from './checks.ts';

/** The text, or the offset (from 0) at which the first bad sequence starts and an error that says so. */
export type Utf8Result = { ok: true; value: string } | { ok: false; offset: number; error: RangeError };

/** How many bytes the text takes in UTF-8. */
export function byteSize(text: string): number {
  return new TextEncoder().encode(checkText(text)).length;
}

/** A loose decoder writes U+FFFD for a bad sequence. The first one not spelt out in the bytes is the place. */
function firstBadOffset(bytes: Uint8Array): number {
  let offset = 0;
  for (const good of utf8toStringLoose(bytes).split('\ufffd')) {
    offset += byteSize(good);
    if (bytes[offset] !== 0xef || bytes[offset + 1] !== 0xbf || bytes[offset + 2] !== 0xbd) break;
    offset += 3;
  }
  return offset;
}

export function decodeUtf8(bytes: Uint8Array): Utf8Result {
  try {
    return { ok: true, value: utf8toString(bytes) };
  } catch (cause) {
    const offset = firstBadOffset(bytes);
    const message = `Not UTF-8: a bad sequence starts at offset ${offset}, with 0x${bytes[offset].toString(16)}`;
    return { ok: false, offset, error: new RangeError(message, { cause }) };
  }
}
