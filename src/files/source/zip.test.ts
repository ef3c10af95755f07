// Zips as other programs make them, and damaged ones. They are built here byte by byte, from PKWARE's APPNOTE.
import CRC32 from 'crc-32';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { zipOf } from '../../testing/files.js';
import { fileOf } from '../../testing/sources.js';
import { sampled } from '../../testing/tier.js';
import { filesInZip } from './zip.js';

const u16 = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const u32 = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const crcOf = (data) => u32(CRC32.buf(Buffer.from(data)));

function build(files, { extraFor = () => Buffer.alloc(0), host = 3, attributes = 0o100644 << 16 } = {}) {
  const body = [];
  const directory = [];
  let offset = 0;
  for (const [name, data] of files) {
    const extra = extraFor(name);
    const shared = Buffer.concat([
      u16(20, 0, 0, 0, 0x21),
      crcOf(data),
      u32(data.length, data.length),
      u16(name.length),
    ]);
    body.push(Buffer.concat([u32(0x04034b50), shared, u16(0), Buffer.from(name), Buffer.from(data)]));
    const rest = [u16(extra.length, 0, 0, 0), u32(attributes, offset), Buffer.from(name), extra];
    directory.push(Buffer.concat([u32(0x02014b50), Buffer.from([20, host]), shared, ...rest]));
    offset += body.at(-1).length;
  }
  const listed = Buffer.concat(directory);
  const end = [u32(0x06054b50), u16(0, 0, files.length, files.length), u32(listed.length, offset), u16(0)];
  return Buffer.concat([Buffer.concat(body), listed, ...end]);
}

const unicodeField = (path, madeFor) =>
  Buffer.concat([u16(0x7075, 5 + Buffer.byteLength(path)), Buffer.from([1]), crcOf(madeFor), Buffer.from(path)]);
const open = (zip) => filesInZip(fileOf('a.zip', zip));
const lastOf = (zip) => {
  const { steps, read } = open(zip).at(-1);
  return [steps.join('/'), Buffer.from(read()).toString()];
};
const ONE = [['a.out', '1\n']];

test.each([
  ['a count that has wrapped round', () => build([...Array(65_536).fill(['x', '']), ...ONE])],
  ['a Unicode name that was made for another name', () => build(ONE, { extraFor: () => unicodeField('old', 'old') })],
  ['an empty Unicode name', () => build(ONE, { extraFor: (name) => unicodeField('', name) })],
  ["DOS attributes with a Unix link's bits", () => build(ONE, { host: 0, attributes: 0xa0000020 })],
])('no entry is lost to %s', (_, make) => expect(lastOf(make())).toEqual(ONE[0]));

test('a Unicode name that was made for the entry counts', () => {
  expect(lastOf(build(ONE, { extraFor: (name) => unicodeField('é.out', name) }))[0]).toBe('é.out');
});

test('a download that was cut after an inner zip is damaged, and is not taken for that zip', () => {
  const zip = build([['old.zip', zipOf({ 'a.out': '2\n' })], ...ONE]);
  expect(open(zip.subarray(0, -30)).reason).toContain('damaged');
});

test('a damaged zip lists all its entries, or says that it is damaged', () => {
  const zip = build(['a.out', 'b.out', 'c.out'].map((name) => [name, '1\n']));
  // A name that comes to end in a slash or a dot is a folder's, and nothing in the directory can tell that from damage.
  const byte = fc.oneof(fc.nat(255), fc.nat(3)).filter((value) => !'/\\.'.includes(String.fromCharCode(value)));
  const edits = fc.array(fc.tuple(fc.nat(zip.length - 1), byte), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.noBias(edits), (changes) => {
      const damaged = Buffer.from(zip);
      for (const [at, value] of changes) damaged[at] = value;
      const files = open(damaged);
      if ('reason' in files) expect(files.reason).toContain('damaged');
      else expect(files).toHaveLength(3);
    }),
    sampled(10_000),
  );
});
