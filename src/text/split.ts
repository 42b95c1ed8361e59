import { isSpaceGrapheme } from './characters.ts';
import { checkInteger, checkOptions, checkText } from './checks.ts';
import { asList, checkGrapheme, graphemes } from './graphemes.ts';
import { piecesAround } from './search.ts';

export interface ComponentOptions<Component = string> {
  /** At most this many components; the last holds all the rest. Default -1: no limit. */
  limit?: number;
  /** Whether empty components are left out. They do not count towards the limit. */
  excludeEmpty?: boolean;
  /** Makes each component, as `mutableSubstring` can. It is given the component and all of its range. */
  substringSelector?: (text: string, start: number, length: number) => Component;
}

/** The pieces between the separators, empty ones included. An empty separator gives the graphemes. */
export function split(text: string, separator: string): string[] {
  return separator === '' ? asList(text) : piecesAround(text, separator);
}

/** The lines, ended by LF or CRLF. The empty string is one empty line. */
export function lines(text: string): string[] {
  return checkText(text).split(/\r?\n/);
}

/** The runs of text between white space. */
export function words(text: string): string[] {
  const found: string[] = [];
  let start = 0;
  let offset = 0;
  for (const grapheme of graphemes(text)) {
    if (isSpaceGrapheme(grapheme)) {
      if (offset > start) found.push(text.slice(start, offset));
      start = offset + grapheme.length;
    }
    offset += grapheme.length;
  }
  if (offset > start) found.push(text.slice(start));
  return found;
}

/** Splits at one grapheme, with a limit on the number of components and a choice about empty ones. */
export function componentsSeparatedBy<Component = string>(
  text: string,
  separator: string,
  options: ComponentOptions<Component> = {},
): Component[] {
  checkOptions(options, ['limit', 'excludeEmpty', 'substringSelector']);
  const { limit = -1, excludeEmpty = false, substringSelector } = options;
  checkInteger(limit, 'limit', -1);

  const components: string[] = [];
  let offset = 0;
  for (const piece of piecesAround(text, checkGrapheme(separator, 'separator'))) {
    if (components.length === limit) break;
    const isLast = components.length === limit - 1;
    if (piece !== '' || !excludeEmpty) components.push(isLast ? text.slice(offset) : piece);
    offset += piece.length + separator.length;
  }
  if (!substringSelector) return components as Component[];
  return components.map((component) => substringSelector(component, 0, -1));
}
