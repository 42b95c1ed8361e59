import { joinCapped } from './template-cap.ts';
import type { TemplateLoop } from './template-fields.ts';
import { TemplateParser } from './template-parser.ts';
import { toText } from './template-values.ts';

/** A compiled label template. It holds no state, so any number of labels may share one. */
export interface Template {
  readonly source: string;
  /**
   * The text for an object as it is now, at most 1,000 graphemes. A missing value shows as a dash,
   * and so do `timer` and `loop` fields when no loop is given.
   */
  render(object: object, loop?: TemplateLoop): string;
}

/**
 * Compiles a template such as `{name | uppercase}  x {position.x | fixed 2 | padLeft 6}`.
 * A mistake throws a `ParseError` with its line and column, and what was expected there.
 */
export function compileTemplate(source: string): Template {
  const parts = new TemplateParser(source).parse();
  return {
    source,
    render: (object, loop) =>
      joinCapped(parts.map((part) => (typeof part === 'string' ? part : toText(part(object, loop))))),
  };
}
