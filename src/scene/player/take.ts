import type { InstancedMesh } from 'three';
import { type Clip, each, instance, type Loop, type Timeline } from '../../three/index.ts';
import { groupBy, keyOf, same, type Track } from '../lookup.ts';
import { type Bundle, bundle } from '../plan/bundle.ts';
import { animate } from '../plan/options.ts';
import type { Score } from '../plan/plan.ts';
import type { Run } from '../plan/rehearsal.ts';
import { Values, type ValuesOptions } from '../plan/values.ts';
import { wholeOf } from '../properties.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { Place } from './cast.ts';
import { Glide, type Handover, headingsOf, keepPhases, settingOf } from './tweaks.ts';
import { type Gauge, gaugeOf, instancesGaugeOf, readNumbers } from './values.ts';

export interface TakeOptions extends Pick<ValuesOptions, 'copy'> {
  /** Its disposal ends the take. */
  owner: object;
  /** `undefined` for a value of a model that is absent. */
  locate(track: Track): Place | undefined;
  /** True for a score of many copies. */
  isBundled?: boolean;
  paused: boolean;
  /** Where it stops. By default it never does. */
  duration?: number;
  /** Called when a step of the loop has moved it. */
  onStep?(): void;
  onError?(error: unknown): void;
  /** What it goes on from without a jump. */
  following?: Handover;
}

/** One version of a score, as a timeline on real objects. An edit makes a new take. */
export class Take {
  readonly document: SceneDocument;
  readonly score: Score;
  readonly values: Values;
  /** The ids of timers on a path that their model lacks. */
  readonly broken = new Set<string>();
  readonly #options: Omit<TakeOptions, 'following'>;
  /** By the whole value that they are on. */
  readonly #runs: Map<string, Run[]>;
  readonly #timeline: Timeline;
  readonly #clips: Clip[];
  readonly #isRetimed: boolean;
  #glides: Glide[];
  /** While there are glides this empty timeline runs, and the real one is sought: a step would write over them. */
  #pacer: Timeline | undefined;
  #isSeeking = false;

  constructor(loop: Loop, document: SceneDocument, score: Score, { following, ...options }: TakeOptions) {
    const { owner, locate, copy, isBundled, paused, duration = Infinity, onStep } = options;
    this.#options = options;
    this.document = document;
    this.score = following ? keepPhases(score, following.score, following.time) : score;
    this.#isRetimed = this.score !== score;
    const runs = [...score.runs.values()].flat().filter(({ path, isPattern }) => path && !isPattern);
    this.#runs = groupBy([...runs, ...headingsOf(runs)], (run) => keyOf(wholeOf(run)));
    for (const own of this.#runs.values()) this.#refuseIfLacking(own, following?.broken);

    const onClips = score.moves.filter(({ part }) => part?.startsWith('clip:'));
    this.#clips = [...new Set(onClips.flatMap((move) => locate(move)?.[0] ?? []))] as Clip[];
    // The last take left them with none.
    for (const clip of this.#clips) clip.weight = 1;

    const nodeRest = (track: Track): number[] | undefined => this.numbers(track);
    this.values = new Values(document, { moves: this.score.moves, copy, nodeRest });
    const entries = this.values.entries();
    this.#glides = following ? this.#glidesFrom(following) : [];
    const running = {
      duration,
      chain: 'hold',
      paused,
      onUpdate: onStep && (() => this.#afterUpdate()),
    } as const;
    this.#timeline = loop.timeline(owner, running);
    for (const entry of isBundled ? bundle(entries) : entries) this.#add(entry);
    if (paused || this.#glides.length === 0) return;
    this.#timeline.pause();
    this.#pacer = loop.timeline(owner, running);
  }

  /** The timer that the loop steps. */
  get clock(): Timeline {
    return this.#pacer ?? this.#timeline;
  }

  get time(): number {
    return this.clock.time;
  }

  /** False while a tweak keeps it apart from the document. */
  get isExact(): boolean {
    return !this.#isRetimed && this.#glides.length === 0;
  }

  /** A value as it is now; of a swarm, its first instance's. */
  numbers(track: Track): number[] | undefined {
    const place = this.#options.locate(track);
    if (!place) return undefined;
    const [owner, path] = place;
    return readNumbers(this.#isOnInstances(track) ? instance(owner as InstancedMesh, 0) : owner, path);
  }

  seek(time: number): void {
    for (const glide of this.#glides) glide.lift();
    this.#isSeeking = true;
    this.#pacer?.seek(time);
    this.#timeline.seek(time);
    this.#isSeeking = false;
    this.#glides = this.#glides.filter((glide) => glide.apply(time));
    if (!this.#pacer || this.#glides.length > 0) return;
    this.#pacer.cancel();
    this.#pacer = undefined;
    this.#timeline.resume();
  }

  handOver(): Handover {
    const { time, score, broken } = this;
    const values = [...this.#runs].flatMap(([key, runs]) => {
      const shown = this.#gaugeOf(runs[0])?.read();
      return shown ? [[key, { setting: settingOf(this.document, runs, time), shown }] as const] : [];
    });
    return { time, score, broken, values: new Map(values) };
  }

  /** Ends the timeline, and puts back the values that it found. */
  revert(): void {
    for (const glide of this.#glides.splice(0)) glide.lift();
    this.#isSeeking = true;
    this.#pacer?.cancel();
    this.#timeline.revert();
    // A clip poses its model for as long as it has any weight.
    for (const clip of this.#clips.splice(0)) clip.weight = 0;
  }

  #afterUpdate(): void {
    if (this.#isSeeking) return;
    if (this.#pacer) this.seek(this.time);
    this.#options.onStep?.();
  }

  #isOnInstances({ part }: Track): boolean {
    return part === 'each' && !this.#options.copy;
  }

  #add(entry: Bundle): void {
    const { timer, members, options } = entry;
    const places = (members ?? [entry]).map(this.#options.locate).filter((place) => place !== undefined);
    if (places.length === 0 || this.broken.has(timer.id)) return;
    const [[owner, path]] = places;
    const own = this.#isOnInstances(entry) ? each(owner as InstancedMesh) : owner;
    animate(this.#timeline, members ? each(places.map(([member]) => member)) : own, path, options);
  }

  /** Only a loaded model can lack a path that the document allows. */
  #refuseIfLacking(runs: readonly Run[], reported: ReadonlySet<string> | undefined): void {
    const track = wholeOf(runs[0]);
    if (!track.part?.includes(':') || !this.#options.locate(track) || this.numbers(track)) return;
    for (const { timer } of runs) this.broken.add(timer.id);
    if (runs.every(({ timer }) => reported?.has(timer.id))) return;
    this.#options.onError?.(new TypeError(`${track.part} of "${track.object}" has no ${track.path}`));
  }

  #gaugeOf(run: Run): Gauge | undefined {
    const place = this.#options.locate(wholeOf(run));
    if (!place || this.broken.has(run.timer.id)) return undefined;
    return this.#isOnInstances(run)
      ? instancesGaugeOf(place[0] as InstancedMesh, place[1])
      : gaugeOf(...place);
  }

  #glidesFrom({ values, time }: Handover): Glide[] {
    return [...this.#runs].flatMap(([key, runs]) => {
      const [before, gauge] = [values.get(key), this.#gaugeOf(runs[0])];
      const isTweaked = before && gauge && same(before.setting, settingOf(this.document, runs, time));
      return isTweaked ? [new Glide(runs[0], gauge, before.shown, time)] : [];
    });
  }
}
