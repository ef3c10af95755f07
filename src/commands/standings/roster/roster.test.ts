// All names are invented.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../testing/files.js';
import { labelPaths } from './label-paths.js';
import { Matcher } from './matcher.js';
import { readRosters } from './rostered-class.js';

const read = (contents) => readRosters(join(folderWith({ 'r.csv': contents }), 'r.csv'))[0].students;
const labelsOf = (students) => students.map(({ label }) => label);

const CLASS = `Hazel Otter,48213
Ann Kim,7,akim
Chêne Hérisson,0042,akim2
Bo Lee
Cy Lee
Jörg Weiß
Rosa Evans
山田 タロウ`;

test.each([
  ['otterhazel_1_out', ['Hazel Otter']],
  ['Otter, Hazel(hotter)', ['Hazel Otter']],
  ['Hazel M. Otter', ['Hazel Otter']],
  ['s48213x', ['Hazel Otter']],
  ['482130', []],
  ['48-213', []],
  ['output_42', []],
  ['Anna Kimura', []],
  ['CHENE_HERISSON', ['Chêne Hérisson']],
  ['akim_3', ['Ann Kim']],
  ['akim2', ['Chêne Hérisson']],
  ['7', []],
  ['Bo Lee and Cy Lee', ['Bo Lee', 'Cy Lee']],
  ['48213 (with Jörg Weiß)', ['Hazel Otter']],
  ['weiss_joerg', ['Jörg Weiß']],
  ['rosaevans', ['Rosa Evans']],
  ['課題山田たろう', ['山田 タロウ']],
])('%s is for sure that of %j', (name, students) =>
  expect(labelsOf(new Matcher(read(CLASS)).sure(name))).toEqual(students),
);

/** A path that ends in .cpp holds no work. A guess has a question mark. */
function ownersOf(roster, ...paths) {
  const named = paths.map((path) => ({
    steps: path.split('/').map((name, at, all) => ({ name, isFolder: at < all.length - 1 })),
    holdsWork: () => !path.endsWith('.cpp'),
  }));
  return labelPaths(named, new Matcher(read(roster))).map(
    (label) => label && labelsOf(label.owners).join('+') + (label.isGuess ? '?' : ''),
  );
}

test.each([
  ['the outermost name decides', ['all/Bo Lee/from Cy Lee/a'], ['Bo Lee']],
  ['one word is a guess', ['otter/a', 'lee/a'], ['Hazel Otter?', null]],
  ['a short number is a guess, for a folder alone', ['07/a', '7', 'try 7/a'], ['Ann Kim?', null, null]],
  ['a guess is only for a student without work', ['Hazel Otter/a', 'Hazel Wren/a'], ['Hazel Otter', null]],
  ['a program is no work', ['Hazel Otter/a.cpp', 'hazel/a', 'rosa/a.cpp'], ['Hazel Otter', 'Hazel Otter?', null]],
])('%s', (_, paths, owners) => expect(ownersOf(CLASS, ...paths)).toEqual(owners));

test('a pair does not name a third student who has a word of each', () => {
  expect(ownersOf('A Otter\nB Wren\nA Wren', 'A Otter and B Wren/x')).toEqual(['A Otter+B Wren']);
});

test('namesakes are found by their ids alone', () => {
  expect(ownersOf('Ann Kim,4401\nAnn Kim,4402', 'kimann_4402_1', 'Ann Kim/a')).toEqual(['Ann Kim (4402)', null]);
});

test('a first name that is a month, a lone section and a lone date are no ids', () => {
  const roster =
    'Vorname;Nachname;Mail;Kurs;Abgabe\nJan;Kim;jk@x.de;B;\nBo;Li;bl@x.de;A;20.1.2026\nAl;Ng;an@x.de;A;\nCy;Wu;cw@x.de;A;';
  expect(ownersOf(roster, 'Al Ng B - Jan 20, 2026/a')).toEqual(['Al Ng']);
});

test("a folder's name that is added to a row is sure", () => {
  expect(ownersOf('Benjamin Carter,Ben\nSam Kim\nLiz Moore', 'Ben/a')).toEqual(['Benjamin Carter']);
});

const PLAIN = 'René Lê,rle\nBo Lee,bo\n';

test.each([
  ['commas', PLAIN],
  ['a stray tab', PLAIN.replace('rle', 'rle\t')],
  ['semicolons, titles and empty rows', 'Name;Login\r\n;\r\nRené Lê;rle\r\n\r\nBo Lee;bo'],
  ['tabs in UTF-16', Buffer.from(`\ufeff${PLAIN.replaceAll(',', '\t')}`, 'utf16le')],
  ['quotes and a byte-order mark', '\ufeff"René Lê","rle"\n"Bo Lee", "bo"\n'],
  ['a Windows code page', Buffer.from(PLAIN, 'latin1')],
  ['a heading, and titles in another order', 'Class 3\nID,First name,Last name\nrle,René,Lê\nbo,Bo,Lee\n'],
  ['a section and a mark that both have', 'René Lê,rle,CS 1,10.00\nBo Lee,bo,CS 1,10.00\n'],
  ['a student who has answered twice', 'René Lê,rle@x.fr,1\nBo Lee,bo@x.fr,2\nRené Lê,rle@x.fr,3\n'],
])('a roster with %s', (_, contents) => {
  expect(read(contents)).toMatchObject([
    { label: 'René Lê', ids: ['rle'] },
    { label: 'Bo Lee', ids: ['bo'] },
  ]);
});

test.each([
  ['Name,Role\nA B,Teacher\nC D,Student\nE F,Guest', ['A B', 'C D', 'E F']],
  ['A B,Student\nC D,Student', ['A B', 'C D']],
  ['A B,abe\nC D,cd42\nE F,eff7x1\nG H,g9', ['A B', 'C D', 'E F', 'G H']],
  ['Wer,Punkte\nmax.,(nur lesen)\nA B,1\nC D,2\nE F,3', ['A B', 'C D', 'E F']],
  ['Wer,Nr,Punkte\nA B,1001,krank\nC D,1002,2\nE F,1003,3\nG H,1004,4', ['A B', 'C D', 'E F', 'G H']],
  ['id,name\n1,ann\n2,bo', ['ann', 'bo']],
  ['First name,Middle name,Last name\nA,B,C\nD,,F', ['A B C', 'D F']],
  ['Full name,First name,Last name\nAl Ng,Al,Ng\nBo Li,Bo,Li', ['Al Ng', 'Bo Li']],
])('the students of %j', (contents, labels) => expect(labelsOf(read(contents))).toEqual(labels));

test('a roster in Shift JIS, with half-width kana too', () => {
  expect(read(Buffer.from('8e52936391be9859', 'hex'))[0].label).toBe('山田太郎');
  expect(read(Buffer.from('8e5293632091be98592cd4cfc0de20c0dbb3', 'hex'))[0].label).toBe('山田 太郎');
});

test.each([
  ['Name\n', 'has no students'],
  ['Bo\n"Cy\n', 'line 2'],
  ['PK\x03\x04', 'r.csv: this is a zip'],
])('the roster %j is refused', (contents, message) => expect(() => read(contents)).toThrow(message));
