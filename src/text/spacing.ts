import { isSpaceGrapheme } from './characters.ts';
import { checkInteger, checkText, clipCount } from './checks.ts';
import { checkGrapheme, graphemes, length } from './graphemes.ts';

/** Removes white space from the start. */
export function trimLeft(text: string): string {
  let start = 0;
  for (const grapheme of graphemes(text)) {
    if (!isSpaceGrapheme(grapheme)) break;
    start += grapheme.length;
  }
  return text.slice(start);
}

/** Removes white space from the end. */
export function trimRight(text: string): string {
  let offset = 0;
  let end = 0;
  for (const grapheme of graphemes(text)) {
    offset += grapheme.length;
    if (!isSpaceGrapheme(grapheme)) end = offset;
  }
  return text.slice(0, end);
}

/** Removes white space from both ends. */
export function trim(text: string): string {
  return trimRight(trimLeft(text));
}

/** The text `count` times over. */
export function repeat(text: string, count: number): string {
  return checkText(text).repeat(checkInteger(count, 'count', 0));
}

function padding(text: string, width: number, fill: string): string {
  const missing = Math.max(0, clipCount(width, 'width') - length(text));
  return repeat(checkGrapheme(fill, 'fill'), missing);
}

/** Puts the grapheme `fill` before the text until it is `width` graphemes long. Longer text is kept. */
export function padLeft(text: string, width: number, fill = ' '): string {
  return padding(text, width, fill) + text;
}

/** Puts the grapheme `fill` after the text until it is `width` graphemes long. Longer text is kept. */
export function padRight(text: string, width: number, fill = ' '): string {
  return text + padding(text, width, fill);
}
