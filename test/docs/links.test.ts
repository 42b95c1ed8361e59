import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../compile.ts';
import { pages, withoutBlocks } from './pages.ts';

/** Inline links, link definitions, and `src` and `href` in HTML. */
const link = /\]\(<?([^\s)>]+)|^\[[^\]]+\]:\s*(\S+)|\b(?:src|href)="([^"]+)"/gm;

/** The fragments that GitHub gives a page's headings. */
function anchorsOf(page) {
  const headings = [...withoutBlocks(page).matchAll(/^#+ (.*)/gm)];
  const slugs = headings.map(([, text]) =>
    text
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, at) => {
    const earlier = slugs.slice(0, at).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

function brokenLinks(path, page) {
  const prose = withoutBlocks(page).replace(/(`+).*?\1/g, '');
  const targets = [...prose.matchAll(link)].map((match) => match.slice(1).find(Boolean));
  return targets.filter((target) => {
    if (/^[a-z]+:/i.test(target)) return false;
    const [file, anchor] = decodeURI(target).split('#');
    const destination = file ? join(dirname(path), file) : path;
    if (destination.startsWith('..') || !existsSync(join(root, destination))) return true;
    return anchor && pages.has(destination) && !anchorsOf(pages.get(destination)).includes(anchor);
  });
}

test.each([...pages])('%s links only to what is there', (path, page) => {
  expect(brokenLinks(path, page)).toEqual([]);
});

test('a missing file or heading is noticed', () => {
  const page =
    '[a](export.md#the-package) [b](export.md#gone) ![c](gone.png) `[d](code)` [e](https://example.com)';
  expect(brokenLinks('docs/page.md', page)).toEqual(['export.md#gone', 'gone.png']);
});
