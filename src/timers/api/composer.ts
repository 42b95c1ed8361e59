import { checkFunction, checkNotNegative, describe } from '../base/checks.ts';
import type { Callback, Settings } from '../state/settings.ts';
import { loops } from '../time/status.ts';
import { ALWAYS, type Frame, type Span } from '../timeline/frames.ts';
import type { PlacedMovement } from '../timeline/movement.ts';
import { Each } from './each.ts';
import { Forms } from './forms.ts';
import { parseMovement } from './movement.ts';
import { checkOptions, entryOptions, type ManyOptions } from './options.ts';
import type { Paths } from './paths.ts';
import { Placing } from './placing.ts';
import { blank, cycleCountOf, cyclesOf, merge } from './settings.ts';

export interface PlacedCall {
  readonly frame: Frame;
  readonly time: number;
  readonly callback: Callback;
}

export function endlessInRepeat(what: string): RangeError {
  return new RangeError(`${what} never ends, so a timeline that repeats it needs a "duration"`);
}

/** Most entries have none, and need not keep their settings. */
function callbacksOf(settings: Settings): Settings | undefined {
  const { onStart, onUpdate, onCycle, onComplete, callbackOwner } = settings;
  return onStart || onUpdate || onCycle || onComplete || callbackOwner ? settings : undefined;
}

function windowOf(opens: number, skip: number, cut: number): Span {
  return skip === 0 && cut === Infinity ? ALWAYS : { begin: skip > 0 ? opens : -Infinity, end: opens + cut };
}

/**
 * The methods that add to a timeline, nested or not. They only check and collect, so one that throws has added
 * nothing, however deep in a nested timeline that was.
 */
export class Composer {
  /** @internal */
  readonly placing = new Placing();
  /** @internal What has been collected, in order. */
  readonly pieces: (PlacedMovement | PlacedCall)[] = [];
  /** @internal True if something in it never ends. */
  isEndless = false;
  /** @internal True if it repeats and has no duration, so that everything in it must end. */
  mustEnd: boolean;
  private isClosed = false;
  private readonly paths: Paths;
  private readonly frame: Frame;
  private readonly start: number;
  private readonly forms: Forms;

  constructor(paths: Paths, frame: Frame, start: number, mustEnd: boolean, outer?: Composer) {
    this.forms = new Forms(outer?.forms);
    this.paths = paths;
    this.frame = frame;
    this.start = start;
    this.mustEnd = mustEnd;
  }

  /** `stray` is where other libraries take an entry's place. */
  animate(owner: object, path: string, input: unknown, stray?: unknown): this {
    this.checkOpen();
    if (stray !== undefined)
      throw new TypeError(`An entry's place is one of its options: { at: ${describe(stray)} }`);
    const options: ManyOptions = checkOptions(
      input,
      owner instanceof Each ? entryOptions.each : entryOptions.animate,
    );
    const { movement, settings, extent } = parseMovement(this.paths, owner, path, options);
    this.forms.check(movement);
    const { skip = 0, cut = Infinity } = options;
    const begin = this.placing.timeAt(options.at) + (settings.delay ?? 0);
    const goesOn = movement.manner.cycles === Infinity;
    if (goesOn && cut === Infinity) this.admitEndless(`The entry on ${describe(path)}`);
    const length = goesOn && cut < Infinity ? cut : Math.min(Math.max(0, extent.end - skip), cut);
    this.placing.place({ begin, end: begin + length });
    if (settings.signal?.aborted) return this;

    const opens = this.start + begin;
    this.collect({
      movement,
      frame: this.frame,
      start: opens - skip,
      extent,
      window: windowOf(opens, skip, cut),
      signal: settings.signal,
      callbacks: callbacksOf(settings),
    });
    return this;
  }

  call(callback: Callback, input: unknown = {}): this {
    this.checkOpen();
    checkFunction(callback, 'callback');
    const time = this.placing.timeAt(checkOptions(input, entryOptions.placed).at);
    this.placing.place({ begin: time, end: time });
    this.collect({ frame: this.frame, time: this.start + time, callback });
    return this;
  }

  mark(name: string, input: unknown = {}): this {
    this.checkOpen();
    this.placing.mark(name, checkOptions(input, entryOptions.placed).at);
    return this;
  }

  wait(seconds: number): this {
    this.checkOpen();
    const begin = this.placing.end;
    this.placing.place({ begin, end: begin + checkNotNegative(seconds, 'seconds') });
    return this;
  }

  add(build: (inner: Composer) => void, input: unknown = {}): this {
    this.checkOpen();
    checkFunction(build, 'The first argument of add');
    const options = checkOptions(input, entryOptions.nested);
    const settings = merge(blank('timeline'), options);
    const { duration, delay = 0 } = options;
    const begin = this.placing.timeAt(options.at) + delay;
    const repeats = loops(settings.chain);
    if (repeats && duration === Infinity) throw endlessInRepeat('A cycle of Infinity');
    const start = this.start + begin;
    const isCut = duration !== undefined && duration < Infinity;
    const own: Frame = {
      parent: this.frame,
      start,
      length: 0,
      cycles: cycleCountOf(settings),
      oscillates: settings.chain === 'oscillate',
    };

    const inner = new Composer(
      this.paths,
      repeats || isCut ? own : this.frame,
      start,
      repeats && !isCut,
      this,
    );
    try {
      build(inner);
    } finally {
      inner.isClosed = true;
    }
    own.length = isCut ? duration : inner.placing.end;
    const cycles = cyclesOf(settings, own.length);
    if (cycles === Infinity || duration === Infinity || (inner.isEndless && !isCut))
      this.admitEndless('A nested timeline');
    this.placing.place({ begin, end: begin + own.length * (cycles === Infinity ? 1 : cycles) });
    for (const piece of inner.pieces) this.collect(piece);
    return this;
  }

  private collect(piece: PlacedMovement | PlacedCall): void {
    if ('movement' in piece) this.forms.note(piece.movement);
    this.pieces.push(piece);
  }

  private admitEndless(what: string): void {
    if (this.mustEnd) throw endlessInRepeat(what);
    this.isEndless = true;
  }

  private checkOpen(): void {
    if (this.isClosed)
      throw new TypeError('A nested timeline takes entries only while the function given to add runs');
  }
}
