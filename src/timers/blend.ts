import type { Algebra } from './host.ts';
import type { Track } from './track.ts';

interface Member {
  /** Where its own path stood when it joined. */
  readonly anchor: unknown;
  /** How far it has come since, as last computed, which is what stays if its curve fails. */
  movement: unknown;
}

/** Several tracks on one value: the value is a resting value plus the movement of each. */
export class Blend {
  readonly members = new Map<Track, Member>();
  private rest: unknown;

  constructor(private readonly algebra: Algebra) {}

  /** The moving track that writes for them all. */
  get leader(): Track | undefined {
    for (const track of this.members.keys()) if (track.timer.isMoving) return track;
    return undefined;
  }

  value(): unknown {
    const { algebra } = this;
    let value = this.rest;
    for (const [track, member] of this.members) {
      const own = track.own();
      if (own !== undefined) member.movement = algebra.between(member.anchor, own);
      value = algebra.add(value, member.movement);
    }
    return value;
  }

  /** Takes tracks in, at a moment when the value is `value`. */
  add(tracks: Track[], value: unknown): void {
    for (const track of tracks) {
      track.blend = this;
      this.members.set(track, { anchor: track.own() ?? track.read(), movement: this.algebra.zero });
    }
    this.keep(value);
  }

  /** Lets a track go. What it added stays. */
  delete(track: Track): void {
    const value = this.value();
    this.members.delete(track);
    track.blend = undefined;
    this.keep(value);
  }

  /** The one track left, if nothing that the others added remains for it to carry. */
  loneTrack(): Track | undefined {
    if (this.members.size !== 1) return undefined;
    const [track] = this.members.keys();
    const own = track.own();
    return own !== undefined && this.algebra.isZero(this.algebra.between(own, this.value()))
      ? track
      : undefined;
  }

  /** Chooses the resting value that makes the sum `value` now. */
  private keep(value: unknown): void {
    const { algebra } = this;
    this.rest = algebra.zero;
    this.rest = algebra.add(value, algebra.between(this.value(), algebra.zero));
  }
}
