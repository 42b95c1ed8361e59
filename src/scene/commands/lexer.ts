import { type Lexeme, Lexer, type Token } from '../../text/lexer.ts';

const marks = ['[', ']', '(', ')', '{', '}', ':', ';', ',', '.', '&', '|', '+', '-', '*', '/', '->'] as const;

export type CommandKind = (typeof marks)[number] | 'selector';
export type CommandToken = Token<CommandKind>;

// With hyphens, as ids have them. The hyphen of `->` is followed by no letter.
const NAME = /[\p{ID_Start}_]\p{ID_Continue}*(?:-\p{ID_Continue}+)*/uy;

/** The tokens of the timer console: a little of Objective-C. */
export class CommandLexer extends Lexer<CommandKind> {
  protected override fillTokens(): void {
    for (const mark of marks) this.addToken(mark, mark);
    // What word processors make of a hyphen.
    for (const dash of ['−', '–', '‑']) {
      this.addToken(dash, '-');
      this.addToken(`${dash}>`, '->');
    }
    this.addToken('→', '->');
  }

  protected override scan(): Lexeme<CommandKind> | undefined {
    if (this.read(/@selector/iy)) return { kind: 'selector' };
    if (this.read(/@(?=["“”„])/y)) return this.string();
    const color = this.read(/#\w+/y);
    return color ? { kind: 'string', value: color } : super.scan();
  }

  protected override identifier(): Lexeme<CommandKind> {
    return { kind: 'identifier', value: this.read(NAME) };
  }

  protected override character(): Lexeme<CommandKind> {
    return this.string();
  }
}
