import { Color, Euler, type Material, Vector3 } from 'three';
import type { Value } from '../schema/timers.ts';
import { matchTransparency } from './resources.ts';

function locate(owner: object, path: string): [holder: object, key: string] {
  const keys = path.split('.');
  const holder = keys.slice(0, -1).reduce((found, key) => Reflect.get(found, key) ?? {}, owner);
  return [holder, keys[keys.length - 1]];
}

/** The value at a document's path, as a document would write it; `undefined` if the owner has none. */
export function readValue(owner: object, path: string): Value | undefined {
  const found: unknown = Reflect.get(...locate(owner, path));
  if (found instanceof Color) return `#${found.getHexString()}`;
  if (found instanceof Vector3 || found instanceof Euler) return [found.x, found.y, found.z];
  return typeof found === 'number' ? found : undefined;
}

export function writeValue(owner: object, path: string, value: Value): void {
  const [holder, key] = locate(owner, path);
  if (typeof value === 'number') Reflect.set(holder, key, value);
  else Reflect.get(holder, key).set(...[value].flat());
  if (key === 'opacity') matchTransparency(holder as Material);
}

/** Copies the value at a path, if `source` has one, without the rounding of a colour's text. */
export function copyValue(source: object, owner: object, path: string): void {
  const value: unknown = Reflect.get(...locate(source, path));
  const [holder, key] = locate(owner, path);
  if (typeof value === 'number') Reflect.set(holder, key, value);
  else if (value) Reflect.get(holder, key).copy(value);
  // A model's material may blend for its texture's sake, even at full opacity.
  if (key === 'opacity' && value !== undefined) {
    matchTransparency(holder as Material, (locate(source, path)[0] as Material).transparent);
  }
}
