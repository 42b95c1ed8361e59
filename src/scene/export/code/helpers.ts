/** Functions that a generated module declares when it needs them. Each returns the name to call. */
import type { Scope } from './scope.ts';

/** The hash of `variation.ts`, so that the code scatters as the scene does. */
export function useRandom(scope: Scope, seed: number): string {
  scope.helpers.add(`/** From 0 to 1, and the same on every run. Use Math.random() for a new result each time. */
function random(index: number, purpose: string, seed = ${seed}): number {
  let hash = 1;
  for (const value of [seed, index, ...Array.from(purpose, (letter) => letter.charCodeAt(0))]) {
    hash ^= value;
    hash = Math.imul(hash ^ (hash >>> 16), 0x21f0aaad);
    hash = Math.imul(hash ^ (hash >>> 15), 0x735a2d97);
    hash = (hash ^ (hash >>> 15)) + 0x9e3779b9;
  }
  return (hash >>> 0) / 2 ** 32;
}`);
  return 'random';
}

export function useVary(scope: Scope, seed: number): string {
  scope.helpers.add(`/** Up to \`reach\` either side of 0. */
function vary(reach: number, index: number, purpose: string, axis = 0): number {
  return reach * (2 * ${useRandom(scope, seed)}(index, purpose + axis) - 1);
}`);
  return 'vary';
}

export function useHeadStarts(scope: Scope): string {
  scope.helpers.add(`/** How many cycles each instance is ahead of the last of them, from where it stands. */
function headStarts(
  mesh: InstancedMesh,
  cyclesAt: (place: ${scope.use('three', 'type Vector3')}, index: number) => number,
): number[] {
  const cycles = Array.from({ length: mesh.count }, (_, at) => cyclesAt(instance(mesh, at).position, at));
  const least = cycles.reduce((a, b) => Math.min(a, b));
  return cycles.map((ahead) => ahead - least);
}`);
  return 'headStarts';
}

export function useCue(scope: Scope): string {
  scope.helpers.add(`/** Acts at a time, after the timers that are due at that instant. */
function cue(loop: Loop, seconds: number, action: () => void): void {
  loop.after(loop, seconds, () => loop.after(loop, 0, action));
}`);
  return 'cue';
}

export function useGroup(scope: Scope): string {
  scope.helpers.add(`type Action = 'pause' | 'resume' | 'fire' | 'cancel';

/** Timers that act as one, including those added later. Only those that move a value are fired. */
function createGroup(): { add(make: () => Timer): void; act(action: Action): void } {
  const timers = new Set<${scope.use('tickwork', 'type Timer')}>();
  let state: Action = 'resume';
  return {
    add(make) {
      if (state === 'cancel') return;
      const timer = make();
      if (state === 'pause') timer.pause();
      timers.add(timer);
      timer.finished.then(() => timers.delete(timer));
    },
    act(action) {
      if (action !== 'fire') state = action;
      for (const timer of timers) if (action !== 'fire' || timer.path) timer[action]();
    },
  };
}`);
  return 'createGroup';
}
