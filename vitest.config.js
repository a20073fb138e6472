import { defineConfig } from 'vitest/config';

export default defineConfig({
  oxc: { include: /\.c?ts$/ },
  test: {
    include: ['test/**/*.test.js'],
    setupFiles: ['test/support/setup.js'],
    // Many tests wait for git or npm, so even two cores can run two at once.
    maxWorkers: '100%',
    testTimeout: 900_000,
    hookTimeout: 300_000,
  },
});
