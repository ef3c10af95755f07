import { createRequire } from 'node:module';
import { AerobaticsError } from '../../common/errors.js';

/** The path of a file that the solver loads at run time. A user's bundler does not copy these files. */
export function builtFile(name: 'kernel.wasm' | 'worker.js'): string {
  try {
    return createRequire(import.meta.url).resolve(`#dist/${name}`);
  } catch (cause) {
    throw new AerobaticsError(
      `the solver cannot find its file dist/${name}; if you use a bundler, mark aerobatics-grader as external`,
      { cause },
    );
  }
}
