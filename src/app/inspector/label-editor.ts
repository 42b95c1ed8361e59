import { changeLabel, type LabelSpec, removeLabel } from '../../scene/index.ts';
import { compileTemplate } from '../../text/template.ts';
import { bind } from '../edits/bind.ts';
import { element, iconButton } from '../ui/dom.ts';
import type { Item } from '../ui/keyed.ts';
import { describeMistake } from '../ui/mistake.ts';
import type { Workspace } from '../workspace.ts';
import { follow } from './view.ts';

const example = '{timer.progress | percent}';

/** A label's template, which takes effect with each key. While it has a mistake, the last good one stays. */
export class LabelEditor implements Item {
  readonly element = element('div', { className: 'label-editor' });
  readonly #text = element('textarea', {
    className: 'field code',
    ariaLabel: 'Label text',
    spellcheck: false,
  });
  readonly #hint = element(
    'p',
    { className: 'note' },
    'Braces show live values: ',
    element('code', {}, example),
  );
  readonly #below = element('div', {}, this.#hint);
  readonly #spec: () => LabelSpec;
  #synced: string | undefined;

  constructor(workspace: Workspace, label: LabelSpec) {
    const { id } = label;
    const input = this.#text;
    this.#spec = follow(label, () => workspace.document.labels);
    const binding = bind<string>(workspace, 'change a label', {
      get: () => this.#spec().text,
      edit: (scene, text) => changeLabel(scene, id, { text }),
    });
    input.autocapitalize = 'off';
    input.onblur = () => binding.finish?.();
    input.oninput = () => {
      try {
        // The document would refuse it too, but with an error that has lost the column.
        compileTemplate(input.value);
        binding.set(input.value);
        this.#showMistake(undefined);
      } catch (error) {
        this.#showMistake(error as Error);
      }
    };
    const remove = (): void => workspace.edit('remove a label', removeLabel(workspace.document, id));
    const heading = element('h3', {}, 'Label', iconButton('bin', 'Remove the label', remove));
    this.element.append(heading, input, this.#below);
  }

  sync(): void {
    const { text } = this.#spec();
    if (text === this.#synced) return;
    this.#synced = text;
    if (this.#text.value !== text) this.#text.value = text;
    this.#showMistake(undefined);
  }

  #showMistake(error: Error | undefined): void {
    this.#text.ariaInvalid = String(error !== undefined);
    this.#below.replaceChildren(error ? describeMistake(error, this.#text.value) : this.#hint);
    if (error) this.#below.scrollIntoView({ block: 'nearest' });
  }
}
