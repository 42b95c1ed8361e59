import { join } from 'node:path';
import { mergeConfig } from 'vitest/config';
import base from '../../vite.config.ts';

// Runs tests on the built `tickwork` entry in place of its source.
export default mergeConfig(base, {
  resolve: {
    alias: [
      { find: /^.*\/three\/index\.ts$/, replacement: join(import.meta.dirname, '../../lib/three/index.js') },
    ],
  },
});
