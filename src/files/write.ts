// Files written whole or not at all.
import { accessSync, constants, copyFileSync, mkdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { lock } from 'proper-lockfile';
import writeFileAtomic from 'write-file-atomic';
import { toBuffer } from '../format/decode.js';
import { AerobaticsError } from '../format/errors.js';
import { isSameFile } from './folder.js';
import { statOrNull } from './read.js';
import { errorCode, reasonOf } from './system-error.js';

const REPLACED_FOLDER = '.replaced';
// A lock is held for milliseconds, so one this old was left by a process that died.
const STALE_LOCK_MILLISECONDS = 5000;
const LOCK_RETRIES = { retries: 600, factor: 1, minTimeout: 15, randomize: true };

function cannotWrite(path: string, error: unknown): AerobaticsError {
  return error instanceof AerobaticsError ? error : new AerobaticsError(`cannot write ${path}: ${reasonOf(error)}`);
}

/** Makes the folder of `path`. Renaming onto a device, such as /dev/null, would replace the device. */
export function prepareToWrite(path: string): void {
  if (statOrNull(path)?.isFile() === false || /[\\/]$/.test(path)) {
    throw new AerobaticsError(`cannot write ${path}: it is a folder or a device, not a file`);
  }
  try {
    mkdirSync(dirname(path), { recursive: true });
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

export function writeWhole(path: string, data: string | Uint8Array, mode?: number): void {
  prepareToWrite(path);
  try {
    writeFileAtomic.sync(path, toBuffer(data), { mode });
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

/** Throws, before anything is written, if one of the files exists. */
export function refuseToOverwrite(paths: readonly string[]): void {
  const existing = paths.find((path) => statOrNull(path)?.isFile());
  if (existing !== undefined) throw new AerobaticsError(`${existing} exists already; --force replaces it`);
}

export function refuseToReplace(source: string, destination: string): void {
  if (isSameFile(source, destination)) throw new AerobaticsError(`-o ${destination} is one of the files to be read`);
}

/** Copies the file into the folder .replaced beside it, under a name not yet taken, and returns that path. */
export function keepCopy(path: string): string {
  const { dir, name, ext } = parse(path);
  mkdirSync(join(dir, REPLACED_FOLDER), { recursive: true });
  for (let version = 1; ; version++) {
    const copy = join(dir, REPLACED_FOLDER, `${name}.${version}${ext}`);
    try {
      copyFileSync(path, copy, constants.COPYFILE_EXCL);
      return copy;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    }
  }
}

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
