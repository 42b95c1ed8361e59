export { type Lexeme, Lexer, type LexerOptions, type Token, type TokenKind } from './lexer.ts';
export { ParseError } from './location.ts';
export { compileTemplate, type Template } from './template.ts';
export type { TemplateLoop } from './template-fields.ts';
