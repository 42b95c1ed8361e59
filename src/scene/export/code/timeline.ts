/** Puts a scene's entries, spawners and disposals on one timeline. */
import { get, nameOf, type Track } from '../../lookup.ts';
import { planOf } from '../../plan/plan.ts';
import { isSameInstant } from '../../plan/span.ts';
import { Values } from '../../plan/values.ts';
import { readNumbers } from '../../player/values.ts';
import { callStep, type Step, stepOf, writeTimeline } from './entries.ts';
import { placeOf } from './inputs.ts';
import type { Owners } from './owners.ts';
import { spawnerSteps } from './spawner.ts';
import { block, call, numeral, quote } from './syntax.ts';

function movementsOf(owners: Owners): Step[] {
  const { scene, declarations } = owners;
  const nodeRest = ({ object, part = '', path = '' }: Track): number[] | undefined => {
    const node = owners.modelOf(object)?.part(part);
    return node && readNumbers(node, path);
  };
  /** Only a loaded model can lack what the document allows. */
  const isLacking = (track: Track): boolean => {
    const clips = owners.modelOf(track.object)?.clips;
    if (!clips || !track.part?.includes(':')) return false;
    return !nodeRest(track) && !clips.some(({ name }) => track.part === `clip:${name}`);
  };
  for (const timer of scene.timers) {
    const never = planOf(scene).timers.get(timer.id)?.start === Infinity;
    const fault = never
      ? 'never starts'
      : isLacking(timer) && 'is on something that its model lacks, and is left out';
    if (fault) declarations.push(`// The timer ${quote(nameOf(timer))} ${fault}.`);
  }
  const entries = new Values(scene, { nodeRest }).entries();
  return entries.filter((entry) => !isLacking(entry)).map((entry) => stepOf(owners, entry));
}

/** A scene that starts over will need its objects again, so it only hides them. */
function disposalsOf(owners: Owners): Step[] {
  const { scene } = owners;
  const { disposals } = planOf(scene);
  const tops = [...disposals].filter(([id, at]) => disposals.get(get(scene.objects, id).parent ?? '') !== at);
  return tops.map(([id, at]) => {
    const object = owners.object(id);
    return scene.loop
      ? { method: 'animate', values: [object, "'visible'"], options: { to: 'false' }, at, end: at }
      : callStep(`() => disposeTree(${object})`, at);
  });
}

/** Puts in its place any other solid or group that the caller cares to pass. */
function placeTheRest(owners: Owners): void {
  const taken = new Set(owners.all.map(({ spec }) => spec.id));
  for (const spec of owners.scene.objects) {
    const isSolid = spec.type !== 'light' && spec.type !== 'plot';
    if (isSolid && !taken.has(spec.id) && placeOf(spec).length > 0) owners.object(spec.id, 'optional');
  }
}

/** One step as a plain timer, if that can say all that it does. */
function asTimer({ scene, width }: Owners, { method, values, options, at }: Step): string | undefined {
  if (method !== 'animate' || options.delay || options.skip) return undefined;
  const { name, chain } = scene.timers[0];
  const own = { delay: at ? numeral(at) : undefined, ...(chain === 'hold' && { chain: quote(chain) }) };
  return call('loop.animate', values, { name: name && quote(name), ...options, ...own }, width);
}

function asTimeline(owners: Owners, steps: readonly Step[]): string {
  const { scene, updates, all } = owners;
  const { duration } = planOf(scene);
  const end = steps.reduce((latest, step) => Math.max(latest, step.end), 0);
  const isFilled = isSameInstant(duration, end) && !steps.some(({ isEndless }) => isEndless);
  const [update] = updates;
  const options = {
    chain: scene.loop ? "'repeat'" : undefined,
    duration: scene.loop && !isFilled ? numeral(duration) : undefined,
    onUpdate: updates.size > 1 ? block('() =>', [...updates]) : update && `() => ${update.slice(0, -1)}`,
  };
  const owner = owners.areBundled ? 'objects' : all.length === 1 ? owners.object(all[0].spec.id) : 'loop';
  return writeTimeline(owner, options, steps, owners.width);
}

/** The call of `loop.timeline`, or of `loop.animate` where that does as well for a timer that `isAlone`. */
export function writePlayback(owners: Owners, isAlone: boolean): string {
  const steps = [
    ...movementsOf(owners),
    ...owners.scene.objects.flatMap((spec) => (spec.type === 'spawner' ? spawnerSteps(owners, spec) : [])),
    ...disposalsOf(owners),
  ];
  steps.sort((a, b) => (isSameInstant(a.at, b.at) ? 0 : a.at - b.at));
  if (!isAlone) placeTheRest(owners);
  const isPlain = isAlone && steps.length === 1 && owners.updates.size === 0;
  return (isPlain && asTimer(owners, steps[0])) || asTimeline(owners, steps);
}
