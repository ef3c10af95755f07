// Implements the SourceFile and Folder interfaces for the real file system.
import { readdirSync } from 'node:fs';
import { basename, dirname, normalize, sep } from 'node:path';
import { MAX_FILE_BYTES } from '../../format/decode.js';
import { AerobaticsError } from '../../common/errors.js';
import { isArchiveName, isHidden, isZipName } from './names.js';
import { fileIdOf, readLimited, statOrNull, readPart } from '../disk/read.js';
import { reasonOf } from '../disk/system-error.js';
import { decodeNames } from './legacy-names.js';
import { byName, isFolder, isUnread, pathIn, tooLarge, type Folder, type Listing, type SourceFile } from './source.js';
import { foldersAndArchives, MAX_ZIP_BYTES, zipFolder } from './zip.js';

/** `location` is the path to open. It is a Buffer for names that are not UTF-8, which a string cannot represent. */
export function diskFile(path: string, location: string | Buffer = path): SourceFile {
  const read = (limit = MAX_FILE_BYTES) => {
    try {
      return readLimited(location, limit) ?? tooLarge(limit);
    } catch (error) {
      return { reason: `cannot be read: ${reasonOf(error)}` };
    }
  };
  const open = () => ({
    length: statOrNull(location)?.size ?? 0,
    subarray: (start: number, end: number) => readPart(location, start, Math.max(0, end - start)) ?? new Uint8Array(),
  });
  const peek = (length: number) => readPart(location, 0, length) ?? new Uint8Array();
  return { name: basename(path), path, diskPath: path, read, peek, open };
}

const streams = new Map<string, ReturnType<SourceFile['read']>>();

export function forgetPipes(): void {
  streams.clear();
}

/** Wraps a pipe and caches its bytes. A pipe can be read only once, but telling a zip from an output takes a read. */
function streamFile(path: string): SourceFile {
  const file = diskFile(path);
  const read = (limit = MAX_FILE_BYTES) => {
    const data = streams.get(path) ?? file.read(MAX_ZIP_BYTES);
    streams.set(path, data);
    const isOver = isUnread(data) ? data.isTooLarge : data.length > limit;
    return isOver ? tooLarge(limit) : data;
  };
  return { ...file, read, peek: undefined, open: undefined };
}

function listFolder(path: string, location: Buffer): Listing {
  const entries = readdirSync(location, { withFileTypes: true, encoding: 'buffer' });
  const listing: Listing = { files: [], folders: [], bytes: 0 };
  decodeNames(entries).forEach((name, index) => {
    if (isHidden(name)) return;
    const inner = Buffer.concat([location, Buffer.from(sep), entries[index].name]);
    const found = entries[index].isSymbolicLink() ? statOrNull(inner) : entries[index];
    // A broken link is listed so that reading it reports an error. Pipes and devices are skipped, as reading may hang.
    if (found?.isDirectory()) listing.folders.push(diskFolder(pathIn(path, name), inner));
    else if (found === null || found.isFile()) listing.files.push(diskFile(pathIn(path, name), inner));
  });
  listing.files.sort(byName);
  listing.folders.sort(byName);
  return listing;
}

export function diskFolder(path: string, location = Buffer.from(path)): Folder {
  return {
    name: basename(path),
    path,
    diskPath: path,
    kind: 'folder',
    get id() {
      return fileIdOf(location) ?? path;
    },
    list() {
      try {
        return listFolder(path, location);
      } catch (error) {
        return { reason: `cannot be read: ${reasonOf(error)}` };
      }
    },
  };
}

/** Opens a file or folder, or returns null if it does not exist. A path may lead into a zip, as in `data.zip/in`. */
export function openPath(given: string): Folder | SourceFile | null {
  if (given === '-') {
    throw new AerobaticsError(
      '- (standard input) is not supported for this argument; give the path of a file, folder or zip',
    );
  }
  if (given === '') throw new AerobaticsError('a file name is empty');
  const stats = statOrNull(given);
  // On POSIX systems a path with ".." is not normalised, because "link/.." is the parent of the link's target.
  const path = given.includes('..') && sep === '/' ? given : normalize(given).replace(/(?<=[^:\\/])[\\/]$/, '');
  if (stats?.isDirectory()) return diskFolder(path);
  if (stats?.isFile() === false) return isArchiveName(path) ? zipFolder(streamFile(path)) : streamFile(path);
  if (stats) return isArchiveName(path) ? zipFolder(diskFile(path), fileIdOf(path) ?? path) : diskFile(path);

  const parent = dirname(given) === given ? null : openPath(dirname(given));
  if (parent === null || !isFolder(parent) || parent.kind === 'folder') return null;
  const listing = parent.list();
  if (isUnread(listing)) throw new AerobaticsError(`${parent.path}: ${listing.reason}`);
  return (
    [...foldersAndArchives(parent, listing), ...listing.files].find(({ name }) => name === basename(given)) ?? null
  );
}

/** Opens a folder or zip of outputs. A zip is accepted even if its name does not end in .zip. */
export function openOutputs(path: string): Folder {
  const found = openPath(path);
  if (found === null) throw new AerobaticsError(`cannot read the outputs ${path}: no such folder or zip`);
  const folder = isFolder(found) ? found : zipFolder(found);
  const listing = folder.list();
  if (!isUnread(listing) || listing.isTooLarge || isZipName(path)) return { ...folder, list: () => listing };
  const advice = isFolder(found) ? '' : '; a set of inputs needs a folder or zip of outputs';
  throw new AerobaticsError(`${path}: ${listing.reason}${advice}`);
}
