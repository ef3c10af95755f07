// Temporary files and folders. Each name tells whose it is, so that what a killed command left can be cleared away.
import { createHash, randomBytes } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join, basename } from 'node:path';
import { statOrNull, namesIn } from './read.js';
import { errorCode } from './system-error.js';

/**
 * Matches the name of a temporary file. Most names give the computer and the process that made the file. One with a
 * UUID gives neither.
 */
const TEMPORARY = /^\.aerobatics-(?:(?<host>[0-9a-f]{8})-(?<pid>\d+)-[0-9a-f]{12}|[0-9a-f-]{36})\.tmp$/;
/** A file of another computer, whose processes we cannot see, is left alone for this long. */
const DAY_IN_MILLISECONDS = 86_400_000;
/** A lock or a journal whose date is this old was left by a process that died. */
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

/** Never fails. What is still in use, as on Windows by a program's child, goes in a later sweep. */
export function removeTemporary(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // What is still in use is removed by a later sweep.
  }
}

/** Whether the command that named this file with `temporaryName` has ended. */
export function isAbandoned(path: string): boolean {
  const owner = TEMPORARY.exec(basename(path))?.groups;
  if (!owner) return false;
  const age = Date.now() - (statOrNull(path)?.mtimeMs ?? Infinity);
  return owner.host === HOST ? !isRunning(Number(owner.pid)) : age > DAY_IN_MILLISECONDS;
}

/** Whether that command is stopped, as by Ctrl-Z. Only Linux tells. */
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

/** A new path in the folder. The first call for a folder removes what dead commands left there. */
export function temporaryPathIn(folder: string): string {
  if (!swept.has(folder)) sweep(folder);
  return join(folder, temporaryName());
}
