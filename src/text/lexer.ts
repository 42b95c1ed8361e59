import { checkOptions, show } from './checks.ts';
import { length, take } from './graphemes.ts';
import { ParseError, type SourceLocation } from './location.ts';
import { integerValue } from './numbers.ts';
import { Scanner } from './scanner.ts';
import { trim } from './spacing.ts';

/** The kinds of token that every language has. A `symbol` is any grapheme that starts no other token. */
export type TokenKind = 'identifier' | 'number' | 'string' | 'character' | 'documentation' | 'symbol' | 'end';

/** What a hook makes of the text it has read. */
export interface Lexeme<Kind extends string = never> {
  readonly kind: Kind | TokenKind;
  /** A number's value, a string's content, a name, a documentation body. Nothing while `skips` is on. */
  readonly value?: string | number;
  /** The tag of a documentation comment. */
  readonly tag?: string;
}

export interface Token<Kind extends string = never> extends Lexeme<Kind>, SourceLocation {
  /** The token as it was written. */
  readonly text: string;
}

export interface LexerOptions {
  /** What errors call the source, such as a file name. */
  name?: string;
  /** Whether documentation comments become tokens. Default true. */
  docs?: boolean;
  /** Whether tokens go without values. Default false. */
  skips?: boolean;
  /** Whether keywords match in any letter case. Default false. */
  ignoreCase?: boolean;
}

// Text pasted from a web page brings zero-width spaces and byte order marks along with no-break spaces.
const SPACE = /[\p{White_Space}\u200b\ufeff]+/uy;
const IDENTIFIER = /[\p{ID_Start}_]\p{ID_Continue}*/uy;
// In `material.0.opacity` the dots join a path: neither belongs to the number.
const NUMBER_START = /\d|(?<![\p{ID_Continue})\]])\.\d/uy;
const PATH_INDEX = /(?<=\.)\d+/y;
const BASED_INTEGER = /0x[\da-f]+|\d+_[\da-z]+/iy;
const DECIMAL = /(?:\d*\.\d+|\d+(?:\.(?![\p{L}_]))?)(?:e[+-]?\d+)?(?:f(?!\p{ID_Continue}))?/iuy;
const DOUBLE_QUOTE = /["“”„]/y;
const SINGLE_QUOTE = /['‘’]/y;
const UNICODE_ESCAPE = /u[\da-fA-F]{4}|u\{(?:10|0?[\da-fA-F])?[\da-fA-F]{1,4}\}/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/**
 * The base of a lexer for a C-like language. A subclass lists its keywords and operators in
 * `fillTokens`, and overrides the hooks for what it reads differently. `Kind` names its own tokens.
 */
export abstract class Lexer<Kind extends string = never> extends Scanner {
  /** Whether documentation comments become tokens. */
  docs: boolean;
  /** While true, tokens carry no value: for passing over a part that is of no interest. */
  skips: boolean;
  readonly #ignoreCase: boolean;
  readonly #keywords = new Map<string, Kind>();
  readonly #operators: [name: string, kind: Kind][] = [];
  #filled = false;
  #ahead: Token<Kind> | undefined;

  constructor(source: string, options: LexerOptions = {}) {
    super(source, checkOptions(options, ['name', 'docs', 'skips', 'ignoreCase']).name);
    this.docs = options.docs ?? true;
    this.skips = options.skips ?? false;
    this.#ignoreCase = options.ignoreCase ?? false;
  }

  /** The next token, without moving past it. */
  peek(): Token<Kind> {
    this.#ahead ??= this.#readToken();
    return this.#ahead;
  }

  /** Reads a token. Once the source is used up, every call gives one of kind `end`. */
  nextToken(): Token<Kind> {
    const token = this.peek();
    this.#ahead = undefined;
    return token;
  }

  /** Reads the next token only if it is of this kind. */
  accept(kind: Kind | TokenKind): Token<Kind> | undefined {
    return this.peek().kind === kind ? this.nextToken() : undefined;
  }

  /** Reads a token of this kind, or throws an error that says what was `expected`. */
  expect(kind: Kind | TokenKind, expected = show(kind)): Token<Kind> {
    if (this.peek().kind !== kind) throw this.error(expected);
    return this.nextToken();
  }

  /** An error for a parser to throw at a token, by default the next. */
  error(expected: string, token: Token<Kind> = this.peek()): ParseError {
    return new ParseError(token, expected, token.kind === 'end' ? 'the end' : show(token.text), this.name);
  }

  /** Calls `addToken` for each keyword and operator. It runs once, before the first token is read. */
  protected abstract fillTokens(): void;

  /** Gives a kind of its own to a keyword, or to an operator such as `->`. The longest operator wins. */
  protected addToken(name: string, kind: Kind): void {
    if (name === '') throw new RangeError(`The token of kind ${show(kind)} needs a name`);
    IDENTIFIER.lastIndex = 0;
    if (IDENTIFIER.exec(name)?.[0] === name) this.#keywords.set(this.#fold(name), kind);
    else {
      this.#operators.unshift([name, kind]);
      this.#operators.sort(([a], [b]) => b.length - a.length);
    }
  }

  /** Hook: reads a name, which may be a keyword. */
  protected identifier(): Lexeme<Kind> {
    const value = this.read(IDENTIFIER);
    return { kind: this.#keywords.get(this.#fold(value)) ?? 'identifier', value };
  }

  /** Hook: reads `5`, `5.0`, `.5`, `5e-3`, `5.0f`, `0xff` or `16_ff`. A sign is a token of its own. */
  protected number(): Lexeme<Kind> {
    const start = this.offset;
    const based = this.read(BASED_INTEGER);
    const { value, fullRange } = based
      ? integerValue(based)
      : { value: Number.parseFloat(this.read(PATH_INDEX) || this.read(DECIMAL)), fullRange: true };
    if (!fullRange) throw this.errorAt(start, 'digits that suit the base');
    if (!Number.isFinite(value)) throw this.errorAt(start, 'a smaller number');
    return { kind: 'number', value };
  }

  /** Hook: reads text in quotes, straight or curly, with backslash escapes. */
  protected string(): Lexeme<Kind> {
    const start = this.offset;
    const family = this.sees(DOUBLE_QUOTE) ? DOUBLE_QUOTE : SINGLE_QUOTE;
    const opener = this.read(family);
    // Between straight quotes, curly ones are ordinary text.
    const isStraight = opener === '"' || opener === "'";
    let value = '';
    while (this.offset < this.source.length) {
      const closes = isStraight ? this.source[this.offset] === opener : this.sees(family);
      const unit = this.source[this.offset++];
      if (closes) return { kind: 'string', value };
      value += unit === '\\' ? this.#escape() : unit;
    }
    throw this.errorAt(start, 'a quote to close this', 'the end');
  }

  /** Hook: reads one grapheme in single quotes. Return `this.string()` to allow any text there. */
  protected character(): Lexeme<Kind> {
    const start = this.offset;
    const { value } = this.string();
    if (length(String(value)) !== 1) throw this.errorAt(start, 'one character between single quotes');
    return { kind: 'character', value };
  }

  /** Hook: whether documentation with this tag is wanted. */
  protected wantsDocumentation(_tag: string): boolean {
    return this.docs;
  }

  /** Hook: receives wanted documentation. Return nothing to keep it from the parser. */
  protected documentation(body: string, tag: string, _line: number): Lexeme<Kind> | undefined {
    return { kind: 'documentation', value: body, tag };
  }

  /** Hook: reads one token. Returns nothing after reading white space or a comment. */
  protected scan(): Lexeme<Kind> | undefined {
    if (this.read(SPACE)) return undefined;
    if (this.sees(/\/[/*]|<[a-z][\w-]*>/iy)) return this.#comment();
    if (this.sees(IDENTIFIER)) return this.identifier();
    if (this.sees(NUMBER_START)) return this.number();
    if (this.sees(DOUBLE_QUOTE)) return this.string();
    if (this.sees(SINGLE_QUOTE)) return this.character();
    const operator = this.#operators.find(([name]) => this.source.startsWith(name, this.offset));
    const [value, kind] = operator ?? [take(this.source.slice(this.offset), 1), 'symbol'];
    this.offset += value.length;
    return { kind, value };
  }

  #readToken(): Token<Kind> {
    // Not in the constructor, where the fields of the subclass do not exist yet.
    if (!this.#filled) this.fillTokens();
    this.#filled = true;
    while (this.offset < this.source.length) {
      const start = this.offset;
      const lexeme = this.scan();
      if (this.offset <= start)
        throw new Error(`A lexer hook read nothing at line ${this.locate(start).line}`);
      if (!lexeme) continue;
      const value = this.skips ? undefined : lexeme.value;
      const text = this.source.slice(start, this.offset);
      const { line, column } = this.locate(start);
      return { kind: lexeme.kind, value, tag: lexeme.tag, text, line, column };
    }
    return { kind: 'end', text: '', ...this.locate(this.offset) };
  }

  /** Documentation is `<tag>…</tag>`, or a comment with one more `*` or `/`, whose tag is `doc`. */
  #comment(): Lexeme<Kind> | undefined {
    const start = this.offset;
    const opener = this.read(/\/\/\/?|\/\*(?:\*(?!\/))?|<[^>]+>/y);
    const tag = opener[0] === '<' ? opener.slice(1, -1) : 'doc';
    let body: string;
    if (opener[0] === '<') body = this.readUntil(`</${tag}>`, start);
    else if (opener[1] === '/') body = this.read(/[^\r\n]*/y);
    else body = this.readUntil('*/', start).replace(/([\r\n])[ \t]*\* ?/g, '$1');
    if (opener === '//' || opener === '/*' || !this.wantsDocumentation(tag)) return undefined;
    return this.documentation(trim(body), tag, this.locate(start).line);
  }

  #escape(): string {
    const start = this.offset - 1;
    const code = this.read(UNICODE_ESCAPE);
    if (code) return String.fromCodePoint(Number.parseInt(code.replace(/[u{}]/g, ''), 16));
    const escaped = this.read(/./suy);
    if (!/^[\p{L}\p{N}]/u.test(escaped)) return escaped;
    if (escaped in ESCAPES) return ESCAPES[escaped];
    throw this.errorAt(start, 'an escape such as \\n, \\" or \\u{1F30E}');
  }

  #fold(name: string): string {
    return this.#ignoreCase ? name.toLowerCase() : name;
  }
}
