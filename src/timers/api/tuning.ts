import { checkNotNegative } from '../base/checks.ts';
import type { Curve } from '../curves/curve.ts';
import type { PerMember } from '../state/compose-types.ts';
import type { Members, Shape } from '../state/host.ts';
import type { Manner } from '../state/lane.ts';
import type { Settings } from '../state/settings.ts';
import type { ByMember, Tuning } from '../timeline/movement.ts';
import { staggerOffsets } from '../timeline/stagger.ts';
import { forMember } from './cast.ts';
import type { ManyOptions, Options } from './options.ts';
import { cycleCountOf, cyclesOf } from './settings.ts';

// Reading the options that may differ from member to member.

/** Calls a function of the index once for each member, and keeps what it gives. */
export function tabulate<Value>(count: number, work: ByMember<Value>): ByMember<Value> {
  const values = new Array<Value>(count);
  for (let member = 0; member < count; member++) values[member] = forMember(member, work);
  return (member) => values[member];
}

function parseByMember(
  input: unknown,
  option: string,
  shapes: readonly Shape[],
  members: Members | undefined,
): ByMember<unknown> | undefined {
  if (input === undefined || shapes.length === 0) return undefined;
  const shapeOf = (member: number): Shape => shapes[member] ?? shapes[0];
  if (members && typeof input === 'function')
    return tabulate(members.count, (member) => shapeOf(member).toParts(input(member), option));
  if (shapes.some((shape) => shape !== shapes[0]))
    return tabulate(shapes.length, (member) => shapes[member].toParts(input, option));
  const parts = shapes[0].toParts(input, option);
  return () => parts;
}

function parseSeconds(
  input: PerMember<number> | undefined,
  option: string,
  count: number,
): ByMember<number> | undefined {
  if (typeof input === 'function')
    return tabulate(count, (member) => checkNotNegative(input(member), option));
  return input === undefined ? undefined : () => input;
}

function parseOffsets({ delay, stagger }: ManyOptions, members: Members): ByMember<number> | undefined {
  const own = typeof delay === 'function' ? parseSeconds(delay, 'delay', members.count) : undefined;
  const turn = stagger === undefined ? undefined : staggerOffsets(stagger, members);
  return own && turn ? (member) => own(member) + turn(member) : (own ?? turn);
}

/** `members` is left out for an entry of one owner. */
export function parseTuning(
  options: ManyOptions,
  shapes: readonly Shape[],
  members: Members | undefined,
): Tuning {
  return {
    from: parseByMember(options.from, 'from', shapes, members),
    target:
      parseByMember(options.by, 'by', shapes, members) ?? parseByMember(options.to, 'to', shapes, members),
    isRelative: options.by !== undefined,
    offset: members && parseOffsets(options, members),
    duration: parseSeconds(options.duration, 'duration', members?.count ?? 1),
  };
}

/** The options that all members have in common. */
export function commonTo(options: ManyOptions): Omit<Options, 'duration'> {
  return typeof options.delay === 'function' ? { ...options, delay: undefined } : (options as Options);
}

/** The latest manner with each curve. Entries that share theirs have less to fetch from memory on a seek. */
const manners = new WeakMap<Curve, Manner>();

/** Throws if a member would never end and never advance. */
export function mannerOf(settings: Settings, count: number, duration: ByMember<number> | undefined): Manner {
  const { ease: curve, chain } = settings;
  const cycles = cycleCountOf(settings);
  if (cycles === Infinity)
    for (let member = 0; member < count; member++) if (!duration?.(member)) cyclesOf(settings, 0);
  const latest = manners.get(curve);
  if (latest && latest.chain === chain && latest.cycles === cycles) return latest;
  const manner = { curve, chain, firstCycle: 0, cycles, fadeShape: undefined };
  manners.set(curve, manner);
  return manner;
}
