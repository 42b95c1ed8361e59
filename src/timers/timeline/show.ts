import { hasCome, toleranceAt } from '../base/moment.ts';
import { isBehind } from '../time/status.ts';
import { totalWith, writeBlend } from '../values/blend.ts';
import { sideBySide, writeBatch } from '../values/lane.ts';
import { noteWrite, write } from '../values/writing.ts';
import { isUniform } from './contents.ts';
import { ALWAYS, type Frame, type Place, placeIn, type Span, sweptSpan } from './frames.ts';
import { beginOf, endOfLeg, laneTime, legsOf, rowBegin, rowEnd, spotOf, strandOf, untilOf } from './legs.ts';
import { placeOf } from './playhead.ts';
import { Hold, Leg, type Sheet, type Strand, Value } from './sheet.ts';
import { takeUp } from './starts.ts';
import { differs, valueAt } from './value-at.ts';

/*
 * Writing a sheet's values. Nothing is kept from one write to the next but where the playhead was. After a
 * step, the strands that moved in between are written; after a leap, those that have their values now.
 */

/** Writes one value as of `time`, if it is the sheet's to write. */
export function showValue(sheet: Sheet, value: number, time: number): void {
  const share = sheet.holds[value] === Hold.BLENDED && sheet.shares.get(value);
  if (share) writeBlend(share.blend, totalWith(share));
  else if (sheet.holds[value] === Hold.OURS)
    write(sheet.timer, spotOf(sheet, value), valueAt(sheet, value, time));
}

/** Takes up a waiting member's value if its turn has come. If others are on it, the agenda sees to that. */
function takeUpIfDue(sheet: Sheet, value: number, time: number): void {
  if (sheet.holds[value] !== Hold.WAITING || !hasCome(beginOf(sheet, sheet.firstLegs[value]), time)) return;
  const { contests } = sheet.agenda;
  if (contests.size === 0 || !contests.has(value)) takeUp(sheet, value);
}

/** A leg that holds, or goes nowhere, writes all the same. */
function movesIn(sheet: Sheet, leg: number, { begin, end }: Span): boolean {
  const isPinned = strandOf(sheet, leg).lane.manner.chain === 'hold';
  const stops = Math.min(isPinned ? Infinity : endOfLeg(sheet, leg), untilOf(sheet, leg));
  return hasCome(beginOf(sheet, leg), end) && !hasCome(stops, begin);
}

/** Writes one value ahead of the others, if time has moved it since the sheet last wrote. */
export function catchUp(sheet: Sheet, value: number): void {
  if (!sheet.shown || sheet.isStale || sheet.altered.has(value)) return;
  const { time } = placeOf(sheet);
  if (time === sheet.shown.time && !isBehind(sheet.timer)) return;
  takeUpIfDue(sheet, value, time);
  if (sheet.holds[value] !== Hold.OURS && sheet.holds[value] !== Hold.BLENDED) return;
  const span = { begin: Math.min(time, sheet.shown.time), end: Math.max(time, sheet.shown.time) };
  const isMoved =
    sheet.holds[value] === Hold.BLENDED || legsOf(sheet, value).some((leg) => movesIn(sheet, leg, span));
  if (isMoved || differs(sheet, value, sheet.shown.time, time)) showValue(sheet, value, time);
}

function showAlone(sheet: Sheet, value: number): void {
  showValue(sheet, value, (sheet.shown as Place).time);
}

function writeRows(sheet: Sheet, strand: Strand, first: number, end: number, time: number): void {
  const { lane, firstLeg } = strand;
  noteWrite(sheet.timer, lane.property);
  if (writeBatch(lane, first, end, laneTime(strand, time))) return;
  for (let row = first; row < end; row++) showAlone(sheet, sheet.legValues[firstLeg + row]);
}

/** Sorts out which rows are to be written. Runs of ordinary ones go through the lane, and the rest one by one. */
function showRows(
  sheet: Sheet,
  strand: Strand,
  first: number,
  end: number,
  time: number,
  swept: Span | undefined,
): void {
  const { firstLeg, lane } = strand;
  const now = time + toleranceAt(time);
  const low = swept ? swept.begin + toleranceAt(swept.begin) : -Infinity;
  const high = swept ? swept.end + toleranceAt(swept.end) : Infinity;
  const isPinned = lane.manner.chain === 'hold';
  let runStart = first;
  for (let row = first; row < end; row++) {
    const leg = firstLeg + row;
    const begin = rowBegin(strand, row);
    const until = untilOf(sheet, leg);
    const isTouched = begin <= high && until > low && (isPinned || rowEnd(strand, row) > low);
    if (isTouched && !(sheet.legFlags[leg] & Leg.DEAD)) {
      const value = sheet.legValues[leg];
      if (sheet.holds[value] === Hold.WAITING) takeUpIfDue(sheet, value, swept ? swept.end : time);
      const isTangled = (sheet.valueFlags[value] & Value.TANGLED) !== 0;
      const isInCharge =
        !isTangled && now < until && (begin <= now || (sheet.legFlags[leg] & Leg.FIRST) !== 0);
      if (isInCharge && sheet.holds[value] === Hold.OURS && !strand.wholeEnds) continue;
      if (isInCharge || swept) showAlone(sheet, value);
    }
    if (runStart < row) writeRows(sheet, strand, runStart, row, time);
    runStart = row + 1;
  }
  if (runStart < end) writeRows(sheet, strand, runStart, end, time);
}

const rowCountOf = ({ lane }: Strand): number => lane.subjects.length;

/** Writes what moved while a frame went through `swept`; without that, all of its values. */
function showFrame(sheet: Sheet, frame: Frame, time: number, swept: Span | undefined): void {
  const contents = sheet.contents.get(frame);
  if (!contents) return;
  const strands = swept
    ? contents.moving.meeting(swept)
    : contents.inCharge.meeting({ begin: time, end: time });
  sideBySide(strands, rowCountOf, (strand, first, end) => {
    if (isUniform(sheet, strand, time, swept)) writeRows(sheet, strand, first, end, time);
    else showRows(sheet, strand, first, end, time, swept);
  });
  for (const inner of contents.frames.meeting(swept ?? ALWAYS)) {
    const innerSwept = swept && sweptSpan(inner, placeIn(inner, swept.begin), placeIn(inner, swept.end));
    showFrame(sheet, inner, placeIn(inner, time).time, innerSwept);
    // A frame that goes round shows its first cycle again, in which legs from outside it may have a part.
    if (swept) showTangled(sheet, inner);
  }
}

function showTangled(sheet: Sheet, frame: Frame): void {
  for (const value of sheet.contents.get(frame)?.tangled ?? []) {
    takeUpIfDue(sheet, value, (sheet.shown as Place).time);
    showAlone(sheet, value);
  }
}

/** Writes every value. */
export function showAll(sheet: Sheet, place: Place): void {
  sheet.shown = place;
  showFrame(sheet, sheet.root, place.time, undefined);
  showTangled(sheet, sheet.root);
}

/** Writes the values that have moved since the last write. */
export function showMoved(sheet: Sheet, place: Place): void {
  const { root, shown } = sheet;
  // A timeline's first write is as a seek's. The members of an `each` timer wait for their turn.
  const sinceEver = sheet.isEach ? { begin: -Infinity, end: place.time } : undefined;
  const swept = shown ? sweptSpan(root, shown, place) : sinceEver;
  if (!swept || sheet.isBent) {
    showAll(sheet, place);
    return;
  }
  sheet.shown = place;
  showFrame(sheet, root, place.time, swept);
}
