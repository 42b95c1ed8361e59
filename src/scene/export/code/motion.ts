/** The calls on the loop that stand for one of a document's timers. */
import { get } from '../../lookup.ts';
import { restartsForEver } from '../../repetition.ts';
import type { SceneDocument } from '../../schema/document.ts';
import type { ObjectOf } from '../../schema/objects.ts';
import type { TimerSpec } from '../../schema/timers.ts';
import { useRandom } from './helpers.ts';
import type { Scope } from './scope.ts';
import { call, callback, numeral, quote } from './syntax.ts';
import { curveInput, input } from './values.ts';

export interface Ending {
  /** The statements to run when the timer completes. */
  readonly statements: readonly string[];
  /** A condition that picks the one timer of many which runs them. */
  readonly only?: string;
  readonly callbackOwner?: string;
}

function onComplete(scope: Scope, timer: TimerSpec, { statements, only }: Ending): string | undefined {
  if (timer.onComplete && restartsForEver(timer)) return scope.use('tickwork', timer.onComplete);
  if (statements.length === 0) return undefined;
  return only ? `${only} ? ${callback(statements)} : null` : callback(statements);
}

export function animateCall(
  scene: SceneDocument,
  scope: Scope,
  timer: TimerSpec,
  owner: string,
  ending: Ending = { statements: [] },
): string {
  const { name, path = '', from, to, by } = timer;
  const spec = get(scene.objects, timer.object);
  const pace = timer.part && spec.type === 'spawner' && spec.scatter.time ? ' * pace' : '';
  const seconds = (value: number): string | undefined => (value ? numeral(value) + pace : undefined);
  return call('loop.animate', [owner, quote(path)], {
    // A name that repeats the object's says nothing.
    name: name && name !== spec.name ? quote(name) : undefined,
    from: from === undefined ? undefined : input(scope, path, from),
    [to === undefined ? 'by' : 'to']: input(scope, path, to ?? by ?? 0, {
      reach: timer.scatter,
      seed: scene.seed,
    }),
    delay: seconds(timer.delay),
    duration: seconds(timer.duration),
    curve: curveInput(scope, timer.curve),
    chain: timer.chain && quote(timer.chain),
    cycles: timer.cycles?.toString(),
    blend: timer.blend === 'add' ? quote(timer.blend) : undefined,
    callbackOwner: ending.callbackOwner,
    onComplete: onComplete(scope, timer, ending),
  });
}

/** For a timer without a path. `tick` runs at each firing of one that repeats. */
export function waitCall(timer: TimerSpec, owner: string, tick: readonly string[], ending: Ending): string {
  const options = { name: timer.name && quote(timer.name), callbackOwner: ending.callbackOwner };
  const first = numeral(timer.delay + timer.duration);
  if (!timer.chain) return call('loop.after', [owner, first, callback(ending.statements)], options);
  const stop = [`if (timer.cycle < ${timer.cycles}) return;`, 'timer.cancel();', ...ending.statements];
  const onTick = timer.cycles ? callback([...tick, ...stop], 'timer') : callback(tick);
  const delay = timer.delay ? first : undefined;
  return call('loop.every', [owner, numeral(timer.duration), onTick], { ...options, delay });
}

/** A function from an instance's place to the cycles it begins ahead, as `headStartOf` gives them. */
export function waveFormula(
  scope: Scope,
  seed: number,
  { width, layout }: ObjectOf<'swarm'>,
  { order, cycles }: NonNullable<TimerSpec['wave']>,
): string {
  if (order === 'random') return `(_, index) => ${cycles} * ${useRandom(scope, seed)}(index, 'wave')`;
  if (order === 'linear') return `({ x }) => ${cycles} * (0.5 - x / ${width})`;
  const radius = layout === 'disc' ? numeral(width / 2) : `(${width} * Math.SQRT1_2)`;
  const twist = order === 'spiral' ? ' + (2 * Math.atan2(z, x)) / Math.PI' : '';
  return `({ x, z }) => ${cycles} * (1 - Math.hypot(x, z) / ${radius})${twist}`;
}
