// Overwrites files safely: a file that the user may have made is first backed up in a folder named .replaced.
import { constants, copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, parse, relative } from 'node:path';
import { listed } from '../../common/text.js';
import { readPart, statOrNull } from './read.js';
import { errorCode } from './system-error.js';
import { cannotWrite, prepareFolder, writeInPlace, writeAtomically } from './write.js';

export const REPLACED_FOLDER = '.replaced';
/** A file over this size is always backed up, without checking whether it is unchanged or one of our reports. */
const MAX_COMPARED_BYTES = 64 * 2 ** 20;

/** Creates a backup under the first free number in `folder`/.replaced. `create` must throw EEXIST for a used path. */
function addCopy(path: string, folder: string, create: (copy: string) => void): string {
  const { name, ext } = parse(path);
  const copies = join(folder, REPLACED_FOLDER, dirname(relative(folder, path)));
  prepareFolder(copies);
  for (let version = 1; ; version++) {
    const copy = join(copies, `${name}.${version}${ext}`);
    try {
      create(copy);
      return copy;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    }
  }
}

/** Backs up `bytes`, the former contents of a file, and returns the backup's path. An identical backup is reused. */
export function backUpBytes(path: string, bytes: Uint8Array): string {
  return addCopy(path, dirname(path), (copy) => {
    if (!readPart(copy, 0, bytes.length + 1)?.equals(bytes)) writeFileSync(copy, bytes, { flag: 'wx' });
  });
}

export interface ReplaceOptions {
  /** The backup goes into the .replaced subfolder of this folder. The default is the folder of the file. */
  folder?: string;
  mode?: number;
  /** Whether to write into the existing file instead of renaming over it, as another program may have it open. */
  isInPlace?: boolean;
  /** Tests whether the existing text is a report of the same kind from this tool, which needs no backup. */
  isOurReport?: (text: string) => boolean;
}

/** Backs up a file, overwrites it, and returns the path of the backup. */
export function replaceWithBackup(path: string, data: string | Uint8Array, options: ReplaceOptions = {}): string {
  const { folder = dirname(path), mode, isInPlace } = options;
  let copy: string | undefined;
  try {
    copy = addCopy(path, folder, (target) => copyFileSync(path, target, constants.COPYFILE_EXCL));
    if (isInPlace) writeInPlace(path, data);
    else writeAtomically(path, data, mode);
    return copy;
  } catch (error) {
    if (copy) rmSync(copy, { force: true });
    throw cannotWrite(path, error);
  }
}

function needsCopy(path: string, data: string | Uint8Array, { isOurReport }: ReplaceOptions): boolean {
  const stats = statOrNull(path);
  if (!stats?.isFile()) return false;
  const held = stats.size <= MAX_COMPARED_BYTES ? readPart(path, 0, stats.size) : null;
  return held === null || !(held.equals(Buffer.from(data)) || isOurReport?.(held.toString()));
}

/** Writes a file, first backing up any different contents. Returns the backup's path in an array, or []. */
export function writeWithBackup(path: string, data: string | Uint8Array, options: ReplaceOptions = {}): string[] {
  if (needsCopy(path, data, options)) return [replaceWithBackup(path, data, options)];
  writeAtomically(path, data, options.mode);
  return [];
}

/** Returns a one-line message that says where the backups are, or an empty array if there are none. */
export function describeCopies(copies: readonly string[]): string[] {
  if (copies.length === 0) return [];
  if (copies.length === 1) return [`The earlier file is kept as ${copies[0]}`];
  const folders = listed([...new Set(copies.map((copy) => dirname(copy)))]);
  return [
    `The ${copies.length} earlier files are kept in ${folders}, as ${listed(copies.map((copy) => basename(copy)))}`,
  ];
}
