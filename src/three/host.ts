import type { Object3D, PerspectiveCamera } from 'three';
import { isObject } from '../timers/checks.ts';
import type { Host } from '../timers/host.ts';
import { Track } from '../timers/track.ts';
import { instanceOf, instanceTrack } from './instance.ts';
import { Field, fastFields, nodeQuaternion, opacity, quaternion, transforms } from './properties.ts';
import { type Flagged, shapeOf } from './shapes.ts';
import { refreshMatrix } from './writers.ts';

/** What must be called for three.js to notice a change in one of `holder`'s numbers. */
const refresherOf = (holder: object & Flagged, parent: Flagged | undefined): (() => void) | undefined => {
  const isView = parent?.isCamera && holder === (parent as { view?: object }).view;
  const camera: Flagged & Partial<Pick<PerspectiveCamera, 'updateProjectionMatrix'>> = isView
    ? parent
    : holder;
  if (camera.isCamera) return () => camera.updateProjectionMatrix?.();
  if (holder.isTexture) return () => refreshMatrix(holder as object as Object3D);
  // An object's pivot or quaternion, or a texture's offset, repeat or centre.
  const isPart = holder.isVector2 || holder.isVector3 || holder.isQuaternion;
  return isPart && parent && 'updateMatrix' in parent
    ? () => refreshMatrix(parent as object as Object3D)
    : undefined;
};

const descriptorOf = (object: object | null, key: string): PropertyDescriptor | null =>
  object &&
  (Object.getOwnPropertyDescriptor(object, key) ?? descriptorOf(Object.getPrototypeOf(object), key));

/** Tells a loop how to drive three.js objects, and plain ones. */
export const threeHost: Host = {
  shapeOf,
  containerOf: (part) => instanceOf(part)?.mesh,
  trackFor(holder: object & Flagged, key: string, parent: (object & Flagged) | undefined): Track {
    if (parent?.isObject3D) {
      for (const field of transforms)
        if (field.key === key && field.holder(parent as object as Object3D) === holder)
          return new Track(field, parent);
    }
    if (key === 'opacity' && holder.isMaterial) return new Track(opacity, holder);
    const ofInstance = instanceTrack(holder as object, key);
    if (ofInstance) return ofInstance;

    const value = (holder as Record<string, unknown>)[key];
    // Only a quaternion moves as one without being a number.
    if (isObject(value)) {
      const isOfNode = holder.isObject3D && (holder as object as Object3D).quaternion === value;
      return isOfNode ? new Track(nodeQuaternion, holder) : new Track(quaternion, value);
    }
    const descriptor = descriptorOf(holder, key);
    const isIndex = key === 'index' && instanceOf(holder as object);
    if (isIndex || (descriptor && !descriptor.writable && !descriptor.set))
      throw new TypeError(`"${key}" is read-only`);
    const afterWrite = refresherOf(holder, parent);
    // A setter is the user's code, which the fast path does not run.
    const fast = descriptor?.writable && !afterWrite && fastFields.get(key);
    return new Track(fast || new Field(key, undefined, afterWrite), holder);
  },
};
