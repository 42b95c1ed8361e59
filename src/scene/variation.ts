/** What sets one instance or spawned copy apart from the next. All of it follows from the seed and an index. */
import type { ObjectOf } from './schema/objects.ts';
import type { TimerSpec, Value } from './schema/timers.ts';
import type { Vector } from './schema/values.ts';

const goldenAngle = Math.PI * (3 - Math.sqrt(5));

function mix(hash: number, value: number): number {
  const first = Math.imul(hash ^ value ^ ((hash ^ value) >>> 16), 0x21f0aaad);
  const second = Math.imul(first ^ (first >>> 15), 0x735a2d97);
  return (second ^ (second >>> 15)) + 0x9e3779b9;
}

/** A number in [0, 1). It is a hash and not a sequence, so that skipping some copies changes no other. */
export function random(seed: number, index: number, purpose: string): number {
  let hash = mix(mix(1, seed), index);
  for (let at = 0; at < purpose.length; at++) hash = mix(hash, purpose.charCodeAt(at));
  return (hash >>> 0) / 2 ** 32;
}

/** `value`, moved either way by up to `reach` in each component. */
export function scatter<Type extends Value>(
  value: Type,
  reach: Value | undefined,
  seed: number,
  index: number,
  purpose: string,
): Type {
  if (reach === undefined) return value;
  const move = (center: number, by: number, axis = 0): number =>
    center + by * (2 * random(seed, index, purpose + axis) - 1);
  if (typeof value === 'number' && typeof reach === 'number') return move(value, reach) as Type;
  if (!Array.isArray(value) || !Array.isArray(reach)) return value;
  return value.map((center, axis) => move(center, reach[axis], axis)) as Type;
}

/** What a copy's lifetime, and the times of its timers, are multiplied by. */
export function paceOf(spawner: ObjectOf<'spawner'>, seed: number, index: number): number {
  return scatter<number>(1, spawner.scatter.time, seed, index, 'time');
}

/** The distance between neighbouring instances. */
export function spacingOf({ layout, width, count }: ObjectOf<'swarm'>): number {
  return layout === 'grid' ? width / Math.ceil(Math.sqrt(count)) : (width / 2) * Math.sqrt(Math.PI / count);
}

/** Where an instance rests: on a square grid, or on a disc as the seeds of a sunflower. */
export function placeOf({ layout, width, count }: ObjectOf<'swarm'>, index: number): Vector {
  if (layout === 'disc') {
    const radius = (width / 2) * Math.sqrt((index + 0.5) / count);
    return [radius * Math.cos(index * goldenAngle), 0, radius * Math.sin(index * goldenAngle)];
  }
  const side = Math.ceil(Math.sqrt(count));
  const along = (cell: number): number => ((cell + 0.5) / side - 0.5) * width;
  return [along(index % side), 0, along(Math.floor(index / side))];
}

/** How many cycles ahead an instance begins. */
export function headStartOf(
  swarm: ObjectOf<'swarm'>,
  { order, cycles }: NonNullable<TimerSpec['wave']>,
  seed: number,
  index: number,
): number {
  if (order === 'random') return cycles * random(seed, index, 'wave');
  const [x, , z] = placeOf(swarm, index);
  if (order === 'linear') return cycles * (0.5 - x / swarm.width);
  const radius = swarm.width * (swarm.layout === 'disc' ? 0.5 : Math.SQRT1_2);
  const inward = cycles * (1 - Math.hypot(x, z) / radius);
  // Once round is four cycles: two arms of an oscillation, which meet themselves with no seam.
  return order === 'radial' ? inward : inward + 2 * (1 + Math.atan2(z, x) / Math.PI);
}
