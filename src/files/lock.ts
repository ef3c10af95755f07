import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { lock } from 'proper-lockfile';
import { statOrNull } from './read.js';
import { cannotWrite, prepareToWrite } from './write.js';

// A lock is held for milliseconds, so one this old was left by a process that died.
const STALE_LOCK_MILLISECONDS = 5000;
const LOCK_RETRIES = { retries: 600, factor: 1, minTimeout: 15, randomize: true };

// Node ignores this signal, so that a write past `ulimit -f` is an error. The lock's exit hook would make it fatal
// unless someone else listens.
if (process.platform !== 'win32') process.on('SIGXFSZ', () => {});

/** Runs `update` while no other process that uses this function can touch the file. */
export async function whileLocked<T>(path: string, update: () => T | Promise<T>): Promise<T> {
  prepareToWrite(path);
  try {
    const target = statOrNull(path) ? realpathSync(path) : resolve(path);
    const release = await lock(target, {
      realpath: false,
      lockfilePath: join(dirname(target), `.${basename(target)}.lock`),
      stale: STALE_LOCK_MILLISECONDS,
      retries: LOCK_RETRIES,
      // Thrown from a timer, this would end the process; the write itself is atomic either way.
      onCompromised: () => {},
    });
    try {
      return await update();
    } finally {
      await release().catch(() => {});
    }
  } catch (error) {
    throw cannotWrite(path, error);
  }
}
