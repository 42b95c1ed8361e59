import { curves } from '../../src/three/index.ts';

const EPSILON = 1e-9;

/**
 * The rules of time, done the naive way and on another principle than the engine's: every timer
 * counts down, and on every advance adds to its value however far it has moved since the last.
 */
export class ModelLoop {
  now = 0;
  list = [];

  get size() {
    return this.list.filter((timer) => timer.isValid).length;
  }

  animate(owner, path, options) {
    const timer = new ModelTimer(this, owner, path.split('.')[1], options);
    this.list.push(timer);
    if (!options.delay) timer.start();
    return timer;
  }

  after(owner, duration, onComplete) {
    return this.animate(owner, 'no.value', { by: 0, duration, onComplete, blend: 'add' });
  }

  every(owner, duration, onCycle) {
    return this.animate(owner, 'no.value', { by: 0, duration, onCycle, chain: 'repeat', blend: 'add' });
  }

  release(owner) {
    for (const timer of this.list) if (timer.owner === owner) timer.cancel();
  }

  step(dt) {
    const end = this.now + dt;
    for (;;) {
      const running = this.list.filter((timer) => timer.state === 'running');
      const wait = Math.min(...running.map((timer) => timer.untilEvent));
      const isDue = wait <= end - this.now + EPSILON;
      const span = isDue ? wait : end - this.now;
      for (const timer of running) timer.advance(span);
      this.now += span;
      if (!isDue) return;
      running.find((timer) => timer.untilEvent <= EPSILON).handleEvent();
    }
  }
}

class ModelTimer {
  state = 'running';
  started = false;
  /** Cycles passed, with fractions, and how many of them have been announced. */
  phase = 0;
  announced = 0;
  /** The jump that an update avoided, and the phase at which it was made. */
  bend = 0;
  bentAt = 0;

  constructor(loop, owner, axis, options) {
    Object.assign(this, { loop, owner, axis, curve: 'linear', delay: 0, ...options });
    this.holder = axis === 'value' ? { value: 0 } : owner.position;
    this.cycles = ['repeat', 'oscillate', 'accumulate'].includes(this.chain)
      ? (options.cycles ?? Infinity)
      : 1;
  }

  get isValid() {
    return this.state === 'running' || this.state === 'paused';
  }

  get untilEvent() {
    if (!this.started) return this.delay;
    if (this.isHeld) return Infinity;
    return Math.max(0, Math.min(this.announced + 1, this.cycles) - this.phase) * this.duration;
  }

  get own() {
    const cycle = Math.min(Math.floor(this.phase), this.cycles - 1);
    const progress = this.phase - cycle;
    const curve = curves[this.curve];
    let amount = curve(this.chain === 'oscillate' && cycle % 2 ? 1 - progress : progress);
    if (this.chain === 'accumulate') amount += cycle * curve(1);
    const bendEnd = Math.floor(this.bentAt) + 1;
    const bendLeft = Math.max(0, bendEnd - this.phase) / (bendEnd - this.bentAt);
    return this.from + (this.to - this.from) * amount + this.bend * bendLeft;
  }

  start() {
    const rivals = this.loop.list.filter(
      (t) => t.started && t.holder === this.holder && t.axis === this.axis,
    );
    if (this.blend !== 'add') for (const rival of rivals) rival.cancel();
    this.started = true;
    this.from = this.holder[this.axis];
    this.to ??= this.from + this.by;
  }

  advance(span) {
    if (!this.started) {
      this.delay -= span;
      return;
    }
    const before = this.own;
    this.phase = Math.min(this.phase + span / this.duration, this.cycles);
    if (Math.abs(this.phase - Math.round(this.phase)) < EPSILON) this.phase = Math.round(this.phase);
    this.holder[this.axis] += this.own - before;
  }

  handleEvent() {
    if (!this.started) {
      this.start();
    } else if (this.announced < this.cycles) {
      this.announced++;
      if (this.chain) this.onCycle?.(this);
    } else if (this.chain === 'hold') {
      this.isHeld = true;
    } else {
      this.state = 'completed';
      this.onComplete?.(this);
    }
  }

  update({ to, duration }) {
    this.duration = duration ?? this.duration;
    if (to === undefined) return;
    const before = this.own;
    Object.assign(this, { to, bend: 0, bentAt: this.phase });
    if (this.started) this.bend = before - this.own;
  }

  pause() {
    if (this.state === 'running') this.state = 'paused';
  }

  resume() {
    if (this.state === 'paused') this.state = 'running';
  }

  cancel() {
    if (this.isValid) this.state = 'cancelled';
  }
}
