// Writes files so that a failed write leaves the previous contents intact.
import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  writeFileSync,
  writeSync,
  type Stats,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { AerobaticsError } from '../../common/errors.js';
import { factsOf, type Note } from '../../format/note.js';
import { pause, readPart, statOrNull } from './read.js';
import { errorCode, reasonOf } from './system-error.js';
import { removeTemporary, temporaryPathIn } from './temporary.js';
import { fileNote } from '../notes.js';

const ATTEMPTS = 40;
const RETRY_MILLISECONDS = 50;

class WriteError extends AerobaticsError {
  constructor(
    readonly file: string,
    readonly reason: string,
  ) {
    super(`cannot write ${file}: ${reason}`);
  }
}

export function cannotWrite(path: string, error: unknown): AerobaticsError {
  return error instanceof AerobaticsError ? error : new WriteError(path, reasonOf(error));
}

/** Turns a write error into a warning, for a write whose failure should not stop the command. */
export function failureNote(path: string, error: unknown, advice = ''): Note {
  const { file, reason } = error instanceof WriteError ? error : { file: path, reason: reasonOf(error) };
  return fileNote('unwritten', factsOf({ file, line: null, message: reason + advice }));
}

/** Ensures that the folder exists and is writable. It checks first, as mkdir fails on a Windows drive's root. */
export function prepareFolder(folder: string, wanted = folder): void {
  try {
    if (!statOrNull(folder)?.isDirectory()) mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw cannotWrite(wanted, error);
  }
}

/**
 * Creates the parent folder of `path`, and throws if `path` is a folder or a device. Renaming a file onto a device,
 * such as /dev/null, would replace the device.
 */
export function prepareToWrite(path: string): void {
  if (statOrNull(path)?.isFile() === false || /[\\/]$/.test(path)) {
    throw new WriteError(path, 'it is a folder or a device, not a file');
  }
  prepareFolder(dirname(path), path);
}

/** Returns the real path that a write to `path` would change. It follows symbolic links, even dangling ones. */
export function targetOf(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    if (errorCode(error) === 'ELOOP') throw error;
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? targetOf(resolve(realpathSync(dirname(path)), readlinkSync(path))) : resolve(path);
  }
}

/** Retries an action that is denied, as happens on Windows while an editor or virus scanner has the file open. */
function retryWhileBusy<Result>(act: () => Result): Result {
  for (let attempt = 1; ; attempt++) {
    try {
      return act();
    } catch (error) {
      if (attempt === ATTEMPTS || !['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '')) throw error;
      pause(RETRY_MILLISECONDS);
    }
  }
}

function writeDraft(draft: string, data: string | Uint8Array, mode: number | undefined, replaced: Stats | null): void {
  const descriptor = openSync(draft, 'wx', mode);
  try {
    // Unlike writeSync, writeFileSync continues after a partial write, so an error such as a full disk is thrown.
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
    // Copying the mode and owner is optional: chown may be forbidden, and some file systems have no permissions.
  }
}

/** Writes a file atomically, by renaming a temporary file over it. For a symbolic link, its target is replaced. */
export function writeAtomically(path: string, data: string | Uint8Array, mode?: number): void {
  prepareToWrite(path);
  const replaced = statOrNull(path);
  let draft: string | undefined;
  try {
    const target = targetOf(path);
    const finished = temporaryPathIn(dirname(target));
    draft = finished;
    writeDraft(finished, data, mode, replaced);
    retryWhileBusy(() => renameSync(finished, target));
  } catch (error) {
    if (draft) removeTemporary(draft);
    throw cannotWrite(path, error);
  }
}

function writeFromStart(descriptor: number, bytes: Uint8Array): void {
  let done = 0;
  while (done < bytes.length) done += writeSync(descriptor, bytes, done, bytes.length - done, done);
}

/**
 * Overwrites a small file without renaming, and restores its bytes on failure. Use it if another program may have the
 * file open, because after a rename that program would write to a deleted file.
 */
export function writeInPlace(path: string, data: string | Uint8Array): void {
  prepareToWrite(path);
  const bytes = Buffer.from(data);
  const earlier = readPart(path, 0, bytes.length);
  let descriptor: number | undefined;
  let earlierSize = 0;
  try {
    descriptor = retryWhileBusy(() => openSync(path, constants.O_WRONLY | constants.O_CREAT));
    earlierSize = fstatSync(descriptor).size;
    writeFromStart(descriptor, bytes);
    if (earlierSize > bytes.length) ftruncateSync(descriptor, bytes.length);
    fsyncSync(descriptor);
  } catch (error) {
    if (descriptor !== undefined) undoWrite(descriptor, earlier ?? Buffer.alloc(0), earlierSize);
    if (descriptor !== undefined && earlier === null) removeTemporary(targetOf(path));
    throw cannotWrite(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function undoWrite(descriptor: number, start: Uint8Array, size: number): void {
  try {
    ftruncateSync(descriptor, size);
    writeFromStart(descriptor, start);
  } catch {
    // If restoring fails too, it fails at the offset where the write did, and the bytes after that were never changed.
  }
}
