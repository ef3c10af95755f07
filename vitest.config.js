import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const manifest = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

// These need more than Node, and each has an npm script that sets the mode.
const SUITES = { browser: '**/*.browser.test.ts', native: '**/*.native.test.ts' };

// What can differ on Windows: the disk, paths, processes and the solver's threads.
const ON_WINDOWS = [
  '{files/disk,files/source,process,best,commands/run,commands/solve,solve/threads}/*.test.ts',
  'commands/{overwriting,pack/command}.test.ts',
  'release.test.ts',
];

function filesFor(mode) {
  if (mode === 'firefox') return { include: [SUITES.browser] };
  if (SUITES[mode]) return { include: [SUITES[mode]] };
  return { include: mode === 'windows' ? ON_WINDOWS : ['**/*.test.ts'], exclude: Object.values(SUITES) };
}

export default defineConfig(({ mode }) => ({
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
  test: {
    dir: 'src',
    ...filesFor(mode),
    provide: { browser: mode === 'firefox' ? 'firefox' : 'chromium', isThorough: mode === 'thorough' },
    setupFiles: ['src/testing/setup.ts'],
    maxWorkers: '100%',
    isolate: false,
    chaiConfig: { truncateThreshold: 400 },
    testTimeout: mode === 'native' ? 900_000 : 120_000,
    hookTimeout: 120_000,
  },
}));
