import { expect, test } from 'vitest';
import { decode, describeContainerFormat } from './decode.js';

const bytes = (text) => Buffer.from(text, 'latin1');

test.each([
  ['\xd0\xcf\x11\xe0', 'an Excel or Word file'],
  ['PK\x03\x04', 'a zip archive or an Excel or Word file; save it as plain text (UTF-8)'],
  ['7z\xbc\xaf', '7-Zip'],
  ['Rar!', 'RAR'],
  ['%PDF-1.7', 'a PDF file'],
  ['\xff\xfe\0\0' + '1\0\0\0', 'UTF-32'],
  ['\0\0\xfe\xff\0\0\0' + '1', 'UTF-32'],
  ['\xff\xfe1\0\n', 'UTF-16 file is cut short'],
  ['\xff1\n2', 'not UTF-8'],
  ['\xfe1\n2', 'not UTF-8'],
  ['1\xfe\n2', 'not UTF-8'],
  ['\x1f\x8b\x08\0', 'gzip'],
  ['\xfd7zXZ\0', 'xz'],
  ['BZh91AY&SY', 'bzip2'],
  ['(\xb5/\xfd', 'Zstandard'],
  [`${'a'.padEnd(257, '\0')}ustar\0`, 'a tar (.tar) archive; unpack it first'],
])('%j is named', (start, what) => expect(decode(bytes(start)).refusal.message).toContain(what));

test('big-endian UTF-16 needs no mark', () => {
  expect(decode(bytes('\x001\0\n\x002\0\n'))).toMatchObject({
    value: '1\n2\n',
    warnings: [{ line: null, message: expect.stringContaining('UTF-16') }],
  });
});

test.each(['12\xff\xfe', '12\xfe\xff', 'aba\0b\0c\0', 'a\0b\0c\0ab', 'ab\0a\0b\0c', '\0a\0b\0cab'])(
  '%j is not taken for UTF-16',
  (start) => expect(decode(bytes(start)).refusal?.message).toMatch(/binary file/),
);

test.each(['\x1f\x8b', '7z\xbc\xaf', 'Rar!', '\xfd7zXZ', 'BZh91AY', '(\xb5/\xfd'])(
  '%j marks an archive only at its start',
  (mark) => {
    expect(describeContainerFormat(bytes(`1 ${mark}`))).toBeNull();
  },
);
