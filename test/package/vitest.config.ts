import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because these install packages and take minutes.
export default defineConfig({
  test: {
    include: ['test/package/*.spec.ts'],
    testTimeout: 300_000,
    hookTimeout: 600_000,
    reporters: 'verbose',
  },
});
