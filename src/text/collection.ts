import { batches, graphemes } from './graphemes.ts';

export type GraphemeTest = (grapheme: string) => boolean;

/** Calls `visit` with each grapheme. This is Beamtalk's `do:`, a reserved word in JavaScript. */
export function forEach(text: string, visit: (grapheme: string) => void): void {
  for (const grapheme of graphemes(text)) visit(grapheme);
}

/** Joins what `change` makes of each grapheme. */
export function collect(text: string, change: (grapheme: string) => string): string {
  return Array.from(batches(text), (batch) => batch.map((grapheme) => change(grapheme)).join('')).join('');
}

/** The graphemes that pass the test, joined. */
export function select(text: string, test: GraphemeTest): string {
  return collect(text, (grapheme) => (test(grapheme) ? grapheme : ''));
}

/** The graphemes that fail the test, joined. */
export function reject(text: string, test: GraphemeTest): string {
  return select(text, (grapheme) => !test(grapheme));
}

/** Folds the graphemes into one value, from the left. */
export function inject<Sum>(text: string, initial: Sum, into: (sum: Sum, grapheme: string) => Sum): Sum {
  let sum = initial;
  for (const grapheme of graphemes(text)) sum = into(sum, grapheme);
  return sum;
}

/** The first grapheme that passes the test; failing that, what `ifNone` returns. */
export function detect<None = undefined>(
  text: string,
  test: GraphemeTest,
  ifNone?: () => None,
): string | None {
  for (const grapheme of graphemes(text)) if (test(grapheme)) return grapheme;
  return ifNone?.() as None;
}

export function anySatisfy(text: string, test: GraphemeTest): boolean {
  return detect(text, test) !== undefined;
}

/** True for the empty string, which has no grapheme to fail. */
export function allSatisfy(text: string, test: GraphemeTest): boolean {
  return !anySatisfy(text, (grapheme) => !test(grapheme));
}

/** Whether one of the graphemes is `element`. For longer text see `includesSubstring`. */
export function includes(text: string, element: string): boolean {
  return anySatisfy(text, (grapheme) => grapheme === element);
}
