/** How a document's timers stand at a time, as labels, plots and the panel show it. It all comes from the plan. */
import { type Object3D, Vector3 } from 'three';
import type { TemplateLoop } from '../../text/template-fields.ts';
import type { Loop } from '../../three/index.ts';
import { curveLabel } from '../curves.ts';
import { nameOf, objectOf } from '../lookup.ts';
import { cyclesAt, type Move } from '../plan/move.ts';
import type { Score } from '../plan/plan.ts';
import type { Run } from '../plan/rehearsal.ts';
import { ageAt, hasCome, type RunState, stateAt } from '../plan/span.ts';
import type { Values } from '../plan/values.ts';
import { cyclesOf, isRepeating } from '../repetition.ts';
import type { TimerSpec } from '../schema/timers.ts';
import type { PlotReading } from './plot.ts';
import type { Brood } from './spawn.ts';
import type { Take } from './take.ts';

/** The readings of the engine's timers, under the same names. Three numbers come as a vector, a colour's too. */
export class TimerReading {
  readonly #run: Run;
  readonly #take: Take;
  /** The move that it is in, or else its first. */
  readonly #move: Move | undefined;

  constructor(run: Run, take: Take) {
    this.#run = run;
    this.#take = take;
    this.#move = run.moves.findLast(({ at }) => hasCome(at, take.time)) ?? run.moves[0];
  }

  get name(): string {
    return nameOf(this.#run.timer);
  }

  get path(): string | undefined {
    return this.#run.path;
  }

  get state(): RunState {
    return stateAt(this.#run.span, this.#take.time);
  }

  get isValid(): boolean {
    return this.state === 'running' || this.state === 'paused';
  }

  get curve(): string | undefined {
    return this.path && curveLabel(this.plot.curve);
  }

  get chain(): TimerSpec['chain'] {
    return this.#move?.chain ?? this.#run.timer.chain;
  }

  get cycles(): number {
    return this.#move?.cycles ?? cyclesOf(this.#run.timer);
  }

  get delay(): number {
    return this.#run.delay;
  }

  get duration(): number {
    return this.#run.duration;
  }

  get interval(): number {
    return isRepeating(this) ? this.duration : 0;
  }

  get progress(): number {
    return this.#position - Math.min(this.cycle, this.cycles - 1);
  }

  get cycle(): number {
    return Math.floor(this.#position);
  }

  get fireTime(): number {
    const { time } = this.#take;
    if (!this.isValid || this.cycle === this.cycles) return Infinity;
    const wait = this.#move && hasCome(this.#move.at, time) ? 0 : this.delay - ageAt(this.#run.span, time);
    return time + wait + (1 - this.progress) * this.duration;
  }

  get from(): number | Vector3 | undefined {
    return toReading(this.ends?.from);
  }

  get to(): number | Vector3 | undefined {
    return toReading(this.ends?.to);
  }

  get value(): number | Vector3 | undefined {
    return toReading(this.#move && this.#take.numbers(this.#run));
  }

  /** `undefined` if it has no path, or never starts. */
  get ends(): ReturnType<Values['endsOf']> | undefined {
    return this.path && this.#move ? this.#take.values.endsOf(this.#move) : undefined;
  }

  get plot(): PlotReading {
    const { ends, progress } = this;
    const isOnWayBack = this.chain === 'oscillate' && Math.min(this.cycle, this.cycles - 1) % 2 === 1;
    return {
      curve: (this.#move ?? this.#run.timer).curve,
      position: isOnWayBack ? 1 - progress : progress,
      falls: !!ends && ends.to.reduce((sum, end, at) => sum + end - ends.from[at], 0) < 0,
    };
  }

  get #position(): number {
    return this.#move ? cyclesAt(this.#move, this.#take.time) : 0;
  }
}

function toReading(numbers: readonly number[] | undefined): number | Vector3 | undefined {
  return numbers?.length === 3 ? new Vector3(...numbers) : numbers?.[0];
}

function validRuns({ runs }: Score, time: number): Run[] {
  return [...runs.values()].flat().filter(({ span }) => ['running', 'paused'].includes(stateAt(span, time)));
}

/** What a player lets its readings see. */
interface Source {
  take(): Take;
  readonly broods: ReadonlyMap<string, Brood>;
  idOf(object: Object3D): string | undefined;
}

function countTimers({ take, broods }: Source): number {
  const { document, score, time } = take();
  let count = 0;
  for (const { object, part, isPattern } of validRuns(score, time)) {
    const spec = objectOf(document, object);
    if (!isPattern) count += spec.type === 'swarm' && part ? spec.count : 1;
  }
  for (const brood of broods.values()) {
    for (const [{ plan }] of brood.living()) count += 1 + validRuns(plan, time).length;
  }
  return count;
}

/** A scene as a label's template reads a loop: its time is the playhead, and its timers are the document's. */
export class SceneReadings implements TemplateLoop {
  now = 0;
  revision = 0;
  readonly #loop: Loop;
  readonly #source: Source;
  #size: number | undefined;

  constructor(loop: Loop, source: Source) {
    this.#loop = loop;
    this.#source = source;
  }

  /** A timer counts once for every instance, child or copy that it moves, and a copy's lifetime is a timer too. */
  get size(): number {
    this.#size ??= countTimers(this.#source);
    return this.#size;
  }

  get timeScale(): number {
    return this.#loop.timeScale;
  }

  get paused(): boolean {
    return this.#loop.paused;
  }

  /** The valid timers on an object itself, in the order in which they were made. */
  timers(owner: object): TimerReading[] {
    const id = this.#source.idOf(owner as Object3D);
    const take = this.#source.take();
    return validRuns(take.score, take.time)
      .filter(({ object, part }) => object === id && !part)
      .sort((a, b) => a.span.created - b.span.created)
      .map((run) => new TimerReading(run, take));
  }

  update(): void {
    this.#size = undefined;
    this.now = this.#source.take().time;
    this.revision++;
  }
}
