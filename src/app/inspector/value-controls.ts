import type { Controller } from 'lil-gui';
import { Color } from 'three';
import type { Controls } from '../../gui/controls.ts';
import type { Binding } from '../../gui/field.ts';
import type { Property, Value } from '../../scene/index.ts';

/** The controls for a property's kind of value: a slider, three sliders or a colour. */
export function addValueControls(
  controls: Controls,
  name: string,
  property: Property,
  binding: Binding<Value>,
): Controller[] {
  if (property.kind === 'number') return [controls.number(name, binding as Binding<number>, property)];
  if (property.kind === 'vector') return controls.vector(name, binding as Binding<number[]>, property);
  // A document may write a colour with three digits, which lil-gui does not show.
  const get = (): string => `#${new Color(binding.get() as string).getHexString()}`;
  return [controls.color(name, { ...binding, get })];
}
