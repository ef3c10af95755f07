// Files written whole or not at all.
import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { AerobaticsError } from '../../common/errors.js';
import { fileIdOf, pause, statOrNull, type STANDARD_INPUT } from './read.js';
import { errorCode, reasonOf } from './system-error.js';
import { removeTemporary, temporaryPathIn } from './temporary.js';

const RENAME_ATTEMPTS = 40;
const RENAME_RETRY_MILLISECONDS = 50;

export function cannotWrite(path: string, error: unknown): AerobaticsError {
  return error instanceof AerobaticsError ? error : new AerobaticsError(`cannot write ${path}: ${reasonOf(error)}`);
}

/** Makes the folder if need be. Windows refuses to make a drive's root, even though it exists. */
export function prepareFolder(folder: string, wanted = folder): void {
  try {
    if (!statOrNull(folder)?.isDirectory()) mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw cannotWrite(wanted, error);
  }
}

/** Makes the folder of `path`. Renaming onto a device, such as /dev/null, would replace the device. */
export function prepareToWrite(path: string): void {
  if (statOrNull(path)?.isFile() === false || /[\\/]$/.test(path)) {
    throw new AerobaticsError(`cannot write ${path}: it is a folder or a device, not a file`);
  }
  prepareFolder(dirname(path), path);
}

/** The file that a write to `path` changes. A link is followed even where nothing is yet. */
export function targetOf(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    if (errorCode(error) === 'ELOOP') throw error;
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? targetOf(resolve(realpathSync(dirname(path)), readlinkSync(path))) : resolve(path);
  }
}

function renamePatiently(from: string, to: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      return renameSync(from, to);
    } catch (error) {
      // Windows refuses while another program, such as an editor or a virus scanner, has the file open.
      if (attempt === RENAME_ATTEMPTS || !['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '')) throw error;
      pause(RENAME_RETRY_MILLISECONDS);
    }
  }
}

function writeDraft(draft: string, data: string | Uint8Array, mode: number | undefined, replaced: Stats | null): void {
  const descriptor = openSync(draft, 'wx', mode);
  try {
    // Unlike writeSync, this goes on after a short write, and so meets the error behind it.
    writeFileSync(descriptor, data);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  if (replaced === null) return;
  try {
    chmodSync(draft, mode ?? replaced.mode);
    chownSync(draft, replaced.uid, replaced.gid);
  } catch {
    // Not every user may give a file away, and not every file system has permissions.
  }
}

/** On any failure the file that was there stays as it is. A link is followed, and stays a link. */
export function writeWhole(path: string, data: string | Uint8Array, mode?: number): void {
  prepareToWrite(path);
  const replaced = statOrNull(path);
  let draft: string | undefined;
  try {
    const target = targetOf(path);
    draft = temporaryPathIn(dirname(target));
    writeDraft(draft, data, mode, replaced);
    renamePatiently(draft, target);
  } catch (error) {
    if (draft) removeTemporary(draft);
    throw cannotWrite(path, error);
  }
}

/** Throws if the destination is, under any name, one of the files that the command reads. */
export function refuseToWriteOverSources(
  sources: Iterable<string | typeof STANDARD_INPUT | null>,
  destinations: readonly string[],
): void {
  const existing = new Map(destinations.map((path) => [fileIdOf(path), path]));
  existing.delete(null);
  if (existing.size === 0) return;
  for (const source of new Set(sources)) {
    const path = source !== null && existing.get(fileIdOf(source));
    if (path) throw new AerobaticsError(`cannot write ${path}: it is one of the files to be read; choose another -o`);
  }
}
