/** The names in a generated module: what it imports, and the identifiers made from users' names. */
import { list } from './syntax.ts';

const keywords = `abstract any arguments as async await boolean break case catch class const continue debugger
  declare default delete do else enum eval export extends false finally for function if implements import in
  instanceof interface let module namespace new null number of package private protected public return static
  string super switch this throw true try type typeof undefined var void while with yield`;
/** Every lower-case name that generated code imports or declares for itself. */
const ownNames = `bezier copy createGroup cue disposeTree each easeBackOut easeBounceOut easeElasticOut
  headStarts index instance loop objects oscillateSinusoidally pace random repeatLinearly timer vary`;

const installed = ['three', 'tickwork'];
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

export class Scope {
  readonly #reserved = new Set(`${keywords} ${ownNames}`.split(/\s+/));
  readonly #taken = new Set<string>();
  readonly #imports = new Map<string, Set<string>>();
  /** Types and functions that the module declares after its main function. */
  readonly helpers = new Set<string>();

  /** A new identifier from the first text that has words in it. `kind` mends one that cannot stand alone. */
  declare(kind: string, ...texts: (string | undefined)[]): string {
    const words = texts.map((text) => pascalCase(text ?? '')).find(Boolean) ?? pascalCase(kind);
    let stem = /^\d/.test(words) ? kind + words : words[0].toLowerCase() + words.slice(1);
    if (this.#reserved.has(stem) || this.#taken.has(stem)) {
      if (!words.endsWith(pascalCase(kind)) || this.#reserved.has(stem)) stem += pascalCase(kind);
    }
    let name = stem;
    for (let count = 2; this.#taken.has(name); count++) name = `${stem}${count}`;
    this.#taken.add(name);
    return name;
  }

  /** Imports `name`, `type Name` or `default name`, and gives the identifier. */
  use(source: string, specifier: string): string {
    this.#imports.set(source, (this.#imports.get(source) ?? new Set<string>()).add(specifier));
    return specifier.replace(/^\w+ /, '');
  }

  /** The import lines, after a note on the packages that a Tickwork project may not have yet. */
  imports(): string[] {
    const sources = [...this.#imports].sort(([a], [b]) => a.localeCompare(b, 'en'));
    const extras = sources
      .map(([source]) => source)
      .filter((name) => !installed.includes(name.split('/')[0]));
    const types = extras.includes('d3-ease') ? ' && npm install -D @types/d3-ease' : '';
    const note = extras.length > 0 ? [`// For the curves: npm install ${extras.join(' ')}${types}`] : [];
    return [...note, ...sources.map(([source, specifiers]) => importLine(source, [...specifiers]))];
  }
}

function importLine(source: string, specifiers: string[]): string {
  const from = `from '${source}';`;
  if (specifiers[0].startsWith('default ')) return `import ${specifiers[0].replace('default ', '')} ${from}`;
  const bare = (specifier: string): string => specifier.replace('type ', '');
  specifiers.sort((a, b) => bare(a).localeCompare(bare(b), 'en'));
  return specifiers.every((specifier) => specifier.startsWith('type '))
    ? list('import type {', specifiers.map(bare), `} ${from}`)
    : list('import {', specifiers, `} ${from}`);
}
