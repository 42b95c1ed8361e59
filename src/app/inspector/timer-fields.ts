import type { Controller, GUI } from 'lil-gui';
import { Controls } from '../../gui/controls.ts';
import type { Binding } from '../../gui/field.ts';
import {
  changeTimer,
  isOnCopies,
  isRepeating,
  type Property,
  propertyOf,
  same,
  type TimerSpec,
  type Value,
} from '../../scene/index.ts';
import { tracksOverlap } from '../../scene/lookup.ts';
import { readValue } from '../../scene/player/values.ts';
import { runningTime } from '../../scene/repetition.ts';
import { bind } from '../edits/bind.ts';
import { Pacer } from '../playback/pacer.ts';
import type { Workspace } from '../workspace.ts';
import { CurveEditor } from './curve-editor.ts';
import { blendChoice, type Choice, chainChoice, curveChoice, startChoice } from './timer-choices.ts';
import { addValueControls } from './value-controls.ts';
import type { Context, View } from './view.ts';

const blanks: Record<Property['kind'], Value> = { number: 0, vector: [0, 0, 0], color: '#ffffff' };

/** The settings of one timer. Each shows only while it would make a difference. */
export class TimerFields implements View {
  readonly #workspace: Workspace;
  readonly #controls: Controls;
  readonly #spec: () => TimerSpec;
  readonly #updates: ((timer: TimerSpec) => void)[] = [];
  readonly #curve: CurveEditor | undefined;

  constructor(context: Context, folder: GUI, spec: () => TimerSpec) {
    const { workspace, refresher } = context;
    this.#workspace = workspace;
    this.#controls = new Controls(folder, refresher);
    this.#spec = spec;
    const property = propertyOf(workspace.document, spec());
    if (property) {
      this.#curve = new CurveEditor(
        context,
        spec,
        this.#bind('curve', () => spec().curve),
      );
      folder.$children.append(this.#curve.element);
      this.#addChoice('curve', curveChoice);
      this.#addEnds(property);
    }
    this.#addTiming();
    this.#addEnding();
    const name = this.#bind(
      'name',
      () => spec().name ?? '',
      (name) => ({ name: name.trim() ? name : undefined }),
    );
    this.#controls.text('name', name, { whenDone: true });
  }

  sync(): void {
    for (const update of this.#updates) update(this.#spec());
  }

  dispose(): void {
    this.#curve?.dispose();
    this.#controls.dispose();
  }

  #bind<Type>(
    field: keyof TimerSpec,
    get: () => Type,
    changes = (value: Type): Partial<TimerSpec> => ({ [field]: value }),
  ): Binding<Type> {
    const words: Record<string, string> = {
      to: 'destination',
      by: 'distance',
      from: 'start',
      onComplete: 'ending',
    };
    const binding = bind<Type>(this.#workspace, `change the ${words[field] ?? field}`, {
      get,
      edit: (scene, value) => changeTimer(scene, this.#spec().id, changes(value)),
    });
    return Pacer.of(this.#workspace.player).pace(binding);
  }

  #showIf(controller: Controller, test: (timer: TimerSpec) => boolean): void {
    this.#updates.push((timer) => controller.show(test(timer)));
  }

  #addChoice(name: string, { options, get, edit }: Choice, replay = false): Controller {
    const workspace = this.#workspace;
    const binding = bind<string>(workspace, `change “${name}”`, {
      get: () => get(this.#spec()),
      edit: (scene, value) => edit(scene, this.#spec(), value, workspace.player.time),
      replay,
    });
    let offered = {};
    const controller = this.#controls.choice(name, binding, offered);
    this.#updates.push((timer) => {
      const next = options(workspace, timer);
      if (!same(next, offered)) controller.options(next);
      offered = next;
    });
    return controller;
  }

  #addEnds(property: Property): void {
    const { player } = this.#workspace;
    const spec = this.#spec;
    const blank = blanks[property.kind];
    const end = spec().by === undefined ? 'to' : 'by';
    const start = (): Value => {
      const timer = player.timer(spec().id);
      return spec().from ?? (timer && readValue(timer, 'from')) ?? player.value(spec()) ?? blank;
    };
    // A distance may be negative even where the value may not.
    const range = end === 'by' ? { ...property, min: -property.max } : property;
    const destination = this.#bind(end, () => spec()[end] ?? blank);
    addValueControls(this.#controls, 'start', property, this.#bind('from', start));
    addValueControls(this.#controls, end === 'to' ? 'destination' : 'distance', range, destination);
  }

  #addTiming(): void {
    const workspace = this.#workspace;
    const seconds = (field: 'duration' | 'delay'): Binding<number> =>
      this.#bind(field, () => this.#spec()[field]);
    // The slider stops short of 0, at which the timer would end under the pointer.
    this.#controls.number('duration (s)', seconds('duration'), { min: 0.1, max: 10 });
    this.#controls.number('delay (s)', seconds('delay'), { min: 0, max: 10 });
    this.#showIf(
      this.#addChoice('begins', startChoice, true),
      (timer) => !isOnCopies(workspace.document, timer),
    );
    const isShared = (timer: TimerSpec): boolean =>
      workspace.document.timers.some((other) => other !== timer && tracksOverlap(other, timer));
    this.#showIf(this.#addChoice('other timers', blendChoice, true), isShared);
  }

  #addEnding(): void {
    const [controls, spec] = [this.#controls, this.#spec];
    this.#showIf(this.#addChoice('chain', chainChoice), ({ onCycle }) => !onCycle);
    // It ends after the cycle that it is in, not at once.
    const lastCycle = (): number => (this.#workspace.player.timer(spec().id)?.cycle ?? 0) + 1;
    const endless = this.#bind(
      'cycles',
      () => !spec().cycles,
      (on) => ({ cycles: on ? undefined : Math.max(2, lastCycle()) }),
    );
    this.#showIf(controls.toggle('for ever', endless), isRepeating);
    const cycles = controls.number(
      'cycles',
      this.#bind('cycles', () => spec().cycles ?? 1),
      { min: 1, max: 20 },
    );
    this.#showIf(cycles.step(1), (timer) => timer.cycles !== undefined);
    const disposes = this.#bind(
      'onComplete',
      () => spec().onComplete === 'dispose',
      (on) => ({ onComplete: on ? 'dispose' : undefined }),
    );
    this.#showIf(
      controls.toggle('then dispose', disposes),
      (timer) =>
        timer.onComplete === 'dispose' ||
        (runningTime(timer) < Infinity && !isOnCopies(this.#workspace.document, timer)),
    );
  }
}
