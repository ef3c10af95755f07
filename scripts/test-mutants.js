// `npm run test:mutants [FILE...]`: plants faults with Stryker, and lists those that the tests of the same folder miss.
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { npm, ROOT } from './lib/project.js';

const STRYKER = ['@stryker-mutator/core@9.6', '@stryker-mutator/vitest-runner@9.6'];
const TRUSTED_CODE = [
  'src/{task,format,grade,files/pairing,workflows/best}/*.ts',
  'src/solve/proof/{*-certificate,simple-bound,exact-*}.ts',
];

const given = process.argv.slice(2);
const files = globSync(given.length > 0 ? given : TRUSTED_CODE, { ignore: '**/*.test.ts' });
if (files.length === 0) throw new Error(`No source file matches ${given.join(' ')}`);

// Stryker is large, and few people need it, so it is installed here and is no dependency.
npm(['install', '--no-save', '--ignore-scripts', ...STRYKER], { cwd: ROOT });
const { Stryker } = await import('@stryker-mutator/core');

for (const folder of new Set(files.map(posix.dirname))) {
  await new Stryker({
    mutate: files.filter((file) => posix.dirname(file) === folder),
    testRunner: 'vitest',
    // With Stryker's own `testFiles`, a fault in a constant is never switched on, and so seems to survive.
    vitest: { dir: folder, configFile: 'scripts/lib/own-tests.config.js' },
    reporters: ['clear-text'],
    clearTextReporter: { logTests: false, reportTests: false },
  }).runMutationTest();
}
