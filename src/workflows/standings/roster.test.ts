// All names are invented.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../testing/files.js';
import { readRoster } from './roster-file.js';
import { studentFinderFor } from './roster.js';

const find = studentFinderFor([
  { name: 'Hazel Otter', ids: ['48213'] },
  { name: 'Ann Kim', ids: ['7', 'akim'] },
  { name: 'Chêne Hérisson', ids: ['akim2'] },
  { name: 'Bo Lee', ids: [] },
  { name: 'Cy Lee', ids: [] },
]);

test.each([
  ['otterhazel_1_out', ['Hazel Otter']],
  ['Otter, Hazel(hotter)', ['Hazel Otter']],
  ['Hazel M. Otter', ['Hazel Otter']],
  ['s48213x', ['Hazel Otter']],
  ['482130', []],
  ['48-213', []],
  ['Anna Kimura', []],
  ['CHENE_HERISSON', ['Chêne Hérisson']],
  ['akim_3', ['Ann Kim']],
  ['akim2', ['Chêne Hérisson']],
  ['7', ['Ann Kim']],
  ['try 7', []],
  ['Bo Lee and Cy Lee', ['Bo Lee', 'Cy Lee']],
])('the folder %s is that of %j', (name, students) =>
  expect(find(name, true).map((one) => one.name)).toEqual(students),
);

test('a file called 7 is nobody’s', () => expect(find('7', false)).toEqual([]));

const read = (contents) => readRoster(join(folderWith({ 'r.csv': contents }), 'r.csv'));
const PLAIN = 'René Lê,rle\nBo Lee,bo\n';

test.each([
  ['commas', PLAIN],
  ['a stray tab', PLAIN.replace('rle', 'rle\t')],
  ['semicolons, titles and empty rows', 'Name;Login\r\n;\r\nRené Lê;rle\r\n\r\nBo Lee;bo'],
  ['tabs in UTF-16', Buffer.from(`\ufeff${PLAIN.replaceAll(',', '\t')}`, 'utf16le')],
  ['quotes and a byte-order mark', '\ufeff"René Lê","rle"\n"Bo Lee", "bo"\n'],
  ['a Windows code page', Buffer.from(PLAIN, 'latin1')],
  ['a heading, and titles in another order', 'Class 3\nID,First name,Last name\nrle,René,Lê\nbo,Bo,Lee\n'],
])('a roster with %s', (_, contents) => {
  expect(read(contents)).toMatchObject([
    { name: 'René Lê', ids: ['rle'] },
    { name: 'Bo Lee', ids: ['bo'] },
  ]);
});

test('a roster in Shift JIS', () => expect(read(Buffer.from('8e52936391be9859', 'hex'))[0].name).toBe('山田太郎'));

test.each([
  ['Bo Lee\n\nbo lee\n', 'lines 1 and 3: the same name'],
  ['Name,Id\nBo Lee,x1\nCy Lee,X1\n', 'lines 2 and 3: the same id'],
  ['Bo Lee\n,x1\n', "line 2: the student's name is missing"],
  ['Name\n', 'has no students'],
  ['Bo\n"Cy\n', 'line 2'],
  ['PK\x03\x04', 'r.csv: this is a zip'],
])('the roster %j is refused', (contents, message) => expect(() => read(contents)).toThrow(message));
