import type { CurveName } from './curves.ts';
import type { Property } from './host.ts';
import { BATCH, Batch, Lane } from './lane.ts';
import { toleranceAt } from './moment.ts';
import type { Track } from './track.ts';
import type { Chain } from './types.ts';

/** The tracks that are written on every step: in lanes where they fit one, otherwise one by one. */
export class Sweep {
  private readonly lanes = new Map<Property, Lane<Track>[]>();
  private readonly ordered = new Set<Lane<Track>>();
  private readonly loose = new Set<Track>();
  private readonly commits = new Set<() => void>();
  private readonly batch = new Batch();

  /** Adds a track, or moves it to where it now belongs. */
  place(track: Track): void {
    this.delete(track);
    if (!track.fitsLane) {
      this.loose.add(track);
      return;
    }
    const { timer } = track;
    track.lane = this.laneFor(track.property, timer.curve as CurveName, timer.chain);
    track.lane.add(track, timer.timeOf(0), timer.duration, track.from as number, track.to as number);
  }

  delete(track: Track): void {
    const { lane } = track;
    if (!lane) {
      if (this.loose.size > 0) this.loose.delete(track);
      return;
    }
    track.lane = undefined;
    lane.delete(track);
    if (lane.riders.length > 0) return;
    this.ordered.delete(lane);
    // An empty lane's property may be all that keeps an instanced mesh alive.
    const others = this.lanes.get(lane.property)?.filter((other) => other !== lane) ?? [];
    if (others.length > 0) this.lanes.set(lane.property, others);
    else this.lanes.delete(lane.property);
  }

  write(now: number): void {
    this.writeLanes(now);
    for (const track of this.loose) {
      if (!track.blend || track.blend.leader === track) track.write();
      // It was here for a correction, which is now spent.
      if (track.fitsLane && this.loose.has(track)) this.place(track);
    }
  }

  /** Notes that a property was written. */
  touch({ commit }: Property): void {
    if (commit) this.commits.add(commit);
  }

  commit(): void {
    if (this.commits.size === 0) return;
    for (const commit of this.commits) commit();
    this.commits.clear();
  }

  /**
   * Goes through all lanes side by side, a batch at a time. Timers that were made together drive
   * the same meshes, so each mesh is fetched from memory once rather than once for every lane.
   */
  private writeLanes(now: number): void {
    const { batch, ordered } = this;
    batch.now = now;
    batch.tolerance = toleranceAt(now);
    for (const lane of ordered) this.touch(lane.property);
    let more = true;
    for (batch.first = 0; more; batch.first += BATCH) {
      more = false;
      for (const lane of ordered) {
        if (lane.riders.length <= batch.first) continue;
        more = true;
        this.writeBatch(lane);
      }
    }
  }

  private writeBatch(lane: Lane<Track>): void {
    const { batch } = this;
    try {
      lane.write(batch);
    } catch {
      // One subject refused, having been frozen for instance. Each track reports its own failure.
      for (const track of lane.riders.slice(batch.first, batch.first + BATCH)) track.write();
    }
  }

  private laneFor(property: Property, curve: CurveName, chain: Chain | undefined): Lane<Track> {
    const lanes = this.lanes.get(property) ?? [];
    for (const lane of lanes) if (lane.curve === curve && lane.chain === chain) return lane;
    const lane = new Lane<Track>(property, curve, chain);
    this.lanes.set(property, [...lanes, lane]);
    this.ordered.add(lane);
    return lane;
  }
}
