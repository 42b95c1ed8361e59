import { blendedValue, leaderOf } from './blend.ts';
import { cached } from './cached.ts';
import type { Engine } from './engine.ts';
import { addRow, BATCH, deleteRow, type Lane } from './lane.ts';
import { isMoving } from './status.ts';
import { type Track, write } from './track.ts';

// The tracks that are written on every step: in lanes where they fit one, otherwise one by one.

const fitsLane = ({ timer, property, shared, fade, carry }: Track): boolean =>
  !(shared || fade || carry || !property.writeAll) &&
  timer.direction > 0 &&
  timer.base >= 0 &&
  timer.period > 0 &&
  typeof timer.settings.curve === 'string';

const noLanes = (): Lane[] => [];

/** Puts a track where the sweep will write it, or takes it out if its timer is not moving. */
export const place = (track: Track): void => {
  const { timer, property, lane } = track;
  if (lane) {
    deleteRow(lane, track);
    // The property of empty lanes may be all that keeps an instanced mesh alive.
    if (
      lane.tracks.length === 0 &&
      timer.engine.lanes.get(property)?.every((lane) => lane.tracks.length === 0)
    )
      timer.engine.lanes.delete(property);
  } else {
    timer.engine.loose.delete(track);
  }
  if (!isMoving(timer)) return;
  if (fitsLane(track)) addRow(cached(timer.engine.lanes, property, noLanes), track);
  else timer.engine.loose.add(track);
};

export const sweep = (engine: Engine): void => {
  // All lanes go side by side, a batch at a time. Timers that were made together drive the same
  // meshes, so each mesh is fetched from memory once rather than once for every lane.
  for (let first = 0, more = true; more; first += BATCH) {
    more = false;
    for (const lanes of engine.lanes.values()) {
      for (const lane of lanes) {
        if (lane.tracks.length <= first) continue;
        more = true;
        try {
          lane.property.writeAll?.(
            lane,
            first,
            Math.min(first + BATCH, lane.tracks.length),
            engine.clock.time,
          );
        } catch {
          // One subject refused, having been frozen for instance. Each track reports its own failure.
          for (const track of lane.tracks.slice(first, first + BATCH)) write(track, blendedValue(track));
        }
        if (lane.property.commit) engine.commits.add(lane.property.commit);
      }
    }
  }
  for (const track of engine.loose) {
    if (!track.shared || leaderOf(track) === track) write(track, blendedValue(track));
    // It was here for a fade or a blend, which is now over.
    if (fitsLane(track)) place(track);
  }
};
