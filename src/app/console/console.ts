import { exampleCommands, runCommands } from '../../scene/commands/index.ts';
import { get } from '../../scene/index.ts';
import { asList } from '../../text/graphemes.ts';
import { ParseError } from '../../text/location.ts';
import type { Tool } from '../shell/tools.ts';
import { button, element } from '../ui/dom.ts';
import { describeMistake } from '../ui/mistake.ts';
import { countOf, jobOf, titleOf } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { CommandHistory } from './history.ts';
import './console.css';

const placeholder = 'Type a timer, or choose an example. Enter runs it.';
const mostLogged = 50;

/** A text field counts code units, and an error counts what the eye takes for characters. */
function offsetOf({ line, column }: ParseError, source: string): number {
  const lines = source.split('\n');
  const before = asList(lines[line - 1] ?? '').slice(0, column - 1);
  return [...lines.slice(0, line - 1), before.join('')].join('\n').length;
}

/** Takes timers in the Aoren Timer's syntax. Each command is an ordinary edit. */
export class Console implements Tool {
  readonly element = element('div', { className: 'console' });
  readonly #input = element('textarea', {
    className: 'field code',
    ariaLabel: 'Command',
    placeholder,
    rows: 1,
  });
  readonly #log = element('div', { className: 'console-log', role: 'log', ariaLabel: 'Commands run' });
  readonly #examples = element('div', { className: 'examples', role: 'group', ariaLabel: 'Examples' });
  readonly #mistake = element('div');
  readonly #history = new CommandHistory();
  readonly #workspace: Workspace;
  /** What the examples were made for. */
  #subject: string | undefined;

  constructor(workspace: Workspace) {
    const input = this.#input;
    this.#workspace = workspace;
    Object.assign(input, { spellcheck: false, autocapitalize: 'off', enterKeyHint: 'go' });
    input.onkeydown = (event) => this.#onKey(event);
    input.oninput = () => this.#showMistake(undefined);
    const run = button('Run', () => this.#run(), 'primary');
    const prompt = element('div', { className: 'prompt' }, input, run);
    this.element.append(this.#log, prompt, this.#mistake, this.#examples);
  }

  /** On a phone the keyboard would cover the examples. */
  focus(): void {
    if (!matchMedia('(pointer: coarse)').matches) this.#input.focus();
  }

  refresh(): void {
    const { document, player, selection } = this.#workspace;
    // Making the examples tries each of them out, so it is done only when there are other objects.
    const subject = [selection.object, ...document.objects.map(({ id }) => player.object(id)?.name)].join(
      '\n',
    );
    if (subject === this.#subject) return;
    this.#subject = subject;
    const examples = exampleCommands(document, player.time, selection.object);
    this.#examples.replaceChildren(
      element(
        'span',
        { className: 'muted' },
        examples.length > 0 ? 'Try' : 'Add an object to give timers to.',
      ),
      ...examples.map(({ title, source }) => button(title, () => this.#offer(source))),
    );
  }

  #offer(source: string): void {
    this.#input.value = source;
    this.#showMistake(undefined);
    this.focus();
  }

  #onKey(event: KeyboardEvent): void {
    const { value, selectionStart } = this.#input;
    if (event.isComposing || event.shiftKey) return;
    if (event.key === 'Escape') this.element.parentElement?.focus();
    if (event.key === 'Enter') {
      event.preventDefault();
      this.#run();
    }
    // In a command of several lines, the arrows first move the caret to its top or bottom.
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step || (step < 0 ? value.slice(0, selectionStart) : value.slice(selectionStart)).includes('\n'))
      return;
    const recalled = this.#history.walk(step, value);
    if (recalled === undefined) return;
    event.preventDefault();
    this.#offer(recalled);
  }

  #run(): void {
    const workspace = this.#workspace;
    const { player } = workspace;
    const source = this.#input.value;
    if (source.trim() === '') return;
    try {
      const { scene, ids } = runCommands(workspace.document, source, player.time);
      workspace.edit('run a command', scene, { select: { timer: ids.at(-1) } });
      const timer = get(scene.timers, ids[0]);
      const added =
        ids.length > 1 ? countOf(ids.length, 'timer') : `${titleOf(scene, timer)} · ${jobOf(player, timer)}`;
      this.#record(source, `Added ${added}${player.loop.paused ? '. Press Play to see it.' : ''}`);
      this.#offer('');
    } catch (error) {
      this.#showMistake(error as Error);
    }
  }

  #record(source: string, outcome: string): void {
    const entry = element(
      'button',
      {
        type: 'button',
        className: 'menu-item',
        title: 'Use this command again',
        onclick: () => this.#offer(source),
      },
      element('code', {}, source),
      element('small', {}, outcome),
    );
    this.#history.add(source);
    if (this.#log.children.length >= mostLogged) this.#log.firstElementChild?.remove();
    this.#log.append(entry);
    this.#log.scrollTop = this.#log.scrollHeight;
  }

  #showMistake(error: Error | undefined): void {
    const input = this.#input;
    input.ariaInvalid = String(error !== undefined);
    this.#mistake.replaceChildren(error ? describeMistake(error, input.value) : '');
    if (!(error instanceof ParseError)) return;
    const offset = offsetOf(error, input.value);
    input.focus();
    input.setSelectionRange(offset, offset);
  }
}
