import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../compile.ts';

const inDocs = readdirSync(join(root, 'docs'), { recursive: true }).map((path) => join('docs', path));

/** The text of every page of the manual, by its path from the project's root. */
export const pages = new Map(
  ['README.md', ...inDocs.filter((path) => path.endsWith('.md')).sort()].map((path) => [
    path,
    readFileSync(join(root, path), 'utf8'),
  ]),
);

const fence = /^([ \t]*)(`{3,})(\w*).*\r?\n([\s\S]*?)^\1\2\r?$/gm;

/** A page's TypeScript examples, each with the line of its opening fence. */
export function examplesIn(page) {
  return [...page.matchAll(fence)]
    .filter((match) => ['ts', 'typescript'].includes(match[3]))
    .map((match) => ({ line: page.slice(0, match.index).split('\n').length, code: match[4] }));
}

export function withoutBlocks(page) {
  return page.replace(fence, '');
}
