// A class with a roster, from the download to the marks. All names are invented.
import { expect, test } from 'vitest';
import { lines, upTo } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith, readText, within } from '../../testing/files.js';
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
    rowsOf: (name) => readText(cwd, name).split('\r\n'),
  };
}

test('the gradebook is the roster with a total and feedback', async () => {
  const { rowsOf, stderr } = await mark('--gradebook g.csv');
  const rows = rowsOf('g.csv');
  expect(rows.map((row) => row.replace(/"input_01.*/, '…'))).toEqual([
    '\ufeffNr;Name;Grade;total;feedback',
    '1001;"Otter; Hazel";-;25;…',
    ';;;;',
    '1002;Rowan Badger;=1+1;25;…',
    '1003;Ann Kim;;20;…',
    '1004;Bo Lee;5;;',
    '',
  ]);
  expect(rows[1]).toMatch(
    /input_02.txt: 15.00 \/ 15; input_03.txt: 0.00 \/ 15 \(your output.*199.*input_04.txt: 0.00 \/ 20 \(no output\)/,
  );
  expect(rows[1]).not.toMatch(/Rowan|class/);
  expect(stderr).toContain('the gradebook lacks the work in stranger');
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
  ['--column Grade', '--column needs --gradebook'],
])('%s is refused', async (flags, cause) => {
  const { status, stderr, rowsOf } = await mark(flags);
  expect([status, stderr, rowsOf('r.csv').join('\r\n')]).toEqual([2, expect.stringContaining(cause), ROSTER]);
});

test('each guess and pair is printed, and one line each says who has handed in nothing or twice', async () => {
  const { stdout } = await mark('', { ...CLASS, '1002/output_01.txt': circleOutput(1, 'fair') });
  expect(stdout).toContain("- Ann Kim: guessed that kim is this student's");
  expect(stdout).toContain('shares Hazel Otter and Rowan Badger with Rowan Badger');
  expect(stdout).toContain('- nothing was handed in by Bo Lee\n');
  expect(stdout).toContain('whatever the deadline: Rowan Badger\n');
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
    /"Ann Kim and Bo Lee have the same routes[^"]*subtask 4",""$/,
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
  const { stdout } = await mark('--json', { 'pawel_krol/output_01.txt': circleOutput(1) }, { 'r.csv': roster });
  expect(stdout).toContain('"name": "Paweł Król"');
});

test('--column marks a title row that nothing else would', async () => {
  const { rowsOf } = await mark('--gradebook g.csv --column Note', CLASS, {
    'r.csv': 'Nachname;Vorname;Note\nKim;Ann;\n',
  });
  expect(rowsOf('g.csv')[1]).toMatch(/^Kim;Ann;20;/);
});

test("an id that stands with another student's name is printed", async () => {
  const { stdout } = await mark('', { 'Ann Kim - 1004 AM/output_01.txt': circleOutput(1) });
  expect(stdout).toContain('Bo Lee: took Ann Kim - 1004 AM by the id');
});
