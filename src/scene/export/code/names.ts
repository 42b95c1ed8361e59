/** The identifiers that a generated module makes from users' names. */
import { helpers } from './helpers.ts';
import { packages } from './imports.ts';

const keywords = `abstract any arguments as async await boolean break case catch class const continue debugger
  declare default delete do else enum eval export extends false finally for function if implements import in
  instanceof interface let module namespace new null number of package private protected public return static
  string super switch this throw true try type typeof undefined var void while with yield`;
const locals = 'arrange copy index inner loop made objects pace';
const reserved = new Set(
  [keywords, locals, packages.tickwork.values, ...Object.keys(helpers)].join(' ').split(/\s+/),
);

const longestName = 32;

/** `Émile's red cube` gives `EmilesRedCube`. Only ASCII letters and digits are kept, and may leave nothing. */
export function pascalCase(text: string): string {
  const plain = text.normalize('NFKD').replace(/[\p{M}'’]/gu, '');
  const words = plain.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+[a-z]*/g) ?? [];
  const capitalized = words.map((word) => word[0].toUpperCase() + word.slice(1).toLowerCase());
  return capitalized.reduce(
    (name, word) => (name && (name + word).length > longestName ? name : name + word),
    '',
  );
}

export class Names {
  readonly #taken = new Set<string>();

  /** A new identifier from the first text that has words in it. `kind` mends one that cannot stand alone. */
  declare(kind: string, ...texts: (string | undefined)[]): string {
    const words = texts.map((text) => pascalCase(text ?? '')).find(Boolean) ?? pascalCase(kind);
    let stem = /^\d/.test(words) ? kind + words : words[0].toLowerCase() + words.slice(1);
    if (reserved.has(stem) || (this.#taken.has(stem) && !words.endsWith(pascalCase(kind))))
      stem += pascalCase(kind);
    let name = stem;
    for (let count = 2; this.#taken.has(name); count++) name = `${stem}${count}`;
    this.#taken.add(name);
    return name;
  }
}
