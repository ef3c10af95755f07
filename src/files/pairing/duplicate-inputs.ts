// Inputs that are in a set twice, under two names.
import CRC32 from 'crc-32';
import { groupBy } from '../../common/group-by.js';
import { listed } from '../../common/text.js';
import { isUnread, type SourceFile } from '../source/source.js';

function checksumOf(file: SourceFile): number | null {
  const data = file.read();
  return isUnread(data) || data.length === 0 ? null : CRC32.buf(data);
}

function textOf(file: SourceFile): string {
  const data = file.read();
  return isUnread(data) ? file.path : new TextDecoder().decode(data);
}

/**
 * A warning if any of the files have the same bytes. Checksums are compared first, so that few files are in memory at
 * once.
 */
export function describeDuplicates(files: readonly SourceFile[]): string[] {
  const byChecksum = groupBy(files, checksumOf);
  byChecksum.delete(null);
  const suspects = [...byChecksum.values()].filter(({ length }) => length > 1);
  const duplicates = suspects
    .flatMap((group) => [...groupBy(group, textOf).values()])
    .filter(({ length }) => length > 1);
  if (duplicates.length === 0) return [];
  const more = duplicates.length > 1 ? `, and so are ${duplicates.length - 1} more groups of files` : '';
  return [
    `${listed(duplicates[0].map(({ path }) => path))} are the same input${more}; remove the copies, or a case may count twice`,
  ];
}
