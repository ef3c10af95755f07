// A zip read in memory under limits. Sizes that the zip declares are checked first, and then not trusted.
import CRC32 from 'crc-32';
import { Inflate } from 'fflate/browser';
import { describeArchive, MAX_FILE_BYTES } from '../../format/decode.js';
import { isArchiveName } from './names.js';
import { decodeNames } from './legacy-names.js';
import {
  byName,
  isUnread,
  listNested,
  tooLarge,
  type Folder,
  type Listing,
  type NestedFile,
  type SourceFile,
  type Unread,
} from './source.js';
import { entriesOf, findDirectory, type ZipEntry } from './zip-directory.js';

export const MAX_ZIP_BYTES = 32 * 2 ** 20;
const MAX_ZIP_ENTRIES = 10_000;
// Deflate expands up to about 1000 times, so a piece overshoots the size limit by a few MiB at most.
const PIECE_BYTES = 4096;
const [STORED, DEFLATED] = [0, 8];

/** Stops once past the limit. Null for broken data. */
function inflateLimited(packed: Uint8Array, limit: number): Uint8Array | null {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const inflate = new Inflate((piece) => {
    pieces.push(piece);
    length += piece.length;
  });
  try {
    for (let start = 0; start < packed.length && length <= limit; start += PIECE_BYTES) {
      inflate.push(packed.subarray(start, start + PIECE_BYTES), start + PIECE_BYTES >= packed.length);
    }
  } catch {
    return null;
  }
  const data = new Uint8Array(length);
  for (const piece of pieces.toReversed()) data.set(piece, (length -= piece.length));
  return data;
}

function unpack({ isEncrypted, method, crc, size, packed }: ZipEntry, limit = MAX_FILE_BYTES): Uint8Array | Unread {
  if (size > limit || packed.length > 2 * limit) return tooLarge(limit);
  if (isEncrypted) return { reason: 'it has a password; make an ordinary zip' };
  if (method !== STORED && method !== DEFLATED)
    return { reason: 'it is not packed with deflate; make an ordinary zip' };
  const data = method === STORED ? packed : inflateLimited(packed, limit);
  if (data && data.length > limit) return tooLarge(limit);
  return data && CRC32.buf(data) >>> 0 === crc ? data : { reason: 'it cannot be unpacked: the zip is damaged' };
}

function filesOf(zip: Uint8Array): NestedFile[] | Unread {
  // Asked first, since a tar can hold a zip's directory verbatim.
  const otherArchive = describeArchive(zip);
  if (otherArchive) return { reason: otherArchive };
  try {
    const directory = findDirectory(zip);
    if (directory.count > MAX_ZIP_ENTRIES) return { reason: `the zip has over ${MAX_ZIP_ENTRIES} entries` };
    const entries = entriesOf(zip, directory);
    return decodeNames(entries).flatMap((path, index) => {
      const steps = path.split(/[\\/]/).filter((step) => step !== '' && step !== '.' && step !== '..');
      const isFolder = steps.length === 0 || /[\\/]$/.test(path);
      return isFolder ? [] : { steps, read: (limit?: number) => unpack(entries[index], limit) };
    });
  } catch (error) {
    if (error instanceof RangeError) return { reason: 'it is not a zip, or it is damaged' };
    throw error;
  }
}

/** Listing it reads the file, and says why if that is no zip. */
export function zipFolder(file: SourceFile, id = file.path): Folder {
  const list = () => {
    const zip = file.read(MAX_ZIP_BYTES);
    if (isUnread(zip)) return zip;
    const files = filesOf(zip);
    return isUnread(files) ? files : { ...listNested(folder, files), bytes: zip.length };
  };
  const folder: Folder = { name: file.name, path: file.path, diskPath: file.diskPath, kind: 'zip', id, list };
  return folder;
}

/** The folders of a listing, and its archives as folders too. */
export function foldersAndArchives(parent: Folder, { files, folders }: Listing): Folder[] {
  const archives = files.filter(({ name }) => isArchiveName(name));
  return [...folders, ...archives.map((file) => zipFolder(file, `${parent.id}/${file.name}`))].sort(byName);
}
