// Files read under a size limit.
import { closeSync, fstatSync, openSync, readSync, realpathSync, statSync, type Stats, readdirSync } from 'node:fs';
import { MAX_FILE_BYTES } from '../../format/decode.js';
import { errorCode } from './system-error.js';

export const STANDARD_INPUT = 0;
const RETRY_MILLISECONDS = 5;

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Repeats a read or write until a non-blocking pipe or terminal takes it. */
export function whenReady(transfer: () => number): number {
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
    return whenReady(() => readSync(descriptor, buffer, offset, buffer.length - offset, null));
  } catch (error) {
    if (errorCode(error) === 'EOF') return 0; // A closed pipe on Windows.
    throw error;
  }
}

/**
 * Reads a path or a file descriptor, and returns null past the limit. A file that is too large is not read at all, and a stream is read only one byte past the
 * limit.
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

/** The names in a folder; none if it cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Only the system's own call knows the true letter case, but it fails on some network and virtual drives. */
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
    // Windows' file numbers do not fit in a double.
    const { dev, ino } =
      typeof source === 'number' ? fstatSync(source, { bigint: true }) : statSync(source, { bigint: true });
    if (ino !== 0n) return `${dev}:${ino}`;
    // Some network and virtual drives number no file.
    return typeof source === 'number' ? null : realPathOf(source);
  } catch {
    return null;
  }
}

/** A stamp that changes with any write, even of the same bytes. Null when there is no such file. */
export function stampOf(path: string): string | null {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return `${ino} ${size} ${mtimeNs} ${ctimeNs}`;
  } catch {
    return null;
  }
}

/** At most `length` bytes from `start`, which counts from the end when negative. Null unless it is a readable file. */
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
