import { formatCount, SceneError } from '../error.ts';
import { limits } from '../limits.ts';
import { get } from '../lookup.ts';
import { cyclesOf } from '../repetition.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { ObjectSpec } from '../schema/objects.ts';
import { countTriangles } from '../shapes.ts';

const units = {
  objects: 'objects',
  timers: 'timers',
  labels: 'labels',
  cues: 'cues',
  lights: 'lights',
  shadowLights: 'lights that cast shadows',
  triangles: 'triangles',
  instances: 'swarm instances',
  population: 'spawned copies alive at once',
  spawnsPerSecond: 'spawns a second',
  firingsPerSecond: 'firings a second of timers without a path',
  memberTimers: 'timers on instances and copies',
};

/** The most meshes or instances an object can have at one time. */
function countMembers(scene: SceneDocument, object: ObjectSpec): number {
  if (object.type === 'swarm') return object.count;
  if (object.type !== 'spawner') return 1;
  const longestLife = object.lifetime * (1 + object.scatter.time);
  let firings = 0;
  for (const timer of scene.timers) {
    if (timer.object !== object.id || !timer.onCycle) continue;
    firings += Math.min(cyclesOf(timer), Math.ceil(longestLife / timer.duration));
    firings += scene.cues.filter((cue) => cue.action === 'fire' && cue.timer === timer.id).length;
  }
  return firings * object.batch;
}

/** The scene as a whole stays within the limits. The error names the entry that goes over. */
export function checkBudget(scene: SceneDocument): void {
  const totals = new Map<string, number>();
  const spend = (limit: keyof typeof units, amount: number, place: string): void => {
    const total = (totals.get(limit) ?? 0) + amount;
    totals.set(limit, total);
    if (total <= limits[limit]) return;
    const reason = `brings the scene to ${formatCount(Math.ceil(total))} ${units[limit]}`;
    throw new SceneError(place, `${reason}; the limit is ${formatCount(limits[limit])}`);
  };
  for (const list of ['objects', 'timers', 'labels', 'cues'] as const) spend(list, scene[list].length, list);
  const members = new Map(scene.objects.map((object) => [object.id, countMembers(scene, object)]));

  for (const [index, object] of scene.objects.entries()) {
    const place = `objects[${index}]`;
    const count = members.get(object.id) ?? 1;
    if (object.type === 'light') spend('lights', 1, place);
    if (object.type === 'light' && object.shadow) spend('shadowLights', 1, `${place}.shadow`);
    if (object.type === 'swarm') spend('instances', count, `${place}.count`);
    if (object.type === 'spawner') spend('population', count, `${place}.lifetime`);
    if ('shape' in object) spend('triangles', count * countTriangles(object.shape), `${place}.shape`);
  }
  for (const [index, timer] of scene.timers.entries()) {
    const place = `timers[${index}]`;
    const object = get(scene.objects, timer.object);
    const rate = 1 / timer.duration;
    if (timer.part === 'each') spend('memberTimers', members.get(object.id) ?? 1, place);
    if (timer.chain && !timer.path) spend('firingsPerSecond', rate, `${place}.duration`);
    if (timer.onCycle && 'batch' in object)
      spend('spawnsPerSecond', rate * object.batch, `${place}.duration`);
  }
}
