import { graphemes } from './graphemes.ts';

/** A place in a source text. Both count from 1, and a column is a grapheme. */
export interface SourceLocation {
  readonly line: number;
  readonly column: number;
}

/** A mistake in a source text: where it is, and what should have stood there. */
export class ParseError extends SyntaxError implements SourceLocation {
  override readonly name = 'ParseError';
  readonly line: number;
  readonly column: number;
  /** What would have been right, in words. */
  readonly expected: string;

  constructor(place: SourceLocation, expected: string, found: string, sourceName?: string) {
    const line = sourceName ? `${sourceName}, line` : 'Line';
    super(`${line} ${place.line}, column ${place.column}: expected ${expected}, but found ${found}`);
    this.line = place.line;
    this.column = place.column;
    this.expected = expected;
  }
}

/** The place reached by reading `text` from `from`. LF, CRLF and CR each end a line. */
export function locationAfter(from: SourceLocation, text: string): SourceLocation {
  let { line, column } = from;
  for (const grapheme of graphemes(text)) {
    if (grapheme[0] === '\n' || grapheme[0] === '\r') {
      line++;
      column = 1;
    } else column++;
  }
  return { line, column };
}
