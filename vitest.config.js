import { defineConfig } from 'vitest/config';

// These need more than Node, and each has an npm script that sets the mode.
const SUITES = { browser: '**/*.browser.test.ts', native: '**/*.native.test.ts' };

// `npm run test:quick` leaves out the tests that start many processes or the solver's threads, write many folders, or wait for a lock.
const SLOW = [
  '{cli,run,judges,files/disk}/**',
  'workflows/run/{guard,own-files,run-cases}.test.ts',
  'release.test.ts',
  'solve/solve.test.ts',
  'workflows/grade/search-laws.test.ts',
];

function filesFor(mode) {
  if (mode === 'firefox') return { include: [SUITES.browser], provide: { browser: 'firefox' } };
  if (SUITES[mode]) return { include: [SUITES[mode]] };
  return { include: ['**/*.test.ts'], exclude: [...Object.values(SUITES), ...(mode === 'quick' ? SLOW : [])] };
}

export default defineConfig(({ mode }) => ({
  test: {
    dir: 'src',
    ...filesFor(mode),
    setupFiles: ['src/testing/setup.ts'],
    maxWorkers: '100%',
    isolate: false,
    chaiConfig: { truncateThreshold: 400 },
    testTimeout: mode === 'native' ? 900_000 : 120_000,
    hookTimeout: 120_000,
  },
}));
