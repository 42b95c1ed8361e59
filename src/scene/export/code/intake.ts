/** How the generated function takes its inputs: one as it is, and several in an object. */
import { childrenOf, lineage } from '../../lookup.ts';
import type { Input, Inputs } from './inputs.ts';
import { pascalCase } from './names.ts';
import { block, docComment, quote, wrapped } from './syntax.ts';

/** Lines for each place in the module that has to do with the inputs. */
export type Intake = Record<'notes' | 'parameters' | 'unpacking' | 'types', string[]>;

/** What a caller must know of an input; `''` if nothing. */
function describe({ scene, all, parents }: Inputs, { spec, name, role }: Input): string {
  if (role === 'template')
    return `Cloned for each copy that \`${all.find((other) => other.spec === spec)?.name}\` makes.`;
  const isSpelled =
    !spec.name || name.toLowerCase().startsWith(spec.name.replace(/[ ,-]/g, '').toLowerCase());
  const notes = [
    spec.type === 'model'
      ? `${quote(spec.file)}, as GLTFLoader gives it.`
      : !isSpelled && `Named ${quote(`${spec.name}`)}.`,
    spec.type === 'swarm' &&
      `A ${spec.layout} of ${spec.count} instances, ${spec.width} wide, placed and coloured.`,
    parents.has(spec.id) && `Its ${childrenOf(scene, spec.id).length} children are moved in their order.`,
  ];
  return notes.filter(Boolean).join(' ');
}

function declare({ name, type, role }: Input): string {
  return `${name}${role === 'optional' ? '?' : ''}: ${type}`;
}

/** The fields in the document's order, each with the nearest input that it is inside. */
function fieldsOf(inputs: Inputs): string[] {
  const { scene, all } = inputs;
  const places = new Map(scene.objects.map(({ id }, place) => [id, place]));
  const names = new Map(all.toReversed().map(({ spec, name }) => [spec.id, name]));
  const sorted = all.toSorted((a, b) => (places.get(a.spec.id) ?? -1) - (places.get(b.spec.id) ?? -1));
  return sorted.flatMap((input) => {
    const [, parent] = lineage(scene, input.spec.id).flatMap((id) => names.get(id) ?? []);
    const place = parent && input.role !== 'template' ? ` // Inside ${parent}` : '';
    return [...docComment([describe(inputs, input)]), `${declare(input)};${place}`];
  });
}

export function intakeOf(inputs: Inputs): Intake {
  const { scene, all } = inputs;
  if (!inputs.areBundled) {
    const notes = all.map(
      (input) => describe(inputs, input) && `@param ${input.name} ${describe(inputs, input)}`,
    );
    return { notes, parameters: all.map(declare), unpacking: [], types: [] };
  }
  const type = `${pascalCase(scene.title).replace(/^\d.*/, '')}Objects`;
  const needed = all.filter(({ role }) => role !== 'optional').map(({ name }) => name);
  const note = needed.length < all.length ? 'Those that are optional are only put in their places.' : '';
  return {
    notes: [],
    parameters: [`objects: ${type}`],
    unpacking: needed.length > 0 ? [wrapped('const {', needed, '} = objects;')] : [],
    types: [...docComment([note]), block(`export interface ${type}`, fieldsOf(inputs))],
  };
}
