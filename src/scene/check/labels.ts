import { compileTemplate } from '../../text/template.ts';
import { SceneError } from '../error.ts';
import type { SceneDocument } from '../schema/document.ts';

/** Every label's template compiles. */
export function checkLabels(scene: SceneDocument): void {
  for (const [index, { text }] of scene.labels.entries()) {
    try {
      compileTemplate(text);
    } catch (error) {
      throw new SceneError(`labels[${index}].text`, (error as Error).message);
    }
  }
}
