import type { Object3D, PerspectiveCamera } from 'three';
import { isObject } from '../timers/checks.ts';
import type { Host } from '../timers/host.ts';
import { Track } from '../timers/track.ts';
import { instanceOf, instanceTrack } from './instance.ts';
import {
  AXES,
  Field,
  fastFields,
  nodeQuaternion,
  opacity,
  positions,
  quaternion,
  refreshMatrix,
  rotations,
  scales,
} from './properties.ts';
import { type Flagged, shapeOf } from './shapes.ts';

const hasProjection = (object: object | undefined): object is PerspectiveCamera =>
  !!(object as Flagged | undefined)?.isCamera && 'updateProjectionMatrix' in (object as object);

/** What must be called for three.js to notice a change in one of `holder`'s numbers. */
const refresherOf = (holder: object & Flagged, parent: object | undefined): (() => void) | undefined => {
  if (hasProjection(holder)) return () => holder.updateProjectionMatrix();
  if (hasProjection(parent) && (holder as object) === parent.view)
    return () => parent.updateProjectionMatrix();
  if (holder.isTexture) return () => refreshMatrix(holder as object as Object3D);
  // An object's pivot or quaternion, or a texture's offset, repeat or centre.
  const isPart = holder.isVector2 || holder.isVector3 || holder.isQuaternion;
  return isPart && parent && 'updateMatrix' in parent ? () => refreshMatrix(parent as Object3D) : undefined;
};

const descriptorOf = (object: object | null, key: string): PropertyDescriptor | null =>
  object &&
  (Object.getOwnPropertyDescriptor(object, key) ?? descriptorOf(Object.getPrototypeOf(object), key));

/** Tells a loop how to drive three.js objects, and plain ones. */
export const threeHost: Host = {
  shapeOf,
  containerOf: (part) => instanceOf(part)?.mesh,
  trackFor(holder: object & Flagged, key: string, parent: (object & Flagged) | undefined): Track {
    const axis = AXES.indexOf(key);
    if (parent?.isObject3D && axis >= 0) {
      const { position, rotation, scale } = parent as object as Record<string, object>;
      if (holder === position) return new Track(positions[axis], parent);
      if (holder === rotation) return new Track(rotations[axis], parent);
      if (holder === scale) return new Track(scales[axis], parent);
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
    if (descriptor && !descriptor.writable && !descriptor.set) throw new TypeError(`"${key}" is read-only`);
    const afterWrite = refresherOf(holder, parent);
    // A setter is the user's code, which the fast path does not run.
    const fast = descriptor?.writable && !afterWrite && fastFields.get(key);
    return new Track(fast || new Field(key, undefined, undefined, afterWrite), holder);
  },
};
