// Locates a zip's entries from its central directory (PKWARE's APPNOTE, section 4.3). A damaged zip throws a
// RangeError.
//
// No library fits. fflate does not expose entry offsets; one of its readers inflates a zip bomb completely, and the
// other mistakes a nested zip's entries for the outer zip's. yauzl needs Node, but the HTML page also reads zips.
import CRC32 from 'crc-32';
import type { RandomAccess } from './source.js';

export interface ZipEntry {
  name: Uint8Array;
  isEncrypted: boolean;
  /** Whether the entry is a symbolic link, in which case its data is the target path. */
  isLink: boolean;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  /** The byte offset of the entry's local header. */
  header: number;
}

interface Directory {
  start: number;
  size: number;
  /** The declared number of entries. Without Zip64, a number over 65,535 is either wrapped or capped at 16 bits. */
  count: number;
  /** The number of bytes before the zip data that its offsets do not include, as in a self-extracting archive. */
  lead: number;
}

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const DIGITAL_SIGNATURE = 0x05054b50;
const END = 0x06054b50;
const ZIP64_END = 0x06064b50;
const ZIP64_LOCATOR = 0x07064b50;
const END_BYTES = 22;
/** The end-of-directory record is searched for in this many final bytes. A comment of up to 64 KiB may follow it. */
const TAIL_BYTES = 2 ** 20;
const ZIP64_END_BYTES = 56;
const ZIP64_LOCATOR_BYTES = 20;
const ZIP64_FIELD = 0x0001;
const UNICODE_NAME_FIELD = 0x7075;
/** The zip format's codes for Unix and macOS, the host systems whose file attributes include a Unix file type. */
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

function assertIntact(holds: boolean): void {
  if (!holds) throw new RangeError('a zip header is missing');
}

function extraField(extra: Uint8Array, id: number): Uint8Array | null {
  const { u16 } = readerOf(extra);
  // Each extra field consists of a two-byte id, a two-byte size, and its data.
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
  // A program may precede a zip. If a zip entry precedes it instead, we found an inner zip's end in a truncated file.
  assertIntact(start <= offset || readerOf(zip.subarray(0, 4)).u32(0) !== LOCAL_HEADER);
  return { start, size, count, lead: start - offset };
}

/** Returns an entry's compressed data. The local header must be read first, since its length varies. */
export function packedDataOf(zip: RandomAccess, { header, packedSize }: ZipEntry): RandomAccess {
  const { u16, u32 } = readerOf(zip.subarray(header, header + 30));
  assertIntact(u32(0) === LOCAL_HEADER);
  const data = header + 30 + u16(26) + u16(28);
  return { length: packedSize, subarray: (start, end) => zip.subarray(data + start, data + Math.min(end, packedSize)) };
}

/** Returns the name in Info-ZIP's Unicode Path field, or null if that is missing, empty or outdated by a rename. */
function unicodeNameOf(name: Uint8Array, extra: Uint8Array): Uint8Array | null {
  // The field consists of a version byte, the CRC-32 of the entry's ordinary name, and the UTF-8 name.
  const field = extraField(extra, UNICODE_NAME_FIELD);
  if (field === null || field.length <= 5 || field[0] !== 1) return null;
  return readerOf(field).u32(1) === CRC32.buf(name) >>> 0 ? field.subarray(5) : null;
}

/** Parses the entries of the central directory. Returns null if there are more than `limit`. */
export function entriesOf(zip: RandomAccess, found: Directory, limit: number): ZipEntry[] | null {
  const { start, size: directorySize, count, lead } = found;
  const directory = zip.subarray(start, start + directorySize);
  const { u16, u32 } = readerOf(directory);
  const entries: ZipEntry[] = [];
  let at = 0;
  let packedInAll = 0;
  while (at < directorySize && u32(at) !== DIGITAL_SIGNATURE) {
    if (entries.length === limit) return null;
    assertIntact(u32(at) === CENTRAL_HEADER);
    const nameEnd = at + 46 + u16(at + 28);
    const name = directory.subarray(at + 46, nameEnd);
    const extra = directory.subarray(nameEnd, nameEnd + u16(at + 30));
    const [size, packedSize, offset] = widened([u32(at + 24), u32(at + 20), u32(at + 42)], extra);
    // If the compressed sizes add up to more than the file's size, entries overlap, which indicates a zip bomb.
    packedInAll += packedSize;
    assertIntact(packedInAll <= zip.length && lead + offset >= 0);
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
  assertIntact(
    at <= directorySize && [length, length & MAX_SHORT_COUNT, Math.min(length, MAX_SHORT_COUNT)].includes(count),
  );
  return entries;
}
