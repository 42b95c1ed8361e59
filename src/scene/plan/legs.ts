/** Puts the ends of the moves on one whole value in numbers: "from wherever it is" becomes a place. */
import { pathHolds, tracksOverlap } from '../lookup.ts';
import { numbersAt } from '../paths.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { TimerSpec } from '../schema/timers.ts';
import { type Members, type Numbers, numbersOf, targetsOf } from './members.ts';
import { endOf, jump, type Move } from './move.ts';
import { orbitOf } from './orbit.ts';
import { hasCome } from './span.ts';
import { type Leg, valueAfter } from './stand-ins.ts';

function sum(a: Numbers, b: Numbers, factor = 1): Numbers {
  return (member) => {
    const others = b(member);
    return a(member).map((number, at) => number + factor * others[at]);
  };
}

function fixed(numbers: readonly number[]): Numbers {
  return () => numbers;
}

/** What some legs have on a move's own numbers as it begins. */
function foundBy(move: Move, legs: readonly Leg[], members: Members): Numbers {
  const whole = valueAfter(legs, members, move.at);
  return (member) => numbersAt(move.path, whole(member));
}

function firstLeg(scene: SceneDocument, move: Move, before: readonly Leg[], members: Members): Leg {
  const { timer, kind, value } = move;
  const found = (): Numbers => foundBy(move, before, members);
  if (kind === 'set') {
    if (value === undefined) return { move, from: found(), to: found() };
    const to = fixed(numbersOf(value));
    return { move, from: move.blend === 'add' ? found() : to, to };
  }
  const { along, around } = timer;
  if (along) return { move, along, from: fixed(along[0]), to: fixed(along[along.length - 1]) };
  const from = timer.from === undefined ? found() : fixed(numbersOf(timer.from));
  if (around) {
    const orbit = orbitOf(scene, move, from(0));
    return { move, along: orbit, from, to: fixed(orbit.getPoint(1).toArray()) };
  }
  const targets = targetsOf(scene, timer, members) ?? found();
  return { move, from, to: timer.by === undefined ? targets : sum(from, targets) };
}

/** A timer keeps its ends from one move to the next. */
function laterLegs(move: Move, previous: Leg, before: readonly Leg[], members: Members): Leg[] {
  const foundAfter = (legs: readonly Leg[]): Numbers => foundBy(move, legs, members);
  if (move.blend === 'add') {
    // It counts from its timer's start, so what that has added so far is first taken off.
    const takeOff: Move = { ...jump(move.timer, move, move.at), blend: 'add' };
    return [
      { move: takeOff, from: foundAfter([previous]), to: foundAfter([]) },
      { ...previous, move },
    ];
  }
  // The timeline takes what others have finished adding for part of a new entry's start, so its ends carry that.
  const adders = before.filter((leg) => leg.move.blend === 'add');
  // A wave's instances finish at different times, so the timeline is asked what it would lose.
  if (!adders.some(({ move: other }) => other.timer.wave || hasCome(endOf(other), move.at)))
    return [{ ...previous, move }];
  const withAdders = before.filter((leg) => leg === previous || adders.includes(leg));
  const own = foundAfter([previous]);
  const anew = { move: jump(move.timer, move, move.at), from: own, to: own };
  const lost = sum(foundAfter(withAdders), foundAfter([...withAdders, anew]), -1);
  return [{ ...previous, move, from: sum(previous.from, lost), to: sum(previous.to, lost) }];
}

/** True if an earlier move makes no difference once this one has begun. */
function hides({ kind, blend, path, at }: Move, earlier: Move): boolean {
  return (
    kind === 'run' && blend === 'replace' && pathHolds(path, earlier.path) && hasCome(endOf(earlier), at)
  );
}

/** The legs that play each move: its own is the last. */
export function legsOf(scene: SceneDocument, moves: readonly Move[], members: Members): Map<Move, Leg[]> {
  const legs = new Map<Move, Leg[]>();
  // Asking about these alone keeps a long chain of moves from costing as its square.
  let showing: Leg[] = [];
  const latest = new Map<TimerSpec, Leg>();
  for (const move of moves) {
    const before = showing.filter((leg) => tracksOverlap(leg.move, move));
    const previous = move.previous && latest.get(move.timer);
    const own = previous
      ? laterLegs(move, previous, before, members)
      : [firstLeg(scene, move, before, members)];
    legs.set(move, own);
    if (move.kind === 'run') latest.set(move.timer, own[own.length - 1]);
    showing = [...showing.filter((leg) => !hides(move, leg.move)), ...own];
  }
  return legs;
}
