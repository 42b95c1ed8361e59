import { cached } from '../base/cached.ts';
import { hasCome } from '../base/moment.ts';
import { endOfFrame, type Frame, pathTo, type Span } from './frames.ts';
import { Intervals, type Listing } from './intervals.ts';
import { rowBegin, rowEnd, untilOf } from './legs.ts';
import { Leg, type Sheet, type Strand, Value } from './sheet.ts';

// Arranges a sheet's strands to be found by time.

// A strand's overlaps: when all of its rows are under way, and when all have their values. A seek goes through
// thousands of strands, and V8 would give each number in an object a box of its own to fetch.
const ALL_BEGUN = 0;
const FIRST_STOPS = 1;
const ALL_IN_CHARGE = 2;
const FIRST_YIELDS = 3;
const OVERLAPS_SIZE = 4;

interface Draft {
  readonly moving: Listing<Strand>[];
  readonly inCharge: Listing<Strand>[];
  readonly frames: Listing<Frame>[];
  readonly tangled: Set<number>;
}

/** Gathers spans, for the one that holds them all and the one that all hold. */
class Spans {
  private firstBegin = Infinity;
  lastBegin = -Infinity;
  firstEnd = Infinity;
  private lastEnd = -Infinity;

  add(begin: number, end: number): void {
    if (begin < this.firstBegin) this.firstBegin = begin;
    if (begin > this.lastBegin) this.lastBegin = begin;
    if (end < this.firstEnd) this.firstEnd = end;
    if (end > this.lastEnd) this.lastEnd = end;
  }

  union(item: Strand): Listing<Strand> {
    return { begin: this.firstBegin, end: this.lastEnd, item };
  }
}

function list(sheet: Sheet, strand: Strand, draftOf: (frame: Frame) => Draft): void {
  const { lane, entry, firstLeg } = strand;
  const moving = new Spans();
  const inCharge = new Spans();
  // True if a lane's arithmetic is all that its rows need.
  let isRegular = !strand.wholeEnds;
  for (let row = 0; row < lane.subjects.length; row++) {
    const flags = sheet.legFlags[firstLeg + row];
    if (flags & Leg.DEAD) {
      isRegular = false;
      continue;
    }
    const value = sheet.legValues[firstLeg + row];
    const begin = rowBegin(strand, row);
    const until = untilOf(sheet, firstLeg + row);
    moving.add(begin, lane.manner.chain === 'hold' ? until : Math.min(rowEnd(strand, row), until));
    if (sheet.valueFlags[value] & Value.TANGLED) {
      isRegular = false;
      for (const frame of [sheet.root, ...pathTo(entry.frame)]) draftOf(frame).tangled.add(value);
    } else {
      inCharge.add(flags & Leg.FIRST ? -Infinity : begin, until);
    }
  }
  sheet.overlaps.push(
    moving.lastBegin,
    moving.firstEnd,
    isRegular ? inCharge.lastBegin : Infinity,
    inCharge.firstEnd,
  );
  draftOf(entry.frame).moving.push(moving.union(strand));
  draftOf(entry.frame).inCharge.push(inCharge.union(strand));
}

export function listContents(sheet: Sheet): void {
  const drafts = new Map<Frame, Draft>();
  const draftOf = (frame: Frame): Draft => cached(drafts, frame, newDraft);
  function newDraft(frame: Frame): Draft {
    if (frame.parent)
      draftOf(frame.parent).frames.push({ begin: frame.start, end: endOfFrame(frame), item: frame });
    return { moving: [], inCharge: [], frames: [], tangled: new Set() };
  }

  sheet.overlaps = [];
  for (const strand of sheet.strands) list(sheet, strand, draftOf);
  sheet.contents = new Map();
  for (const [frame, { moving, inCharge, frames, tangled }] of drafts)
    sheet.contents.set(frame, {
      moving: new Intervals(moving),
      inCharge: new Intervals(inCharge),
      frames: new Intervals(frames),
      tangled,
    });
}

/** True if every row of a strand is to be written, and by its lane. */
export function isUniform(
  { exceptions, overlaps }: Sheet,
  { index }: Strand,
  time: number,
  swept: Span | undefined,
): boolean {
  const at = index * OVERLAPS_SIZE;
  if (
    exceptions > 0 ||
    !hasCome(overlaps[at + ALL_IN_CHARGE], time) ||
    hasCome(overlaps[at + FIRST_YIELDS], time)
  )
    return false;
  return (
    !swept ||
    (hasCome(overlaps[at + ALL_BEGUN], swept.end) && !hasCome(overlaps[at + FIRST_STOPS], swept.begin))
  );
}
