// Temporary files and folders. Each name identifies its process, so that a killed command's files can be deleted later.
import { createHash, randomBytes } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join, basename } from 'node:path';
import { statOrNull, namesIn } from './read.js';
import { errorCode } from './system-error.js';

/** Matches a temporary file's name. It has either a hash of the host name and a process id, or only a UUID. */
const TEMPORARY = /^\.aerobatics-(?:(?<host>[0-9a-f]{8})-(?<pid>\d+)-[0-9a-f]{12}|[0-9a-f-]{36})\.tmp$/;
/** A temporary file from another computer is deleted only at this age, since its process cannot be checked. */
const DAY_IN_MILLISECONDS = 86_400_000;
/** A lock or journal that has not been modified for this long is assumed to belong to a dead process. */
export const STALE_MILLISECONDS = 5000;
const HOST = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
const swept = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}

/** Deletes a temporary file or folder, and never throws. */
export function removeTemporary(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // The path may still be in use, as on Windows by a child process. A later `sweep` will delete it.
  }
}

/** Whether the process that created this temporary file has ended. For another computer's file, its age decides. */
export function isAbandoned(path: string): boolean {
  const owner = TEMPORARY.exec(basename(path))?.groups;
  if (!owner) return false;
  const age = Date.now() - (statOrNull(path)?.mtimeMs ?? Infinity);
  return owner.host === HOST ? !isRunning(Number(owner.pid)) : age > DAY_IN_MILLISECONDS;
}

/** Whether the process that created this temporary file is suspended, as by Ctrl-Z. Always false outside Linux. */
export function isOwnerPaused(path: string): boolean {
  const owner = TEMPORARY.exec(basename(path))?.groups;
  try {
    return owner?.host === HOST && /^State:\s+T/m.test(readFileSync(`/proc/${owner.pid}/status`, 'utf8'));
  } catch {
    return false;
  }
}

function sweep(folder: string): void {
  swept.add(folder);
  const paths = namesIn(folder).map((name) => join(folder, name));
  paths.filter(isAbandoned).forEach(removeTemporary);
}

export function forgetSweptFolders(): void {
  swept.clear();
}

export const temporaryName = () => `.aerobatics-${HOST}-${process.pid}-${randomBytes(6).toString('hex')}.tmp`;

/** Returns an unused temporary path. The first call for a folder also deletes dead processes' temporary files. */
export function temporaryPathIn(folder: string): string {
  if (!swept.has(folder)) sweep(folder);
  return join(folder, temporaryName());
}
