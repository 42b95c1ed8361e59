/** What the page's buttons and keys do to objects. Each is one step to undo. */
import * as edits from '../../scene/edits.ts';
import { get, nameOf, type ObjectOf } from '../../scene/index.ts';
import type { Workspace } from '../workspace.ts';
import { freePlace } from './free-place.ts';

type Shape = Pick<ObjectOf<'mesh'>['shape'], 'kind'> & Record<string, unknown>;

export const shapes = {
  Box: { kind: 'box', bevel: 0.1 },
  Sphere: { kind: 'sphere' },
  Cone: { kind: 'cone' },
  Ring: { kind: 'torus', radius: 0.36 },
} as const satisfies Record<string, Shape>;

const colors = ['#ff7a66', '#ffc15e', '#5fdcb4', '#62b6ff', '#b79cff'];
/** How far a duplicate stands from its original. */
const gap = 1.2;

export function addShape(workspace: Workspace, kind: keyof typeof shapes): void {
  const { document, player } = workspace;
  const names = new Set(document.objects.map(nameOf));
  let name: string = kind;
  for (let count = 2; names.has(name); count++) name = `${kind} ${count}`;
  const { scene, id } = edits.addObject(document, {
    type: 'mesh',
    name,
    position: freePlace(player, 0.5),
    shape: shapes[kind],
    material: { color: colors[document.objects.length % colors.length], roughness: 0.32 },
  });
  workspace.edit(`add ${name}`, scene, { select: { object: id } });
}

/** The copy stands aside, along an axis on which no timer would pull it back into the original. */
export function duplicateObject(workspace: Workspace, objectId: string): void {
  const { document } = workspace;
  const original = get(document.objects, objectId);
  const driven = document.timers.filter(({ object, part }) => object === objectId && !part);
  const isFree = (axis: number): boolean => !driven.some(({ path }) => path === `position.${'xyz'[axis]}`);
  const axis = [0, 2, 1].find(isFree) ?? 0;
  const position: [number, number, number] = [...original.position];
  position[axis] += gap;
  const { scene, id } = edits.duplicateObject(document, objectId);
  workspace.edit(`duplicate ${nameOf(original)}`, edits.changeObject(scene, id, { position }), {
    select: { object: id },
  });
}

/** Ends an object at the playhead. Before that moment it is still there. */
export function disposeObject(workspace: Workspace, object: string): void {
  const { document, player } = workspace;
  if (!player.object(object)) return;
  const { scene } = edits.addCue(document, { at: player.time, action: 'dispose', object });
  workspace.edit(`dispose ${nameOf(get(document.objects, object))}`, scene);
}

export function removeObject(workspace: Workspace, id: string): void {
  const { document } = workspace;
  workspace.edit(`remove ${nameOf(get(document.objects, id))}`, edits.removeObject(document, id));
}

export function addLabel(workspace: Workspace, object: string): void {
  const text = '{name}\ny {position.y | fixed 2}';
  workspace.edit(
    'add a label',
    edits.addLabel(workspace.document, { object, text, offset: [0, 0.8, 0] }).scene,
  );
}
