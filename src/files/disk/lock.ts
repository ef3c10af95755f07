import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { lock } from 'proper-lockfile';
import { AerobaticsError } from '../../common/errors.js';
import { statOrNull } from './read.js';
import { errorCode } from './system-error.js';
import { STALE_MILLISECONDS } from './temporary.js';
import { cannotWrite, prepareToWrite, targetOf } from './write.js';

/** All the retries together take a little longer than a lock needs to become stale. */
const LOCK_RETRIES = { retries: 230, factor: 1, minTimeout: 15, randomize: true };
const MAX_WAITS = 6;

const TOLERANT_FS = {
  ...fs,
  // The lock is a folder, into which a file browser may have put a file of its own.
  rmdir: (path: string, done: fs.NoParamCallback) => fs.rm(path, { recursive: true, force: true }, done),
  // Some network drives refuse to set a file's time. The lock works without it.
  utimes: (path: string, accessed: Date, modified: Date, done: () => void) =>
    fs.utimes(path, accessed, modified, () => done()),
};

// Node ignores this signal, so that a write past `ulimit -f` is an ordinary error. proper-lockfile's exit hook would
// make the signal fatal, unless it has another listener.
if (process.platform !== 'win32') process.on('SIGXFSZ', () => {});

async function acquire(target: string): Promise<() => Promise<void>> {
  const lockfilePath = join(dirname(target), `.${basename(target)}.lock`);
  const dateOf = () => statOrNull(lockfilePath)?.mtimeMs;
  for (let wait = 0; wait < MAX_WAITS; wait++) {
    const before = dateOf();
    try {
      return await lock(target, {
        realpath: false,
        lockfilePath,
        stale: STALE_MILLISECONDS,
        retries: LOCK_RETRIES,
        fs: TOLERANT_FS,
        // By default a lost lock throws from a timer, which would end the process, perhaps in the middle of a write.
        onCompromised: () => {},
      });
    } catch (error) {
      if (before === undefined && errorCode(error) !== 'ELOCKED') throw error;
      if (errorCode(error) !== 'ELOCKED') break;
      // A lock that was dated by a clock that runs ahead never looks old. It is dead too if its date has not changed
      // while we waited.
      if (before === dateOf()) fs.rmSync(lockfilePath, { recursive: true, force: true });
    }
  }
  throw new AerobaticsError(
    `cannot write ${target}: it is locked; if no other command is writing it, remove ${lockfilePath}`,
  );
}

/** Runs `update` while no other process that uses this function can touch the file. */
export async function whileLocked<T>(path: string, update: () => T | Promise<T>): Promise<T> {
  prepareToWrite(path);
  try {
    const release = await acquire(targetOf(path));
    try {
      return await update();
    } finally {
      await release().catch(() => {});
    }
  } catch (error) {
    throw cannotWrite(path, error);
  }
}
