import { Blend } from './blend.ts';
import type { Address } from './host.ts';
import type { Track } from './track.ts';

type Claim = Track | Blend;

const tracksOf = (claim: Claim): Track[] => (claim instanceof Blend ? [...claim.members.keys()] : [claim]);

/** Which started tracks drive which value: what `blend` needs to know. */
export class Claims {
  private readonly byKey = new Map<unknown, Map<unknown, Claim>>();

  /** The started tracks on any value that `holder` holds. */
  on(holder: object): Track[] {
    const claims = [...this.byKey.values()].map((holders) => holders.get(holder));
    return claims.flatMap((claim) => (claim ? tracksOf(claim) : []));
  }

  /** The value that a track drives, as of now even if the step has not written it yet. */
  current(track: Track): unknown {
    const claim = this.find(track.property, track.subject);
    const driver = claim instanceof Blend ? claim.leader : claim;
    return (driver?.timer.isMoving ? driver.value() : undefined) ?? track.read();
  }

  /** Cancels the timers that `track` replaces. Those on a rival form of the value cannot be added to. */
  clear({ property, subject }: Track, adds: boolean): void {
    if (!adds) this.cancel(this.find(property, subject));
    if (property.rivals) for (const rival of property.rivals) this.cancel(this.find(rival, subject));
  }

  /** Takes a starting track in. With `value`, it adds its movement to that and to any tracks already there. */
  add(track: Track, value?: unknown): void {
    const { algebra } = track.property;
    const claim = value === undefined ? undefined : this.find(track.property, track.subject);
    if (claim instanceof Blend) {
      claim.add([track], value);
    } else if (claim || (value !== undefined && !algebra.isZero(algebra.between(track.from, value)))) {
      const blend = new Blend(algebra);
      blend.add(claim ? [claim, track] : [track], value);
      this.set(track, blend);
      claim?.timer.place();
    } else {
      this.set(track, track);
    }
  }

  delete(track: Track): void {
    const { blend, property, subject } = track;
    blend?.delete(track);
    const lone = blend?.loneTrack();
    if (lone) {
      lone.blend = undefined;
      this.set(lone, lone);
    } else if (!blend?.members.size) {
      const holders = this.byKey.get(property.key);
      holders?.delete(property.holder(subject));
      if (holders?.size === 0) this.byKey.delete(property.key);
    }
  }

  private find(address: Address, subject: unknown): Claim | undefined {
    return this.byKey.get(address.key)?.get(address.holder(subject));
  }

  private set({ property, subject }: Track, claim: Claim): void {
    let holders = this.byKey.get(property.key);
    if (!holders) {
      holders = new Map();
      this.byKey.set(property.key, holders);
    }
    holders.set(property.holder(subject), claim);
  }

  private cancel(claim: Claim | undefined): void {
    if (claim) for (const track of tracksOf(claim)) track.timer.end();
  }
}
