import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Lexer, ParseError } from '../../src/text/index.ts';
import { FAMILY, SEEDED } from './inputs.ts';

class MessageLexer extends Lexer {
  operators = ['-', '->', '|', ':'];

  fillTokens() {
    this.addToken('Timer', 'Timer');
    for (const operator of this.operators) this.addToken(operator, operator);
  }
}

function drain(lexer) {
  const tokens = [];
  while (!lexer.accept('end')) tokens.push(lexer.nextToken());
  return tokens;
}

const lex = (source, options) => drain(new MessageLexer(source, options));
const values = (source, options) => lex(source, options).map(({ value }) => value);
const kinds = (source, options) => lex(source, options).map(({ kind }) => kind);

describe('tokens', () => {
  test('an Objective-C message, pasted with no-break spaces', () => {
    const source =
      '\ufeff[Timer\u00a0Data:&MyObject->posx Destination:5.0 Method:@selector(linear:) Flags:A|B];';
    expect(values(source).join(' ')).toBe(
      '[ Timer Data : & MyObject -> posx Destination : 5 Method : @ selector ( linear : ) Flags : A | B ] ;',
    );
  });

  test('keywords and operators have their own kinds, and the longest operator wins', () => {
    expect(kinds('Timer Timers timer -->🌎')).toEqual([
      'Timer',
      'identifier',
      'identifier',
      '-',
      '->',
      'symbol',
    ]);
    expect(lex('TIMER', { ignoreCase: true })).toMatchObject([{ kind: 'Timer', text: 'TIMER' }]);
  });

  test('numbers', () => {
    expect(values('5 5. .5 010 2.5e-1 3.0f 0xFF 16_ff')).toEqual([5, 5, 0.5, 10, 0.25, 3, 255, 255]);
  });

  test('the dots of a path are not part of its numbers', () => {
    expect(values('grid.0.1.x->2.y')).toEqual(['grid', '.', 0, '.', 1, '.', 'x', '->', 2, '.', 'y']);
  });

  test('strings, in straight or curly quotes, with escapes', () => {
    expect(values(String.raw`"a “b”" “c” „d“ "\"\n\\\u00e9\u{1F30E}"`)).toEqual([
      'a “b”',
      'c',
      'd',
      '"\n\\é🌎',
    ]);
  });

  test('a character is one grapheme', () => {
    expect(lex(`'a' ‘${FAMILY}’`)).toMatchObject([
      { kind: 'character', value: 'a' },
      { kind: 'character', value: FAMILY },
    ]);
  });

  test('lines end at LF, CRLF or CR, and columns count graphemes', () => {
    const places = lex(`"${FAMILY}" a\r\nb\rc /*\n*/ d`).map(({ line, column }) => `${line}:${column}`);
    expect(places).toEqual(['1:1', '1:5', '2:1', '3:1', '4:4']);
  });

  test('while skips is on, tokens have their kind and no value', () => {
    const lexer = new MessageLexer('1 "a" 2', { skips: true });
    expect(lexer.nextToken()).toMatchObject({ kind: 'number', value: undefined });
    expect(lexer.nextToken()).toMatchObject({ kind: 'string', value: undefined });
    lexer.skips = false;
    expect(lexer.nextToken().value).toBe(2);
  });

  test('a hook changes how its kind is read', () => {
    class Milliseconds extends MessageLexer {
      number() {
        const number = super.number();
        return this.read(/ms/y) ? { kind: 'time', value: number.value / 1000 } : number;
      }
    }
    expect(drain(new Milliseconds('250ms 3'))).toMatchObject([
      { kind: 'time', value: 0.25, text: '250ms' },
      { value: 3 },
    ]);
  });
});

describe('documentation', () => {
  const source = '/** One\n * two */ // plain\n/**/ /// Three\n<copyright> Four </copyright> x';

  test('comes as tagged tokens, and plain comments do not', () => {
    expect(lex(source).map(({ tag, value }) => [tag, value])).toEqual([
      ['doc', 'One\ntwo'],
      ['doc', 'Three'],
      ['copyright', 'Four'],
      [undefined, 'x'],
    ]);
  });

  test('can be switched off', () => {
    expect(values(source, { docs: false })).toEqual(['x']);
  });

  test('can be picked by tag, and kept from the parser', () => {
    const heard = [];
    class Listener extends MessageLexer {
      wantsDocumentation(tag) {
        return tag === 'copyright';
      }
      documentation(...args) {
        heard.push(args);
      }
    }
    expect(drain(new Listener(source))).toMatchObject([{ value: 'x' }]);
    expect(heard).toEqual([['Four', 'copyright', 4]]);
  });
});

describe('errors', () => {
  test.each([
    ['a\n "b', 'Line 2, column 2: expected a quote to close this, but found the end'],
    ['a /* b', 'Line 1, column 3: expected "*/" to close this'],
    ['<doc> b', 'column 1: expected "</doc>" to close this'],
    ['"a\\q"', 'column 3: expected an escape'],
    ['"\\u{110000}"', 'column 2: expected an escape'],
    [" 'ab'", 'column 2: expected one character'],
    ['2_12', 'expected digits that suit the base, but found "2_12"'],
    ['1e999', 'expected a smaller number'],
  ])('%j throws %j', (source, message) => {
    expect(() => lex(source)).toThrow(message);
  });

  test('expect names the source, the place and what it wanted', () => {
    const lexer = new MessageLexer('Timer 5', { name: 'demo.m' });
    lexer.expect('Timer');
    expect(() => lexer.expect(':')).toThrow('demo.m, line 1, column 7: expected ":", but found "5"');
  });

  test('a hook that reads nothing is an error, not a hang', () => {
    class Stuck extends MessageLexer {
      identifier() {}
    }
    expect(() => drain(new Stuck('a'))).toThrow('read nothing');
  });

  test('any input gives tokens that stand in it in order, or a located error', () => {
    const piece = fc.oneof(
      fc.constantFrom(...'"\'“”\\/*<>.0_xeu{}- \n', '<a>', '</a>', '1'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    );
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 20 }), (source) => {
        let tokens = [];
        try {
          tokens = lex(source);
        } catch (error) {
          return error instanceof ParseError && error.line >= 1 && error.column >= 1;
        }
        let offset = 0;
        return tokens.every(({ text }) => {
          const start = source.indexOf(text, offset);
          offset = start + text.length;
          return start >= 0 && text !== '';
        });
      }),
      { ...SEEDED, numRuns: 5000 },
    );
  });
});
