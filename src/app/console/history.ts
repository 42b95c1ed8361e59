const mostEntries = 100;

/** The commands that were run, to walk through as in a shell. */
export class CommandHistory {
  readonly #entries: string[] = [];
  #position = 0;
  /** What was being typed when the walk began. */
  #draft = '';

  add(source: string): void {
    if (this.#entries.at(-1) !== source) this.#entries.push(source);
    if (this.#entries.length > mostEntries) this.#entries.shift();
    this.#position = this.#entries.length;
  }

  /** The entry before (-1) or after (1) the one shown; `undefined` at either end. */
  walk(step: number, shown: string): string | undefined {
    const position = this.#position + step;
    if (position < 0 || position > this.#entries.length) return undefined;
    if (this.#position === this.#entries.length) this.#draft = shown;
    this.#position = position;
    return this.#entries[position] ?? this.#draft;
  }
}
