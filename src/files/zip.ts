// A zip read in memory under limits. Sizes that the zip declares are checked first, and then not trusted.
import { Inflate, Unzip, unzipSync, type AsyncFlateStreamHandler, type UnzipDecoder } from 'fflate';
import { MAX_FILE_BYTES, TOO_LARGE } from '../format/decode.js';
import { isHidden } from './names.js';
import { readLimited } from './read.js';
import { reasonOf } from './system-error.js';

export const MAX_ZIP_BYTES = 32 * 1024 * 1024;
export const MAX_INFLATED_BYTES = 16 * 1024 * 1024;
export const MAX_ZIP_ENTRIES = 10_000;
// Deflate expands up to about 1000 times, so a piece overshoots a limit by 1 MiB at most.
const PIECE_BYTES = 1024;
const CHUNK_BYTES = 16 * 1024;
const [STORED, DEFLATED] = [0, 8];
const DAMAGED_ENTRY = 'cannot be unpacked: the zip is damaged or has a password';

/** `data` and `reason` are both null for an entry that was not asked for. */
export interface ZipEntry {
  path: string;
  data: Uint8Array | null;
  reason: string | null;
}

class ZipLimitError extends Error {}

/** Stops inflating an entry once it passes the file size limit, and leaves the other entries readable. */
class BoundedInflate implements UnzipDecoder {
  static compression = DEFLATED;
  ondata: AsyncFlateStreamHandler = () => {};
  private inflatedBytes = 0;
  private hasFailed = false;
  private readonly inflate = new Inflate((data, final) => {
    this.inflatedBytes += data.length;
    this.ondata(null, data, final);
  });

  push(chunk: Uint8Array, final: boolean): void {
    try {
      for (let start = 0; start === 0 || start < chunk.length; start += PIECE_BYTES) {
        if (this.hasFailed || this.inflatedBytes > MAX_FILE_BYTES) return;
        this.inflate.push(chunk.subarray(start, start + PIECE_BYTES), final && start + PIECE_BYTES >= chunk.length);
      }
    } catch (error) {
      if (error instanceof ZipLimitError) throw error;
      this.hasFailed = true;
    }
  }
}

/** The declared size of each entry, from the zip's directory alone. */
function declaredSizes(zip: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  let count = 0;
  unzipSync(zip, {
    filter: ({ name, originalSize }) => {
      if (++count > MAX_ZIP_ENTRIES) throw new ZipLimitError(`the zip has over ${MAX_ZIP_ENTRIES} entries`);
      sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

function unpack(zip: Uint8Array, isWanted: (path: string) => boolean): ZipEntry[] {
  const sizes = declaredSizes(zip);
  const entries: ZipEntry[] = [];
  let inflatedBytes = 0;
  let count = 0;
  const unzip = new Unzip((file) => {
    if (++count > MAX_ZIP_ENTRIES) throw new ZipLimitError(`the zip has over ${MAX_ZIP_ENTRIES} entries`);
    const path = file.name.replaceAll('\\', '/');
    const listedSize = sizes.get(file.name);
    if (listedSize === undefined || path.endsWith('/') || isHidden(path)) return;
    const entry: ZipEntry = { path, data: null, reason: null };
    entries.push(entry);
    if (!isWanted(path)) return;

    const size = file.originalSize ?? listedSize;
    if (size > MAX_FILE_BYTES) entry.reason = TOO_LARGE;
    else if (![STORED, DEFLATED].includes(file.compression)) {
      entry.reason = 'is packed with a password or a method other than deflate; make an ordinary zip';
    }
    if (entry.reason !== null) return;

    const pieces: Uint8Array[] = [];
    let length = 0;
    entry.reason = DAMAGED_ENTRY;
    file.ondata = (_error, piece, final) => {
      length += piece.length;
      inflatedBytes += piece.length;
      if (inflatedBytes > MAX_INFLATED_BYTES) throw new ZipLimitError('the outputs in the zip unpack to over 16 MiB');
      if (length > MAX_FILE_BYTES) entry.reason = TOO_LARGE;
      else pieces.push(piece);
      if (final && length === size) Object.assign(entry, { data: Buffer.concat(pieces), reason: null });
    };
    file.start();
  });
  unzip.register(BoundedInflate);
  for (let start = 0; start < zip.length; start += CHUNK_BYTES) {
    unzip.push(zip.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= zip.length);
  }
  return entries;
}

/** The zip's visible files, with the wanted ones unpacked, or why the zip as a whole is refused. */
export function readZip(path: string, isWanted: (path: string) => boolean): ZipEntry[] | { reason: string } {
  let zip;
  try {
    zip = readLimited(path, MAX_ZIP_BYTES);
  } catch (error) {
    return { reason: `cannot be read: ${reasonOf(error)}` };
  }
  if (zip === null) return { reason: 'the zip is over the size limit of 32 MiB' };
  try {
    return unpack(zip, isWanted);
  } catch (error) {
    return { reason: error instanceof ZipLimitError ? error.message : 'this is not a zip, or it is damaged' };
  }
}
