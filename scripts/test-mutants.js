// `npm run test:mutants [FILE...]`: plants faults with Stryker, and lists those that the tests of the same folder miss.
// Without files it takes TRUSTED_CODE, in about 25 minutes on two cores. A survivor needs a test if it changes a score,
// a file, or a figure in a report. These kinds need none:
// - The result is the same, as when a shortcut is removed.
// - Only the wording of some advice changes, or a mark in a picture moves by a few pixels.
// - The change stops a module from loading. Stryker lists that as a survivor, although every test fails.
// - A command's test would catch it. Those tests lie in another folder. To check, make the change by hand, and run
//   `npm test`.
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { npm, ROOT } from './lib/project.js';

const STRYKER = ['@stryker-mutator/core@9.6', '@stryker-mutator/vitest-runner@9.6'];
const TRUSTED_CODE = [
  'src/{task,format,grade,files/pairing,best}/*.ts',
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
