import type { Token } from './lexer.ts';
import { cap } from './template-cap.ts';
import {
  FORBIDDEN_KEYS,
  LOOP_FIELDS,
  loopField,
  objectField,
  type Reader,
  TIMER_FIELDS,
  timerField,
} from './template-fields.ts';
import { FILTERS, type Filter, type Parameter } from './template-filters.ts';
import { type TemplateKind, TemplateLexer } from './template-lexer.ts';
import { toValue, type Value } from './template-values.ts';

/** With the cap on each step's text, these bound the work that one label can ask of a frame. */
const MAX_STEPS = 100;
const MAX_PATH = 32;

const OPERAND_STARTS = ['identifier', 'timer', 'loop', 'string', 'number', '-'];

function applying(filter: Filter, input: Reader, args: Reader[]): Reader {
  return (object, loop) => {
    const values = args.map((read) => read(object, loop));
    return values.includes(undefined) ? undefined : toValue(filter.apply(input(object, loop), ...values));
  };
}

function filtersLike(name: string): string {
  const start = name.slice(0, 3).toLowerCase();
  const near = [...FILTERS.keys()].filter((known) => known.toLowerCase().startsWith(start));
  return (near.length > 0 ? near : ['fixed', 'padLeft', 'uppercase']).join(' or ');
}

/**
 *     template = { text | "{" operand { "|" filter { operand } } "}" }
 *     operand  = string | [ "-" ] number | name path | "loop" path | "timer" [ "(" which ")" ] path
 *     path     = { "." ( name | number | string ) }
 */
export class TemplateParser {
  readonly #lexer: TemplateLexer;
  #steps = 0;

  constructor(source: string) {
    this.#lexer = new TemplateLexer(source);
  }

  /** How many fields and filters have been read. */
  get steps(): number {
    return this.#steps;
  }

  /** The template as its literal texts and its fields, in order. */
  parse(): (string | Reader)[] {
    const parts: (string | Reader)[] = [];
    let text = '';
    while (!this.#lexer.accept('end')) {
      const literal = this.#lexer.accept('text');
      if (literal) text += literal.value;
      else {
        parts.push(cap(text), this.#field());
        text = '';
      }
    }
    return [...parts, cap(text)].filter((part) => part !== '');
  }

  #field(): Reader {
    this.#countStep(this.#lexer.expect('{'));
    const literal = this.#literal();
    let read = literal === undefined ? this.#path() : (): Value => literal;
    while (this.#lexer.accept('|')) read = this.#filter(read);
    this.#lexer.expect('}', '"|" or "}"');
    return read;
  }

  #filter(input: Reader): Reader {
    const name = this.#lexer.nextToken();
    const filter = FILTERS.get(name.text);
    if (!filter) {
      const like = filtersLike(name.kind === 'identifier' ? name.text : '?');
      throw this.#lexer.error(`a filter such as ${like}`, name);
    }
    this.#countStep(name);
    const args = filter.parameters.map((parameter) => this.#argument(parameter, name.text));
    return applying(filter, input, args);
  }

  #argument({ expected, convert, fallback }: Parameter, filterName: string): Reader {
    const token = this.#lexer.peek();
    let value = fallback;
    if (OPERAND_STARTS.includes(token.kind)) {
      const literal = this.#literal();
      if (literal === undefined) {
        const read = this.#path();
        return (object, loop) => convert(read(object, loop));
      }
      value = convert(literal);
    }
    if (value === undefined) throw this.#lexer.error(`${expected} for ${filterName}`, token);
    return () => value;
  }

  #literal(): Value {
    if (this.#lexer.accept('-')) return -Number(this.#lexer.expect('number', 'a number').value);
    return toValue((this.#lexer.accept('string') ?? this.#lexer.accept('number'))?.value);
  }

  #path(): Reader {
    if (this.#lexer.accept('loop')) return loopField(this.#member('loop', LOOP_FIELDS));
    if (this.#lexer.accept('timer')) return timerField(this.#which(), this.#member('timer', TIMER_FIELDS));
    if (this.#lexer.peek().kind !== 'identifier') {
      throw this.#lexer.error('a field such as name or position.x, or text in quotes');
    }
    return objectField(this.#keys());
  }

  #which(): number | string {
    if (!this.#lexer.accept('(')) return 1;
    const token = this.#lexer.nextToken();
    const isPosition = Number.isInteger(token.value) && token.value !== 0;
    if (token.value === undefined || !(isPosition || token.kind === 'string')) {
      throw this.#lexer.error("a timer's position from 1, or its name in quotes", token);
    }
    this.#lexer.expect(')');
    return token.value;
  }

  #member(owner: string, fields: string[]): string[] {
    this.#lexer.expect('.', `"." and a field, as in ${owner}.${fields[0]}`);
    if (!fields.includes(this.#lexer.peek().text)) {
      throw this.#lexer.error(`a field of the ${owner} (${fields.join(', ')})`);
    }
    return this.#keys();
  }

  #keys(): string[] {
    const keys: string[] = [];
    do {
      const token = this.#lexer.nextToken();
      const key = String(token.value);
      if (token.kind === '-' || !OPERAND_STARTS.includes(token.kind)) {
        throw this.#lexer.error('the name of a property', token);
      }
      if (FORBIDDEN_KEYS.includes(key)) throw this.#lexer.error('a property that holds data', token);
      if (keys.push(key) > MAX_PATH) throw this.#lexer.error(`at most ${MAX_PATH} names in a path`, token);
    } while (this.#lexer.accept('.'));
    return keys;
  }

  #countStep(token: Token<TemplateKind>): void {
    if (++this.#steps > MAX_STEPS) {
      throw this.#lexer.error(`at most ${MAX_STEPS} fields and filters in a template`, token);
    }
  }
}
