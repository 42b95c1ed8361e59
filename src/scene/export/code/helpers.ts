/** The functions that a module declares if it calls them. Each comes before those that it calls itself. */
import { wordsIn } from './syntax.ts';

export const helpers = {
  vary: `/** Up to \`reach\` either side of 0. */
function vary(reach: number, index: number, purpose: string, axis = 0): number {
  return reach * (2 * random(index, purpose + axis) - 1);
}`,
  waveOver: `/** From how many seconds each instance is ahead: its delay, and the time by which all are under way. */
function waveOver(mesh: InstancedMesh, aheadAt: (place: Vector3, index: number) => number) {
  const placeOf = (index: number) => new Vector3().fromArray(mesh.instanceMatrix.array, 16 * index + 12);
  const ahead = Array.from({ length: mesh.count }, (_, index) => aheadAt(placeOf(index), index));
  const least = ahead.reduce((a, b) => Math.min(a, b));
  const most = ahead.reduce((a, b) => Math.max(a, b));
  return { delay: (index: number) => most - ahead[index]!, lead: most - least };
}`,
  random: `/** From 0 to 1, and the same on every run. Use Math.random() for a new result each time. */
function random(index: number, purpose: string, seed = SEED): number {
  let hash = 1;
  for (const value of [seed, index, ...Array.from(purpose, (letter) => letter.charCodeAt(0))]) {
    hash ^= value;
    hash = Math.imul(hash ^ (hash >>> 16), 0x21f0aaad);
    hash = Math.imul(hash ^ (hash >>> 15), 0x735a2d97);
    hash = (hash ^ (hash >>> 15)) + 0x9e3779b9;
  }
  return (hash >>> 0) / 2 ** 32;
}`,
  orbit: `/** The way of a point round an axis through \`center\`. */
function orbit(start: Vector3Tuple, center: Vector3Tuple, turns = 1, axis: Vector3Tuple = [0, 1, 0]) {
  const middle = new Vector3(...center);
  const arm = new Vector3(...start).sub(middle);
  const pole = new Vector3(...axis).normalize();
  class Orbit extends Curve<Vector3> {
    constructor() {
      super();
    }
    override getPoint(share: number, point = new Vector3()): Vector3 {
      return point.copy(arm).applyAxisAngle(pole, 2 * Math.PI * turns * share).add(middle);
    }
    // Its speed is even as it is.
    override getUtoTmapping(share: number): number {
      return share;
    }
  }
  return new Orbit();
}`,
  showOpacity: `/** Gives each material the product of its own \`userData.opacity\` and that of every object it is in. */
function showOpacity(object: Object3D, outer = 1): void {
  const factor = outer * (object.userData.opacity ?? 1);
  for (const material of [(object as Partial<Mesh>).material ?? []].flat()) {
    material.userData.opacity ??= material.opacity;
    material.opacity = factor * material.userData.opacity;
    if (material.opacity < 1 && !material.transparent) material.transparent = material.needsUpdate = true;
  }
  for (const child of object.children) showOpacity(child, factor);
}`,
};

/** Some code, followed by the helpers that it needs. */
export function withHelpers(code: string, seed: number): string {
  return Object.entries(helpers).reduce(
    (text, [name, source]) =>
      wordsIn(text).has(name) ? `${text}\n\n${source.replace('SEED', String(seed))}` : text,
    code,
  );
}
