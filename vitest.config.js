import { defineConfig } from 'vitest/config';

const BROWSER_TESTS = ['src/**/*.browser.test.ts'];

export default defineConfig(({ mode }) => ({
  test: {
    ...(mode === 'browser' ? { include: BROWSER_TESTS } : { include: ['src/**/*.test.ts'], exclude: BROWSER_TESTS }),
    setupFiles: ['scripts/lib/test-setup.js'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
