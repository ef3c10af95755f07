// Files written whole or not at all.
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

/** For a failed write that does not stop the command. */
export function failureNote(path: string, error: unknown, advice = ''): Note {
  const { file, reason } = error instanceof WriteError ? error : { file: path, reason: reasonOf(error) };
  return fileNote('unwritten', factsOf({ file, line: null, message: reason + advice }));
}

/**
 * Makes the folder if it does not exist. It looks first, since Windows refuses to make a drive's root even though that
 * exists.
 */
export function prepareFolder(folder: string, wanted = folder): void {
  try {
    if (!statOrNull(folder)?.isDirectory()) mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw cannotWrite(wanted, error);
  }
}

/**
 * Makes the folder of `path`, and refuses a path that is no plain file. Renaming a file onto a device, such as
 * /dev/null, would replace the device.
 */
export function prepareToWrite(path: string): void {
  if (statOrNull(path)?.isFile() === false || /[\\/]$/.test(path)) {
    throw new WriteError(path, 'it is a folder or a device, not a file');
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

/**
 * Tries an action again for a while if it is refused. Windows refuses while another program, such as an editor or a
 * virus scanner, has the file open.
 */
function patiently<Result>(act: () => Result): Result {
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
    const finished = temporaryPathIn(dirname(target));
    draft = finished;
    writeDraft(finished, data, mode, replaced);
    patiently(() => renameSync(finished, target));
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
 * For a small file that another program may hold open. After a rename, that program would write into a file that no
 * longer has a name. On a failure the earlier bytes are written back.
 */
export function writeInPlace(path: string, data: string | Uint8Array): void {
  prepareToWrite(path);
  const bytes = Buffer.from(data);
  const earlier = readPart(path, 0, bytes.length);
  let descriptor: number | undefined;
  let earlierSize = 0;
  try {
    descriptor = patiently(() => openSync(path, constants.O_WRONLY | constants.O_CREAT));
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
    // If this fails too, it stops where the first write stopped, and the bytes beyond that are unchanged.
  }
}
