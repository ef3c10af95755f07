// Traverses a folder and its nested folders and zips breadth-first, with limits on depth, entries and bytes.
import type { Fault } from '../../format/diagnostic.js';
import { isUnread, pathIn, type Folder, type Listing, type SourceFile } from './source.js';
import { foldersAndArchives } from './zip.js';

export const MAX_DEPTH = 32;
const MAX_ENTRIES = 250_000;
const MAX_ZIP_MEBIBYTES = 256;

/** A folder or zip that the search has visited, with the files directly inside it. */
export interface Place {
  folder: Folder;
  /** The folder's path from the root of the search; empty for the root itself. */
  relative: string;
  depth: number;
  /** The folders and zips directly inside this folder, sorted by name. */
  children: Place[];
  files: SourceFile[];
}

export interface FolderSearch {
  /** The visited folders, sorted by depth and then by name. */
  places: Place[];
  /** Folders and archives that could not be opened. `relative` is the path from the root of the search. */
  unopened: (Fault & { relative: string })[];
  /** A message that names the limit that stopped the search early, or null if the search was complete. */
  overflow: string | null;
}

/** Visits the subfolders that `enters` accepts. Each is visited once, so a loop of symbolic links is harmless. */
export function search(root: Folder, top: Listing, enters: (folder: Folder) => boolean = () => true): FolderSearch {
  const found: FolderSearch = { places: [], unopened: [], overflow: null };
  const seen = new Set([root.id]);
  const queue = [{ folder: root, relative: '', depth: 0, siblings: [] as Place[] }];
  let entries = 0;
  let bytes = 0;
  for (const { folder, relative, depth, siblings } of queue) {
    const listing = depth === 0 ? top : folder.list();
    if (isUnread(listing)) {
      found.unopened.push({ file: folder.path, relative, line: null, message: listing.reason });
      continue;
    }
    const place: Place = { folder, relative, depth, children: [], files: listing.files };
    found.places.push(place);
    siblings.push(place);
    entries += listing.folders.length + (depth === 0 ? 0 : listing.files.length);
    bytes += listing.bytes;
    if (entries > MAX_ENTRIES) return { ...found, overflow: `it holds over ${MAX_ENTRIES} files and folders` };
    if (bytes > MAX_ZIP_MEBIBYTES * 2 ** 20) {
      return { ...found, overflow: `it holds over ${MAX_ZIP_MEBIBYTES} MiB of zips` };
    }

    for (const inner of foldersAndArchives(folder, listing).filter(enters)) {
      const { id, name } = inner;
      if (seen.has(id)) continue;
      seen.add(id);
      if (depth === MAX_DEPTH) found.overflow = `its folders and zips are nested over ${MAX_DEPTH} deep`;
      else queue.push({ folder: inner, relative: pathIn(relative, name), depth: depth + 1, siblings: place.children });
    }
  }
  return found;
}
