import { defineConfig } from 'vitest/config';

/** The slowest test takes about 20 seconds on an idle machine. */
const TIMEOUT = 120_000 * Number(process.env.SCHEMA_REF_FUZZ || 1);

export default defineConfig({
  oxc: { include: /\.c?ts$/ },
  test: {
    include: ['test/**/*.test.js'],
    globalSetup: ['test/support/global-setup.js'],
    setupFiles: ['test/support/setup.js'],
    // Many tests wait for git or npm, so even two cores can run two at once.
    maxWorkers: '100%',
    // A worker then loads and warms up the source once, not once for each file. Tests must undo their mocks.
    isolate: false,
    testTimeout: TIMEOUT,
    hookTimeout: TIMEOUT,
  },
});
