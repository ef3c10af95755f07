// Files read under a size limit.
import { closeSync, fstatSync, openSync, readSync, realpathSync, statSync, type Stats } from 'node:fs';
import { basename } from 'node:path';
import { MAX_FILE_BYTES, TOO_LARGE } from '../../format/decode.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { InputError } from '../../common/errors.js';
import type { Output } from '../../grade/case.js';
import { readInputCase, type InputCase } from '../../grade/input-case.js';
import { errorCode, reasonOf } from './system-error.js';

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

/** Null past the limit: a larger file is not read at all, and a stream only one byte past it. */
export function readLimited(source: string | Buffer | typeof STANDARD_INPUT, limit = MAX_FILE_BYTES): Buffer | null {
  const descriptor = source === STANDARD_INPUT ? source : openSync(source, 'r');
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
    if (source !== STANDARD_INPUT) closeSync(descriptor);
  }
}

export function statOrNull(path: string | Buffer): Stats | null {
  try {
    return statSync(path);
  } catch {
    return null;
  }
}

/** Only the system's own call knows the true letter case, but some of those drives do not answer it. */
function realPathOf(path: string | Buffer): string {
  try {
    return realpathSync.native(path);
  } catch {
    return realpathSync(path);
  }
}

/** The same for every name of one file or folder; null when there is none. */
export function fileIdOf(source: string | Buffer | typeof STANDARD_INPUT): string | null {
  try {
    // Windows' file numbers do not fit in a double.
    const { dev, ino } =
      source === STANDARD_INPUT ? fstatSync(source, { bigint: true }) : statSync(source, { bigint: true });
    if (ino !== 0n) return `${dev}:${ino}`;
    // Some network and virtual drives number no file.
    return source === STANDARD_INPUT ? null : realPathOf(source);
  } catch {
    return null;
  }
}

/** Null past the size limit. Throws an InputError when the file cannot be read. */
export function readInputBytes(path: string | typeof STANDARD_INPUT): Buffer | null {
  try {
    return readLimited(path);
  } catch (error) {
    throw new InputError(
      `cannot read ${path === STANDARD_INPUT ? 'standard input' : `the input ${path}`}: ${reasonOf(error)}`,
    );
  }
}

export function readInputFile(source: string | typeof STANDARD_INPUT, mode?: ReadMode): InputCase {
  const label = source === STANDARD_INPUT ? 'standard input' : source;
  const bytes = readInputBytes(source);
  if (bytes === null) throw new InputError(`${label}: ${TOO_LARGE}`);
  return readInputCase(bytes, basename(label), mode, label);
}

/** Never throws: whatever is wrong with an output is a verdict. */
export function readOutputFile(source: string | typeof STANDARD_INPUT, name: string): Output {
  try {
    const data = readLimited(source);
    return data === null ? { name, status: 'invalid', reason: TOO_LARGE } : { name, data };
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return { name, status: 'missing', reason: 'no such file' };
    return { name, status: 'invalid', reason: `cannot be read: ${reasonOf(error)}` };
  }
}

/** At most `length` bytes from `start`, which counts from the end when negative. Null unless it is a readable file. */
export function readPart(path: string, start: number, length: number): Buffer | null {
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
