import type { GUI } from 'lil-gui';
import { spanOf, type TimerSpec } from '../../scene/index.ts';
import { cueTimer, duplicateTimer, removeTimer } from '../edits/timers.ts';
import { copyText } from '../files/outgoing.ts';
import { element, setText } from '../ui/dom.ts';
import { notifyError } from '../ui/notices.ts';
import type { Workspace } from '../workspace.ts';
import { fireOrExplain, whyNotFire } from './firing.ts';
import { Moments } from './moments.ts';
import { action, actionRow, type Context, type View } from './view.ts';

async function copyAsTypeScript({ document, models }: Workspace, timer: string): Promise<void> {
  const { exportTypeScript } = await import('../../scene/export/index.ts');
  const code = exportTypeScript(document, { timer, models });
  await copyText(code, 'The timer as TypeScript', 'The timer was copied as TypeScript.');
}

/** What can be done to one timer: at this moment, and to its place in the scene. */
export class TimerActions implements View {
  readonly #element = element('div');
  readonly #context: Context;
  readonly #moments: Moments;
  readonly #spec: () => TimerSpec;
  readonly #buttons: Record<'pause' | 'fire' | 'cancel' | 'replay', HTMLButtonElement>;

  constructor(context: Context, folder: GUI, spec: () => TimerSpec) {
    const { workspace, refresher } = context;
    const { player } = workspace;
    const { id } = spec();
    this.#context = context;
    this.#spec = spec;
    this.#moments = new Moments(workspace, (cue) => 'timer' in cue && cue.timer === id);
    const replay = (): void => {
      player.seek(spanOf(workspace.document, id).created);
      player.loop.paused = false;
    };
    this.#buttons = {
      pause: action('Pause', () =>
        cueTimer(workspace, id, player.stateOf(id) === 'paused' ? 'resume' : 'pause'),
      ),
      fire: action('Fire', () => fireOrExplain(workspace, spec())),
      cancel: action(
        'Cancel',
        () => cueTimer(workspace, id, 'cancel'),
        'End it here; the value stays as it is',
      ),
      replay: action('Replay', replay, 'Play the scene from where this timer begins'),
    };
    this.#element.append(
      actionRow(...Object.values(this.#buttons)),
      this.#moments.element,
      actionRow(
        action('Duplicate', () => duplicateTimer(workspace, id), 'Duplicate this timer'),
        action('Copy as TypeScript', () => copyAsTypeScript(workspace, id).catch(notifyError)),
        action('Remove', () => removeTimer(workspace, id), 'Remove this timer'),
      ),
    );
    folder.$children.append(this.#element);
    refresher.watch(this.#element, () => this.#refresh());
  }

  sync(): void {
    const { document } = this.#context.workspace;
    this.#moments.sync();
    this.#buttons.replay.disabled = spanOf(document, this.#spec().id).created === Infinity;
    this.#refresh();
  }

  dispose(): void {
    this.#context.refresher.forget(this.#element);
    this.#element.remove();
  }

  #refresh(): void {
    const { player } = this.#context.workspace;
    const { pause, fire, cancel } = this.#buttons;
    const state = player.stateOf(this.#spec().id);
    const isLive = state === 'running' || state === 'paused';
    const obstacle = whyNotFire(player, this.#spec());
    setText(pause, state === 'paused' ? 'Resume' : 'Pause');
    pause.disabled = !isLive;
    cancel.disabled = !isLive && state !== 'waiting';
    // Not disabled: a finger cannot hover, so a press is the way to ask why.
    fire.classList.toggle('muted', obstacle !== undefined);
    fire.title = obstacle ?? 'Make it go off now';
  }
}
