// Folders, zips and dropped files as one kind of source. Nothing is listed or read until it is asked for.
// Apart from disk.ts, this folder runs in a browser too.
import { groupBy } from '../../common/group-by.js';
import { compareNames, isHidden } from './names.js';

/** Why a file or folder gives nothing. */
export interface Unread {
  reason: string;
  isTooLarge?: true;
}

interface SourceEntry {
  name: string;
  /** Its path as the user would type it, through any zips on the way. */
  path: string;
  /** The file or folder on disk that it is, or the zip there that it lies in. */
  diskPath: string | null;
}

/** Bytes that are fetched only as they are asked for. A Uint8Array is one too. */
export interface RandomAccess {
  length: number;
  subarray(start: number, end: number): Uint8Array;
}

export interface SourceFile extends SourceEntry {
  /** `limit` is in bytes; by default, that of an input or output. */
  read: (limit?: number) => Uint8Array | Unread;
  /** The first bytes, where those are quicker to get than the whole. */
  peek?: (length: number) => Uint8Array;
  /** For a zip that is too large to read whole. */
  open?: () => RandomAccess | Unread;
}

export interface Listing {
  /** Without dot files, and in order of name. */
  files: SourceFile[];
  folders: Folder[];
  /** How many bytes listing it has taken into memory. */
  bytes: number;
  /** For a zip: the paths of all its files as it spells them, hidden ones too, and whether anything stands before it. */
  zip?: { entries: string[]; hasLeadingBytes: boolean };
}

export interface Folder extends SourceEntry {
  kind: 'folder' | 'zip' | 'folder in a zip';
  /** Two paths that lead to one folder give it the same id. */
  id: string;
  list(): Listing | Unread;
}

export function isUnread<T extends object>(value: T | Unread): value is Unread {
  return 'reason' in value;
}

export function isFolder(entry: Folder | SourceFile): entry is Folder {
  return 'list' in entry;
}

/** The path separator that the user would type. A browser has no `process`, and gets the slash. */
export const SEPARATOR = (globalThis as { process?: { platform: string } }).process?.platform === 'win32' ? '\\' : '/';

export function pathIn(folder: string, name: string): string {
  return folder === '.' || folder === '' ? name : `${folder.replace(/[\\/]$/, '')}${SEPARATOR}${name}`;
}

export function tooLarge(limit: number): Unread {
  return { reason: `the file is over the size limit of ${limit / 2 ** 20} MiB`, isTooLarge: true };
}

export function byName(a: { name: string }, b: { name: string }): number {
  return compareNames(a.name, b.name);
}

/** The folder as if it held nothing else. */
export function withOnlyFiles(folder: Omit<Folder, 'list'>, files: SourceFile[]): Folder {
  return { ...folder, list: () => ({ files, folders: [], bytes: 0 }) };
}

/** A file whose path within its folder is given step by step. */
export interface NestedFile extends Pick<SourceFile, 'read' | 'peek' | 'open'> {
  steps: readonly string[];
}

/** The top level of files that come as one flat list. Of two with one path, the later counts. */
export function listNested(parent: Folder, nested: readonly NestedFile[]): Listing {
  const kind = parent.kind === 'folder' ? 'folder' : 'folder in a zip';
  const entry = (name: string) => ({ name, path: pathIn(parent.path, name), diskPath: parent.diskPath });
  const visible = nested.filter(({ steps }) => !isHidden(steps[0]));
  const files = new Map<string, SourceFile>();
  for (const { steps, read, peek, open } of visible) {
    if (steps.length === 1) files.set(steps[0], { ...entry(steps[0]), read, peek, open });
  }
  const deeper = visible.filter(({ steps }) => steps.length > 1);
  const folders = [...groupBy(deeper, ({ steps }) => steps[0])].map(([name, within]) => {
    const contents = within.map((file) => ({ ...file, steps: file.steps.slice(1) }));
    const folder: Folder = {
      ...entry(name),
      kind,
      id: `${parent.id}/${name}`,
      list: () => listNested(folder, contents),
    };
    return folder;
  });
  return { files: [...files.values()].sort(byName), folders: folders.sort(byName), bytes: 0 };
}
