import type { Object3D, Vector3Like } from 'three';
import { checkOptions, show } from '../text/checks.ts';
import { compileTemplate } from '../text/template.ts';
import type { TemplateLoop } from '../text/template-fields.ts';
import { LabelAnchor } from './label-anchor.ts';
import { adoptLabelStyle, LABEL_CLASS } from './label-style.ts';

export interface LabelOptions {
  /** From the object's origin to the label's centre, along the world's axes. Default none. */
  offset?: Partial<Vector3Like> | readonly [x: number, y: number, z: number];
}

export interface Label {
  /** It has the class `tickwork-label`. */
  readonly element: HTMLElement;
  /** Setting a template with a mistake throws a `ParseError` and keeps the last good one. */
  template: string;
  /** Takes away the element, its anchor and its listeners. Disposing the object does the same. */
  dispose(): void;
}

function readOffset(offset: NonNullable<LabelOptions['offset']>): number[] {
  if (typeof offset !== 'object' || offset === null) {
    throw new TypeError(`offset must be { x, y, z } or [x, y, z], not ${show(offset)}`);
  }
  const parts = 'length' in offset ? offset : [offset.x, offset.y, offset.z];
  return ['x', 'y', 'z'].map((axis, index) => {
    const part = parts[index] ?? 0;
    if (!Number.isFinite(part)) throw new RangeError(`offset.${axis} must be finite, not ${show(part)}`);
    return part;
  });
}

/**
 * Puts a live label on an object. A `CSS2DRenderer` draws it, and the text is brought up to date each
 * time it does: the label has no timer, and works while the loop is paused.
 */
export function createLabel(
  loop: TemplateLoop,
  object: Object3D,
  template: string,
  options: LabelOptions = {},
): Label {
  if (typeof loop?.timers !== 'function') throw new TypeError(`loop must be a loop, not ${show(loop)}`);
  if (!object?.isObject3D) throw new TypeError(`object must be an Object3D, not ${show(object)}`);
  const { offset = {} } = checkOptions(options, ['offset']);
  const position = readOffset(offset);
  let compiled = compileTemplate(template);
  if (typeof document === 'undefined') {
    throw new Error('createLabel needs a DOM. Without one, use compileTemplate from tickwork/text.');
  }

  const element = document.createElement('div');
  const anchor = new LabelAnchor(element);
  element.className = LABEL_CLASS;
  element.dir = 'auto';
  anchor.position.fromArray(position);

  let shown = '';
  let releaseStyle: (() => void) | undefined;

  function refresh(): void {
    const text = compiled.render(object, loop);
    if (text !== shown) element.textContent = text;
    shown = text;
  }

  function dispose(): void {
    object.removeEventListener('dispose', dispose);
    anchor.leavePage();
    anchor.removeFromParent();
    releaseStyle?.();
    releaseStyle = undefined;
  }

  anchor.onBeforeRender = refresh;
  anchor.onAfterRender = (): void => {
    anchor.watchAncestors();
    releaseStyle ??= adoptLabelStyle(element);
  };
  refresh();
  object.add(anchor);
  object.addEventListener('dispose', dispose);

  return {
    element,
    get template(): string {
      return compiled.source;
    },
    set template(source: string) {
      compiled = compileTemplate(source);
      refresh();
    },
    dispose,
  };
}
