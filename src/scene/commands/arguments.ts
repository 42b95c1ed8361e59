/** Reads what follows each parameter's colon. */
import type { Value } from '../schema/timers.ts';
import type { CommandLexer, CommandToken } from './lexer.ts';
import { flags, listChoices, lookUp, type Vocabulary } from './words.ts';

/** `&Ball->material.opacity`: the object may be left out. */
export interface DataReference {
  readonly object: CommandToken | undefined;
  /** Where the path begins, with all of it as the `text`. */
  readonly path: CommandToken;
}

const flagNames = Object.keys(flags) as (keyof typeof flags)[];
const allFlags = Object.values(flags).reduce<number>((all, flag) => all | flag, 0);

export function readWord<Name extends string>(
  lexer: CommandLexer,
  vocabulary: Vocabulary<Name>,
  expected = listChoices(vocabulary.names),
): Name {
  const word = lexer.peek().kind === 'identifier' ? lookUp(vocabulary, lexer.peek().text) : undefined;
  if (word === undefined) throw lexer.error(expected);
  lexer.nextToken();
  return word;
}

export function readName(lexer: CommandLexer): string {
  const name = lexer.accept('string') ?? lexer.expect('identifier', "an object's name");
  return String(name.value);
}

export function readData(lexer: CommandLexer): DataReference {
  const expected = 'a property such as posx or material.opacity';
  lexer.accept('&');
  const isBracketed = lexer.accept('(');
  const first = lexer.accept('string') ?? lexer.expect('identifier', 'data such as &Name->posx');
  const object = lexer.accept('->') && first;
  const start = object ? (lexer.accept('string') ?? lexer.expect('identifier', expected)) : first;
  const keys = [start.value];
  while (lexer.accept('.') ?? lexer.accept('->')) keys.push(lexer.expect('identifier', expected).value);
  if (isBracketed) lexer.expect(')');
  return { object, path: { ...start, text: keys.join('.') } };
}

function readFactor(lexer: CommandLexer): number {
  const sign = (lexer.accept('-') ?? lexer.accept('+'))?.kind === '-' ? -1 : 1;
  const number = lexer.accept('number');
  if (number) return sign * Number(number.value);
  readWord(lexer, { names: ['M_PI', 'pi', 'π'] }, 'a number');
  return sign * Math.PI;
}

/** A number, or a product such as `2*M_PI` or `M_PI/4`, since angles are in radians. */
export function readNumber(lexer: CommandLexer): number {
  let value = readFactor(lexer);
  for (let mark = lexer.peek(); mark.kind === '*' || mark.kind === '/'; mark = lexer.peek()) {
    lexer.nextToken();
    const place = lexer.peek();
    value = mark.kind === '*' ? value * readFactor(lexer) : value / readFactor(lexer);
    if (!Number.isFinite(value)) throw lexer.error('a number that gives a finite result', place);
  }
  // A file cannot hold -0.
  return value + 0;
}

export function readValue(lexer: CommandLexer): Value {
  const color = lexer.accept('string');
  if (color) return String(color.value);
  if (!lexer.accept('{')) return readNumber(lexer);
  const component = (closer: ',' | '}'): number => {
    const value = readNumber(lexer);
    lexer.expect(closer, `"${closer}", as in {1, 2, 3}`);
    return value;
  };
  return [component(','), component(','), component('}')];
}

export function readSelector<Name extends string>(lexer: CommandLexer, vocabulary: Vocabulary<Name>): Name {
  lexer.expect('selector', `a selector such as @selector(${vocabulary.names[0]}:)`);
  lexer.expect('(');
  const name = readWord(lexer, vocabulary);
  lexer.accept(':');
  lexer.expect(')');
  return name;
}

function readFlag(lexer: CommandLexer): number {
  const expected = `a whole number from 0 to ${allFlags}, ${listChoices(flagNames)}`;
  const number = lexer.accept('number');
  if (!number) return flags[readWord(lexer, { names: flagNames }, expected)];
  const value = Number(number.value);
  if (!Number.isInteger(value) || value > allFlags) throw lexer.error(expected, number);
  return value;
}

export function readFlags(lexer: CommandLexer): number {
  const isBracketed = lexer.accept('(');
  let all = readFlag(lexer);
  while (lexer.accept('|')) all |= readFlag(lexer);
  if (isBracketed) lexer.expect(')', '"|" or ")"');
  return all;
}
