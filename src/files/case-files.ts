// Reads one input or output from a path, or from the file descriptor of standard input.
import { InputError } from '../common/errors.js';
import { TOO_LARGE } from '../format/decode.js';
import type { Output } from '../grade/case.js';
import { readLimited } from './disk/read.js';
import { errorCode, reasonOf } from './disk/system-error.js';

/** Returns null if the file exceeds the size limit. Throws an InputError if the file cannot be read. */
export function readInputBytesOrNull(source: string | number): Buffer | null {
  try {
    return readLimited(source);
  } catch (error) {
    const what = typeof source === 'number' ? 'standard input' : `the input ${source}`;
    throw new InputError(`cannot read ${what}: ${reasonOf(error)}`);
  }
}

/** Throws an InputError when the file cannot be read, or is too large. */
export function readInputBytes(source: string | number): Buffer {
  const bytes = readInputBytesOrNull(source);
  if (bytes === null) throw new InputError(`${typeof source === 'number' ? 'standard input' : source}: ${TOO_LARGE}`);
  return bytes;
}

/** Never throws. An output that is missing, unreadable or too large is returned with that status and reason. */
export function readOutputFile(source: string | number, name: string): Output {
  try {
    const data = readLimited(source);
    return data === null ? { name, status: 'invalid', reason: TOO_LARGE } : { name, data };
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return { name, status: 'missing', reason: 'no such file' };
    return { name, status: 'invalid', reason: `cannot be read: ${reasonOf(error)}` };
  }
}
