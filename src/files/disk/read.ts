// Helpers for reading files under a size limit, and for querying the file system without exceptions.
import { closeSync, fstatSync, openSync, readSync, realpathSync, statSync, type Stats, readdirSync } from 'node:fs';
import { MAX_FILE_BYTES } from '../../format/decode.js';
import { errorCode } from './system-error.js';

export const STANDARD_INPUT = 0;
const RETRY_MILLISECONDS = 5;

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Retries a read or write for as long as a non-blocking pipe or terminal fails with EAGAIN. */
export function retryOnEagain(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      pause(RETRY_MILLISECONDS);
    }
  }
}

function readChunk(descriptor: number, buffer: Buffer, offset: number): number {
  try {
    return retryOnEagain(() => readSync(descriptor, buffer, offset, buffer.length - offset, null));
  } catch (error) {
    if (errorCode(error) === 'EOF') return 0; // Windows reports the end of a pipe as an error.
    throw error;
  }
}

/**
 * Reads a path or file descriptor, or returns null if it has more than `limit` bytes. An oversized file is not read at
 * all, and a stream is read only one byte past the limit.
 */
export function readLimited(source: string | Buffer | number, limit = MAX_FILE_BYTES): Buffer | null {
  const descriptor = typeof source === 'number' ? source : openSync(source, 'r');
  try {
    const stats = fstatSync(descriptor);
    if (stats.isFile() && stats.size > limit) return null;
    const isSizeKnown = stats.isFile() && stats.size > 0;
    const buffer = Buffer.allocUnsafe((isSizeKnown ? stats.size : limit) + 1);
    let length = 0;
    while (length < buffer.length) {
      const count = readChunk(descriptor, buffer, length);
      if (count === 0) break;
      length += count;
    }
    return length > limit ? null : buffer.subarray(0, length);
  } finally {
    if (typeof source !== 'number') closeSync(descriptor);
  }
}

export function statOrNull(path: string | Buffer): Stats | null {
  try {
    return statSync(path);
  } catch {
    return null;
  }
}

/** Returns the names in a folder, or an empty array if the folder cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Prefers the native realpath, which alone gives the true letter case, but fails on some network or virtual drives. */
function realPathOf(path: string | Buffer): string {
  try {
    return realpathSync.native(path);
  } catch {
    return realpathSync(path);
  }
}

/** An id that is the same for every name of one file or folder; null when there is no such file. */
export function fileIdOf(source: string | Buffer | number): string | null {
  try {
    // The stats are read as BigInt, because file ids on Windows do not fit in a double.
    const { dev, ino } =
      typeof source === 'number' ? fstatSync(source, { bigint: true }) : statSync(source, { bigint: true });
    if (ino !== 0n) return `${dev}:${ino}`;
    // Some network and virtual drives report inode 0 for every file, so the real path serves as the id.
    return typeof source === 'number' ? null : realPathOf(source);
  } catch {
    return null;
  }
}

/** Returns a string that changes on every write to the file, even of identical bytes, or null if it is missing. */
export function stampOf(path: string): string | null {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return `${ino} ${size} ${mtimeNs} ${ctimeNs}`;
  } catch {
    return null;
  }
}

/** Reads up to `length` bytes at `start` (from the end if negative). Returns null if the file is unreadable. */
export function readPart(path: string | Buffer, start: number, length: number): Buffer | null {
  const stats = statOrNull(path);
  if (!stats?.isFile()) return null;
  const from = start < 0 ? Math.max(0, stats.size + start) : start;
  const buffer = Buffer.alloc(Math.min(length, Math.max(0, stats.size - from)));
  let descriptor;
  try {
    descriptor = openSync(path, 'r');
    return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, from));
  } catch {
    return null;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
