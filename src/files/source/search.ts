// A walk through a source's folders and zips, under limits.
import type { Fault } from '../../format/diagnostic.js';
import { isUnread, pathIn, type Folder, type Listing, type SourceFile } from './source.js';
import { foldersAndArchives } from './zip.js';

export const MAX_DEPTH = 32;
const MAX_ENTRIES = 250_000;
const MAX_ZIP_MEBIBYTES = 256;

/** One folder's own files. */
export interface Place {
  folder: Folder;
  /** The folder's path from the root of the search; empty for the root itself. */
  relative: string;
  depth: number;
  /** The folders and zips directly in it, by name. */
  children: Place[];
  files: SourceFile[];
}

export interface FolderSearch {
  /** The shallowest first, and then by name. */
  places: Place[];
  /** Folders and archives that could not be opened. `relative` is the path from the root of the search. */
  unopened: (Fault & { relative: string })[];
  /** The limit that cut the search short. */
  overflow: string | null;
}

/** Enters the folders that `enters` accepts, each once, so links that form a loop do no harm. */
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
