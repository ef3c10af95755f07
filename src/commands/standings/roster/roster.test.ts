// All names are invented.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../testing/files.js';
import { Matcher } from './matcher.js';
import { matchRoster, readRoster } from './rostered-class.js';

const draftOf = (contents) => readRoster(join(folderWith({ 'r.csv': contents }), 'r.csv')).readings[0].roster;

/** A path that ends in .cpp holds no work. */
function match(contents, names) {
  const steps = {};
  const paths = names.map((path) => ({
    steps: path
      .split('/')
      .map((name, at, all) => (steps[all.slice(0, at + 1).join('/')] ??= { name, isFolder: at < all.length - 1 })),
    holdsWork: () => !path.endsWith('.cpp'),
  }));
  return { paths, ...matchRoster(paths, new Matcher(draftOf(contents)), []) };
}

const read = (contents, ...paths) => match(contents, paths).roster.students;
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
  ['weiss_joerg', ['Jörg Weiß']],
  ['rosaevans', ['Rosa Evans']],
  ['課題山田たろう', ['山田 タロウ']],
])('%s matches %j', (name, students) => {
  const matches = new Matcher(draftOf(CLASS)).matches(name);
  expect([...new Set(matches.map(({ student }) => student.label))]).toEqual(students);
});

/** The owners of each path. A match that the coach should check has a question mark. */
function ownersOf(contents, ...names) {
  const { paths, assignments } = match(contents, names);
  return paths.map((path) => {
    const own = assignments.filter((assignment) => assignment.path === path);
    return own.map(({ student, doubt }) => student.label + (doubt ? '?' : '')).join('+') || null;
  });
}

const YEARS = '2024,Ada Wren\n2025,Bo Diaz\n2026,Cy Evans\n2027,Di Frost';

test.each([
  ['the key that most names use beats an id', YEARS, { 'Ada Wren 2026/a': 'Ada Wren', 'Bo Diaz/a': 'Bo Diaz' }],
  [
    'in a tie an id beats a name',
    YEARS,
    { '2024 Ada Wren (thanks, Bo Diaz)/a': 'Ada Wren', '2025 Bo Diaz/a': 'Bo Diaz' },
  ],
  ['a cell with two ids gives one match', 'A Wren,S1001\nB Diaz,S1002', { 's1001/a': 'A Wren' }],
  ['an id beside only another name is listed', YEARS, { '2024 Bo Diaz/a': 'Ada Wren?' }],
  [
    'files without work do not choose the key',
    YEARS,
    { 'Ada Wren/a': 'Ada Wren', '2025.cpp': 'Bo Diaz?', '2026.cpp': 'Cy Evans?' },
  ],
  [
    'another key serves only a student without a better match',
    YEARS,
    {
      'Ada Wren/a': 'Ada Wren',
      'Bo Diaz/a': 'Bo Diaz',
      'Di Frost/a': 'Di Frost',
      '2024/a': null,
      '2026/a': 'Cy Evans?',
    },
  ],
  [
    'a folder with two other students is a wrapper',
    YEARS,
    { 'Cy Evans/Ada Wren/a': 'Ada Wren', 'Cy Evans/Bo Diaz/a': 'Bo Diaz' },
  ],
  [
    "numbers in a student's own file names make no wrapper, even if they are classmates' ids",
    YEARS,
    {
      'Ada Wren/seed2025': 'Ada Wren',
      'Ada Wren/seed2026': 'Ada Wren',
      'Bo Diaz/a': 'Bo Diaz',
      'Di Frost/a': 'Di Frost',
    },
  ],
  [
    'files that have both id and name make a wrapper',
    YEARS,
    { 'Cy Evans/wrenada_2024_1': 'Ada Wren', 'Cy Evans/diazbo_2025_1': 'Bo Diaz' },
  ],
  [
    'a column titled Student beats a column to its left',
    'Partner,Student\nA Wren,B Diaz\nB Diaz,A Wren\nD Li,C Ng',
    { 'A Wren/a': 'A Wren', 'C Ng/a': 'C Ng' },
  ],
  ['folders named by one word make a wrapper too', YEARS, { '2026/wren/a': 'Ada Wren?', '2026/diaz/a': 'Bo Diaz?' }],
  [
    'files without work make no wrapper',
    YEARS,
    { 'Cy Evans/a': 'Cy Evans', 'Cy Evans/Ada Wren.cpp': 'Cy Evans', 'Cy Evans/Bo Diaz.cpp': 'Cy Evans' },
  ],
  ['an unexplained word is listed', YEARS, { 'hw Ada Wren 3/a': 'Ada Wren', 'hw Bo Diaz Ruiz/a': 'Bo Diaz?' }],
  ["a word in the student's row is explained", 'Ada Wren,Red\nBo Diaz,Red', { 'Ada Wren red/a': 'Ada Wren' }],
  [
    "an address within another's name does not count",
    'Alex Chen,ac@x.org\nAlex Smith,alex@x.org',
    { 'Alex Chen/a': 'Alex Chen' },
  ],
  [
    'an exact spelling wins',
    'Sue Kim\nSu Kim\nLê An\nLe An',
    { 'Sue Kim/a': 'Sue Kim', 'kimsu/a': 'Su Kim', 'Lê An/a': 'Lê An', 'LE_AN/a': 'Le An' },
  ],
  [
    'a whole name wins, and is listed',
    'Eva Silva\nEva Silva Paz',
    { 'Eva Silva/a': 'Eva Silva?', 'Eva Silva Paz/a': 'Eva Silva Paz' },
  ],
  ['the left column beats a column of reviewers', 'A Wren,B Diaz\nB Diaz,A Wren', { 'A Wren/a': 'A Wren' }],
  [
    "the students' own names beat the reviewers', even if a typing error makes them match fewer folders",
    'A Wren,5,B Diaz\nB Diaz,5,Sofia Ng\nSophia Ng,5,A Wren',
    { 'A Wren/a': 'A Wren', 'B Diaz/a': 'B Diaz', 'Sofia Ng/a': null },
  ],
  [
    "a namesake's file with another id is listed, where the other files have their student's id",
    'A Wren,9101\nB Diaz,9102\nC Ng,9103\nD Li,9104\nE Fox,9105',
    {
      wrena_9101_7001: 'A Wren',
      diazb_9102_7002: 'B Diaz',
      ngc_9140_7003: 'C Ng?',
      'D Li': 'D Li',
      foxe_9105_7004: 'E Fox',
    },
  ],
  ["the left column beats a column of reviewers' logins", 'A Wren,aw,bd\nB Diaz,bd,aw', { 'aw/a': 'A Wren' }],
  ['a shared id hides no other match', 'A Wren,red-bd\nB Diaz,bd\nC Ng,red-bd\nD Li,dl', { 'red-bd/a': 'B Diaz' }],
  [
    'a folder needs all its numbers in the row',
    '3,1,Ada Wren\n3,2,Bo Diaz',
    { '3-2/a': 'Bo Diaz?', '1-7/a': null, '1-1/a': null },
  ],
  [
    'an added folder name counts beside other work',
    'A Wren,stuff\nB Diaz\nC Ng',
    { 'A Wren/a': 'A Wren', 'B Diaz/a': 'B Diaz', 'stuff/a': 'A Wren?' },
  ],
  [
    'a heading is no partner',
    'Aerobatics\nA Wren\nB Diaz',
    { 'Aerobatics A Wren/a': 'A Wren', 'Aerobatics B Diaz/a': 'B Diaz' },
  ],
])('%s', (_, contents, owners) => expect(ownersOf(contents, ...Object.keys(owners))).toEqual(Object.values(owners)));

test.each([
  ['the outermost name decides', ['all/Bo Lee/from Cy Lee/a'], ['Bo Lee']],
  ['one word is a guess', ['otter/a', 'lee/a'], ['Hazel Otter?', null]],
  ['a short number is a guess, for a folder alone', ['07/a', '7', 'try 7/a'], ['Ann Kim?', null, null]],
  ['a guess is only for a student without work', ['Hazel Otter/a', 'Hazel Wren/a'], ['Hazel Otter', null]],
  [
    'a program is no work',
    ['Hazel Otter/a.cpp', 'hazel/a', 'rosa/a.cpp', 'Bo Lee/a'],
    ['Hazel Otter', 'Hazel Otter?', null, 'Bo Lee'],
  ],
])('%s', (_, paths, owners) => expect(ownersOf(CLASS, ...paths)).toEqual(owners));

test('a pair does not name a third student who has a word of each', () => {
  expect(ownersOf('A Otter\nB Wren\nA Wren', 'A Otter and B Wren/x')).toEqual(['A Otter?+B Wren?']);
});

test('namesakes are found by their ids alone', () => {
  expect(ownersOf('Ann Kim,4401\nAnn Kim,4402', 'kimann_4402_1', 'Ann Kim/a')).toEqual(['Ann Kim (4402)', null]);
});

test('a first name that is a month, a lone section and a lone date are no ids', () => {
  const roster =
    'Vorname;Nachname;Mail;Kurs;Abgabe\nJan;Kim;jk@x.de;B;\nBo;Li;bl@x.de;A;20.1.2026\nAl;Ng;an@x.de;A;\nCy;Wu;cw@x.de;A;';
  expect(ownersOf(roster, 'Al Ng B - Jan 20, 2026/a', 'Bo Li B - Jan 20, 2026/a')).toEqual(['Al Ng', 'Bo Li']);
});

test("a folder's name that is added to a row is an id", () => {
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
  expect(labelsOf(read(contents))).toEqual(['René Lê', 'Bo Lee']);
  expect(ownersOf(contents, 'rle/a', 'bo/a')).toEqual(['René Lê', 'Bo Lee']);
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
  ['Ana,Ruiz,Soto\nEva,Mora,Paz', ['Ana Ruiz Soto', 'Eva Mora Paz']],
  ['Apellidos,Nombre\nRuiz Soto,Ana Eva\nMora Paz,Juan Luis', ['Ruiz Soto Ana Eva', 'Mora Paz Juan Luis']],
  ['Surname,Known as\nNg,Al\nLi,Bo', ['Ng Al', 'Li Bo']],
  ['Ann,Kim\nAnn,Lee\nBo,Kim\nBo,Lee', ['Ann Kim', 'Ann Lee', 'Bo Kim', 'Bo Lee']],
  ['Name,Quiz\nA B,7\nC D,absent\nE F,8\nG H,6\nI J,9', ['A B', 'C D', 'E F', 'G H', 'I J']],
  ['Ada Wren,absent\nC D,7\nE F,8\nG H,6', ['Ada Wren', 'C D', 'E F', 'G H']],
  ['Nom;Prénom\nNg;Al', ['Ng Al']],
  ['Etunimi;Sukunimi;Pisteet\nAl;Ng;3', ['Al Ng']],
  ['Oppilas\nAl Ng\nBo Li', ['Al Ng', 'Bo Li']],
  ['Student,ID,Lab (5)\n,,Manual Posting\n  Points Possible,,10.00\n"Ng, Al",44,', ['Ng, Al']],
  ['姓,名,メール,課題\n点数,,,10\n柴田,結菜,s@x.jp,9', ['柴田 結菜']],
  ['Name,Note\nAl Ng,"two\n""lines"" here"\n"Bo" Li,', ['Al Ng', '"Bo" Li']],
])('the students of %j', (contents, labels) => expect(labelsOf(read(contents))).toEqual(labels));

test('a row with work is not a title', () => {
  const contents = 'Al,Ng,absent\nBo,Li,7\nCy,Wu,8';
  for (const path of ['Al Ng/a', 'Al Ng and Cy Wu/a'])
    expect(labelsOf(read(contents, path))).toEqual(['Al Ng', 'Bo Li', 'Cy Wu']);
});

test('a roster in Shift JIS, with half-width kana too', () => {
  expect(read(Buffer.from('8e52936391be9859', 'hex'))[0].label).toBe('山田太郎');
  expect(read(Buffer.from('8e5293632091be98592cd4cfc0de20c0dbb3', 'hex'))[0].label).toBe('山田 太郎');
});

test.each([
  ['Name\n', 'has no students'],
  ['Bo\n"Cy\nDi\nEd\n', 'line 2'],
  ['"Li, Bo",1\n"Wu, Cy,2\nDi,3\n"Ng, Al",4\n', 'line 2'],
  ['PK\x03\x04', 'r.csv: this is a zip'],
])('the roster %j is refused', (contents, message) => expect(() => read(contents)).toThrow(message));
