import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.test.ts'],
    exclude: ['**/*.browser.test.ts'],
    setupFiles: ['scripts/lib/test-setup.js'],
    testTimeout: 60_000,
  },
});
