import { get, materialOf, nameOf } from '../../lookup.ts';
import type { MaterialSpec } from '../../schema/appearance.ts';
import type { ObjectSpec } from '../../schema/objects.ts';
import type { TimerSpec } from '../../schema/timers.ts';
import type { BakedChannel } from './bake.ts';
import type { Playable } from './playable.ts';

const mostNames = 5;

/** A sentence that ends with the names it is about; none if there are no names. */
function about(sentence: string, names: readonly string[]): string[] {
  const quoted = [...new Set(names)].map((name) => `“${name}”`);
  if (quoted.length > mostNames) quoted.splice(mostNames, Infinity, `${quoted.length - mostNames} more`);
  return quoted.length > 0 ? [`${sentence}: ${new Intl.ListFormat('en-GB').format(quoted)}.`] : [];
}

/** What a user should know about the file, the most surprising first. */
export function leftOut(
  { scene, absentFiles, strays }: Playable,
  channels: readonly BakedChannel[],
): string[] {
  const objects = (test: (spec: ObjectSpec) => unknown): string[] => scene.objects.filter(test).map(nameOf);
  const surfaces = (test: (material: MaterialSpec) => boolean): string[] =>
    objects((spec) => 'material' in spec && test(materialOf(scene, spec)));
  const timers = (test: (timer: TimerSpec) => boolean): string[] => scene.timers.filter(test).map(nameOf);
  const subjects = (list: readonly BakedChannel[]): string[] =>
    list.map(({ subject }) => nameOf(subject.spec));
  const when = (condition: boolean, sentence: string): string[] => (condition ? [sentence] : []);
  const moving = channels.filter(({ keys }) => keys.length > 1);
  const pointed = moving.filter(
    ({ property }) => property.holder === 'material' || property.holder === 'light',
  );
  const onInstances = ({ object, part }: TimerSpec): boolean =>
    part === 'each' && get(scene.objects, object).type === 'swarm';
  return [
    about(
      'Models that are not loaded are left out, with their nodes’ timers and what follows those',
      absentFiles,
    ),
    about(
      'Timers on something that their model does not have are left out, with what follows them',
      strays.map(nameOf),
    ),
    about(
      'glTF cannot move a swarm’s instances, so they keep their first pose and these timers are left out',
      timers(onInstances),
    ),
    about(
      'glTF has no property for a spare value, so these timers are left out',
      timers(({ path }) => path === 'userData.value'),
    ),
    about(
      'Values beyond what glTF allows are held at its limits',
      subjects(channels.filter(({ isClamped }) => isClamped)),
    ),
    when(
      moving.length === 0,
      'Nothing that glTF can animate moves in this span, so the file has no animation.',
    ),
    about(
      'Materials and lights change only in players that know KHR_animation_pointer (three.js needs a plug-in)',
      subjects(pointed),
    ),
    about(
      'Ambient lights are left out, with their timers',
      objects((spec) => spec.type === 'light' && spec.kind === 'ambient'),
    ),
    about(
      'Wireframes are written as solid surfaces',
      surfaces(({ wireframe }) => wireframe),
    ),
    about(
      'Matte materials are written as fully rough ones',
      surfaces(({ shading }) => shading === 'matte'),
    ),
    about(
      'Halos are left out',
      objects((spec) => spec.type === 'mesh' && spec.halo),
    ),
    about(
      'A model’s own animation clips are left out',
      objects((spec) => spec.type === 'model' && !absentFiles.includes(spec.file)),
    ),
    when(
      scene.objects.some(({ type }) => type === 'plot'),
      'Curve plots are left out.',
    ),
    when(scene.labels.length > 0, 'Labels are left out.'),
    'The camera, backdrop, environment light and shadows are left to the viewer.',
  ].flat();
}
