import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the compiler accepts right paths and values, and refuses wrong ones', () => {
  const { status, stdout } = spawnSync('npx tsc -p test/three/types', { shell: true, encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
});
