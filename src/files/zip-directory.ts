// Where a zip's entries lie, from its central directory (PKWARE's APPNOTE, section 4.3). fflate does not tell, and its
// own readers will not do: one inflates a bomb to the end, and the other takes a nested zip's entries for the outer's.

export interface ZipEntry {
  /** With forward slashes. */
  path: string;
  isEncrypted: boolean;
  method: number;
  crc: number;
  size: number;
  packed: Buffer;
}

const END_RECORD = 'PK\x05\x06';
const [CENTRAL_HEADER, LOCAL_HEADER, ZIP64_LOCATOR] = [0x02014b50, 0x04034b50, 0x07064b50];
const ZIP64_FIELD = 1;
const IN_ZIP64_FIELD = 0xffffffff;

function expectSignature(zip: Buffer, at: number, signature: number): void {
  if (zip.readUInt32LE(at) !== signature) throw new RangeError('a zip header is missing');
}

/** Replaces each of the values that did not fit in 32 bits. */
function widened(values: number[], extra: Buffer): number[] {
  if (!values.includes(IN_ZIP64_FIELD)) return values;
  let at = 0;
  while (extra.readUInt16LE(at) !== ZIP64_FIELD) at += 4 + extra.readUInt16LE(at + 2);
  at -= 4;
  return values.map((value) => (value === IN_ZIP64_FIELD ? Number(extra.readBigUInt64LE((at += 8))) : value));
}

/** Throws a RangeError for a damaged zip, as does `entriesOf`. */
export function findDirectory(zip: Buffer): { start: number; count: number } {
  const end = zip.lastIndexOf(END_RECORD, undefined, 'latin1');
  if (end < 0) throw new RangeError('there is no zip directory');
  if (end < 20 || zip.readUInt32LE(end - 20) !== ZIP64_LOCATOR) {
    return { count: zip.readUInt16LE(end + 10), start: zip.readUInt32LE(end + 16) };
  }
  const end64 = Number(zip.readBigUInt64LE(end - 12));
  return { count: Number(zip.readBigUInt64LE(end64 + 32)), start: Number(zip.readBigUInt64LE(end64 + 48)) };
}

export function entriesOf(zip: Buffer, { start, count }: { start: number; count: number }): ZipEntry[] {
  const entries: ZipEntry[] = [];
  for (let at = start; entries.length < count;) {
    expectSignature(zip, at, CENTRAL_HEADER);
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const narrow = [24, 20, 42].map((offset) => zip.readUInt32LE(at + offset));
    const [size, packedSize, header] = widened(narrow, zip.subarray(nameEnd, extraEnd));
    expectSignature(zip, header, LOCAL_HEADER);
    const data = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    entries.push({
      path: zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/'),
      isEncrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
      method: zip.readUInt16LE(at + 10),
      crc: zip.readUInt32LE(at + 16),
      size,
      packed: zip.subarray(data, data + packedSize),
    });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}
