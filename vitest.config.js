import { defineConfig } from 'vitest/config';

// These need more than Node, and each has an npm script that sets the mode.
const SUITES = { browser: 'src/**/*.browser.test.ts', native: 'src/**/*.native.test.ts' };

// `npm run test:quick` leaves out the tests that start many processes, or the solver's threads.
const SLOW = [
  'src/cli/**',
  'src/run/**',
  'src/workflows/run/**',
  'src/judges/**',
  'src/release.test.ts',
  'src/solve/solve.test.ts',
];

export default defineConfig(({ mode }) => ({
  test: {
    ...(SUITES[mode]
      ? { include: [SUITES[mode]] }
      : {
          include: ['src/**/*.test.ts'],
          exclude: [...Object.values(SUITES), ...(mode === 'quick' || process.env.QUICK_TESTS ? SLOW : [])],
        }),
    setupFiles: ['src/testing/setup.ts'],
    maxWorkers: '100%',
    isolate: false,
    testTimeout: mode === 'native' ? 900_000 : 120_000,
    hookTimeout: 120_000,
  },
}));
