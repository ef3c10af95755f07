// A class with a roster, from the download to the marks. All names are invented.
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { lines, upTo } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith, readText, within, zipOf } from '../../testing/files.js';
import { CIRCLE_INPUTS, circleOutput, circleOutputs } from '../../testing/layouts.js';

const ROSTER =
  'Nr;Name;Grade\r\n1001;"Otter; Hazel";-\r\n;;\r\n1002;Rowan Badger;=1+1\r\n1003;Ann Kim;\r\n1004;Bo Lee;5\r\n';
const CLASS = {
  ...circleOutputs('Hazel Otter and Rowan Badger/output_0#.txt', 'full', [1, 2]),
  'Hazel Otter and Rowan Badger/output_03.txt': lines(upTo(199)),
  ...circleOutputs('kim/output_0#.txt', 'full', [4]),
  ...circleOutputs('stranger/output_0#.txt', 'full', [5]),
};

async function mark(flags, files = CLASS, more = {}) {
  const cwd = folderWith({ ...within('in/', CIRCLE_INPUTS), ...within('class/', files), 'r.csv': ROSTER, ...more });
  const result = await runAerobatics(`standings in class --roster r.csv ${flags}`.trim().split(' '), { cwd });
  return {
    ...result,
    stdout: result.stdout.replaceAll('\n  ', ' '),
    cellsOf: (name, delimiter = ',') => parse(readText(cwd, name), { bom: true, delimiter }),
    rowsOf: (name) => readText(cwd, name).split('\r\n'),
  };
}

test('the gradebook is the roster with a total and feedback', async () => {
  const { rowsOf, stderr } = await mark('--gradebook g.csv');
  const rows = rowsOf('g.csv');
  expect(rows.map((row) => row.replace(/"Total: .*/, '…'))).toEqual([
    '\ufeffNr;Name;Grade;total;feedback',
    '1001;"Otter; Hazel";-;25;…',
    ';;;;',
    "1002;Rowan Badger;'=1+1;25;…",
    '1003;Ann Kim;;20;…',
    '1004;Bo Lee;5;;',
    '',
  ]);
  expect(rows[1]).toMatch(
    /input_02.txt: 15.00 \/ 15; input_03.txt: 0.00 \/ 15 \(your output.*199.*input_04.txt: 0.00 \/ 20 \(no output\)/,
  );
  expect(rows[1]).not.toMatch(/Rowan|class/);
  expect(stderr).toMatch(/gradebook leaves out .* stranger/);
});

test('--column puts the total into a column of the roster', async () => {
  const rows = (await mark('--gradebook g.csv --column grade')).rowsOf('g.csv');
  expect([rows[0], rows[4].slice(0, 17), rows[5]]).toEqual([
    '\ufeffNr;Name;Grade;feedback',
    '1003;Ann Kim;20;"',
    '1004;Bo Lee;5;',
  ]);
});

test.each([
  ['--gradebook r.csv', 'one of the files to be read'],
  ['--gradebook g.csv -o g.csv', 'the same file'],
  ['--gradebook g.csv --column Mark', 'the roster has "Nr", "Name" and "Grade"'],
  ['--gradebook g.csv --feedback Mark', '--feedback "Mark" is not one column'],
  ['--gradebook g.csv --column Grade --feedback grade', 'different columns'],
  ['--gradebook g.csv --out-of 0', '--out-of must be'],
  ['--column Grade', '--column needs --gradebook'],
  ['--out-of 5', '--out-of needs --gradebook'],
  ['--no-feedback', '--no-feedback needs --gradebook'],
])('%s is refused', async (flags, cause) => {
  const { status, stderr, rowsOf } = await mark(flags);
  expect([status, stderr, rowsOf('r.csv').join('\r\n')]).toEqual([2, expect.stringContaining(cause), ROSTER]);
});

test('the matches to check come first, and are in the JSON and the CSV', async () => {
  const { stdout, rowsOf } = await mark('-o m.csv');
  expect(stdout.match(/^- .*/gm).slice(0, 3)).toEqual([
    expect.stringMatching(/Otter; Hazel: check .*Hazel Otter and Rowan Badger: .*Rowan Badger$/),
    expect.stringMatching(/Rowan Badger: check .*Hazel Otter and Rowan Badger: .*Otter; Hazel$/),
    expect.stringMatching(/Ann Kim: check .* kim: .*part of the name/),
  ]);
  expect(
    parse(rowsOf('m.csv').join('\n'), { bom: true, columns: true }).find(({ name }) => name === 'Ann Kim')['to check'],
  ).toContain('kim');
  const { toCheck } = JSON.parse((await mark('--json')).stdout);
  expect(toCheck[2]).toEqual({
    student: 'Ann Kim',
    files: ['kim'],
    reason: expect.stringContaining('part of the name'),
  });
});

test('one line each says who has handed in nothing, and who has handed in twice', async () => {
  const { stdout } = await mark('', { ...CLASS, 'Rowan Badger/output_01.txt': circleOutput(1, 'fair') });
  expect(stdout).toContain('- nothing was handed in by Bo Lee\n');
  expect(stdout).toMatch(/more than once.*: Rowan Badger\n/);
  expect(stdout).not.toMatch(/same routes|Bo Lee: /);
});

test('each group with equal routes has a line, and in the CSV the rows of its students', async () => {
  const files = {
    '1001/2.txt': circleOutput(2),
    '1002/2.txt': circleOutput(2),
    '1003/4.txt': circleOutput(4),
    '1004/4.txt': circleOutput(4),
  };
  const { stdout, rowsOf } = await mark('-o m.csv', files);
  expect(stdout.match(/^- .* have the same routes.*/gm)).toHaveLength(2);
  expect(rowsOf('m.csv').find((row) => row.startsWith('1,"Ann Kim"'))).toMatch(
    /"Ann Kim and Bo Lee have the same routes[^"]*subtask 4","",""$/,
  );
});

test('--hand-out takes files, as many as are given, and the reason says so', async () => {
  const { stdout } = await mark('--hand-out a.txt --hand-out b.txt', CLASS, {
    'a.txt': circleOutput(4),
    'b.txt': circleOutput(2),
  });
  expect(stdout).toContain('Ann Kim: the route for input_04.txt was handed out');
  expect(stdout).toContain('the route for input_02.txt was handed out');
});

test('the code page is the one under which the students are found', async () => {
  // "Paweł Król" in windows-1250, which reads as "Pawe³ Król" in windows-1252.
  const roster = Buffer.from('Pawe\xb3 Kr\xf3l\nAnn Kim\n', 'latin1');
  const { stdout, stderr } = await mark('--json', { 'pawel_krol/output_01.txt': circleOutput(1) }, { 'r.csv': roster });
  expect(stdout).toContain('"name": "Paweł Król"');
  expect(stderr).toMatch(/r.csv .*Windows-1250.*CSV UTF-8/);
});

test('--column marks a title row that nothing else would', async () => {
  const { rowsOf } = await mark('--gradebook g.csv --column Note', CLASS, {
    'r.csv': 'Nachname;Vorname;Note\nKim;Ann;\n',
  });
  expect(rowsOf('g.csv')[1]).toMatch(/^Kim;Ann;20;/);
});

test("an id that stands with another student's name is printed", async () => {
  const { stdout } = await mark('', { 'Ann Kim - 1004 AM/output_01.txt': circleOutput(1) });
  expect(stdout).toMatch(/Bo Lee: check .*Ann Kim - 1004 AM: .*names Ann Kim/);
});

// These three students have 100, 40 and 10 points.
const THREE = {
  ...circleOutputs('Ada Wren_701/output_0#.txt', 'full'),
  ...circleOutputs('Bo Diaz_702/output_0#.txt', 'full', [1, 2, 3]),
  ...circleOutputs('Cy Evans_703/output_0#.txt', 'full', [1]),
};
const MOODLE = `Identifier,"Full name",Grade,"Maximum Grade","Last modified (grade)","Feedback comments"
"Participant 701","Ada Wren",10.00,10.00,-,
"Participant 702","Bo Diaz",7.00,10.00,-,"Well done"
"Participant 703","Cy Evans",,10.00,-,
"Participant 704","Di Frost",3.00,10.00,-,Oral
`;
const CANVAS = `Student,ID,Section,Quiz (6),Aerobatics (51277),Current Score
    Points Possible,,,5.00,25.00,(read only)
"Wren, Ada",701,A,-1.5,,
"Diaz, Bo",702,A,3.00,EX,
"Evans, Cy",703,A,,,
`;
const columnOf = (rows, column) => rows.map((row) => row[column]);

/** Runs the command that docs/coaching.md gives for this roster. */
async function markAsDocumented(name, roster) {
  const docs = readText(import.meta.dirname, '../../../docs/coaching.md');
  const command = docs.split('\n').find((line) => line.includes(`--roster ${name}`));
  const words = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  const cwd = folderWith({ ...within('inputs/', CIRCLE_INPUTS), 'class.zip': zipOf(THREE), [name]: roster });
  const { stderr } = await runAerobatics(words.slice(1), { cwd });
  return { stderr, rows: parse(readText(cwd, 'marks.csv'), { bom: true }) };
}

test("the documented command fills Moodle's worksheet, out of its Maximum Grade", async () => {
  const { rows, stderr } = await markAsDocumented('worksheet.csv', MOODLE);
  expect(rows[0]).toEqual(parse(MOODLE)[0]);
  expect(columnOf(rows, 2)).toEqual(['Grade', '10', '4', '1', '3.00']);
  expect(rows[2][5]).toMatch(/^Total: 40 \/ 100, which is 4 \/ 10; input_01/);
  expect(rows[4][5]).toBe('Oral');
  expect(stderr).toMatch(
    /out of 10\n.*"Grade": Bo Diaz had "7.00"\n.*"Feedback comments": Bo Diaz had "Well done"\n.*Di Frost has "3.00"\n$/,
  );
});

test("the documented command fills Canvas's gradebook, out of its Points Possible", async () => {
  const { rows, stderr } = await markAsDocumented('grades.csv', CANVAS);
  const marks = ['Aerobatics (51277)', '25.00', '25', '10', '2.5'];
  expect(rows).toEqual(parse(CANVAS).map((row, at) => row.with(4, marks[at])));
  expect(stderr).toMatch(/out of 25\n.*Diaz, Bo had "EX"\n$/);
});

test.each([
  ['--column Grade --out-of 3.33', MOODLE, 2, ['3.33', '1.33', '0.33'], 3.33],
  ['--out-of 20', MOODLE, 6, ['20', '8', '2'], 20],
  ['--no-feedback', MOODLE, 6, ['100', '40', '10'], 100],
  [
    '--column Ocena',
    MOODLE.replace('Grade,"Maximum Grade"', 'Ocena,Maks').replaceAll('10.00', '"5,00"'),
    2,
    ['5', '2', '0,5'],
    5,
  ],
  ['--column Lab', 'Name,Lab,Quiz\nAda Wren,,5.0\nBo Diaz,,5.0\nCy Evans,,5.0', 1, ['100', '40', '10'], 100],
])('the marks with %s', async (flags, roster, column, marks, outOf) => {
  const { cellsOf, stderr } = await mark(`--gradebook g.csv ${flags}`, THREE, { 'r.csv': roster });
  expect(columnOf(cellsOf('g.csv'), column).slice(1, 4)).toEqual(marks);
  expect(stderr).toContain(`out of ${outOf}\n`);
});

test('feedback gives the smallest angle of a partial route', async () => {
  const { rowsOf } = await mark('--gradebook g.csv', { '1003/output_02.txt': circleOutput(2, 'fair') });
  expect(rowsOf('g.csv')[4]).toMatch(/"Total: \d+ \/ 100; .*input_02.txt: [^;]*smallest angle \d/);
});

test.each([
  ['with titles', 'Name,Total\nAda Wren,3\nBo Diaz,4\nCy Evans,5\n', ''],
  ['without titles', 'Ada Wren\nBo Diaz\nCy Evans\n', ''],
  ['without feedback', 'Name\nAda Wren\nBo Diaz\nCy Evans\n', '--no-feedback'],
])('a gradebook %s is updated when it is the roster', async (_, roster, flags) => {
  const gradebookFor = async (files, text) =>
    (await mark(`--gradebook g.csv ${flags}`, files, { 'r.csv': text })).rowsOf('g.csv').join('\r\n');
  const first = await gradebookFor({ ...THREE, 'Bo Diaz_702/output_03.txt': null }, roster);
  const fresh = await gradebookFor(THREE, roster);
  expect(first).not.toBe(fresh);
  expect(await gradebookFor(THREE, first)).toBe(fresh);
});

test('a gradebook of format version 7 is updated, and its numbers identify nobody', async () => {
  const stored = [
    '\ufeff1,Ada Wren,10,"input_01.txt: 10.00 / 10; input_02.txt: 0.00 / 15 (Z = 2.00°, under 143°)"',
    '2,Bo Diaz,25,"input_01.txt: 10.00 / 10; input_02.txt: 15.00 / 15"',
  ];
  const { cellsOf, stderr } = await mark(
    '--gradebook g.csv',
    { '02/output_04.txt': circleOutput(4) },
    { 'r.csv': stored.join('\r\n') },
  );
  expect(cellsOf('g.csv')).toEqual([
    ['1', 'Ada Wren', '10', expect.stringMatching(/^input_01/)],
    ['2', 'Bo Diaz', '20', expect.stringMatching(/^Total: 20/)],
  ]);
  expect(stderr.match(/had ".*/g)).toEqual(['had "25"']);
});

/** Sets the flag that says that a zip's only entry is encrypted. */
function withPassword(zip) {
  const bytes = Buffer.from(zip);
  bytes[bytes.indexOf('PK\x01\x02') + 8] |= 1;
  return bytes;
}

test.each([
  ['Bo Lee.rar', 'Rar!\x1a\x07\x00'],
  ['Bo Lee/work.zip', 'PK\x03\x04 cut short'],
  ['Bo Lee.zip', withPassword(zipOf({ 'output_01.txt': circleOutput(1) }))],
  ['Bo Lee/other names.zip', withPassword(zipOf({ 'best.txt': circleOutput(1) }))],
])('the cell stays as it was if %s cannot be opened', async (name, contents) => {
  const files = { [name]: contents, 'Ann Kim/main.cpp': '' };
  const { cellsOf, stderr } = await mark('--gradebook g.csv --column Grade', files);
  expect(columnOf(cellsOf('g.csv', ';'), 2).slice(4)).toEqual(['0', '5']);
  expect(stderr).toMatch(/could not be opened: Bo Lee\./);
});

test('empty columns at the end of a title row are dropped', async () => {
  const { rowsOf } = await mark('--gradebook g.csv --no-feedback', THREE, {
    'r.csv': `Name${','.repeat(16_000)}\nAda Wren\n`,
  });
  expect(rowsOf('g.csv')).toEqual(['\ufeffName,total', 'Ada Wren,100', '']);
});

test('a mark that is kept for a student who handed in nothing is listed, since it may be from a wrong match', async () => {
  expect((await mark('--gradebook g.csv --column Grade')).stderr).toMatch(/keeps .*: Bo Lee has "5"\n/);
  expect((await mark('--gradebook g.csv')).stderr).not.toContain('keeps');
});
