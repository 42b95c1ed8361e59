import type { Euler, Object3D, PerspectiveCamera } from 'three';
import { isObject } from '../timers/checks.ts';
import type { Binding, Host, Property, Shape } from '../timers/host.ts';
import { bindInstance, meshOf } from './instance.ts';
import {
  AXES,
  Field,
  fastFields,
  nodeQuaternion,
  opacity,
  quaternion,
  refreshMatrix,
  transforms,
} from './properties.ts';
import { quaternionShape } from './quaternions.ts';
import { colorShape, eulerShape, numberShape, vector2Shape, vector3Shape, vector4Shape } from './shapes.ts';

/** three.js marks its classes with flags, which hold even where `instanceof` meets a second copy of it. */
type Flagged = Partial<Record<`is${string}`, boolean>>;

/** Tells a loop how to drive three.js objects, and plain ones. */
export const threeHost: Host = {
  containerOf: meshOf,
  bind(holder: object, key: string, parent: object | undefined): Binding | undefined {
    const ofNode = transformOf(holder, parent)?.[AXES.indexOf(key as 'x')];
    if (ofNode) return { shape: numberShape, subject: parent, properties: [ofNode] };
    const ofInstance = bindInstance(holder, key);
    if (ofInstance) return ofInstance;
    const value = (holder as Record<string, unknown>)[key];
    if (typeof value !== 'number') return isObject(value) ? bindWhole(value, holder) : undefined;
    return { shape: numberShape, subject: holder, properties: [fieldOf(holder, key, parent)] };
  },
};

function bindWhole(value: object & Flagged, holder: object): Binding | undefined {
  if (value.isQuaternion) {
    const isOfNode = isNode(holder) && holder.quaternion === (value as object);
    const [subject, property] = isOfNode ? [holder, nodeQuaternion] : [value, quaternion];
    return { shape: quaternionShape, subject, properties: [property] };
  }
  const layout = layoutOf(value);
  if (!layout) return undefined;
  const [shape, keys] = layout;
  const ofNode = transformOf(value, holder);
  if (ofNode) return { shape, subject: holder, properties: ofNode };
  return { shape, subject: value, properties: [...keys].map((key) => fieldOf(value, key, holder)) };
}

function layoutOf(value: Flagged): [Shape, string] | undefined {
  if (value.isVector3) return [vector3Shape, 'xyz'];
  if (value.isEuler) return [eulerShape((value as object as Euler).order), 'xyz'];
  if (value.isColor) return [colorShape, 'rgb'];
  if (value.isVector2) return [vector2Shape, 'xy'];
  if (value.isVector4) return [vector4Shape, 'xyzw'];
  return undefined;
}

function isNode(object: object | undefined): object is Object3D {
  return (object as Flagged | undefined)?.isObject3D === true;
}

/** The properties of `value`, if it is the position, rotation or scale of `holder`. */
function transformOf(value: object, holder: object | undefined): Property[] | undefined {
  if (!isNode(holder)) return undefined;
  if (value === holder.position) return transforms.position;
  if (value === holder.rotation) return transforms.rotation;
  return value === holder.scale ? transforms.scale : undefined;
}

function fieldOf(holder: object & Flagged, key: string, parent: object | undefined): Property {
  if (key === 'opacity' && holder.isMaterial) return opacity;
  const descriptor = descriptorOf(holder, key);
  if (descriptor && !descriptor.writable && !descriptor.set) throw new TypeError(`"${key}" is read-only`);
  const afterWrite = refresherOf(holder, parent);
  // A setter is the user's code, which the fast path does not run.
  const isPlain = descriptor?.writable && !afterWrite;
  return (isPlain && fastFields.get(key)) || new Field(key, undefined, afterWrite);
}

/** What must be called for three.js to notice a change in one of `holder`'s numbers. */
function refresherOf(holder: object & Flagged, parent: object | undefined): (() => void) | undefined {
  if (hasProjection(holder)) return () => holder.updateProjectionMatrix();
  if (hasProjection(parent) && (holder as object) === parent.view)
    return () => parent.updateProjectionMatrix();
  if (holder.isTexture) return () => refreshMatrix(holder as object as Object3D);
  // An object's pivot or quaternion, or a texture's offset, repeat or centre.
  const isPart = holder.isVector2 || holder.isVector3 || holder.isQuaternion;
  return isPart && parent && 'updateMatrix' in parent ? () => refreshMatrix(parent as Object3D) : undefined;
}

function hasProjection(object: object | undefined): object is PerspectiveCamera {
  return (object as Flagged | undefined)?.isCamera === true && 'updateProjectionMatrix' in (object as object);
}

function descriptorOf(object: object | null, key: string): PropertyDescriptor | undefined {
  if (object === null) return undefined;
  return Object.getOwnPropertyDescriptor(object, key) ?? descriptorOf(Object.getPrototypeOf(object), key);
}
