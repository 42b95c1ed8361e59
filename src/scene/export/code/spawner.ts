/** A spawner can go on without end, so its copies are not entries: the timeline calls a function that makes them. */
import { nameOf } from '../../lookup.ts';
import { type Copy, copiesBorn, cuesOnCopies, planOfCopy } from '../../plan/copies.ts';
import { cyclesAt, endOf } from '../../plan/move.ts';
import { planOf } from '../../plan/plan.ts';
import type { Run } from '../../plan/rehearsal.ts';
import { hasCome } from '../../plan/span.ts';
import { Values } from '../../plan/values.ts';
import type { ObjectOf } from '../../schema/objects.ts';
import { paceOf } from '../../variation.ts';
import { callStep, extentOf, type Step, stepOf, writeTimeline } from './entries.ts';
import type { Owners } from './owners.ts';
import { block, list, numeral, paragraphs, quote, wordsIn } from './syntax.ts';
import { parts } from './values.ts';

type Spawner = ObjectOf<'spawner'>;

/** Lines of timelines for the copies of one spawner. */
const mostLines = 100_000;

/** The steps that call `spawn` whenever a timer fires. */
function firingSteps({ timer, moves, firings, duration }: Run, spawn: string): Step[] {
  const regular = moves.flatMap((move): Step[] => {
    const done = cyclesAt(move, move.at);
    const cycles =
      endOf(move) < Infinity ? Math.floor(cyclesAt(move, endOf(move))) - Math.floor(done) : undefined;
    if (cycles === 0) return [];
    const values = [`(inner) => inner.wait(${numeral(duration)}).call(${spawn})`];
    const options = { chain: "'repeat'", cycles: cycles?.toString() };
    const extent = extentOf({ at: move.at - (done % 1) * duration, duration, chain: 'repeat', cycles });
    return [{ method: 'add', values, options, name: timer.name, ...extent }];
  });
  return [...regular, ...firings.map(({ at }) => callStep(spawn, at))];
}

/** One copy's plan, in seconds of its own pace, so that copies which differ in that alone read the same. */
function timelineOf(owners: Owners, spawner: Spawner, copy: Copy): string {
  const { scene } = owners;
  const { index } = copy;
  const pace = paceOf(spawner, scene.seed, index);
  const { moves } = planOfCopy(scene, spawner, copy);
  const steps = new Values(scene, { moves, copy: { spawner, index } }).entries().map((entry) => {
    const options = { ...entry.options };
    for (const time of ['at', 'duration', 'skip', 'cut'] as const) options[time] &&= options[time] / pace;
    return stepOf(owners, { ...entry, options });
  });
  steps.push(callStep('() => disposeTree(copy)', spawner.lifetime));
  const timeScale = spawner.scatter.time ? '1 / pace' : undefined;
  return `${writeTimeline('copy', { timeScale }, steps, owners.width - 6)};`;
}

/** Starts a copy's timeline. Those that are born before the last cue on copies may each have another. */
function lifeOfCopy(owners: Owners, spawner: Spawner): string[] {
  const { scene } = owners;
  const times = cuesOnCopies(scene, spawner).map(({ at }) => at);
  const lastCue = Math.max(-1, ...times);
  const early = copiesBorn(scene, spawner, -Infinity, lastCue);
  const late = { index: early.length, birth: lastCue + 1, death: Infinity };
  const leave = spawner.batch > 1 ? 'continue;' : 'return;';
  const lines = spawner.scatter.time ? [`const pace = ${parts('time', 1, spawner.scatter.time)};`] : [];
  let timeline = '';
  for (const copy of [...early, late]) {
    const since = early[copy.index - 1]?.birth ?? -Infinity;
    const until = Math.max(copy.death, early[copy.index - 1]?.death ?? 0);
    // With no cue in its life or in that of the one before, the two are alike.
    if (timeline && !times.some((at) => hasCome(since, at) && at < until)) continue;
    const own = timelineOf(owners, spawner, copy);
    if (timeline && own !== timeline)
      lines.push(...block(`if (index < ${copy.index})`, [timeline, leave]).split('\n'));
    if (lines.length > mostLines)
      throw new RangeError(`Cues reach too many copies of "${nameOf(spawner)}" to write out.`);
    timeline = own;
  }
  return [...lines, timeline];
}

function birthOfCopy(owners: Owners, { id, colors, scatter }: Spawner): string[] {
  const lines = [
    `const copy = ${owners.object(id, 'template')}.clone();`,
    'copy.material = copy.material.clone();',
  ];
  if (colors.length > 0) {
    const palette = list('[', colors.map(quote), ']');
    lines.push(`copy.material.color.set(${palette}[index % ${colors.length}]!);`);
  }
  for (const path of ['position', 'rotation'] as const) {
    if (scatter[path].some(Boolean))
      lines.push(`copy.${path}.set(${parts(path, [0, 0, 0], scatter[path])});`);
  }
  if (owners.scene.loop) lines.push('copy.userData.isCopy = true;');
  return [...lines, `${owners.object(id)}.add(copy);`];
}

/** Declares the functions that make a batch, and that clear all away for a loop, unless it never fires. */
export function spawnerSteps(owners: Owners, spawner: Spawner): Step[] {
  const { scene, names, declarations, functions } = owners;
  const clocks = [...planOf(scene).runs.values()]
    .flat()
    .filter((run) => run.object === spawner.id && run.timer.onCycle && firingSteps(run, '').length > 0);
  if (clocks.length === 0) return [];
  const parent = owners.object(spawner.id);
  const spawn = names.declare('spawner', `spawn in ${parent}`);
  const one = paragraphs(birthOfCopy(owners, spawner), lifeOfCopy(owners, spawner));
  const count = wordsIn(one.join('\n')).has('index') && names.declare('count', `${parent} count`);
  if (count) {
    declarations.push(`let ${count} = 0;`);
    one.unshift(`const index = ${count}++;`);
  }
  const batch = spawner.batch > 1 ? [block(`for (let made = 0; made < ${spawner.batch}; made++)`, one)] : one;
  functions.push(block(`function ${spawn}(): void`, batch));
  const steps = clocks.flatMap((run) => firingSteps(run, spawn));
  if (!scene.loop) return steps;

  const clear = names.declare('spawner', `clear ${parent}`);
  const disposal = `for (const copy of ${parent}.children.filter(({ userData }) => userData.isCopy)) disposeTree(copy);`;
  functions.push(block(`function ${clear}(): void`, count ? [disposal, `${count} = 0;`] : [disposal]));
  return [callStep(clear, 0), ...steps];
}
