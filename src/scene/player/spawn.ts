import type { Loop } from '../../three/index.ts';
import { cuesOn, find, groupBy, same } from '../lookup.ts';
import { type Copy, copiesBorn } from '../plan/copies.ts';
import { hasCome, instant } from '../plan/span.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { ObjectOf } from '../schema/objects.ts';
import { longestLifeOf } from '../variation.ts';
import { recipeOf } from './build.ts';
import type { Cast } from './cast.ts';
import { type BuiltCopy, Cohort } from './cohort.ts';
import type { Take } from './take.ts';

/** Time is cut into slices, each with a cohort. Fewer would make a step quicker, and the building of one longer. */
const slicesPerLife = 32;

function keyOf(copies: Iterable<Copy>): string {
  return Array.from(copies, ({ index, birth }) => `${index} ${birth}`).join();
}

/** The copies of one spawner. It can spawn without end, so only those around the playhead exist. */
export class Brood {
  readonly #spec: ObjectOf<'spawner'>;
  readonly #cast: Cast;
  readonly #loop: Loop;
  #document: SceneDocument;
  /** Oldest first. */
  #cohorts: Cohort[] = [];
  /** The slice of time that those are for. */
  #slice: number | undefined;
  /** When its timers were last tweaked. Copies born by then live on, though the plan may have others in their place. */
  #tweakedAt = -Infinity;

  constructor(spec: ObjectOf<'spawner'>, cast: Cast, loop: Loop) {
    this.#spec = spec;
    this.#cast = cast;
    this.#loop = loop;
    this.#document = cast.document;
  }

  get isExact(): boolean {
    return this.#tweakedAt === -Infinity;
  }

  /** The copies that are alive, oldest first. */
  *living(): Generator<[copy: BuiltCopy, take: Take], undefined> {
    for (const { copies, take } of this.#cohorts) {
      for (const copy of copies.values()) if (copy.isAlive) yield [copy, take];
    }
  }

  show(time: number): void {
    if (this.#cast.object(this.#spec.id)) this.#gather(time);
    else this.clear();
    for (const cohort of this.#cohorts) cohort.show(time);
  }

  /** Takes the cast's edited document, with no jump if it `isSmooth`. Returns false if its copies must be made anew. */
  follow(time: number, isSmooth: boolean): boolean {
    const { id } = this.#spec;
    const [before, next] = [this.#document, this.#cast.document];
    const spec = find(next.objects, id);
    if (spec?.type !== 'spawner' || !same(recipeOf(before, this.#spec), recipeOf(next, spec))) return false;
    if (this.#cohorts.some(({ take }) => !take.clock.isValid)) return false;
    const [was, is] = [before, next].map((scene) => {
      const timers = scene.timers.filter(({ object }) => object === id);
      const onCopies = timers.filter(({ part }) => part);
      return { clocks: timers.filter(({ onCycle }) => onCycle), lives: [onCopies, cuesOn(scene, onCopies)] };
    });
    if (!isSmooth && !(same(was.lives, is.lives) && this.isExact)) return false;
    this.#document = next;
    this.#slice = undefined;
    if (!isSmooth || same(was, is)) return true;

    this.#tweakedAt = time;
    for (const cohort of this.#cohorts) cohort.keepLiving();
    if (same(was.lives, is.lives)) return true;
    for (const cohort of this.#cohorts) cohort.tweak(time);
    return true;
  }

  clear(): void {
    for (const cohort of this.#cohorts.splice(0)) cohort.dispose();
    this.#slice = undefined;
  }

  /** Has the cohorts whose copies may be alive in this time's slice, and no others. */
  #gather(time: number): void {
    const life = longestLifeOf(this.#spec);
    const width = life / slicesPerLife;
    const slice = Math.floor(time / width);
    if (slice === this.#slice) return;
    this.#slice = slice;
    const outlivesTweak = ({ birth, death }: Copy): boolean =>
      hasCome(birth, this.#tweakedAt) && !hasCome(death, time);
    const elders = this.#cohorts.filter(({ copies }) => [...copies.values()].some(outlivesTweak));
    const since = Math.max(this.#tweakedAt, slice * width - life);
    const born = copiesBorn(this.#document, this.#spec, since, (slice + 1) * width);
    const known = new Map(this.#cohorts.map((cohort) => [keyOf(cohort.copies.values()), cohort]));
    const bySlice = groupBy(born, ({ birth }) => `${Math.floor((birth - instant) / width)}`);
    const planned = [...bySlice.values()].map(
      (copies) => known.get(keyOf(copies)) ?? new Cohort(this.#spec, copies, this.#cast, this.#loop, time),
    );
    const wanted = [...elders, ...planned];
    for (const cohort of this.#cohorts) if (!wanted.includes(cohort)) cohort.dispose();
    this.#cohorts = wanted;
  }
}
