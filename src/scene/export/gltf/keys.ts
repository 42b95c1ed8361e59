/** Keyframes, and what a glTF player makes of the time between two of them. */
import { Quaternion } from 'three';

export interface Key {
  /** Seconds into the animation; always a 32-bit number, so that the file holds it exactly. */
  readonly time: number;
  readonly value: number[];
}

/** Of the 0.001 allowed, this much goes to leaving keys out, and the rest to what sampling cannot see. */
const slack = 4e-4;
/** Keys of a rotation stay within 120°, well short of the half turn at which the shorter way is in doubt. */
const leastDot = 0.5;
const mixed = [0, 0, 0, 0];

function dot(a: number[], b: number[]): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

/** How far `key` is from the line between two others: in radians, or in its worst component. */
export function deviation(before: Key, key: Key, after: Key, isRotation: boolean): number {
  const share = (key.time - before.time) / (after.time - before.time);
  if (isRotation) {
    Quaternion.slerpFlat(mixed, 0, before.value, 0, after.value, 0, share);
    return 2 * Math.acos(Math.min(1, Math.abs(dot(mixed, key.value))));
  }
  return key.value.reduce((worst, value, at) => {
    const expected = before.value[at] + (after.value[at] - before.value[at]) * share;
    // What 32 bits cannot hold is not worth chasing.
    return Math.max(worst, Math.abs(value - expected) - Math.abs(value) * 2 ** -23);
  }, 0);
}

/** Bare quaternions, each on the side of the one before, for players that do not take the shorter way. */
function alignRotations(samples: readonly Key[]): Key[] {
  let previous = samples[0].value;
  return samples.map(({ time, value }) => {
    const sign = dot(previous, value) < 0 ? -1 : 1;
    previous = value.slice(0, 4).map((part) => sign * part);
    return { time, value: previous };
  });
}

/** Few keys that pass through all the samples; just one if nothing moves. */
export function chooseKeys(samples: readonly Key[], isRotation: boolean): Key[] {
  const all = isRotation ? alignRotations(samples) : samples;
  const keys = [all[0]];
  if (all.every(({ value }) => value.every((part, at) => Math.abs(part - keys[0].value[at]) < 1e-9)))
    return keys;

  const reaches = (from: number, to: number): boolean => {
    if (to >= all.length || (isRotation && dot(all[from].value, all[to].value) < leastDot)) return false;
    for (let at = from + 1; at < to; at++) {
      if (deviation(all[from], all[at], all[to], isRotation) > slack) return false;
    }
    return true;
  };
  for (let from = 0; from < all.length - 1; ) {
    // Strides double and then halve, so that a long straight run is not checked once for every sample.
    let to = from + 1;
    let stride = 1;
    for (; reaches(from, to + stride); stride *= 2) to += stride;
    for (stride /= 2; stride >= 1; stride /= 2) if (reaches(from, to + stride)) to += stride;
    keys.push(all[to]);
    from = to;
  }
  return keys;
}
