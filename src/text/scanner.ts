import { checkText, show } from './checks.ts';
import { locationAfter, ParseError, type SourceLocation } from './location.ts';

const BEGINNING = { offset: 0, line: 1, column: 1 };

/** The part of a lexer that moves through the source and knows where it is. */
export abstract class Scanner {
  readonly source: string;
  /** Errors begin with it. */
  readonly name: string | undefined;
  /** The first UTF-16 unit that has not been read. */
  protected offset = 0;
  // Counting on from the last place asked for keeps a whole pass linear, even over one long line.
  #located = BEGINNING;

  constructor(source: string, name?: string) {
    this.source = checkText(source, 'source');
    this.name = name;
  }

  /** Whether a pattern matches here. It must have the sticky flag, `y`. */
  protected sees(pattern: RegExp): boolean {
    if (!pattern.sticky) throw new TypeError(`The pattern ${pattern} needs the sticky flag, y`);
    pattern.lastIndex = this.offset;
    return pattern.test(this.source);
  }

  /** Reads what a sticky pattern matches here; `''` if it does not. */
  protected read(pattern: RegExp): string {
    const start = this.offset;
    if (this.sees(pattern)) this.offset = pattern.lastIndex;
    return this.source.slice(start, this.offset);
  }

  /** Reads up to and over `closer`, and returns what came before it. `opened` is where to blame its lack. */
  protected readUntil(closer: string, opened: number): string {
    const end = this.source.indexOf(closer, this.offset);
    if (end < 0) throw this.errorAt(opened, `${show(closer)} to close this`, 'the end');
    const body = this.source.slice(this.offset, end);
    this.offset = end + closer.length;
    return body;
  }

  protected locate(offset: number): SourceLocation {
    const from = offset < this.#located.offset ? BEGINNING : this.#located;
    const place = locationAfter(from, this.source.slice(from.offset, offset));
    this.#located = { offset, line: place.line, column: place.column };
    return place;
  }

  /** An error at an offset. By default it quotes what has been read from there. */
  protected errorAt(
    offset: number,
    expected: string,
    found = show(this.source.slice(offset, this.offset)),
  ): ParseError {
    return new ParseError(this.locate(offset), expected, found, this.name);
  }
}
