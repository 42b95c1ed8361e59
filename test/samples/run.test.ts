import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

test.each([
  ['true cases', '÷ 0061 × 0301 ÷ 0062 ÷ # a comment', 0, '1 cases'],
  ['a false case', '# a comment\n÷ 0061 × 0062 ÷', 1, 'line 2'],
  ['no cases', '# a comment', 1, 'no cases'],
  ['no file', undefined, 1, 'Nothing to check'],
])('the runner, given a sub-folder with %s', (_, content, status, message) => {
  const folder = mkdtempSync(join(tmpdir(), 'samples-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'unicode'));
  if (content) writeFileSync(join(folder, 'unicode', 'GraphemeBreakTest.txt'), content);
  const run = spawnSync(process.execPath, ['--import', 'tsx', 'test/samples/run.ts', folder], {
    encoding: 'utf8',
  });
  expect(run.stdout + run.stderr).toContain(message);
  expect(run.status).toBe(status);
});
