import { show } from '../../text/checks.ts';
import { ParseError } from '../../text/location.ts';
import { readData, readFlags, readName, readNumber, readSelector, readValue, readWord } from './arguments.ts';
import { CommandLexer, type CommandToken } from './lexer.ts';
import { callbacks, listChoices, lookUp, methods } from './words.ts';

const readers = {
  Object: readName,
  Data: readData,
  Destination: readValue,
  Method: (lexer: CommandLexer) => readSelector(lexer, methods),
  Start: readValue,
  Time: readNumber,
  CallbackObject: readName,
  Callback: (lexer: CommandLexer) => readSelector(lexer, callbacks),
  Flags: readFlags,
};

export type Parameter = keyof typeof readers;

export interface Argument<Value> {
  readonly value: Value;
  /** Where the value begins. */
  readonly token: CommandToken;
}

type Arguments = { [Name in Parameter]?: Argument<ReturnType<(typeof readers)[Name]>> };

/** One `[Timer …]`, which has every parameter that it needs. */
export interface Command extends Arguments {
  readonly Object: NonNullable<Arguments['Object']>;
  readonly Flags: NonNullable<Arguments['Flags']>;
  readonly opener: CommandToken;
  /** From the documentation comment before it. */
  readonly name: Argument<string> | undefined;
}

const parameters = Object.keys(readers) as Parameter[];
const required: Parameter[] = ['Object', 'Flags'];
const companions: Partial<Record<Parameter, Parameter[]>> = {
  Data: ['Destination', 'Method'],
  Destination: ['Data', 'Method'],
  Method: ['Data', 'Destination'],
  Start: ['Data'],
  CallbackObject: ['Callback'],
};
/** In C these are pointers, for which `nil` is as good as leaving them out. */
const pointers: Parameter[] = ['Data', 'Method', 'CallbackObject', 'Callback'];

export function errorAt(token: CommandToken, expected: string, found = show(token.text)): ParseError {
  return new ParseError(token, expected, found);
}

function readDocumentation(lexer: CommandLexer): Argument<string> | undefined {
  const token = lexer.peek();
  const lines: unknown[] = [];
  while (lexer.peek().kind === 'documentation') lines.push(lexer.nextToken().value);
  const value = lines.join(' ').replace(/\s+/g, ' ').trim();
  return value ? { value, token } : undefined;
}

function readArguments(lexer: CommandLexer): Arguments {
  const given: Arguments = {};
  let unused = parameters;
  while (lexer.peek().kind !== ']') {
    const label = lexer.peek();
    const repeated = lookUp({ names: parameters.filter((name) => !unused.includes(name)) }, label.text);
    if (repeated) throw errorAt(label, `${repeated}: only once`, 'it again');
    const name = readWord(
      lexer,
      { names: unused },
      listChoices([...unused.map((each) => `${each}:`), '"]"']),
    );
    unused = unused.filter((each) => each !== name);
    lexer.expect(':', `":" after ${name}`);
    const token = lexer.peek();
    if (pointers.includes(name) && /^(nil|null)$/i.test(token.text)) lexer.nextToken();
    else Object.assign(given, { [name]: { value: readers[name](lexer), token } });
  }
  return given;
}

function readCommand(lexer: CommandLexer): Command {
  const name = readDocumentation(lexer);
  const opener = lexer.expect('[', 'a command such as [Timer Object:… Flags:0]');
  readWord(lexer, { names: ['Timer'] });
  const given = readArguments(lexer);

  const lacks = (parameter: Parameter): boolean => !given[parameter];
  const absent = required.find(lacks);
  if (absent) throw lexer.error(`${absent}:, which every command needs`);
  for (const parameter of parameters.filter((each) => given[each])) {
    const companion = companions[parameter]?.find(lacks);
    if (companion) throw lexer.error(`${companion}: to go with ${parameter}:`);
  }
  lexer.expect(']');
  while (lexer.accept(';'));
  return { ...given, opener, name } as Command;
}

/** Reads one command or more, or throws a `ParseError`. */
export function parseCommands(source: string): Command[] {
  const lexer = new CommandLexer(source);
  const commands = [readCommand(lexer)];
  while (lexer.peek().kind !== 'end') commands.push(readCommand(lexer));
  return commands;
}
