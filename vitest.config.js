import { defineConfig } from 'vitest/config';

// These need more than Node, and each has an npm script that sets the mode.
const SUITES = { browser: 'src/**/*.browser.test.ts', native: 'src/**/*.native.test.ts' };

export default defineConfig(({ mode }) => ({
  test: {
    ...(SUITES[mode] ? { include: [SUITES[mode]] } : { include: ['src/**/*.test.ts'], exclude: Object.values(SUITES) }),
    setupFiles: ['src/testing/setup.ts'],
    maxWorkers: '100%',
    isolate: false,
    testTimeout: mode === 'native' ? 900_000 : 120_000,
    hookTimeout: 120_000,
  },
}));
