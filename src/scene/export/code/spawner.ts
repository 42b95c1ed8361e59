import type { SceneDocument } from '../../schema/document.ts';
import type { ObjectOf } from '../../schema/objects.ts';
import type { Scope } from './scope.ts';
import { startingValues } from './starting-values.ts';
import { block, numeral, quote } from './syntax.ts';
import { assignment, components } from './values.ts';

/** The identifiers of the function, of its count of copies, and of the two inputs. */
type Names = Record<'name' | 'count' | 'parent' | 'template', string>;

/** A function that makes one batch of copies. `calls` make the timers of a `copy`. */
export function spawnFunction(
  scene: SceneDocument,
  scope: Scope,
  spawner: ObjectOf<'spawner'>,
  { name, count, parent, template }: Names,
  calls: readonly string[],
): string {
  const { seed } = scene;
  const { scatter, colors, batch, lifetime } = spawner;
  const onMaterial = scene.timers.filter(
    ({ object, part, path }) => object === spawner.id && part && path?.startsWith('material'),
  );
  const lines = [`const copy = ${template}.clone();`];
  if (colors.length > 0 || onMaterial.length > 0) lines.push('copy.material = copy.material.clone();');
  lines.push(...startingValues(scene, scope, 'copy', onMaterial));
  if (colors.length > 0) {
    lines.push(`copy.material.color.setStyle([${colors.map(quote).join(', ')}][index % ${colors.length}]!);`);
  }
  for (const path of ['position', 'rotation'] as const) {
    const reach = scatter[path];
    if (reach.some(Boolean)) lines.push(assignment(scope, 'copy', path, [0, 0, 0], { reach, seed }));
  }
  lines.push(`${parent}.add(copy);`);
  if (scatter.time)
    lines.push(`const pace = ${components(scope, 'time', 1, { reach: scatter.time, seed })};`);
  const life = numeral(lifetime) + (scatter.time ? ' * pace' : '');
  lines.push(...calls, `loop.after(copy, ${life}, () => ${scope.use('tickwork', 'disposeTree')}(copy));`);
  const each = block(`for (let index = ${count}; index < ${count} + ${batch}; index++)`, lines);
  return block(`function ${name}(): void`, [each, `${count} += ${batch};`]);
}
