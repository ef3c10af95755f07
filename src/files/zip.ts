// A zip read in memory under limits. Sizes that the zip declares are checked first, and then not trusted.
import { crc32 } from 'node:zlib';
import { Inflate } from 'fflate';
import { MAX_FILE_BYTES, TOO_LARGE } from '../format/decode.js';
import type { Output } from '../grade/case.js';
import { isHidden } from './names.js';
import { readLimited } from './read.js';
import { reasonOf } from './system-error.js';
import { entriesOf, findDirectory, type ZipEntry } from './zip-directory.js';

const MAX_ZIP_BYTES = 32 * 1024 * 1024;
const MAX_ZIP_ENTRIES = 10_000;
// Deflate expands up to about 1000 times, so a piece overshoots the size limit by a few MiB at most.
const PIECE_BYTES = 4096;
const [STORED, DEFLATED] = [0, 8];

/** Stops once past the size limit. Null for broken data. */
function inflateLimited(packed: Buffer): Buffer | null {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const inflate = new Inflate((piece) => {
    pieces.push(piece);
    length += piece.length;
  });
  try {
    for (let start = 0; start < packed.length && length <= MAX_FILE_BYTES; start += PIECE_BYTES) {
      inflate.push(packed.subarray(start, start + PIECE_BYTES), start + PIECE_BYTES >= packed.length);
    }
  } catch {
    return null;
  }
  return Buffer.concat(pieces);
}

export function unpack({ path, isEncrypted, method, crc, size, packed }: ZipEntry): Output {
  const invalid = (reason: string): Output => ({ name: path, status: 'invalid', reason });
  if (size > MAX_FILE_BYTES || packed.length > 2 * MAX_FILE_BYTES) return invalid(TOO_LARGE);
  if (isEncrypted) return invalid('it has a password; make an ordinary zip');
  if (method !== STORED && method !== DEFLATED) return invalid('it is not packed with deflate; make an ordinary zip');
  const data = method === STORED ? packed : inflateLimited(packed);
  if (data && data.length > MAX_FILE_BYTES) return invalid(TOO_LARGE);
  return data && crc32(data) === crc ? { name: path, data } : invalid('it cannot be unpacked: the zip is damaged');
}

/** The zip's visible files, not yet unpacked, or why the zip as a whole is refused. */
export function readZip(path: string): ZipEntry[] | { reason: string } {
  try {
    const zip = readLimited(path, MAX_ZIP_BYTES);
    if (zip === null) return { reason: 'the zip is over the size limit of 32 MiB' };
    const directory = findDirectory(zip);
    if (directory.count > MAX_ZIP_ENTRIES) return { reason: `the zip has over ${MAX_ZIP_ENTRIES} entries` };
    return entriesOf(zip, directory).filter((entry) => !entry.path.endsWith('/') && !isHidden(entry.path));
  } catch (error) {
    return {
      reason:
        error instanceof RangeError ? 'it is not a zip, or it is damaged' : `it cannot be read: ${reasonOf(error)}`,
    };
  }
}
