// The files of a dropped folder, at any depth. Browsers have two ways to list one: Chromium's entries fail on a page
// that was opened from a file, and Firefox has no handles.
import { isHidden } from '../../files/source/names.js';

export interface Given {
  steps: string[];
  file: File;
}

type Item = FileSystemEntry | FileSystemHandle;

export const MAX_FILES = 10_000;

function isFolder(item: Item): boolean {
  return 'kind' in item ? item.kind === 'directory' : item.isDirectory;
}

function fileOf(item: Item): Promise<File> {
  if ('kind' in item) return (item as FileSystemFileHandle).getFile();
  return new Promise((resolve, reject) => (item as FileSystemFileEntry).file(resolve, reject));
}

async function* itemsIn(folder: Item): AsyncGenerator<Item> {
  if ('kind' in folder) return yield* (folder as FileSystemDirectoryHandle).values();
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    yield* batch;
  }
}

/** Adds the item's files to `into`. It stops one file past the limit, so that the caller can tell. */
export async function collect(item: Item, into: Given[], steps = [item.name]): Promise<void> {
  if (!isFolder(item)) {
    into.push({ steps, file: await fileOf(item) });
    return;
  }
  for await (const inner of itemsIn(item)) {
    if (into.length > MAX_FILES) return;
    if (!isHidden(inner.name)) await collect(inner, into, [...steps, inner.name]);
  }
}

/** The dropped item as a folder, or null if it is a file. It must be called while the drop's event lasts. */
export async function folderOf(
  item: DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> },
): Promise<Item | null> {
  const entry = item.webkitGetAsEntry();
  if (!entry?.isDirectory) return null;
  return (await item.getAsFileSystemHandle?.().catch(() => null)) ?? entry;
}
