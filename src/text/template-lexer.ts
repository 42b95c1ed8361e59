import { type Lexeme, Lexer } from './lexer.ts';

const OPERATORS = ['|', '.', '(', ')', '-', '}'] as const;
const KEYWORDS = ['timer', 'loop'] as const;

export type TemplateKind = 'text' | '{' | (typeof OPERATORS)[number] | (typeof KEYWORDS)[number];

/** Outside braces everything is text; inside them the base lexer takes over. */
export class TemplateLexer extends Lexer<TemplateKind> {
  #inField = false;

  constructor(source: string) {
    super(source, { docs: false });
  }

  protected fillTokens(): void {
    for (const name of [...OPERATORS, ...KEYWORDS]) this.addToken(name, name);
  }

  /** Single quotes hold any text, which spares the escapes in a template that is itself in JSON. */
  protected override character(): Lexeme<TemplateKind> {
    return this.string();
  }

  protected override scan(): Lexeme<TemplateKind> | undefined {
    if (!this.#inField) return this.#text();
    const lexeme = super.scan();
    if (lexeme?.kind === '}') this.#inField = false;
    return lexeme;
  }

  #text(): Lexeme<TemplateKind> {
    const text = this.read(/[^{}]+/y) || this.read(/\{\{|\}\}/y)[0];
    if (text) return { kind: 'text', value: text };
    if (this.read(/\}/y)) throw this.errorAt(this.offset - 1, '"}}" to show a brace');
    this.offset++;
    this.#inField = true;
    return { kind: '{' };
  }
}
