import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { lock } from 'proper-lockfile';
import { AerobaticsError } from '../../common/errors.js';
import { statOrNull } from './read.js';
import { errorCode } from './system-error.js';
import { STALE_MILLISECONDS } from './temporary.js';
import { cannotWrite, prepareToWrite, targetOf } from './write.js';

/** Together, these retries take slightly longer than STALE_MILLISECONDS, after which a dead process's lock expires. */
const LOCK_RETRIES = { retries: 230, factor: 1, minTimeout: 15, randomize: true };
const MAX_WAITS = 6;

const TOLERANT_FS = {
  ...fs,
  // The lock is a folder. It is removed recursively, because a file manager may have created a file in it.
  rmdir: (path: string, done: fs.NoParamCallback) => fs.rm(path, { recursive: true, force: true }, done),
  // Some network drives refuse to set a file's timestamps. The lock works without them, so errors are ignored.
  utimes: (path: string, accessed: Date, modified: Date, done: () => void) =>
    fs.utimes(path, accessed, modified, () => done()),
};

// Node ignores SIGXFSZ, so a write beyond `ulimit -f` fails with an ordinary error. proper-lockfile's exit hook would
// make the signal fatal unless another listener exists, so an empty listener is added.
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
      // A lock whose timestamp is in the future, due to clock skew, never looks stale. So a lock also counts as
      // abandoned if its timestamp did not change during the retries.
      if (before === dateOf()) fs.rmSync(lockfilePath, { recursive: true, force: true });
    }
  }
  throw new AerobaticsError(
    `cannot write ${target}: it is locked; if no other command is writing it, remove ${lockfilePath}`,
  );
}

/** Runs `update` while holding an inter-process lock on the file. Only other callers of this function respect it. */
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
