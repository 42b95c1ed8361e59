import { type CueSpec, removeCue } from '../../scene/index.ts';
import { element, iconButton } from '../ui/dom.ts';
import { type Item, KeyedList } from '../ui/keyed.ts';
import { describeCue } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import type { View } from './view.ts';

/** What was done to something at the playhead. It happens again in every replay, until it is taken back. */
export class Moments implements View {
  readonly element = element('ul', { className: 'moments' });
  readonly #list = new KeyedList(this.element);
  readonly #workspace: Workspace;
  readonly #concerns: (cue: CueSpec) => boolean;

  constructor(workspace: Workspace, concerns: (cue: CueSpec) => boolean) {
    this.#workspace = workspace;
    this.#concerns = concerns;
  }

  sync(): void {
    const cues = this.#workspace.document.cues.filter(this.#concerns).sort((a, b) => a.at - b.at);
    this.#list.sync(cues, JSON.stringify, (cue) => this.#createItem(cue));
  }

  #createItem(cue: CueSpec): Item {
    const workspace = this.#workspace;
    const text = describeCue(cue);
    const remove = (): void => workspace.edit(`take back “${text}”`, removeCue(workspace.document, cue.id));
    return { element: element('li', {}, text, iconButton('close', `Take back: ${text}`, remove)) };
  }
}
