import { defineConfig } from 'vitest/config';

// These need more than Node, and each has an npm script that sets the mode.
const SUITES = { browser: 'src/**/*.browser.test.ts', native: 'src/**/*.native.test.ts' };

// `npm run test:quick` leaves out the tests that start many processes or the solver's threads, or wait for a lock.
const SLOW = ['src/{cli,run,judges,files/disk,workflows/run}/**', 'src/release.test.ts', 'src/solve/solve.test.ts'];

function filesFor(mode) {
  if (SUITES[mode]) return { include: [SUITES[mode]] };
  return { include: ['src/**/*.test.ts'], exclude: [...Object.values(SUITES), ...(mode === 'quick' ? SLOW : [])] };
}

export default defineConfig(({ mode }) => ({
  test: {
    ...filesFor(mode),
    setupFiles: ['src/testing/setup.ts'],
    maxWorkers: '100%',
    isolate: false,
    testTimeout: mode === 'native' ? 900_000 : 120_000,
    hookTimeout: 120_000,
  },
}));
