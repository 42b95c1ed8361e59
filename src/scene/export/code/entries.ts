/** Prints the entries that the stage plays, as the calls of a timeline. */
import { createLoop, each } from '../../../three/index.ts';
import type { Entry } from '../../plan/entries.ts';
import { animate, type EntryOptions } from '../../plan/options.ts';
import { isSameInstant } from '../../plan/span.ts';
import { pascalCase } from './names.ts';
import { optionFields } from './options.ts';
import type { Owners } from './owners.ts';
import { call, comment, type Fields, indent, numeral, quote } from './syntax.ts';
import { waveOf } from './wave.ts';

/** One call on a timeline, and the seconds that it covers. */
export interface Step {
  readonly method: 'animate' | 'add' | 'call';
  readonly values: readonly string[];
  readonly options: Fields;
  readonly at: number;
  /** Where a call with no `at` would follow it. */
  readonly end: number;
  /** The user's name for it. */
  readonly name?: string;
  readonly isEndless?: boolean;
}

export function callStep(callback: string, at: number): Step {
  return { method: 'call', values: [callback], options: {}, at, end: at };
}

/** Asks the engine what an entry covers, by adding it for so many stand-ins to a timeline that never plays. */
export function extentOf(options: EntryOptions, count = 1): Pick<Step, 'at' | 'end' | 'isEndless'> {
  const { from, by, along, face, ...timing } = options;
  const timeline = createLoop().timeline({}, { paused: true });
  const standIns = Array.from({ length: count }, () => ({ amount: 0 }));
  animate(timeline, each(standIns), 'amount', { ...timing, to: 1 });
  timeline.mark('end').seek('end');
  return { at: timing.at, end: timeline.time, isEndless: timeline.duration === Infinity };
}

export function stepOf(owners: Owners, entry: Entry): Step {
  const { owner, path, count = 1 } = owners.locate(entry);
  const { name } = entry.timer;
  const wave = waveOf(owners, entry);
  const options = wave?.hindmost ?? entry.options;
  return {
    method: 'animate',
    values: [owner, quote(path)],
    options: { ...optionFields(owners, { ...entry, options }, count), ...wave?.fields },
    // A name that repeats the object's or the path says nothing.
    name: [owner, path].some((text) => pascalCase(text) === pascalCase(name ?? text)) ? undefined : name,
    ...extentOf(options, entry.children?.length),
  };
}

/** A step has no `at` where it follows on from all before it. Lines are broken at about `width`. */
export function writeTimeline(
  owner: string,
  settings: Fields,
  steps: readonly Step[],
  width?: number,
): string {
  let end = 0;
  const calls = steps.flatMap((step, index) => {
    const { method, values, options, at, name } = step;
    const last: Step | undefined = steps[index - 1];
    const isWithLast = at > 0 && last !== undefined && isSameInstant(at, last.at);
    const place = isSameInstant(at, end) ? undefined : isWithLast ? "'<'" : numeral(at);
    const heading = name && name !== last?.name ? [comment(name)] : [];
    end = Math.max(end, step.end);
    return [...heading, call(`.${method}`, values, { ...options, at: place }, width)];
  });
  return `loop\n${indent([call('.timeline', [owner], settings, width), ...calls])}`;
}
