import { checkText } from './checks.ts';

/** The one object for a text: compare it with `===`, or use it as the key of a `WeakMap`. */
export interface UniqueString {
  readonly text: string;
  toString(): string;
}

// The table is shared, but carries nothing between its users: entries are frozen, and go when unused.
const table = new Map<string, WeakRef<UniqueString>>();
const sweeper = /* @__PURE__ */ new FinalizationRegistry<string>((text) => {
  if (!table.get(text)?.deref()) table.delete(text);
});

/** The same frozen object for the same text, for as long as anyone holds it. */
export function uniqueString(text: string): UniqueString {
  const known = table.get(checkText(text))?.deref();
  if (known) return known;
  const unique = Object.freeze({ text, toString: (): string => text });
  table.set(text, new WeakRef(unique));
  sweeper.register(unique, text);
  return unique;
}

/** The registered symbol for the text. Like an Erlang atom, it is the same everywhere in the program. */
export function asAtom(text: string): symbol {
  return Symbol.for(checkText(text));
}
