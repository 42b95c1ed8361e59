import { type Curve, EventDispatcher, type Object3D, type Scene, type Vector3 } from 'three';
import { createLoop, type Loop } from '../../three/index.ts';
import { cached } from '../../timers/base/cached.ts';
import { find, get, type Track } from '../lookup.ts';
import { planOf, spanOf, timeInLoop } from '../plan/plan.ts';
import type { Run } from '../plan/rehearsal.ts';
import { type RunState, stateAt } from '../plan/span.ts';
import { drivenChildren } from '../properties.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { Value } from '../schema/timers.ts';
import type { SceneCamera } from './camera.ts';
import { Cast, type CastEvents } from './cast.ts';
import type { ModelPart, ModelSource } from './models.ts';
import { showOpacity } from './opacity.ts';
import type { PlotReading } from './plot.ts';
import { SceneReadings, TimerReading } from './readings.ts';
import { Resources } from './resources.ts';
import { Brood } from './spawn.ts';
import { Take } from './take.ts';
import type { Handover } from './tweaks.ts';
import { toValue } from './values.ts';

export interface PlayerOptions {
  /** The loop whose steps move it. By default one of its own. */
  loop?: Loop;
  /** Where loaded models come from. By default every model is absent. */
  models?: ModelSource;
  /** Told of what goes wrong while playing. Default `console.error`. */
  onError?: (error: unknown) => void;
  /** With it, a scene that has an end and does not loop stays there, and lets the loop go idle. */
  stopsAtEnd?: boolean;
}

export interface PlayerEvents extends CastEvents {
  /** After `open`. */
  opened: object;
  /** After `apply`. */
  edited: object;
}

function checkSeconds(name: string, seconds: number): void {
  if (!(typeof seconds === 'number' && seconds >= 0 && seconds < Infinity)) {
    throw new RangeError(`${name} must be a finite number of seconds, 0 or more, not ${seconds}`);
  }
}

/** Plays scene documents into one three.js scene. It needs no DOM and no GPU. */
export class Player extends EventDispatcher<PlayerEvents> {
  /** Its `paused` and `timeScale` are the player's. Its clock is not the playhead: that is `time`. */
  readonly loop: Loop;
  /** What labels take as their loop. */
  readonly readings: SceneReadings;
  readonly #cast: Cast;
  readonly #onError: (error: unknown) => void;
  readonly #broods = new Map<string, Brood>();
  readonly #stopsAtEnd: boolean;
  #take: Take;
  #isStopped = false;
  #lastFrame: number | undefined;

  constructor(document: SceneDocument, options: PlayerOptions = {}) {
    super();
    const { loop, models = () => undefined, onError, stopsAtEnd = false } = options;
    this.#stopsAtEnd = stopsAtEnd;
    this.#onError = onError ?? ((error) => console.error(error));
    this.loop = loop ?? createLoop({ onError: this.#onError });
    this.readings = new SceneReadings(this.loop, {
      take: () => this.#take,
      broods: this.#broods,
      idOf: (object) => this.idOf(object),
    });
    this.#cast = new Cast(document, {
      resources: new Resources(),
      models,
      readPlot: (id) => this.readPlot(id),
    });
    this.#cast.addEventListener('built', (event) => this.dispatchEvent({ ...event, type: 'built' }));
    this.#cast.addEventListener('disposed', (event) => this.dispatchEvent({ ...event, type: 'disposed' }));
    this.#cast.update(document);
    this.#take = this.#newTake();
    this.#goTo(0);
  }

  get document(): SceneDocument {
    return this.#cast.document;
  }

  /** The same object for the player's whole life. */
  get scene(): Scene {
    return this.#cast.scene;
  }

  /** Placed and aimed by the document and its timers. Its lens is for whoever draws to fit. */
  get camera(): SceneCamera {
    return this.#cast.camera;
  }

  get time(): number {
    return this.#take.time;
  }

  /** While true the loop's steps pass it by. */
  get isStopped(): boolean {
    return this.#isStopped;
  }

  set isStopped(isStopped: boolean) {
    this.#isStopped = isStopped;
    if (isStopped) this.#take.clock.pause();
    else this.#take.clock.resume();
  }

  /** Whether the camera and groups stand in their `portrait` places. No timer's values depend on it. */
  get portrait(): boolean {
    return this.#cast.portrait;
  }

  set portrait(portrait: boolean) {
    if (portrait === this.#cast.portrait) return;
    this.#cast.portrait = portrait;
    this.#cast.arrange();
  }

  /** How many timers are valid, as `{loop.size}` shows it. */
  get timerCount(): number {
    return this.readings.size;
  }

  /** `undefined` once it is disposed. */
  object(id: string): Object3D | undefined {
    return this.#cast.object(id);
  }

  /** The id of the document's object that a picked mesh is, or belongs to. */
  idOf(object: Object3D): string | undefined {
    return this.#cast.idOf(object);
  }

  /** What timers can drive inside a model. Empty for other objects, and while the model is absent or disposed. */
  partsOf(id: string): readonly ModelPart[] {
    return this.#cast.partsOf(id);
  }

  /** How a timer stands now; of one on many things, on the first child or instance, or the oldest copy. */
  timer(id: string): TimerReading | undefined {
    const found = this.#runOf(id);
    return found && new TimerReading(...found);
  }

  /** A timer of a model that is absent is `waiting`. */
  stateOf(timerId: string): RunState | undefined {
    const timer = find(this.document.timers, timerId);
    if (!timer) return undefined;
    if (this.#take.broken.has(timerId)) return 'cancelled';
    return this.#cast.locate(timer) ? stateAt(spanOf(this.document, timerId), this.time) : 'waiting';
  }

  /** A value as it is now, as one number or three; of many things, the first child's, instance's or oldest copy's. */
  numbers(track: Track): number[] | undefined {
    const { object, part, path } = track;
    if (!path || !this.object(object)) return undefined;
    if (part === 'children') {
      const [child] = drivenChildren(this.document, track);
      return child === undefined ? undefined : this.numbers({ object: child, path });
    }
    const brood = part && this.#broods.get(object);
    if (!brood) return this.#take.numbers(track);
    const [oldest, take] = brood.living().next().value ?? [];
    return take?.numbers({ ...track, part: oldest?.part });
  }

  /** The same value, written as a document would. */
  value(track: Track): Value | undefined {
    const numbers = this.numbers(track);
    return numbers && toValue(track.path, numbers);
  }

  /** Where a timer starts and ends, wherever the playhead is; `undefined` if it never moves anything. */
  endsOf(timerId: string): { from: Value; to: Value } | undefined {
    const [run, take] = this.#runOf(timerId) ?? [];
    const ends = run?.path && run.moves[0] && take?.values.endsOf(run.moves[0]);
    return ends ? { from: toValue(run.path, ends.from), to: toValue(run.path, ends.to) } : undefined;
  }

  /** The way of a timer with `along` or `around`, in the space of its object's parent. */
  routeOf(timerId: string): Curve<Vector3> | undefined {
    const [run, take] = this.#runOf(timerId) ?? [];
    return run?.path && run.moves[0] ? take?.values.routeOf(run.moves[0]) : undefined;
  }

  /** The curve a timer is following, and how far along it the timer is. */
  readPlot(timerId: string): PlotReading {
    const { curve } = get(this.document.timers, timerId);
    return this.timer(timerId)?.plot ?? { curve, position: 0, falls: false };
  }

  /** Moves on by scene seconds, even while paused. A scene that loops starts over after its end. */
  advance(seconds: number): void {
    checkSeconds('seconds', seconds);
    if (seconds === 0) return;
    this.#take.seek(this.time + seconds);
    this.#afterPlaying();
  }

  /** As `loop.frame`, with a longest step for this frame alone. */
  frame(milliseconds: number, maxFrame = Infinity): void {
    const gap = (milliseconds - (this.#lastFrame ?? milliseconds)) / 1000;
    this.#lastFrame = milliseconds;
    if (!this.loop.paused) this.loop.step(Math.min(Math.max(0, gap), maxFrame));
    else if (!this.#isExact) this.seek(this.time);
  }

  /** Shows the document as it is at a time. That may be past the end of its loop. */
  seek(time: number): void {
    checkSeconds('time', time);
    if (this.#isExact && this.#cast.isWhole && this.#take.clock.isValid) this.#goTo(time);
    else this.#retake(this.document, time);
  }

  /** Takes an edited document. Paused, the scene is then exactly that document; playing, a tweak makes no jump. */
  apply(document: SceneDocument): void {
    if (document === this.document) return;
    this.#retake(document, this.time, { isSmooth: !this.loop.paused && this.time > 0 });
    this.dispatchEvent({ type: 'edited' });
  }

  /** Asks for these objects' models again, as when a missing file has arrived. */
  reloadModels(ids: readonly string[]): void {
    this.#retake(this.document, this.time, { reloaded: ids });
  }

  /** Frees the present scene and plays another from 0. */
  open(document: SceneDocument): void {
    this.dispose();
    this.#retake(document, 0);
    this.dispatchEvent({ type: 'opened' });
  }

  /** Ends its timelines, and frees every object, geometry and material. */
  dispose(): void {
    this.#take.revert();
    for (const brood of this.#broods.values()) brood.clear();
    this.#broods.clear();
    this.#cast.clear();
  }

  get #isExact(): boolean {
    return this.#take.isExact && [...this.#broods.values()].every(({ isExact }) => isExact);
  }

  #runOf(timerId: string): [Run, Take] | undefined {
    const run = this.#take.score.runs.get(timerId)?.[0];
    if (!run?.isPattern) return run && [run, this.#take];
    const [oldest, take] = this.#broods.get(run.object)?.living().next().value ?? [];
    const own = take?.score.runs.get(timerId)?.find(({ part }) => part === oldest?.part);
    return take && own && [own, take];
  }

  #newTake(following?: Handover): Take {
    const plan = planOf(this.document);
    return new Take(this.loop, this.document, plan, {
      owner: this.scene,
      locate: (track) => this.#cast.locate(track),
      onError: this.#onError,
      onStep: () => this.#afterPlaying(),
      paused: this.#isStopped,
      duration: this.#stopsAtEnd && !this.document.loop ? plan.end : Infinity,
      following,
    });
  }

  #retake(
    document: SceneDocument,
    time: number,
    how: { isSmooth?: boolean; reloaded?: readonly string[] } = {},
  ): void {
    const handover = how.isSmooth ? this.#take.handOver() : undefined;
    // A timeline that other code has cancelled cannot put instances and nodes back, so their objects are built anew.
    const spoilt = this.#take.clock.isValid
      ? []
      : this.document.timers.filter(({ part }) => part).map(({ object }) => object);
    this.#take.revert();
    this.#cast.update(document, [...(how.reloaded ?? []), ...spoilt]);
    this.#take = this.#newTake(handover);
    for (const [id, brood] of this.#broods) {
      if (brood.follow(time, how.isSmooth ?? false)) continue;
      brood.clear();
      this.#broods.delete(id);
    }
    this.#goTo(time);
    this.#cast.workshop.resources.prune(document);
  }

  #goTo(time: number): void {
    this.#take.seek(time);
    this.#follow();
  }

  #afterPlaying(): void {
    const inLoop = timeInLoop(this.document, this.time);
    if (inLoop < this.time) this.seek(inLoop);
    else this.#follow();
  }

  /** Brings what the timeline does not drive to its time. */
  #follow(): void {
    const { time, document } = this;
    this.#cast.show(time);
    for (const spec of document.objects) {
      if (spec.type !== 'spawner') continue;
      cached(this.#broods, spec.id, () => new Brood(spec, this.#cast, this.loop)).show(time);
    }
    showOpacity(this.scene);
    this.camera.aim();
    this.readings.update();
  }
}
