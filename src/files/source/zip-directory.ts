// Finds where a zip's entries lie, from its central directory (PKWARE's APPNOTE, section 4.3). A damaged zip throws a
// RangeError.
//
// No library will do. fflate does not give the entries' places. One of its two readers inflates a zip bomb to the end,
// and the other takes a nested zip's entries for those of the outer zip. yauzl needs Node, and the page reads zips too.
import CRC32 from 'crc-32';
import type { RandomAccess } from './source.js';

export interface ZipEntry {
  name: Uint8Array;
  isEncrypted: boolean;
  /** A symbolic link, whose data is the path that it leads to. */
  isLink: boolean;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  /** Where its local header is. */
  header: number;
}

interface Directory {
  start: number;
  size: number;
  /** How many entries it claims. Without Zip64, a count past 16 bits has wrapped round, or has stopped at 65,535. */
  count: number;
  /** Bytes before the zip that its offsets do not count, as in a self-extracting one. */
  lead: number;
}

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const DIGITAL_SIGNATURE = 0x05054b50;
const END = 0x06054b50;
const ZIP64_END = 0x06064b50;
const ZIP64_LOCATOR = 0x07064b50;
const END_BYTES = 22;
/** The end of the directory is sought within this many bytes. A zip's comment has at most 64 KiB. */
const TAIL_BYTES = 2 ** 20;
const ZIP64_END_BYTES = 56;
const ZIP64_LOCATOR_BYTES = 20;
const ZIP64_FIELD = 0x0001;
const UNICODE_NAME_FIELD = 0x7075;
/** The systems whose attributes hold a Unix file type: Unix itself, and macOS. */
const UNIX_HOSTS = [3, 19];
const MAX_SHORT_COUNT = 0xffff;
const UNIX_FILE_TYPE = 0o170000;
const UNIX_LINK = 0o120000;
const IN_ZIP64_FIELD = 0xffffffff;

function readerOf(bytes: Uint8Array) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    u16: (at: number) => view.getUint16(at, true),
    u32: (at: number) => view.getUint32(at, true),
    u64: (at: number) => Number(view.getBigUint64(at, true)),
  };
}

function demand(holds: boolean): void {
  if (!holds) throw new RangeError('a zip header is missing');
}

function extraField(extra: Uint8Array, id: number): Uint8Array | null {
  const { u16 } = readerOf(extra);
  // A field has two bytes for its id, two for its size, and then its data.
  let at = 0;
  while (at + 4 <= extra.length) {
    const end = at + 4 + u16(at + 2);
    if (u16(at) === id) return extra.subarray(at + 4, end);
    at = end;
  }
  return null;
}

/** Replaces each value that did not fit in 32 bits by the full one from the entry's Zip64 field. */
function widened(values: number[], extra: Uint8Array): number[] {
  if (!values.includes(IN_ZIP64_FIELD)) return values;
  const { u64 } = readerOf(extraField(extra, ZIP64_FIELD) ?? new Uint8Array());
  let taken = 0;
  return values.map((value) => {
    if (value !== IN_ZIP64_FIELD) return value;
    const wide = u64(8 * taken);
    taken++;
    return wide;
  });
}

export function findDirectory(zip: RandomAccess): Directory {
  const tailStart = Math.max(0, zip.length - TAIL_BYTES);
  const { u16, u32, u64 } = readerOf(zip.subarray(tailStart, zip.length));
  let end = zip.length - tailStart - END_BYTES;
  while (u32(end) !== END) end--;
  const end64 = end - ZIP64_LOCATOR_BYTES - ZIP64_END_BYTES;
  const isZip64 = end64 >= 0 && u32(end - ZIP64_LOCATOR_BYTES) === ZIP64_LOCATOR && u32(end64) === ZIP64_END;
  const count = isZip64 ? u64(end64 + 32) : u16(end + 10);
  const size = isZip64 ? u64(end64 + 40) : u32(end + 12);
  const offset = isZip64 ? u64(end64 + 48) : u32(end + 16);
  const measuredBack = tailStart + (isZip64 ? end64 : end) - size;
  const isHeaderAt = (at: number) => readerOf(zip.subarray(at, at + 4)).u32(0) === CENTRAL_HEADER;
  const start = measuredBack >= 0 && (size === 0 || isHeaderAt(measuredBack)) ? measuredBack : offset;
  // What stands before a zip may be a program. If it is an entry, this is the end of an inner zip, in a file that is cut.
  demand(start <= offset || readerOf(zip.subarray(0, 4)).u32(0) !== LOCAL_HEADER);
  return { start, size, count, lead: start - offset };
}

/** An entry's data as it is stored. It starts after the local header, whose length only that header gives. */
export function packedDataOf(zip: RandomAccess, { header, packedSize }: ZipEntry): RandomAccess {
  const { u16, u32 } = readerOf(zip.subarray(header, header + 30));
  demand(u32(0) === LOCAL_HEADER);
  const data = header + 30 + u16(26) + u16(28);
  return { length: packedSize, subarray: (start, end) => zip.subarray(data + start, data + Math.min(end, packedSize)) };
}

/** The name in Info-ZIP's field, unless that is empty, or was made for a name that the entry no longer has. */
function unicodeNameOf(name: Uint8Array, extra: Uint8Array): Uint8Array | null {
  // The field has a version, the CRC of the plain name, and then its own name.
  const field = extraField(extra, UNICODE_NAME_FIELD);
  if (field === null || field.length <= 5 || field[0] !== 1) return null;
  return readerOf(field).u32(1) === CRC32.buf(name) >>> 0 ? field.subarray(5) : null;
}

/** Walks the directory to its stated size. Null if it has more than `limit` entries. */
export function entriesOf(zip: RandomAccess, found: Directory, limit: number): ZipEntry[] | null {
  const { start, size: directorySize, count, lead } = found;
  const directory = zip.subarray(start, start + directorySize);
  const { u16, u32 } = readerOf(directory);
  const entries: ZipEntry[] = [];
  let at = 0;
  let packedInAll = 0;
  while (at < directorySize && u32(at) !== DIGITAL_SIGNATURE) {
    if (entries.length === limit) return null;
    demand(u32(at) === CENTRAL_HEADER);
    const nameEnd = at + 46 + u16(at + 28);
    const name = directory.subarray(at + 46, nameEnd);
    const extra = directory.subarray(nameEnd, nameEnd + u16(at + 30));
    const [size, packedSize, offset] = widened([u32(at + 24), u32(at + 20), u32(at + 42)], extra);
    // Entries that share their data make a bomb.
    packedInAll += packedSize;
    demand(packedInAll <= zip.length && lead + offset >= 0);
    entries.push({
      name: unicodeNameOf(name, extra) ?? name,
      isEncrypted: (u16(at + 8) & 1) === 1,
      isLink: UNIX_HOSTS.includes(directory[at + 5]) && (u16(at + 40) & UNIX_FILE_TYPE) === UNIX_LINK,
      method: u16(at + 10),
      crc: u32(at + 16),
      size,
      packedSize,
      header: lead + offset,
    });
    at = nameEnd + u16(at + 30) + u16(at + 32);
  }
  const { length } = entries;
  demand(at <= directorySize && [length, length & MAX_SHORT_COUNT, Math.min(length, MAX_SHORT_COUNT)].includes(count));
  return entries;
}
