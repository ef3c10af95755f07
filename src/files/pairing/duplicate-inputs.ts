// Detects input files that have identical contents under different names.
import CRC32 from 'crc-32';
import { groupBy } from '../../common/group-by.js';
import type { Note } from '../../format/note.js';
import { isUnread, type SourceFile } from '../source/source.js';
import { fileNote } from '../notes.js';

function checksumOf(file: SourceFile): number | null {
  const data = file.read();
  return isUnread(data) || data.length === 0 ? null : CRC32.buf(data);
}

export function textOf(file: SourceFile): string {
  const data = file.read();
  return isUnread(data) ? file.path : new TextDecoder().decode(data);
}

/** Returns a warning if any files are identical. Checksums are compared first, to keep few files in memory. */
export function notesOnDuplicates(files: readonly SourceFile[]): Note[] {
  const byChecksum = groupBy(files, checksumOf);
  byChecksum.delete(null);
  const suspects = [...byChecksum.values()].filter(({ length }) => length > 1);
  const duplicates = suspects
    .flatMap((group) => [...groupBy(group, textOf).values()])
    .filter(({ length }) => length > 1);
  if (duplicates.length === 0) return [];
  return [fileNote('same inputs', { files: duplicates[0].map(({ path }) => path), moreGroups: duplicates.length - 1 })];
}
