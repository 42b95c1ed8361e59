import { find, materialOf, type ObjectSpec, type SceneDocument } from '../../scene/index.ts';

function colorOf(scene: SceneDocument, object: ObjectSpec | undefined): string {
  if (object?.type === 'group') {
    const children = scene.objects.filter(({ parent }) => parent === object.id);
    return colorOf(
      scene,
      children.findLast(({ type }) => type === 'mesh'),
    );
  }
  if (object && 'colors' in object && object.colors.length > 0) return object.colors[0];
  if (object && 'material' in object) return materialOf(scene, object).color;
  return object && 'color' in object ? object.color : 'var(--sky)';
}

/** Gives an element the `--tint` of an object: its own colour, light enough to see on a panel. */
export function tint(target: HTMLElement, scene: SceneDocument, objectId: string): void {
  const color = colorOf(scene, find(scene.objects, objectId));
  target.style.setProperty('--tint', `oklch(from ${color} max(l, 0.72) c h)`);
}
