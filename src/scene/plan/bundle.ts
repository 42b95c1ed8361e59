/** A timeline moves the members of one `each` far faster than it does as many entries. */
import { groupBy, keyOf } from '../lookup.ts';
import { wholeOf } from '../properties.ts';
import type { Entry } from './entries.ts';
import type { End, EntryOptions, PacedOptions } from './options.ts';

export type Bundle = Omit<Entry, 'options'> & { readonly options: PacedOptions };

/** All that the members of an `each` must have in common. */
function likenessOf({ timer, path, options }: Entry): string {
  const { at, skip, cut = Infinity, duration, blend, from, to, by } = options;
  const given = [from, to, by, duration].map((option) => option !== undefined);
  return [timer.id, path, blend, given, skip && at.toFixed(9), (at + cut).toFixed(9)].join();
}

function asOne(entries: readonly Entry[]): Bundle {
  const all = entries.map(({ options }) => options);
  const [first] = all;
  const ends = (field: 'from' | 'to' | 'by'): EntryOptions['to'] =>
    first[field] === undefined ? undefined : (member) => all[member][field] as End;
  // When each would have begun, had it skipped nothing.
  const starts = all.map(({ at, skip = 0 }) => at - skip);
  const earliest = Math.min(...starts);
  const at = first.skip ? first.at : earliest;
  const options: PacedOptions = {
    ...first,
    at,
    skip: at - earliest,
    cut: first.cut === undefined ? undefined : first.at - at + first.cut,
    delay: (member) => starts[member] - earliest,
    duration: first.duration && ((member) => all[member].duration as number),
    from: ends('from'),
    to: ends('to'),
    by: ends('by'),
  };
  return { ...entries[0], members: entries, options };
}

/** Joins the entries of several copies where they are alike. Those on one value keep their order. */
export function bundle(entries: readonly Entry[]): Bundle[] {
  const turns: Entry[][] = [];
  for (const onValue of groupBy(entries, (entry) => keyOf(wholeOf(entry))).values()) {
    for (const [turn, entry] of onValue.entries()) {
      turns[turn] ??= [];
      turns[turn].push(entry);
    }
  }
  return turns.flatMap((inTurn) => [...groupBy(inTurn, likenessOf).values()].map(asOne));
}
