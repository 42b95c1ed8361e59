import { enter } from '../life/begin.ts';
import { reschedule } from '../life/reschedule.ts';
import { settle } from '../life/settle.ts';
import type { Asked } from '../state/compose-types.ts';
import type { Members, Shape } from '../state/host.ts';
import type { Manner } from '../state/lane.ts';
import { type Engine, TimerRecord } from '../state/records.ts';
import type { Settings } from '../state/settings.ts';
import type { Chain, Timer } from '../state/types.ts';
import { isHolding } from '../time/schedule.ts';
import { isValid, loops } from '../time/status.ts';
import {
  type EachChange,
  firstRemaining,
  lengthOf,
  type MemberReading,
  planCycles,
  readMember,
  restartEach,
  setsOutAgain,
  timingOf,
  updateEach,
} from '../timeline/each-timer.ts';
import { addEntry } from '../timeline/entries.ts';
import { ALWAYS } from '../timeline/frames.ts';
import { type ByMember, type Extent, extentOf, type Tuning } from '../timeline/movement.ts';
import { ENDLESS } from '../timeline/playhead.ts';
import { SheetScore } from '../timeline/score.ts';
import { Sheet } from '../timeline/sheet.ts';
import { askedOfEach } from './asked.ts';
import { checkCourse } from './destination.ts';
import type { Each } from './each.ts';
import { parseMovement } from './movement.ts';
import { checkOptions, creationOptions, type ManyOptions } from './options.ts';
import type { Paths } from './paths.ts';
import { cycleCountOf, merge } from './settings.ts';
import { TimerHandle } from './timer.ts';
import { commonTo, mannerOf, parseTuning, tabulate } from './tuning.ts';

/** How the members go through their cycles. The timer's own record has one cycle, which holds them all. */
interface Tempo {
  readonly chain: Chain | undefined;
  readonly cycles: number | undefined;
  readonly extent: Extent;
}

type Verb = 'update' | 'restart';

function forRecord(settings: Settings): Settings {
  return { ...settings, chain: loops(settings.chain) ? undefined : settings.chain, cycles: undefined };
}

/** A timer of `animate` on an `each`. */
class EachTimer extends TimerHandle {
  tempo: Tempo;
  asked: Asked = {};
  private readonly sheet: Sheet;
  private readonly shapes: readonly Shape[];
  private firstMember = 0;
  private lastReading: MemberReading | undefined;
  /** The members' offsets as they were asked for, while the sheet holds only what was left of them. */
  private fullOffset: ByMember<number> | undefined;

  constructor(sheet: Sheet, shapes: readonly Shape[], tempo: Tempo) {
    super(sheet.timer);
    this.sheet = sheet;
    this.shapes = shapes;
    this.tempo = tempo;
    sheet.onLastLook = () => {
      this.lastReading = this.readFirst();
    };
  }

  override get members(): number {
    return this.sheet.entries[0]?.remaining ?? 0;
  }

  override get from(): unknown {
    return this.whole(this.readFirst()?.from);
  }

  override get to(): unknown {
    return this.whole(this.readFirst()?.to);
  }

  override get value(): unknown {
    return this.whole(this.readFirst()?.value);
  }

  override get duration(): number {
    return this.tempo.extent.lastDuration;
  }

  override get chain(): Chain | undefined {
    return this.tempo.chain;
  }

  override get cycles(): number {
    return cycleCountOf(this.tempo);
  }

  /** Of the whole or, if that has no end, of the last member's cycle. */
  override get progress(): number {
    return this.neverEnds ? Math.max(0, this.lastMembersCycles - this.cycle) : super.progress;
  }

  override get cycle(): number {
    return loops(this.chain) && this.duration > 0 ? Math.floor(this.lastMembersCycles + 1e-9) : super.cycle;
  }

  protected override get neverEnds(): boolean {
    return this.record.period === ENDLESS;
  }

  protected override summary(): string {
    return `each of ${this.members}: ${super.summary()}`;
  }

  protected applyUpdate(options: ManyOptions): void {
    const change = this.parseChange(options, 'update');
    if (this.isValid) updateEach(this.sheet, change);
  }

  protected applyRestart(options: ManyOptions): void {
    const change = this.parseChange(options, 'restart');
    if (this.isValid) restartEach(this.sheet, change);
  }

  private get lastMembersCycles(): number {
    return Math.max(0, this.time - this.tempo.extent.lastBegin) / this.duration;
  }

  private readFirst(): MemberReading | undefined {
    if (this.members === 0) return this.lastReading;
    this.firstMember = firstRemaining(this.sheet, this.firstMember);
    return readMember(this.sheet, this.firstMember);
  }

  private whole(parts: unknown[] | undefined): unknown {
    const shape = this.shapes[this.firstMember] ?? this.shapes[0];
    return parts && shape.fromParts(parts.slice(0, shape.axes?.length ?? 1));
  }

  /**
   * The offsets after a change, if they are not the sheet's. Springs that are aimed anew on their way wait only
   * for what is left of their turns, or else aiming them on every frame would hold all but the first still.
   */
  private offsetAfter(
    verb: Verb,
    tuning: Tuning,
    manner: Manner,
    count: number,
  ): ByMember<number> | undefined {
    const { sheet, record, fullOffset, time } = this;
    const keepsGoing = verb === 'update' && !tuning.offset;
    if (keepsGoing && !setsOutAgain(sheet, tuning, manner)) return undefined;
    if (!keepsGoing || isHolding(record)) {
      this.fullOffset = undefined;
      return tuning.offset ?? fullOffset;
    }
    const present = tabulate(count, timingOf(sheet).offset);
    this.fullOffset ??= present;
    return (member) => Math.max(0, present(member) - time);
  }

  /** Once nothing more can be refused, it takes on the new tempo. */
  private parseChange(options: ManyOptions, verb: Verb): EachChange {
    const { record, sheet, tempo } = this;
    const members: Members = (record.owner as Each).members;
    const settings = merge(
      { ...record.settings, chain: tempo.chain, cycles: tempo.cycles },
      commonTo(options),
    );
    checkCourse(options, settings);
    const tuning = parseTuning(options, this.shapes, members);
    const present = timingOf(sheet);
    const duration = tuning.duration ?? present.duration;
    const manner = mannerOf(settings, members.count, duration);
    const offset = this.offsetAfter(verb, tuning, manner, members.count);
    const extent =
      members.count > 0
        ? extentOf(members.count, { offset: offset ?? present.offset, duration }, manner.cycles)
        : tempo.extent;
    const stretch = tuning.duration && this.duration > 0 ? extent.lastDuration / this.duration : 1;
    this.tempo = { chain: settings.chain, cycles: settings.cycles, extent };
    this.asked = askedOfEach(this.shapes[0], this.asked, options);
    const period = lengthOf(extent, manner, members.count);
    return {
      settings: forRecord(settings),
      period,
      cycles: 1,
      delay: commonTo(options).delay,
      tuning: { ...tuning, offset },
      manner,
      extent,
      stretch,
    };
  }
}

export function createEachTimer(
  engine: Engine,
  paths: Paths,
  owner: Each,
  path: string,
  input: unknown,
): Timer {
  const options: ManyOptions = checkOptions(input, creationOptions.each);
  const { movement, settings, extent, shapes } = parseMovement(paths, owner, path, options);
  const timer = new TimerRecord(engine, owner, forRecord(settings));
  const sheet = new Sheet(timer);
  const handle = new EachTimer(sheet, shapes, { chain: settings.chain, cycles: settings.cycles, extent });
  handle.asked = askedOfEach(shapes[0], {}, options);
  timer.stage = 'unstarted';
  timer.score = new SheetScore(sheet);
  sheet.root.length = lengthOf(extent, movement.manner, movement.cast.count);
  enter(timer, { period: sheet.root.length, cycles: 1, delay: settings.delay }, options.paused);
  if (isValid(timer)) addEntry(sheet, { movement, frame: sheet.root, start: 0, extent, window: ALWAYS });
  if (isValid(timer)) {
    planCycles(sheet, extent, movement.manner);
    reschedule(timer);
  }
  settle(engine);
  return handle;
}
