// Loads a CommonJS bundle from V8's code cache, since compiling it takes longer than grading does.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

function unlessItFails<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    // The cache only saves time: a read-only installation works without it.
    return undefined;
  }
}

/** `hash` must change with the bundle, since V8 compares only its length. */
export function requireCached(bundlePath: string, hash: string): unknown {
  const cachePath = `${bundlePath}.${hash}-${process.version}-${process.arch}.cache`;
  const cachedData = unlessItFails(() => readFileSync(cachePath));
  const source = `(function (module, require, __filename) {${readFileSync(bundlePath, 'utf8')}\n})`;
  const script = new Script(source, { filename: bundlePath, cachedData });

  if (cachedData === undefined || script.cachedDataRejected) {
    // By the exit, the cache holds every function that the run compiled.
    process.once('exit', () =>
      unlessItFails(() => {
        const draft = `${cachePath}.${process.pid}`;
        writeFileSync(draft, script.createCachedData());
        renameSync(draft, cachePath);
      }),
    );
  }

  const bundle = { exports: {} };
  (script.runInThisContext() as (...scope: unknown[]) => void)(bundle, require, bundlePath);
  return bundle.exports;
}
