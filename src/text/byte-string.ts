import { Binary, type Bytes, toUint8Array } from './binary.ts';
import { lowercase, uppercase } from './case.ts';
import * as characters from './characters.ts';
import { type Charset, charsetNamed } from './charset.ts';
import { checkInteger, checkText, rangeEnd } from './checks.ts';
import { hash } from './compare.ts';
import { encodingNamed } from './encodings.ts';
import type { MutableString } from './mutable-string.ts';
import { type UniqueString, uniqueString } from './unique.ts';

let defaultEncoding = 'iso-8859-1';

/** Bytes that stand for text in a single-byte encoding or UTF-8. Sizes and offsets count bytes. */
export class ByteString extends Binary {
  readonly #charset: Charset;

  /** Shares the memory of a `Uint8Array` or `ArrayBuffer`. */
  constructor(bytes: Bytes, encoding = defaultEncoding) {
    super(bytes);
    this.#charset = charsetNamed(encoding);
  }

  /** The encoding of new byte strings that name none. At first ISO-8859-1. */
  static get defaultEncoding(): string {
    return defaultEncoding;
  }

  /** Sets the default for the whole program. Strings that exist keep theirs. A bad name changes nothing. */
  static switchToEncoding(name: string): void {
    defaultEncoding = charsetNamed(name).encoding.name;
  }

  /** Copies the bytes. */
  static fromBytes(bytes: Bytes, encoding?: string): ByteString {
    return new ByteString(toUint8Array(bytes).slice(), encoding);
  }

  /** Encodes text. Throws on a character that the encoding lacks. */
  static fromString(text: string, encoding = defaultEncoding): ByteString {
    return new ByteString(charsetNamed(encoding).encoding.encode(text), encoding);
  }

  /** The standard name of its encoding, in lower case. */
  get encoding(): string {
    return this.#charset.encoding.name;
  }

  /** A view of `length` bytes from an offset, counted from 0 and clipped. -1 takes all the rest. */
  substring(start: number, length = -1): ByteString {
    return new ByteString(this.bytes.subarray(start, rangeEnd(start, length)), this.encoding);
  }

  /** A view of `size` bytes from an offset, counted from 0. Throws unless all of them exist. */
  part(offset: number, size: number): ByteString {
    checkInteger(offset, 'offset', 0, this.size);
    return this.substring(offset, checkInteger(size, 'size', 0, this.size - offset));
  }

  /** Like `substring`, but a copy that can be changed. */
  mutableSubstring(start: number, length = -1): MutableByteString {
    return new MutableByteString(this.substring(start, length).bytes, this.encoding);
  }

  /** A copy that no later write to shared memory can reach. */
  frozen(): ByteString {
    return ByteString.fromBytes(this.bytes, this.encoding);
  }

  /** These bytes and then the other's, unconverted, in this string's encoding. */
  concat(other: ByteString | Bytes): ByteString {
    return this.mutableSubstring(0).append(other).frozen();
  }

  /** Whether the other holds the same text, whatever its kind or encoding. */
  equal(other: ByteString | MutableString | UniqueString | string): boolean {
    if (other instanceof ByteString && other.encoding === this.encoding) {
      return other.size === this.size && other.bytes.every((byte, offset) => byte === this.bytes[offset]);
    }
    if (other instanceof ByteString && !other.#isText()) return false;
    return this.toString() === String(other) && this.#isText();
  }

  /** Equal strings have equal hashes, and so has their text under the function `hash`. */
  hash(): number {
    return hash(this.toString());
  }

  /** The hash of `substring(start, length)`. */
  hashRange(start: number, length = -1): number {
    return this.substring(start, length).hash();
  }

  uniqueString(): UniqueString {
    return uniqueString(this.toString());
  }

  /** The text, by this string's encoding. A byte that means nothing becomes U+FFFD. */
  override toString(): string {
    return this.#charset.encoding.decode(this.bytes);
  }

  /** The text, by another encoding, which may be UTF-16. A byte that means nothing becomes U+FFFD. */
  stringByDecoding(encoding: string): string {
    return encodingNamed(encoding).decode(this.bytes);
  }

  /** The text, by a table with a character for each byte: a list, or a string of code points. */
  stringByDemapping(demap: Iterable<string>): string {
    const table = Array.from(demap);
    return Array.from(this.bytes, (byte, offset) =>
      checkText(table[byte], `The table's entry for byte ${byte}, at offset ${offset},`),
    ).join('');
  }

  isAlpha(byte: number): boolean {
    return characters.isAlpha(this.#charset.character(byte));
  }

  isDigit(byte: number): boolean {
    return characters.isDigit(this.#charset.character(byte));
  }

  isLower(byte: number): boolean {
    return characters.isLower(this.#charset.character(byte));
  }

  isUpper(byte: number): boolean {
    return characters.isUpper(this.#charset.character(byte));
  }

  isPunct(byte: number): boolean {
    return characters.isPunct(this.#charset.character(byte));
  }

  isSpace(byte: number): boolean {
    return characters.isSpace(this.#charset.character(byte));
  }

  digitValue(byte: number): number | undefined {
    return characters.digitValue(this.#charset.character(byte));
  }

  alphaValue(byte: number): number | undefined {
    return characters.alphaValue(this.#charset.character(byte));
  }

  /** The byte itself if the encoding has no lower case for it. */
  toLower(byte: number): number {
    return this.#charset.lower[checkInteger(byte, 'byte', 0, 255)];
  }

  /** The byte itself if the encoding has no upper case for it, as for ÿ and ß in Latin-1. */
  toUpper(byte: number): number {
    return this.#charset.upper[checkInteger(byte, 'byte', 0, 255)];
  }

  downcase(): ByteString {
    return this.#changeCase(this.#charset.lower, lowercase);
  }

  upcase(): ByteString {
    return this.#changeCase(this.#charset.upper, uppercase);
  }

  #changeCase(table: Uint8Array, change: (text: string) => string): ByteString {
    // Beyond ASCII a letter of UTF-8 spans several bytes, which no table can map.
    const decoded = this.encoding === 'utf-8' ? this.asString() : undefined;
    if (decoded?.ok) return ByteString.fromString(change(decoded.value), this.encoding);
    const bytes = this.bytes.map((byte) => table[byte]);
    return new ByteString(bytes, this.encoding);
  }

  /** False if a byte means nothing. Such bytes all decode alike, yet are not equal. */
  #isText(): boolean {
    return this.encoding === 'utf-8' ? this.asString().ok : !this.toString().includes('\ufffd');
  }
}

/** A byte string that is edited in place. It starts as a copy, so it never writes to another's memory. */
export class MutableByteString extends ByteString {
  constructor(bytes: Bytes = [], encoding?: string) {
    super(toUint8Array(bytes).slice(), encoding);
  }

  /** Replaces the byte at a position, counted from 1. */
  set(position: number, byte: number): this {
    this.bytes[checkInteger(position, 'position', 1, this.size) - 1] = checkInteger(byte, 'byte', 0, 255);
    return this;
  }

  /** Adds bytes, unconverted. The string may move to new memory, where earlier views do not follow. */
  append(other: ByteString | Bytes): this {
    const added = other instanceof ByteString ? other.byteStringContents() : toUint8Array(other);
    const start = this.size;
    const size = start + added.length;
    if (size > this.bytes.buffer.byteLength) {
      // Doubling keeps a run of appends linear.
      const roomier = new Uint8Array(2 * size);
      roomier.set(this.bytes);
      this.bytes = roomier;
    }
    this.bytes = new Uint8Array(this.bytes.buffer, 0, size);
    this.bytes.set(added, start);
    return this;
  }
}
