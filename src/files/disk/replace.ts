// The one rule for writing over a file: none that a user may have made disappears. It is first copied into .replaced.
import { constants, copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, parse, relative } from 'node:path';
import { listed } from '../../common/text.js';
import { readPart, statOrNull } from './read.js';
import { errorCode } from './system-error.js';
import { cannotWrite, prepareFolder, writeInPlace, writeWhole } from './write.js';

export const REPLACED_FOLDER = '.replaced';
/** A larger file is not read to see whether it is a report of ours. It always gets a copy. */
const MAX_COMPARED_BYTES = 64 * 2 ** 20;

/** `create` makes the copy, and must fail if its path is taken. The copy lies in `folder`'s .replaced. */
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

/** Keeps what a file held before another program wrote over it, and returns where. One copy of the same bytes will do. */
export function keepEarlierBytes(path: string, bytes: Uint8Array): string {
  return addCopy(path, dirname(path), (copy) => {
    if (!readPart(copy, 0, bytes.length + 1)?.equals(bytes)) writeFileSync(copy, bytes, { flag: 'wx' });
  });
}

export interface ReplaceOptions {
  /** The folder whose .replaced takes the copy; by default the file's own. */
  folder?: string;
  mode?: number;
  /** Whether another program may hold the file open. */
  isInPlace?: boolean;
  /** Whether the text is an earlier report of ours of the same kind, which needs no copy. */
  isOurReport?: (text: string) => boolean;
}

/** Writes over a file, and returns where its copy is. */
export function replaceKeepingCopy(path: string, data: string | Uint8Array, options: ReplaceOptions = {}): string {
  const { folder = dirname(path), mode, isInPlace } = options;
  let copy: string | undefined;
  try {
    copy = addCopy(path, folder, (target) => copyFileSync(path, target, constants.COPYFILE_EXCL));
    if (isInPlace) writeInPlace(path, data);
    else writeWhole(path, data, mode);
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

/** Writes a file, which may exist. Returns the copies that it has made: one, or none. */
export function writeLosingNothing(path: string, data: string | Uint8Array, options: ReplaceOptions = {}): string[] {
  if (needsCopy(path, data, options)) return [replaceKeepingCopy(path, data, options)];
  writeWhole(path, data, options.mode);
  return [];
}

/** One line that says where the copies are, or no line if there are none. */
export function describeCopies(copies: readonly string[]): string[] {
  if (copies.length === 0) return [];
  if (copies.length === 1) return [`The earlier file is kept as ${copies[0]}`];
  const folders = listed([...new Set(copies.map((copy) => dirname(copy)))]);
  return [
    `The ${copies.length} earlier files are kept in ${folders}, as ${listed(copies.map((copy) => basename(copy)))}`,
  ];
}
