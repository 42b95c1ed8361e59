import { lowercase, uppercase } from './case.ts';
import { checkInteger } from './checks.ts';
import { type Encoding, encodingNamed } from './encodings.ts';

/** What each byte means on its own, in an encoding that a byte string can have. */
export class Charset {
  readonly encoding: Encoding;
  /** For each byte, the byte of its other case; itself if the encoding has none. */
  readonly lower: Uint8Array;
  readonly upper: Uint8Array;
  readonly #characters: string[];

  constructor(encoding: Encoding) {
    this.encoding = encoding;
    this.#characters = Array.from({ length: 256 }, (_, byte) => encoding.decode(Uint8Array.of(byte)));
    this.lower = this.#caseTable(lowercase);
    this.upper = this.#caseTable(uppercase);
  }

  /** U+FFFD, which is in no class, for a byte that means nothing alone. */
  character(byte: number): string {
    return this.#characters[checkInteger(byte, 'byte', 0, 255)];
  }

  #caseTable(change: (text: string) => string): Uint8Array {
    return Uint8Array.from(this.#characters, (character, byte) => {
      const changed = change(character);
      const other = changed === character ? -1 : this.#characters.indexOf(changed);
      return other < 0 ? byte : other;
    });
  }
}

// A cache of constants, with one entry for each encoding at most.
const charsets = new Map<string, Charset>();

export function charsetNamed(label: string): Charset {
  const known = charsets.get(label);
  if (known) return known;
  const encoding = encodingNamed(label);
  if (encoding.name.startsWith('utf-16')) {
    throw new RangeError(`A byte means nothing alone in ${encoding.name}; use stringByDecoding to read it`);
  }
  const charset = charsets.get(encoding.name) ?? new Charset(encoding);
  charsets.set(encoding.name, charset);
  return charset;
}
