import type { Engine, Moving, Track, TrackLane } from '../state/records.ts';
import { isMoving } from '../time/status.ts';
import { addUp, writeBlend } from './blend.ts';
import { blendedValue } from './current.ts';
import { sideBySide, writeBatch } from './lane.ts';
import { fitsLane, place } from './placement.ts';
import { noteWrite, write } from './writing.ts';

function lanesOf({ lanes }: Moving): TrackLane[] {
  const all: TrackLane[] = [];
  for (const byCurve of lanes.values()) for (const alike of byCurve.values()) all.push(...alike);
  return all;
}

function writeOneByOne(tracks: readonly Track[]): void {
  for (const track of tracks) if (isMoving(track.timer)) write(track.timer, track, blendedValue(track));
}

const trackCountOf = (lane: TrackLane): number => lane.tracks.length;

function writeLanes({ moving, clock }: Engine): void {
  const { laneEdits } = moving;
  sideBySide(lanesOf(moving), trackCountOf, (lane, first, end) => {
    noteWrite(lane.tracks[first].timer, lane.property);
    if (!writeBatch(lane, first, end, clock.time)) writeOneByOne(lane.tracks.slice(first, end));
  });
  // A curve or a setter has changed timers, so some rows may have moved to where the loop had already been.
  if (moving.laneEdits !== laneEdits) writeOneByOne(lanesOf(moving).flatMap((lane) => lane.tracks));
}

/** Writes every moving value, as of the clock. */
export function sweep(engine: Engine): void {
  const { loose, blends, scores } = engine.moving;
  writeLanes(engine);
  for (const track of loose) {
    write(track.timer, track, blendedValue(track));
    if (fitsLane(track)) place(track);
  }
  for (const blend of blends) writeBlend(blend, addUp(blend));
  for (const score of scores) score.show();
}
