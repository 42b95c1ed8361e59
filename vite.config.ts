import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative URLs let the built site live under any sub-path.
  base: './',
  publicDir: false,
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 60_000,
    execArgv: ['--expose-gc'],
  },
});
