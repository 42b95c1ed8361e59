/** A swarm's wave is printed as its formula, since the plan's delays would take a row for every instance. */
import { find, nameOf } from '../../lookup.ts';
import type { Entry } from '../../plan/entries.ts';
import type { EntryOptions } from '../../plan/options.ts';
import type { ObjectOf } from '../../schema/objects.ts';
import type { TimerSpec } from '../../schema/timers.ts';
import type { Inputs } from './inputs.ts';
import { type Fields, numeral } from './syntax.ts';

/** A function from an instance's place to the seconds that it begins ahead. */
function aheadAt({ width, layout }: ObjectOf<'swarm'>, { wave, duration }: TimerSpec): string {
  const seconds = numeral((wave?.cycles ?? 0) * duration);
  if (wave?.order === 'random') return `(_, index) => ${seconds} * random(index, 'wave')`;
  if (wave?.order === 'linear') return `({ x }) => ${seconds} * (0.5 - x / ${width})`;
  const radius = layout === 'disc' ? numeral(width / 2) : `(${width} * Math.SQRT1_2)`;
  const twist = wave?.order === 'spiral' ? ` + (${numeral(2 * duration)} * Math.atan2(z, x)) / Math.PI` : '';
  return `({ x, z }) => ${seconds} * (1 - Math.hypot(x, z) / ${radius})${twist}`;
}

/** The fields that make an entry a wave, and the options that its last instance would have alone. */
export function waveOf(
  inputs: Inputs,
  { object, timer, options }: Entry,
): { fields: Fields; hindmost: EntryOptions } | undefined {
  const { delay, skip = 0 } = options;
  const swarm = find(inputs.scene.objects, object);
  if (!delay || swarm?.type !== 'swarm') return undefined;
  // It is measured before the timeline is built, since that may move the instances.
  const wave = inputs.variable(`wave of ${timer.id}`, () => {
    const name = inputs.names.declare('wave', nameOf(timer));
    inputs.declarations.push(`const ${name} = waveOver(${inputs.object(object)}, ${aheadAt(swarm, timer)});`);
    return name;
  });
  let lead = 0;
  for (let member = 0; member < swarm.count; member++) lead = Math.max(lead, delay(member));
  const beyond = Number(numeral(skip - lead));
  return {
    fields: { delay: `${wave}.delay`, skip: `${wave}.lead${beyond ? ` + ${beyond}` : ''}` },
    hindmost: { ...options, delay: undefined, skip: beyond },
  };
}
