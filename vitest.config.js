import { defineConfig } from 'vitest/config';

const BROWSER_TESTS = ['src/**/*.browser.test.ts'];

export default defineConfig(({ mode }) => ({
  test: {
    ...(mode === 'browser' ? { include: BROWSER_TESTS } : { include: ['src/**/*.test.ts'], exclude: BROWSER_TESTS }),
    setupFiles: ['src/testing/setup.ts'],
    maxWorkers: '100%',
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
