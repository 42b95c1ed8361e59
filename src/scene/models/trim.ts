/** Takes out of a model what a scene does not play, and says what that was. */
import { formatCount } from '../error.ts';
import type { Gltf } from './gltf.ts';
import { modelLimits } from './limits.ts';

/** A node of the scene that is shown, by its index in the file. */
export interface NodePlace {
  readonly index: number;
  readonly depth: number;
}

/** A file need not have a scene. Its nodes that have no parent then make one. */
function rootsOf({ scenes, scene, nodes }: Gltf): number[] {
  if (scenes[scene]) return scenes[scene].nodes;
  const children = new Set(nodes.flatMap((node) => node.children));
  return [...nodes.keys()].filter((index) => !children.has(index));
}

/** Parents before children. Throws unless they form a tree: three's loader never ends on a circle. */
export function walkNodes(gltf: Gltf): NodePlace[] {
  if (gltf.nodes.length > modelLimits.nodes) {
    throw new Error(`a model may have at most ${formatCount(modelLimits.nodes)} nodes`);
  }
  const places = new Map<number, NodePlace>();
  const visit = (index: number, depth: number): void => {
    const node = gltf.nodes[index];
    if (!node) throw new Error(`it refers to nodes[${index}], which it does not have`);
    if (places.has(index)) throw new Error(`nodes[${index}] is inside itself, or has two parents`);
    if (depth > modelLimits.nesting) throw new Error(`its nodes nest more than ${modelLimits.nesting} deep`);
    if (node.mesh !== undefined && !gltf.meshes[node.mesh]) {
      throw new Error(`it refers to meshes[${node.mesh}], which it does not have`);
    }
    places.set(index, { index, depth });
    for (const child of node.children) visit(child, depth + 1);
  };
  for (const root of rootsOf(gltf)) visit(root, 0);
  return [...places.values()];
}

function describeClips({ animations }: Gltf): string {
  const names = animations.flatMap(({ name }) => name || []);
  const list = names.length > 0 ? ` (${names.slice(0, 4).join(', ')}${names.length > 4 ? ', …' : ''})` : '';
  const clips =
    animations.length === 1 ? `animation${list} is` : `${animations.length} animations${list} are`;
  return `Its own ${clips} not played: here, timers move it.`;
}

/** The model with one scene and no clips, cameras or lights, and a sentence on each that mattered. */
export function trim(gltf: Gltf): { trimmed: Gltf; notes: string[] } {
  const notes = [
    gltf.animations.length > 0 && describeClips(gltf),
    gltf.nodes.some((node) => node.extensions?.KHR_lights_punctual) && 'Its own lights are left out.',
    gltf.scenes.length > 1 && `Of its ${gltf.scenes.length} scenes, only the main one is shown.`,
  ].filter((note) => note !== false);
  const nodes = gltf.nodes.map((node) => ({
    ...node,
    camera: undefined,
    extensions: { ...node.extensions, KHR_lights_punctual: undefined },
  }));
  const scenes = [{ nodes: rootsOf(gltf) }];
  return { trimmed: { ...gltf, nodes, scenes, scene: 0, animations: [], cameras: [] }, notes };
}
