import { utf8toStringLoose } from '@exodus/bytes/utf8.js';
import { checkInteger, show } from './checks.ts';
import { printString } from './print.ts';
import { decodeUtf8, type Utf8Result } from './utf8.ts';

/** Bytes as they are passed in. A `Uint8Array` or `ArrayBuffer` is shared, and a list is copied. */
export type Bytes = Uint8Array | ArrayBuffer | readonly number[];

export function toUint8Array(bytes: Bytes): Uint8Array {
  // A plain view even of Node's Buffer, whose `slice` shares where every other array's copies.
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes instanceof ArrayBuffer) return new Uint8Array(bytes);
  if (Array.isArray(bytes)) return Uint8Array.from(bytes, (byte) => checkInteger(byte, 'a byte', 0, 255));
  throw new TypeError(`bytes must be a Uint8Array, an ArrayBuffer or a list, not ${show(bytes)}`);
}

/** The half of a byte string that needs no encoding: Beamtalk's Binary. */
export abstract class Binary implements Iterable<number> {
  protected bytes: Uint8Array;

  constructor(bytes: Bytes) {
    this.bytes = toUint8Array(bytes);
  }

  get size(): number {
    return this.bytes.length;
  }

  get byteSize(): number {
    return this.size;
  }

  [Symbol.iterator](): Iterator<number> {
    return this.bytes.values();
  }

  /** The byte at a position, counted from 1. Throws outside the string. */
  at(position: number): number {
    return this.bytes[checkInteger(position, 'position', 1, this.size) - 1];
  }

  /** The byte at an offset, counted from 0. Throws outside the string. */
  byteAt(offset: number): number {
    return this.bytes[checkInteger(offset, 'offset', 0, this.size - 1)];
  }

  /** The memory itself, not a copy. */
  byteStringContents(): Uint8Array {
    return this.bytes;
  }

  /** A copy of the bytes as a list. */
  toBytes(): number[] {
    return Array.from(this.bytes);
  }

  /** Reads the bytes as UTF-8, and reports the offset of the first that is not. */
  asString(): Utf8Result {
    return decodeUtf8(this.bytes);
  }

  /** Reads the bytes as UTF-8, with U+FFFD for what is not. */
  asStringUnchecked(): string {
    return utf8toStringLoose(this.bytes);
  }

  /** The text in quotes if the bytes are UTF-8, else the bytes in hexadecimal, as in `<<68 FF>>`. */
  printString(): string {
    const result = this.asString();
    if (result.ok) return printString(result.value);
    const hex = Array.from(this.bytes, (byte) => byte.toString(16).padStart(2, '0'));
    return `<<${hex.join(' ').toUpperCase()}>>`;
  }
}
