// Where two manuals name one operation differently, both names lead to the same function.
export type { Bytes } from './binary.ts';
export { ByteString, MutableByteString } from './byte-string.ts';
export {
  capitalize,
  lowercase,
  lowercase as downcase,
  lowercase as toLower,
  toTitle,
  uppercase,
  uppercase as upcase,
  uppercase as toUpper,
} from './case.ts';
export {
  alphaValue,
  digitValue,
  isAlpha,
  isBlank,
  isDigit,
  isLower,
  isPunct,
  isSpace,
  isUpper,
} from './characters.ts';
export {
  allSatisfy,
  anySatisfy,
  collect,
  detect,
  forEach,
  includes,
  inject,
  reject,
  select,
} from './collection.ts';
export { compare, equalModuloCase, hash } from './compare.ts';
export { fromCodePoint, fromCodePoints, fromIolist, type Iolist, withAll } from './construct.ts';
export { type DecodedText, decodeText } from './decode-text.ts';
export {
  asList,
  at,
  drop,
  isEmpty,
  isNotEmpty,
  length,
  length as size,
  reverse,
  substring,
  take,
} from './graphemes.ts';
export { type Lexeme, Lexer, type LexerOptions, type Token, type TokenKind } from './lexer.ts';
export { ParseError } from './location.ts';
export { MutableString, mutableSubstring } from './mutable-string.ts';
export {
  asFloat,
  asInteger,
  doubleValue,
  type IntegerOptions,
  type IntegerValue,
  integerValue,
  intValue,
  unsignedIntValue,
} from './numbers.ts';
export { printString, printString as inspect } from './print.ts';
export {
  allMatches,
  firstMatch,
  matchesRegex,
  type RegexOptions,
  replaceAllRegex,
  replaceRegex,
  splitRegex,
} from './regex.ts';
export {
  endsWith,
  includesSubstring,
  indexOf,
  rangeOfString,
  replaceAll,
  replaceFirst,
  startsWith,
  type TextRange,
} from './search.ts';
export { padLeft, padRight, repeat, trim, trimLeft, trimRight } from './spacing.ts';
export {
  type ComponentOptions,
  componentsSeparatedBy,
  lines,
  split,
  split as splitOn,
  words,
} from './split.ts';
export { type Stream, stream } from './stream.ts';
export { compileTemplate, type Template } from './template.ts';
export type { TemplateLoop } from './template-fields.ts';
export { asAtom, type UniqueString, uniqueString } from './unique.ts';
export { byteSize, type Utf8Result } from './utf8.ts';
