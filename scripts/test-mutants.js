// `npm run test:mutants [FILE...]`: plants faults with Stryker, and lists those that the quick tests miss.
import { npm, ROOT } from './lib/project.js';

const STRYKER = ['@stryker-mutator/core@9', '@stryker-mutator/vitest-runner@9'];
const TRUSTED_CODE = [
  'src/{task,format,grade,files/pairing,workflows/best}/*.ts',
  'src/solve/proof/{*-certificate,simple-bound,exact-search}.ts',
];

const given = process.argv.slice(2);
// It is large, and few people need it, so it is no dependency.
npm(['install', '--no-save', '--ignore-scripts', ...STRYKER], { cwd: ROOT });
const { Stryker } = await import('@stryker-mutator/core');
// Stryker cannot pass vitest a mode.
process.env.QUICK_TESTS = 'true';
await new Stryker({
  mutate: [...(given.length > 0 ? given : TRUSTED_CODE), '!**/*.test.ts'],
  testRunner: 'vitest',
  reporters: ['clear-text', 'progress-append-only'],
  clearTextReporter: { logTests: false, reportTests: false },
  ignoreStatic: true,
}).runMutationTest();
