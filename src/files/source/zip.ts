// Presents a zip as a folder, and inflates entries on demand. Declared sizes are checked before inflating, and actual
// sizes during it, since a zip can lie about them.
import CRC32 from 'crc-32';
import { Inflate } from 'fflate/browser';
import { describeContainerFormat, MAX_FILE_BYTES } from '../../format/decode.js';
import { quote } from '../../common/text.js';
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
  type RandomAccess,
} from './source.js';
import { entriesOf, findDirectory, type ZipEntry, packedDataOf } from './zip-directory.js';

/** A zip up to this size is read whole. A larger one is read piece by piece, where its source allows that. */
export const MAX_ZIP_BYTES = 32 * 2 ** 20;
const MAX_ZIP_ENTRIES = 250_000;
const MAX_DIRECTORY_BYTES = 128 * 2 ** 20;
/** Limits on the inflated size of a nested zip, which is held in memory. A genuine zip barely grows when inflated. */
const MAX_INNER_ZIP_BYTES = 2 ** 30;
const MAX_INNER_ZIP_GROWTH = 20;
const DAMAGED = { reason: 'it cannot be unpacked: the zip is damaged' };
const MAX_LINKS = 8;
// Data is inflated in pieces of this size. Deflate expands up to 1000-fold, so a limit is overshot by a few MiB at
// most.
const PIECE_BYTES = 4096;
const FETCHED_BYTES = 2 ** 20;
const STORED = 0;
const DEFLATED = 8;

/** Inflates until the result exceeds `limit`, or returns null for corrupt data. `size` only presizes the buffer. */
function inflateLimited(packed: RandomAccess, size: number, limit: number): Uint8Array | null {
  let data = new Uint8Array(size);
  let length = 0;
  const inflate = new Inflate((piece) => {
    if (length + piece.length > data.length) {
      const earlier = data;
      data = new Uint8Array(2 * (length + piece.length));
      data.set(earlier);
    }
    data.set(piece, length);
    length += piece.length;
  });
  try {
    for (let start = 0; start < packed.length && length <= limit; start += FETCHED_BYTES) {
      const fetched = packed.subarray(start, start + FETCHED_BYTES);
      for (let at = 0; at < fetched.length && length <= limit; at += PIECE_BYTES) {
        inflate.push(fetched.subarray(at, at + PIECE_BYTES), start + at + PIECE_BYTES >= packed.length);
      }
    }
  } catch {
    return null;
  }
  return data.subarray(0, length);
}

function orDamaged<T>(read: () => T, damaged: Unread): T | Unread {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return damaged;
    throw error;
  }
}

function unpack(zip: RandomAccess, entry: ZipEntry, limit = MAX_FILE_BYTES): Uint8Array | Unread {
  const { isEncrypted, method, crc, size, packedSize } = entry;
  if (size > limit || packedSize > 2 * limit) return tooLarge(limit);
  if (isEncrypted) return { reason: 'it has a password; create the zip again without one' };
  if (method !== STORED && method !== DEFLATED) {
    return { reason: 'its compression method is not supported; create the zip again with deflate, the usual method' };
  }
  const packed = orDamaged(() => packedDataOf(zip, entry), DAMAGED);
  if (isUnread(packed)) return packed;
  const data = method === STORED ? packed.subarray(0, packedSize) : inflateLimited(packed, size, limit);
  if (data && data.length > limit) return tooLarge(limit);
  return data && CRC32.buf(data) >>> 0 === crc ? data : DAMAGED;
}

/** Returns an entry's first bytes without checking its CRC, or an empty array if they cannot be read. */
function startOf(zip: RandomAccess, entry: ZipEntry, length: number): Uint8Array {
  const packed = orDamaged(() => packedDataOf(zip, entry), DAMAGED);
  if (isUnread(packed)) return new Uint8Array();
  const data = entry.method === STORED ? packed : inflateLimited(packed, 0, length);
  return data?.subarray(0, length) ?? new Uint8Array();
}

function openInner(zip: RandomAccess, entry: ZipEntry): RandomAccess | Unread {
  if (entry.method === STORED && !entry.isEncrypted) return orDamaged(() => packedDataOf(zip, entry), DAMAGED);
  const mebibytes = Math.ceil((MAX_INNER_ZIP_GROWTH * entry.packedSize) / 2 ** 20);
  return unpack(zip, entry, Math.min(MAX_INNER_ZIP_BYTES, Math.max(MAX_ZIP_BYTES, mebibytes * 2 ** 20)));
}

export const stepsOf = (path: string) => path.split(/[\\/]/).filter((step) => step !== '' && step !== '.');

/** Returns a function that reads an entry by index. It follows symbolic links whose targets are inside the zip. */
function readerFor(zip: RandomAccess, entries: readonly ZipEntry[], paths: readonly string[]) {
  const indexOf = new Map(paths.map((path, index) => [stepsOf(path).join('/'), index]));
  return function read(index: number, limit?: number, linksLeft = MAX_LINKS): Uint8Array | Unread {
    const data = unpack(zip, entries[index], limit);
    if (!entries[index].isLink || isUnread(data)) return data;
    const target = new TextDecoder().decode(data);
    const steps = stepsOf(paths[index]).slice(0, -1);
    for (const step of stepsOf(target)) {
      if (step === '..' && (steps.at(-1) ?? '..') !== '..') steps.pop();
      else steps.push(step);
    }
    const found = target.startsWith('/') ? undefined : indexOf.get(steps.join('/'));
    if (found !== undefined && linksLeft > 0) return read(found, limit, linksLeft - 1);
    return {
      reason: `it is a link to ${quote(target)}, which is not a file in the zip; zip the file instead of the link`,
    };
  };
}

function filesOf(zip: RandomAccess): (NestedFile & { path: string })[] | Unread {
  // Other archive formats are rejected first, because a tar file that contains a zip would be mistaken for that zip.
  const otherArchive = describeContainerFormat(zip.subarray(0, 512));
  if (otherArchive) return { reason: otherArchive };
  const readEntries = (): ZipEntry[] | Unread => {
    const directory = findDirectory(zip);
    const isTooLong = directory.count > MAX_ZIP_ENTRIES || Math.min(directory.size, zip.length) > MAX_DIRECTORY_BYTES;
    const entries = isTooLong ? null : entriesOf(zip, directory, MAX_ZIP_ENTRIES);
    return entries ?? { reason: `the zip has over ${MAX_ZIP_ENTRIES} entries; unpack it first` };
  };
  const entries = orDamaged(readEntries, { reason: 'it is not a zip, or it is damaged' });
  if (isUnread(entries)) return entries;
  const paths = decodeNames(entries);
  const read = readerFor(zip, entries, paths);
  return paths.flatMap((path, index) => {
    const steps = stepsOf(path).filter((step) => step !== '..');
    if (steps.length === 0 || /[\\/]$/.test(path)) return [];
    return {
      path,
      steps,
      read: (limit?: number) => read(index, limit),
      peek: (length: number) => startOf(zip, entries[index], length),
      open: () => openInner(zip, entries[index]),
    };
  });
}

function openZip(file: SourceFile): RandomAccess | Unread {
  const whole = file.read(MAX_ZIP_BYTES);
  if (!isUnread(whole) || !whole.isTooLarge) return whole;
  const zip = file.open?.() ?? whole;
  return isUnread(zip) ? { ...zip, reason: `${zip.reason}; unpack it first` } : zip;
}

/** Lists every file of a zip, including hidden ones. */
export function filesInZip(file: SourceFile): NestedFile[] | Unread {
  const zip = openZip(file);
  return isUnread(zip) ? zip : filesOf(zip);
}

/** Wraps a zip file as a folder. The file is read only by `list`, which also reports if it is not a zip. */
export function zipFolder(file: SourceFile, id = file.path): Folder {
  const list = () => {
    const zip = openZip(file);
    if (isUnread(zip)) return zip;
    const files = filesOf(zip);
    if (isUnread(files)) return files;
    const hasLeadingBytes = String.fromCharCode(...zip.subarray(0, 2)) !== 'PK';
    const entries = files.map(({ path }) => path);
    // A zip counts as at most MAX_ZIP_BYTES, so that a single large one cannot use up the search's byte limit.
    const bytes = Math.min(zip.length, MAX_ZIP_BYTES);
    return { ...listNested(folder, files), bytes, zip: { entries, hasLeadingBytes } };
  };
  const folder: Folder = { name: file.name, path: file.path, diskPath: file.diskPath, kind: 'zip', id, list };
  return folder;
}

/** Returns a listing's subfolders together with its archives, each wrapped as a folder. */
export function foldersAndArchives(parent: Folder, { files, folders }: Listing): Folder[] {
  const archives = files.filter(({ name }) => isArchiveName(name));
  return [...folders, ...archives.map((file) => zipFolder(file, `${parent.id}/${file.name}`))].sort(byName);
}
