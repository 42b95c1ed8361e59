import { checkNotNegative } from '../base/checks.ts';
import { enter, setOut } from '../life/begin.ts';
import { type Change, retime } from '../life/change.ts';
import { reschedule } from '../life/reschedule.ts';
import { settle } from '../life/settle.ts';
import { noteMovement } from '../life/updates.ts';
import { type Engine, TimerRecord } from '../state/records.ts';
import type { Callback } from '../state/settings.ts';
import type { Timer } from '../state/types.ts';
import { hasStarted, isBehind, isValid, loops } from '../time/status.ts';
import { addCall, replan } from '../timeline/agenda.ts';
import { addEntry } from '../timeline/entries.ts';
import { ENDLESS, keepingTime, periodFor, placeOf } from '../timeline/playhead.ts';
import { SheetScore } from '../timeline/score.ts';
import { Sheet } from '../timeline/sheet.ts';
import { Composer, endlessInRepeat } from './composer.ts';
import { checkOwner } from './each.ts';
import { checkOptions, creationOptions, type Options } from './options.ts';
import { optionHint } from './other-names.ts';
import type { Paths } from './paths.ts';
import { blank, cycleCountOf, cyclesOf, merge } from './settings.ts';
import { brief, TimerHandle } from './timer.ts';

interface TimelineChange extends Change {
  readonly fixedDuration: number | undefined;
  readonly speed: number;
}

/** A timer whose cycle is its entries. */
class Timeline extends TimerHandle {
  private readonly sheet: Sheet;
  private readonly score: SheetScore;
  private readonly composer: Composer;
  private fixedDuration: number | undefined;
  private speed = 1;

  constructor(record: TimerRecord, paths: Paths, options: Options) {
    super(record);
    this.sheet = new Sheet(record);
    this.score = new SheetScore(this.sheet);
    this.composer = new Composer(paths, this.sheet.root, 0, false);
    record.score = this.score;
    record.stage = 'unstarted';
    const change = this.parseChange(options);
    this.adopt(change);
    enter(record, change, options.paused);
    this.score.setOff();
    if (isValid(record)) reschedule(record);
  }

  get marks(): ReadonlyMap<string, number> {
    return new Map(this.composer.placing.marks);
  }

  get timeScale(): number {
    return this.speed;
  }

  set timeScale(timeScale: number) {
    checkNotNegative(timeScale, 'timeScale');
    if (this.isValid) this.update({ timeScale });
  }

  override get duration(): number {
    return this.neverEnds ? Infinity : this.cycleSeconds;
  }

  animate(owner: object, path: string, options: unknown, stray?: unknown): this {
    return this.compose((composer) => composer.animate(owner, path, options, stray));
  }

  call(callback: Callback, options?: unknown): this {
    return this.compose((composer) => composer.call(callback, options));
  }

  mark(name: string, options?: unknown): this {
    return this.compose((composer) => composer.mark(name, options));
  }

  wait(seconds: number): this {
    return this.compose((composer) => composer.wait(seconds));
  }

  add(build: (inner: Composer) => void, options?: unknown): this {
    return this.compose((composer) => composer.add(build, options));
  }

  override seek(time: number | string): void {
    super.seek(typeof time === 'string' ? this.composer.placing.timeAt(time, 'The time to seek') : time);
  }

  protected override get cycleSeconds(): number {
    return this.sheet.root.length;
  }

  protected override get neverEnds(): boolean {
    return this.cycleSeconds === ENDLESS;
  }

  protected override summary(): string {
    return `${this.neverEnds ? 'without end' : `of ${brief(this.duration)} s`}${this.chain ? `, ${this.chain}` : ''}`;
  }

  protected applyUpdate(options: Options): void {
    const { record, sheet } = this;
    const change = this.parseChange(options);
    const changesCycles =
      change.cycles !== record.cycleCount || change.settings.chain !== record.settings.chain;
    if (isBehind(record)) this.score.show();
    keepingTime(sheet, () => {
      retime(record, change);
      this.adopt(change);
    });
    // Its cycles may have been renumbered.
    if (changesCycles && sheet.shown) {
      sheet.shown = { ...sheet.shown, cycle: placeOf(sheet).cycle };
      replan(sheet, sheet.agenda.restsAt);
    }
    reschedule(record);
  }

  protected applyRestart(options: Options): void {
    const { record } = this;
    const change = this.parseChange(options);
    if (isBehind(record)) this.score.show();
    record.settings = change.settings;
    this.adopt(change);
    setOut(record, change);
    if (hasStarted(record)) this.score.leap();
    if (!isValid(record)) return;
    reschedule(record);
    noteMovement(record);
  }

  private lengthGiven(fixedDuration: number | undefined): number {
    const { isEndless, placing } = this.composer;
    return Math.min(fixedDuration ?? (isEndless ? Infinity : placing.end), ENDLESS);
  }

  private parseChange(options: Options): TimelineChange {
    const settings = merge(this.record.settings, options);
    const { duration: fixedDuration = this.fixedDuration, timeScale: speed = this.speed, delay } = options;
    const length = this.lengthGiven(fixedDuration);
    if (length === ENDLESS && loops(settings.chain)) throw endlessInRepeat('Its cycle');
    // Without a duration of its own, it may yet be given entries.
    const cycles = fixedDuration === undefined ? cycleCountOf(settings) : cyclesOf(settings, length);
    return { settings, period: periodFor(length, speed), cycles, delay, fixedDuration, speed };
  }

  private adopt({ settings, fixedDuration, speed }: TimelineChange): void {
    this.fixedDuration = fixedDuration;
    this.speed = speed;
    this.composer.mustEnd = loops(settings.chain) && fixedDuration === undefined;
    this.sheet.root.length = this.lengthGiven(fixedDuration);
    this.sheet.root.oscillates = settings.chain === 'oscillate';
  }

  /** A timeline whose owner or signal has cancelled it takes its entries in silence, as it would have dropped them. */
  private compose(collect: (composer: Composer) => void): this {
    const { record, sheet, composer } = this;
    if (this.state === 'completed')
      throw new TypeError(`Cannot add to a timeline that is completed. One with chain: 'hold' stays open`);
    collect(composer);
    const pieces = composer.pieces.splice(0);
    if (!isValid(record)) return this;

    if (isBehind(record) && sheet.shown) this.score.show();
    keepingTime(sheet, () => {
      sheet.root.length = this.lengthGiven(this.fixedDuration);
      record.period = periodFor(sheet.root.length, this.speed);
    });
    for (const piece of pieces) {
      if (!isValid(record)) break;
      if ('movement' in piece) addEntry(sheet, piece);
      else addCall(sheet, { ...piece, entry: undefined });
    }
    if (!sheet.shown) this.score.setOff();
    if (isValid(record)) reschedule(record);
    settle(record.engine);
    return this;
  }
}

/** Other libraries' timelines take their options first. As an owner, those would be ignored in silence. */
function looksLikeOptions(owner: object): boolean {
  const keys = Object.getPrototypeOf(owner) === Object.prototype ? Object.keys(owner) : [];
  return (
    keys.length > 0 && keys.every((key) => Object.hasOwn(creationOptions.timeline, key) || optionHint(key))
  );
}

export function createTimeline(engine: Engine, paths: Paths, owner: object, input: unknown): Timer {
  checkOwner(owner);
  if (input === undefined && looksLikeOptions(owner))
    throw new TypeError(
      'A timeline takes its owner first, and then its options: loop.timeline(scene, { … })',
    );
  const options = checkOptions(input === undefined ? {} : input, creationOptions.timeline);
  const timeline = new Timeline(
    new TimerRecord(engine, owner, merge(blank('timeline'), options)),
    paths,
    options,
  );
  settle(engine);
  return timeline;
}
