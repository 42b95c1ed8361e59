import type { Property, Route, Spot } from '../state/host.ts';
import type { Manner } from '../state/lane.ts';
import type { Frame, Span } from './frames.ts';
import type { EntryCallbacks } from './sheet.ts';

// An entry as its call asked for it: checked in full, and not yet part of any sheet.

/** One member's part in an entry. */
export interface Role {
  /** One for each part of its value. */
  readonly spots: readonly Spot[];
  readonly routes: readonly Route[] | undefined;
  /** The objects whose disposal drops it. */
  readonly objects: readonly object[];
}

export interface Cast {
  readonly count: number;
  /** One for each member or, with `container`, one that all go by with their index as the subject. */
  readonly roles: readonly Role[];
  readonly container?: object;
  readonly memberOf?: (part: object) => number | undefined;
}

export type ByMember<Value> = (member: number) => Value;

/** The options that may differ from member to member. In a change, those that stay are left out. */
export interface Tuning {
  /** As parts. */
  readonly from: ByMember<unknown> | undefined;
  readonly target: ByMember<unknown> | undefined;
  readonly isRelative: boolean;
  /** Seconds from the entry's start to the member's. */
  readonly offset: ByMember<number> | undefined;
  readonly duration: ByMember<number> | undefined;
}

export interface Movement {
  readonly path: string;
  readonly cast: Cast;
  readonly tuning: Tuning;
  readonly manner: Manner;
  readonly adds: boolean;
}

/** When the members of an entry move, in seconds from its start. */
export interface Extent {
  readonly firstBegin: number;
  /** When the last to end begins, how long its cycles are, and when it ends. An endless one counts one cycle. */
  readonly lastBegin: number;
  readonly lastDuration: number;
  readonly end: number;
}

export interface PlacedMovement {
  readonly movement: Movement;
  readonly frame: Frame;
  readonly start: number;
  readonly extent: Extent;
  /** What `skip` and `cut` leave of it. */
  readonly window: Span;
  readonly signal?: AbortSignal;
  readonly callbacks?: EntryCallbacks;
}

export function extentOf(
  count: number,
  { offset, duration }: Pick<Tuning, 'offset' | 'duration'>,
  cycles: number,
): Extent {
  const counted = cycles === Infinity ? 1 : cycles;
  const extent = { firstBegin: Infinity, lastBegin: 0, lastDuration: 0, end: 0 };
  // With no members it still takes its time, so that what follows it stays in place.
  for (let member = 0; member < Math.max(1, count); member++) {
    const begin = offset?.(member) ?? 0;
    const length = duration?.(member) ?? 0;
    if (begin < extent.firstBegin) extent.firstBegin = begin;
    if (begin + length * counted < extent.end) continue;
    extent.lastBegin = begin;
    extent.lastDuration = length;
    extent.end = begin + length * counted;
  }
  return extent;
}

/** The rows that share a lane. */
export interface Group {
  readonly property: Property;
  readonly part: number;
  readonly route: Route | undefined;
  readonly subjects: unknown[];
  readonly members: number[] | undefined;
}

export function groupsOf({ count, roles, container }: Cast): Group[] {
  if (container) {
    const subjects = new Array<number>(count);
    for (let index = 0; index < count; index++) subjects[index] = index;
    const [{ spots, routes }] = roles;
    return spots.map(({ property }, part) => ({
      property,
      part,
      route: routes?.[part],
      subjects: part === 0 ? subjects : subjects.slice(),
      members: undefined,
    }));
  }
  const groups: Group[] = [];
  const byProperty = new Map<Property, Group[]>();
  roles.forEach(({ spots, routes }, member) => {
    spots.forEach(({ property, subject }, part) => {
      const route = routes?.[part];
      const alike = byProperty.get(property) ?? [];
      const group = alike.find((other) => other.part === part && other.route === route);
      if (group) {
        group.subjects.push(subject);
        group.members?.push(member);
        return;
      }
      groups.push({ property, part, route, subjects: [subject], members: [member] });
      byProperty.set(property, [...alike, groups[groups.length - 1]]);
    });
  });
  return groups;
}
