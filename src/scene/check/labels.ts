import { TemplateParser } from '../../text/template-parser.ts';
import { SceneError } from '../error.ts';

/** How many fields and filters a label's template has. A mistake in it is an error at `place`. */
export function countSteps(template: string, place: string): number {
  const parser = new TemplateParser(template);
  try {
    parser.parse();
  } catch (error) {
    throw new SceneError(place, (error as Error).message);
  }
  return parser.steps;
}
