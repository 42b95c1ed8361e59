import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import {
  asList,
  at,
  decodeText,
  drop,
  endsWith,
  fromCodePoints,
  indexOf,
  length,
  lines,
  reverse,
  startsWith,
  take,
  words,
} from '../../../src/text/index.ts';
import type { SampleCheck } from '../check.ts';

/** A case is code points in hexadecimal, with ÷ at each break and × where there is none. */
function graphemesOf(notation: string): string[] {
  return notation
    .split('÷')
    .map((grapheme) => words(grapheme).filter((word) => word !== '×'))
    .filter((codes) => codes.length > 0)
    .map((codes) => fromCodePoints(codes.map((code) => Number(`0x${code}`))));
}

function checkCase(graphemes: string[]): void {
  const text = graphemes.join('');
  deepStrictEqual(asList(text), graphemes);
  deepStrictEqual([length(text), reverse(text)], [graphemes.length, graphemes.toReversed().join('')]);
  graphemes.forEach((grapheme, index) => {
    deepStrictEqual(
      [at(text, index + 1), indexOf(text, grapheme)],
      [grapheme, graphemes.indexOf(grapheme) + 1],
    );
  });
  const breaks = graphemes.map((_, count) => graphemes.slice(0, count).join('').length);
  for (let cut = 0; cut < text.length; cut++) {
    const [before, after] = [text.slice(0, cut), text.slice(cut)];
    const count = breaks.indexOf(cut);
    deepStrictEqual([startsWith(text, before), endsWith(text, after)], [count >= 0, count >= 0]);
    if (count >= 0) deepStrictEqual([take(text, count), drop(text, count)], [before, after]);
  }
}

export const check: SampleCheck = {
  wants: "Unicode's GraphemeBreakTest.txt",
  accepts: (path) => /^GraphemeBreakTest.*\.txt$/.test(basename(path)),
  run(path) {
    let cases = 0;
    for (const [index, line] of lines(decodeText(readFileSync(path)).text).entries()) {
      const notation = line.split('#')[0].trim();
      if (notation === '') continue;
      try {
        checkCase(graphemesOf(notation));
      } catch (error) {
        throw new Error(`line ${index + 1}, ${notation}\n${error}`);
      }
      cases++;
    }
    if (cases === 0) throw new Error('it holds no cases');
    return `${cases} cases split, counted, cut and searched`;
  },
};
