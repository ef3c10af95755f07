// A common interface for folders, zips and files dropped on the page. Listing and reading happen only on demand.
// All modules in this folder except disk.ts must also run in a browser.
import { groupBy } from '../../common/group-by.js';
import { compareNames, isHidden } from './names.js';

/** The reason why a file could not be read, or a folder could not be listed. */
export interface Unread {
  reason: string;
  isTooLarge?: true;
}

interface SourceEntry {
  name: string;
  /** The path as the user would type it. It includes any enclosing zips, as in data.zip/in/01.txt. */
  path: string;
  /** The entry's own path on disk, or that of the zip that contains it. It is null if the entry is not on disk. */
  diskPath: string | null;
}

/** A byte sequence whose ranges are read on demand. A Uint8Array also satisfies this interface. */
export interface RandomAccess {
  length: number;
  subarray(start: number, end: number): Uint8Array;
}

export interface SourceFile extends SourceEntry {
  /** Reads the whole file, unless it is over `limit` bytes. The default limit is MAX_FILE_BYTES. */
  read: (limit?: number) => Uint8Array | Unread;
  /** Reads only the first bytes. It is defined where that is faster than reading the whole file. */
  peek?: (length: number) => Uint8Array;
  /** Opens the file for random access, which is needed for a zip that is too large to read at once. */
  open?: () => RandomAccess | Unread;
}

export interface Listing {
  /** The files, sorted by name. Hidden files are excluded. */
  files: SourceFile[];
  folders: Folder[];
  /** The number of bytes that were loaded into memory to produce this listing. */
  bytes: number;
  /** Only for a zip: the stored paths of all its files, even hidden ones, and whether other data precedes the zip. */
  zip?: { entries: string[]; hasLeadingBytes: boolean };
}

export interface Folder extends SourceEntry {
  kind: 'folder' | 'zip' | 'folder in a zip';
  /** An identifier that is equal for all paths that lead to the same folder. */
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

/** Returns a view of the folder that contains only the given files. */
export function withOnlyFiles(folder: Omit<Folder, 'list'>, files: SourceFile[]): Folder {
  return { ...folder, list: () => ({ files, folders: [], bytes: 0 }) };
}

/** A file whose relative path is given as an array of components. */
export interface NestedFile extends Pick<SourceFile, 'read' | 'peek' | 'open'> {
  steps: readonly string[];
}

/** Lists the top level of a tree that is given as a flat list of files. If two have the same path, the later wins. */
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
