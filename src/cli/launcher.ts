// The two installed executables. Grading, under either name, runs from a bundle of its own, to start quickly.
import { join } from 'node:path';
import type * as AerobaticsProgram from './aerobatics-program.js';
import { requireCached } from './code-cache.js';
import type * as GradeProgram from './grade-program.js';

/** Set by the build. */
declare const PROGRAM: 'grade' | 'aerobatics';
declare const BUNDLE_HASH: string;

const COMPLETE = '--get-yargs-completions';

const grading = () => requireCached(join(__dirname, 'grade-bundle.cjs'), BUNDLE_HASH) as typeof GradeProgram;
// eslint-disable-next-line @typescript-eslint/no-require-imports -- import() would start the ES module loader.
const everything = () => require(join(__dirname, 'aerobatics-bundle.cjs')) as typeof AerobaticsProgram;

function launch(args: readonly string[]): Promise<void> {
  const [first, ...rest] = args;
  if (PROGRAM === 'aerobatics') {
    return first === 'grade' ? grading().main('aerobatics grade', rest) : everything().main(args);
  }
  // yargs completes the options of named commands only.
  return first === COMPLETE ? everything().main([COMPLETE, 'aerobatics', ...rest]) : grading().main('grade', args);
}

void launch(process.argv.slice(2));
