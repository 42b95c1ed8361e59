import fc from 'fast-check';

/** A text with a few pieces cut out, copied or put in. */
export function mutationsOf(text: string, pieces: string[]) {
  const edit = fc.record({
    at: fc.noBias(fc.nat(text.length)),
    cut: fc.nat(6),
    insert: fc.oneof(
      fc.constant(''),
      fc.constantFrom(...pieces),
      fc.string({ unit: 'binary', maxLength: 2 }),
      fc.nat(text.length).map((from) => text.slice(from, from + 20)),
    ),
  });
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((now, { at, cut, insert }) => now.slice(0, at) + insert + now.slice(at + cut), text),
    );
}
