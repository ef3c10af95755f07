// The installed executables. Each runs the bundle from V8's code cache, since compiling it takes longer than grading.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as programs from './programs.js';

/** Set by the build. */
declare const PROGRAM: keyof typeof programs;
declare const BUNDLE_HASH: string;

const bundlePath = join(__dirname, 'cli.cjs');
const cachePath = join(__dirname, `cli-${BUNDLE_HASH}-${process.version}-${process.arch}.cache`);

function unlessItFails<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    // The cache only saves time: a read-only installation works without it.
    return undefined;
  }
}

const cachedData = unlessItFails(() => readFileSync(cachePath));
const source = `(function (module, require, __filename) {${readFileSync(bundlePath, 'utf8')}\n})`;
const script = new Script(source, { filename: bundlePath, cachedData });

if (PROGRAM === 'grade' && (cachedData === undefined || script.cachedDataRejected)) {
  // On exit the cache holds every function that the run compiled.
  process.once('exit', () =>
    unlessItFails(() => {
      const draft = `${cachePath}.${process.pid}`;
      writeFileSync(draft, script.createCachedData());
      renameSync(draft, cachePath);
    }),
  );
}

const bundle = { exports: {} as typeof programs };
(script.runInThisContext() as (...scope: unknown[]) => void)(bundle, require, bundlePath);
void bundle.exports[PROGRAM](process.argv.slice(2));
