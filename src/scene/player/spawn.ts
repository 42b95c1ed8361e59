import type { Mesh } from 'three';
import { nameOf } from '../lookup.ts';
import type { ObjectOf } from '../schema/objects.ts';
import type { Vector } from '../schema/values.ts';
import { paceOf, scatter } from '../variation.ts';
import { buildSurface } from './build.ts';
import type { RunHost } from './run.ts';
import { writeValue } from './values.ts';

/** Makes the copies of all a playthrough's spawners, and sees to their ends. */
export class Spawning {
  /** Where the step under way will end, if known. Copies that would be gone by then are never built. */
  horizon = -Infinity;
  readonly #host: RunHost;
  readonly #counts = new Map<string, number>();
  readonly #copies = new Map<Mesh, string>();

  constructor(host: RunHost) {
    this.#host = host;
  }

  /** Spawns one batch, born now or earlier. */
  spawn(spec: ObjectOf<'spawner'>, birth: number): void {
    const { loop, cast } = this.#host;
    const first = this.#counts.get(spec.id) ?? 0;
    this.#counts.set(spec.id, first + spec.batch);
    for (let index = first; index < first + spec.batch; index++) {
      const death = birth + spec.lifetime * paceOf(spec, cast.document.seed, index);
      if (death >= Math.max(loop.now, this.horizon)) this.#build(spec, index, birth, death);
    }
  }

  /** Disposes the copies of one spawner, or of all. */
  clear(spawnerId?: string): void {
    for (const [copy, id] of this.#copies) if (id === (spawnerId ?? id)) copy.dispose();
    if (spawnerId) this.#counts.delete(spawnerId);
  }

  #build(spec: ObjectOf<'spawner'>, index: number, birth: number, death: number): void {
    const { loop, cast } = this.#host;
    const runs = this.#host.runsWhere(({ object, part }) => object === spec.id && part === 'each');
    const body = buildSurface(cast.document, spec, cast.workshop.resources);
    const copy = body.object as Mesh;
    copy.name = `${nameOf(spec)} ${index + 1}`;
    for (const path of ['position', 'rotation'] as const) {
      writeValue(copy, path, scatter<Vector>([0, 0, 0], spec.scatter[path], cast.document.seed, index, path));
    }
    if (spec.colors.length > 0) writeValue(copy, 'material.color', spec.colors[index % spec.colors.length]);
    cast.object(spec.id)?.add(copy);
    this.#copies.set(copy, spec.id);

    copy.addEventListener('dispose', () => {
      if (!this.#copies.delete(copy)) return;
      copy.removeFromParent();
      body.free?.();
      for (const run of runs) run.forget(index);
    });
    for (const run of runs) run.adopt(copy, index, Math.max(0, loop.now - birth));
    loop.after(copy, death - loop.now, () => copy.dispose(), { name: 'lifetime' });
  }
}
