import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { typeCheck, writeProject } from '../compile.ts';
import { examplesIn, pages } from './pages.ts';

/** Named after page and line, so that an error says where its example is. */
const examples = [...pages].flatMap(([path, page]) =>
  examplesIn(page).map(({ line, code }) => [`${path.replace(/[\\/]/g, '-')}-${line}.ts`, code]),
);
// An example may well declare something only to show it.
const folder = writeProject(Object.fromEntries(examples), {
  noUnusedLocals: false,
  noUnusedParameters: false,
});
afterAll(() => rmSync(folder, { recursive: true }));

test('no example is overlooked', () => {
  const openings = [...pages.values()].join('\n').match(/```(ts|typescript)\b/g);
  expect(examples).toHaveLength(openings.length);
});

test('the examples pass the strict compiler', () => {
  expect(typeCheck(folder)).toEqual({ output: '', status: 0 });
});

test.concurrent.each(examples)('%s runs in Node', async (file) => {
  const running = promisify(execFile)(process.execPath, ['--import', 'tsx', file], {
    cwd: folder,
    timeout: 50_000,
  });
  // A loop reports its callbacks' errors there, and so does `console.assert`.
  expect((await running).stderr).toBe('');
});
