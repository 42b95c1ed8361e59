import type { Object3D } from 'three';
import type { Loop } from '../../three/index.ts';
import { groupBy, nameOf } from '../lookup.ts';
import { type Copy, cuesOnCopies, planOfCopy } from '../plan/copies.ts';
import { excerptOf, type Page, pageAt } from '../plan/excerpt.ts';
import { partOfCopy } from '../plan/members.ts';
import type { Score } from '../plan/plan.ts';
import { hasCome } from '../plan/span.ts';
import type { ObjectOf } from '../schema/objects.ts';
import { copyRestValue } from '../variation.ts';
import { type Body, buildSurface } from './build.ts';
import { type Cast, placeOn } from './cast.ts';
import { Take } from './take.ts';
import type { Handover } from './tweaks.ts';
import { writeValue } from './values.ts';

export interface BuiltCopy extends Copy {
  readonly part: string;
  readonly body: Body;
  plan: Score;
  isAlive: boolean;
}

/** Copies that are born at about the same time. They are built together, and share one paused timeline. */
export class Cohort {
  /** By their `part`, oldest first. */
  readonly copies = new Map<string, BuiltCopy>();
  take: Take;
  readonly #spec: ObjectOf<'spawner'>;
  readonly #parent: Object3D;
  readonly #cast: Cast;
  readonly #loop: Loop;
  /** The time that the take is good for. */
  #page: Page;

  constructor(spec: ObjectOf<'spawner'>, copies: readonly Copy[], cast: Cast, loop: Loop, time: number) {
    this.#spec = spec;
    this.#parent = cast.object(spec.id) as Object3D;
    this.#cast = cast;
    this.#loop = loop;
    for (const copy of copies) this.copies.set(partOfCopy(copy.index), this.#build(copy));
    this.#page = pageAt(cuesOnCopies(this.#cast.document, this.#spec), time);
    this.take = this.#newTake();
  }

  /** Has those copies in the scene that are alive at this time, with their values. */
  show(time: number): void {
    if (!hasCome(this.#page.since, time) || hasCome(this.#page.until, time)) this.#retake(time);
    this.take.seek(time);
    for (const copy of this.copies.values()) {
      const isAlive = hasCome(copy.birth, time) && !hasCome(copy.death, time);
      if (isAlive && !copy.isAlive) this.#parent.add(copy.body.object);
      if (!isAlive && copy.isAlive) copy.body.object.removeFromParent();
      copy.isAlive = isAlive;
    }
  }

  /** Goes on without a jump to the copies' timers as the cast's document now has them. */
  tweak(time: number): void {
    for (const copy of this.copies.values()) copy.plan = this.#planOf(copy);
    this.#retake(time, this.take.handOver());
  }

  /** Frees the copies that are not alive, for good. */
  keepLiving(): void {
    for (const copy of this.copies.values()) if (!copy.isAlive) this.#free(copy);
  }

  dispose(): void {
    this.take.revert();
    for (const copy of this.copies.values()) this.#free(copy);
  }

  #build(copy: Copy): BuiltCopy {
    const { document, workshop } = this.#cast;
    const body = buildSurface(document, this.#spec, workshop.resources);
    body.object.name = `${nameOf(this.#spec)} ${copy.index + 1}`;
    for (const path of ['position', 'rotation', 'material.color']) {
      writeValue(body.object, path, copyRestValue(document, this.#spec, copy.index, path));
    }
    return { part: partOfCopy(copy.index), body, plan: this.#planOf(copy), isAlive: false, ...copy };
  }

  #planOf(copy: Copy): Score {
    const amongOthers = { part: partOfCopy(copy.index), birth: copy.birth };
    return planOfCopy(this.#cast.document, this.#spec, copy, amongOthers);
  }

  #free({ part, body }: BuiltCopy): void {
    body.object.removeFromParent().dispose();
    body.free?.();
    this.copies.delete(part);
  }

  #retake(time: number, following?: Handover): void {
    this.take.revert();
    this.#page = pageAt(cuesOnCopies(this.#cast.document, this.#spec), time);
    this.take = this.#newTake(following);
  }

  #newTake(following?: Handover): Take {
    const plans = Array.from(this.copies.values(), ({ plan }) => plan);
    const runs = plans.flatMap((plan) => [...plan.runs.values()].flat());
    const score = {
      runs: groupBy(runs, ({ timer }) => timer.id),
      moves: plans.flatMap(({ moves }) => excerptOf(moves, this.#page)).sort((a, b) => a.at - b.at),
    };
    return new Take(this.#loop, this.#cast.document, score, {
      owner: this.#parent,
      locate: ({ part = '', path = '' }) => {
        const copy = this.copies.get(part);
        return copy && placeOn(copy.body.object, path);
      },
      isBundled: true,
      paused: true,
      following,
    });
  }
}
