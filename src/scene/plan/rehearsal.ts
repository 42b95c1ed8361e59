/** The rules of when timers start, stop and end. They are written here and nowhere else. */
import { subtree, type Track, tracksOverlap } from '../lookup.ts';
import { channelsOf } from '../paths.ts';
import { cyclesOf, isRepeating } from '../repetition.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { CueSpec, TimerSpec } from '../schema/timers.ts';
import { numbersOf } from './members.ts';
import { jump, type Move } from './move.ts';
import { hasCome, instant, type Span } from './span.ts';

/** A timer on one thing. A timer on `children` has a role for each child. */
export interface Role extends Track {
  readonly timer: TimerSpec;
  readonly delay: number;
  readonly duration: number;
  /** True for a timer of spawned copies in the scene's own plan. It only stays open for the copies to come. */
  readonly isPattern?: boolean;
  /** True for a timer that is paused when a copy is given it. */
  readonly isPaused?: boolean;
}

/** A role as it turns out. */
export interface Run extends Role {
  readonly span: Span;
  /** Its stretches, in order. A timer without a path has them too, though they move nothing. */
  readonly moves: Move[];
  /** The `fire` cues that reached it while it repeated. */
  readonly firings: CueSpec[];
}

type Motion = Pick<Move, 'curve' | 'chain' | 'cycles' | 'blend'>;

interface Actor {
  readonly run: Run;
  phase: 'unmade' | 'delayed' | 'moving' | 'holding' | 'ended';
  /** When it moves on to its next phase, were it not paused. */
  due: number;
  paused: boolean;
  /** Settles ties as the engine does: first made, first served. */
  order: number;
  motion: Motion;
}

const restarts = {
  repeatLinearly: { curve: 'linear', chain: 'repeat', cycles: Infinity },
  oscillateSinusoidally: { curve: 'sinusoidal', chain: 'oscillate', cycles: Infinity },
} as const;

function cast(role: Role, order: number, outset: number): Actor {
  const { timer } = role;
  const span: Span = { created: Infinity, start: Infinity, end: Infinity, outcome: 'endless', pauses: [] };
  const chain = timer.chain === 'hold' ? undefined : timer.chain;
  return {
    run: { span, moves: [], firings: [], ...role },
    phase: 'unmade',
    due: timer.after ? Infinity : outset + (timer.at ?? 0),
    paused: false,
    order,
    motion: { curve: timer.curve, chain, cycles: cyclesOf(timer), blend: timer.blend },
  };
}

/** Plays events through on paper, with no loop and no objects, and notes the moves that come of them. */
export class Rehearsal {
  readonly runs: Run[];
  /** In the order in which they begin. */
  readonly moves: Move[] = [];
  readonly disposals = new Map<string, number>();
  readonly #scene: SceneDocument;
  readonly #actors: Actor[];
  readonly #outset: number;
  #now: number;
  #made: number;

  /** `cues` are in the order in which they happen. */
  constructor(scene: SceneDocument, roles: readonly Role[], cues: readonly CueSpec[], outset = 0) {
    this.#scene = scene;
    this.#outset = outset;
    this.#now = outset;
    this.#actors = roles.map((role, order) => cast(role, order, outset));
    this.runs = this.#actors.map(({ run }) => run);
    this.#made = roles.length;
    for (const actor of this.#actors) if (actor.due === outset) this.#make(actor);
    for (const cue of cues) {
      this.#runUntil(cue.at);
      this.#now = cue.at;
      if (cue.action === 'dispose') this.#dispose(cue.object);
      else for (const actor of this.#actorsOf(cue.timer)) this.#perform(cue, actor);
    }
    this.#runUntil(Number.MAX_VALUE);
  }

  #actorsOf(timerId: string): Actor[] {
    return this.#actors.filter(({ run }) => run.timer.id === timerId);
  }

  #runUntil(time: number): void {
    for (let actor = this.#next(); actor && hasCome(actor.due, time); actor = this.#next()) {
      this.#now = Math.max(this.#now, actor.due);
      if (actor.phase === 'unmade') this.#make(actor);
      else if (actor.phase === 'delayed') this.#start(actor);
      else this.#arrive(actor);
    }
  }

  #next(): Actor | undefined {
    let first: Actor | undefined;
    for (const actor of this.#actors) {
      if (actor.paused || actor.due === Infinity) continue;
      const lead = first ? first.due - actor.due : Infinity;
      if (lead > instant || (first && lead >= -instant && actor.order < first.order)) first = actor;
    }
    return first;
  }

  #make(actor: Actor): void {
    const { run } = actor;
    if (this.#now > this.#outset || run.timer.after) actor.order = this.#made++;
    run.span.created = this.#now;
    actor.phase = 'delayed';
    actor.due = this.#now + run.delay;
    if (run.timer.fromWhenMade && !run.isPattern) this.#writeFrom(run);
    if (run.delay === 0) this.#start(actor);
    if (run.isPaused) this.#pause(actor);
  }

  /** The `from` of a timer that waits stays only where no other timer is writing. One that adds shifts them all. */
  #writeFrom(run: Run): void {
    const { timer } = run;
    const whole = jump(timer, run, this.#now, timer.from);
    if (run.delay === 0) {
      if (timer.blend === 'add') this.moves.push({ ...whole, blend: 'add' });
      return;
    }
    const writers = this.#startedOn(run).filter(({ paused }) => !paused);
    if (writers.length === 0) this.moves.push(whole);
    else {
      const numbers = numbersOf(timer.from ?? 0);
      const channels = channelsOf(run.path).map((path, at) => ({ ...whole, path, value: numbers[at] }));
      this.moves.push(...channels.filter((move) => !writers.some((other) => tracksOverlap(other.run, move))));
    }
  }

  #startedOn(track: Track): Actor[] {
    return this.#actors.filter(
      ({ phase, run }) => (phase === 'moving' || phase === 'holding') && tracksOverlap(run, track),
    );
  }

  #start(actor: Actor): void {
    const { run } = actor;
    if (run.timer.blend === 'replace' && !run.isPattern) {
      for (const other of this.#startedOn(run)) this.#end(other, 'cancelled');
    }
    run.span.start = this.#now;
    actor.phase = 'moving';
    if (run.isPattern) actor.due = Infinity;
    else this.#beginMove(actor, 0);
  }

  #beginMove(actor: Actor, skip: number): void {
    const { timer, object, part, path, duration, moves } = actor.run;
    const timing = { at: this.#now, skip, cut: Infinity, duration, previous: moves.at(-1) };
    const move: Move = { timer, object, part, path, kind: 'run', ...timing, ...actor.motion };
    moves.push(move);
    if (path) this.moves.push(move);
    actor.due = this.#now + move.cycles * duration - skip;
  }

  #cutMove({ run, phase, paused }: Actor): void {
    const move = run.moves.at(-1);
    if (move && phase === 'moving' && !paused) Object.assign(move, { cut: this.#now - move.at });
  }

  /** A timer that takes no time still arrives only after those that start on its value at the same instant. */
  #arriveLast(actor: Actor): void {
    const { run } = actor;
    if (run.duration > 0) return;
    const since = this.moves.slice(this.moves.lastIndexOf(run.moves[run.moves.length - 1]) + 1);
    if (!since.some((move) => tracksOverlap(move, run))) return;
    this.#cutMove(actor);
    this.#beginMove(actor, 0);
  }

  /** Its last cycle is over. */
  #arrive(actor: Actor): void {
    const { id, object, chain, onComplete, callbackOwner = object } = actor.run.timer;
    this.#arriveLast(actor);
    actor.phase = 'holding';
    actor.due = Infinity;
    if (chain === 'hold') return;
    if (onComplete && onComplete !== 'dispose') {
      actor.phase = 'moving';
      actor.motion = { ...actor.motion, ...restarts[onComplete] };
      // An oscillation begins with its way back.
      this.#beginMove(actor, onComplete === 'repeatLinearly' ? 0 : actor.run.duration);
      return;
    }
    this.#end(actor, 'completed');
    if (this.#actorsOf(id).some(({ phase }) => phase !== 'ended')) return;
    if (onComplete === 'dispose') this.#dispose(callbackOwner);
    for (const follower of this.#actors) {
      if (follower.run.timer.after === id && follower.phase === 'unmade') this.#make(follower);
    }
  }

  #end(actor: Actor, outcome: Span['outcome']): void {
    if (actor.phase === 'ended') return;
    this.#cutMove(actor);
    this.#unpause(actor);
    Object.assign(actor.run.span, { end: this.#now, outcome });
    actor.phase = 'ended';
    actor.due = Infinity;
  }

  #dispose(objectId: string): void {
    if (this.disposals.has(objectId)) return;
    const family = subtree(this.#scene, objectId);
    for (const id of family) if (!this.disposals.has(id)) this.disposals.set(id, this.#now);
    for (const actor of this.#actors) {
      const { object, timer } = actor.run;
      if (family.has(object) || family.has(timer.callbackOwner ?? object)) this.#end(actor, 'cancelled');
    }
  }

  #pause(actor: Actor): void {
    this.#cutMove(actor);
    actor.paused = true;
    actor.run.span.pauses.push([this.#now, Infinity]);
  }

  #unpause(actor: Actor): void {
    const pause = actor.run.span.pauses.at(-1);
    if (!actor.paused || !pause) return;
    pause[1] = this.#now;
    actor.due += this.#now - pause[0];
    actor.paused = false;
  }

  #resume(actor: Actor): void {
    this.#unpause(actor);
    const move = actor.run.moves.at(-1);
    if (move && actor.phase === 'moving') this.#beginMove(actor, move.skip + move.cut);
    else if (move) this.#pin(actor);
  }

  /** Puts the value at the timer's end. */
  #pin(actor: Actor): void {
    this.#beginMove(actor, actor.run.duration);
    this.#arrive(actor);
  }

  #fire(actor: Actor, cue: CueSpec): void {
    const { run } = actor;
    if (isRepeating(actor.motion) || run.isPattern) {
      run.firings.push(cue);
      return;
    }
    if (actor.phase === 'delayed') {
      this.#unpause(actor);
      this.#start(actor);
    }
    this.#cutMove(actor);
    this.#unpause(actor);
    this.#pin(actor);
  }

  #perform(cue: CueSpec, actor: Actor): void {
    if (cue.action === 'cancel') this.#end(actor, 'cancelled');
    if (actor.phase === 'unmade' || actor.phase === 'ended') return;
    if (cue.action === 'fire') this.#fire(actor, cue);
    else if (cue.action === 'pause' && !actor.paused) this.#pause(actor);
    else if (cue.action === 'resume' && actor.paused) this.#resume(actor);
  }
}
