import { deepStrictEqual } from 'node:assert';
import { cpus } from 'node:os';
import * as t from '../../src/text/index.ts';

const SMALL = 250_000;
const LARGE = 1_000_000;
const ROUNDS = 3;
const SLOWEST_MS = 1000;
/** Four times the input takes 4 times as long if linear and 16 if quadratic. The slack is for the collector. */
const STEEPEST_GROWTH = 10;
/** Below this, growth is mostly noise. */
const MEASURABLE_MS = 20;

/** For an input of n graphemes: the work to time, and what it must give. */
type Case = (n: number) => [work: () => unknown, expected: unknown];

/** Ten graphemes: accents, emoji, a flag, Hebrew, Japanese and two spaces. */
const TEN = 'ae\u0301🌎 👨‍👩‍👧🇫🇷ש日 z';

/** Joining an array gives a flat string, so that no timing includes flattening a rope. */
const times = (text: string, count: number): string => Array(count).fill(text).join('');

const on =
  (make: (n: number) => string) =>
  (work: (text: string, n: number) => unknown, expected: (n: number) => unknown): Case =>
  (n) => {
    const text = make(n);
    return [() => work(text, n), expected(n)];
  };
const mixed = on((n) => times(TEN, n / 10));
const allA = on((n) => times('a', n));

class PlainLexer extends t.Lexer {
  protected fillTokens(): void {}
}

function lastColumn(source: string): number {
  const lexer = new PlainLexer(source);
  while (lexer.peek().kind !== 'end') lexer.nextToken();
  return lexer.peek().column;
}

const CASES: Record<string, Case> = {
  length: mixed(t.length, (n) => n),
  'at, the last': mixed(t.at, () => 'z'),
  reverse: mixed(
    (text) => t.reverse(text)[0],
    () => 'z',
  ),
  words: mixed(
    (text) => t.words(text).length,
    (n) => n / 5 + 1,
  ),
  select: mixed(
    (text) => t.length(t.select(text, t.isAlpha)),
    (n) => n / 2,
  ),
  toTitle: mixed(
    (text) => t.toTitle(text).at(-1),
    () => 'Z',
  ),
  split: mixed(
    (text) => t.split(text, '🌎').length,
    (n) => n / 10 + 1,
  ),
  endsWith: mixed(
    (text) => t.endsWith(text, TEN),
    () => true,
  ),
  'indexOf a…ab in a…a': allA(
    (text, n) => t.indexOf(text, `${text.slice(n / 2)}b`),
    () => undefined,
  ),
  'indexOf a…aba…a in a…a': allA(
    (text, n) => t.indexOf(text, `${text.slice(0, n / 4)}b${text.slice(0, n / 4)}`),
    () => undefined,
  ),
  'indexOf flags that match only across flags': on((n) => times('🇫🇷', n))(
    (text, n) => t.indexOf(text, text.slice(2, 2 + n)),
    () => undefined,
  ),
  'replaceAll e, always under an accent': on((n) => times('e\u0301', n))(
    (text) => t.replaceAll(text, 'e', 'x') === text,
    () => true,
  ),
  'replaceAll, every grapheme': allA(
    (text) => t.replaceAll(text, 'a', 'bc').length,
    (n) => 2 * n,
  ),
  'split, every grapheme': allA(
    (text) => t.split(text, 'a').length,
    (n) => n + 1,
  ),
  'componentsSeparatedBy, all empty': allA(
    (text) => t.componentsSeparatedBy(text, 'a', { excludeEmpty: true }).length,
    () => 0,
  ),
  'search in one enormous grapheme': on((n) => `e${times('\u0301', n)}`)(
    (text, n) => t.indexOf(text, text.slice(n / 2)),
    () => undefined,
  ),
  'trim, spaces inside': on((n) => `a${times(' ', n)}a `)(
    (text) => t.trim(text).length,
    (n) => n + 2,
  ),
  'integerValue, zeros': on((n) => times('0', n))(
    (text) => t.integerValue(text).actualLength,
    (n) => n,
  ),
  'Lexer, one line of words': on((n) => times('word 12.5 ', n / 10))(lastColumn, (n) => n + 1),
  'decodeText, bad last byte': (n) => {
    const bytes = Buffer.concat([Buffer.from(times(TEN, n / 10)), Buffer.of(0xff)]);
    return [() => t.decodeText(bytes).encoding, 'windows-1252'];
  },
};

function medianMs([work, expected]: ReturnType<Case>): number {
  deepStrictEqual(work(), expected);
  const rounds = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return rounds.sort((a, b) => a - b)[ROUNDS >> 1];
}

function renderMs(source: string, object: object, expectedLength: number, count: number): number {
  const template = t.compileTemplate(source);
  const work = (): number => {
    let text = '';
    for (let n = 0; n < count; n++) text = template.render(object);
    return t.length(text);
  };
  return medianMs([work, expectedLength]) / count;
}

console.log(`Node ${process.versions.node}, ${cpus()[0].model}, median of ${ROUNDS}\n`);
console.log('| Work | 250,000 graphemes, ms | 1,000,000 graphemes, ms |\n|---|--:|--:|');
for (const [name, prepare] of Object.entries(CASES)) {
  const small = medianMs(prepare(SMALL));
  const large = medianMs(prepare(LARGE));
  console.log(`| ${name} | ${small.toFixed(0)} | ${large.toFixed(0)} |`);
  if (large > SLOWEST_MS || (large > MEASURABLE_MS && large / small > STEEPEST_GROWTH)) {
    console.error(`"${name}" takes over ${SLOWEST_MS} ms, or grows more than ${STEEPEST_GROWTH} times.`);
    process.exitCode = 1;
  }
}

const cube = { name: 'cube', position: { x: Math.PI } };
const usual = renderMs('{name | uppercase}  x {position.x | fixed 2 | padLeft 6}', cube, 14, 50_000);
const longest = { name: times(`e${times('\u0301', 15)}`, 1000) };
const heavy = renderMs(`{name${' | replaceAll "x" name | toTitle | reverse'.repeat(33)}}`, longest, 1000, 3);
console.log(`\nA label with two fields and three filters: ${(usual * 1000).toFixed(1)} µs`);
console.log(`A label at every limit at once: ${heavy.toFixed(0)} ms`);
