import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readInputCase } from '../grade/input-case.js';
import { inputsIn, lineInput, lines, outputsIn, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../testing/cases.js';
import { zipOf } from '../testing/files.js';
import { warningsAmong } from '../testing/reports.js';
import { withOutput } from '../picture/viewed-case.js';
import { Board, droppedFolder } from './board.js';

const sampleBoard = (mode = 'default') =>
  new Board([withOutput(readInputCase(SAMPLE_INPUT, 'sample.in'), null, mode)], mode, true);
/** The report, with its warnings in words. */
const inWords = ({ notes, failure = [], ...report }) => ({ ...report, warnings: warningsAmong(notes).concat(failure) });
const drop = (board, files, shown = '') =>
  inWords(
    board.drop(
      droppedFolder(
        Object.entries(files).map(([path, data]) => ({ steps: path.split('/'), read: () => Buffer.from(data) })),
      ),
      shown,
    ),
  );

test('outputs dropped before their inputs wait for them, and the sample gives way', () => {
  const board = sampleBoard();
  expect(drop(board, outputsIn('')).warnings[0]).toContain('drop their inputs too');
  drop(board, { 'in.zip': zipOf(inputsIn('x/')) });
  expect([board.cases.length, board.set.total.exact]).toEqual([6, 100]);
});

test('a lone output goes by the search, and else to the case shown if it is a route of that length', () => {
  const board = sampleBoard();
  drop(board, inputsIn('data/'));
  const homeOf = (files, shown) => drop(board, files, shown).changes.map(({ after }) => after.result.subtask);
  expect(homeOf({ 'output_03.txt': 'junk' }, 'input_01.txt')).toEqual([3]);
  expect(homeOf({ pasted: lines(upTo(1000)) }, 'input_05.txt')).toEqual([5]);
  expect(homeOf({ pasted: lines(upTo(15)) }, 'input_05.txt')).toEqual([1]);
  // The digit in this name points to an input of 15 points.
  expect(homeOf({ 'r1.txt': lines(upTo(1000)) }, 'input_05.txt')).toEqual([5]);
  expect(homeOf({ 'r1.txt': lines(upTo(1000)) }, 'input_02.txt')).toEqual([]);
  expect(homeOf({ pasted: 'junk' }, 'input_06.txt')).toEqual([]);
});

test('a bad input or a damaged zip changes nothing', () => {
  const board = sampleBoard();
  expect(() => drop(board, { ...inputsIn(''), 'input_06.txt': '1000 153\n' })).toThrow('input_06.txt, line 1');
  expect(drop(board, { 'a.zip': 'junk' }).warnings).toEqual(['a.zip: it is not a zip, or it is damaged']);
  expect(board.cases).toEqual(sampleBoard().cases);
});

test.each([
  ['zip', { 'bob.zip': zipOf({ 'output_01.txt': lines(upTo(15)) }) }, join('bob.zip', 'output_01.txt')],
  ['folder', { 'bob/output_01.txt': lines(upTo(15)) }, join('bob', 'output_01.txt')],
])('a %s replaces every row, and a loose file one', (_, files, from) => {
  const board = sampleBoard();
  drop(board, { ...inputsIn(''), 'ann.zip': zipOf(outputsIn('')) });
  drop(board, files);
  expect(board.set.total.exact).toBe(10);
  drop(board, { 'output_02.txt': lines(upTo(200)) });
  expect([board.set.total.exact, ...board.cases.slice(0, 3).map((row) => row.from)]).toEqual([
    25,
    from,
    'output_02.txt',
    null,
  ]);
});

test.each(['main.cpp', 'notes.txt', 'a.out'])('%s leaves the route alone', (name) => {
  const board = sampleBoard();
  drop(board, { 'sample.out': SAMPLE_OUTPUT });
  expect(drop(board, { [name]: 'int main() {}' }).warnings[0]).toContain(name);
  expect(board.set.cases[0].status).toBe('partial');
});

test.each([
  ['strict', `\ufeff${SAMPLE_OUTPUT}`, 'invalid'],
  ['lenient', '5 3 1 7 6 4 2', 'partial'],
])('dropped files are read in the %s mode', (mode, text, status) => {
  expect(drop(sampleBoard(mode), { 'sample.out': text }).changes[0].after.result.status).toBe(status);
});

test('a dropped folder is read as on a command line, so its top comes first', () => {
  const board = sampleBoard();
  drop(board, inputsIn(''));
  drop(board, { 'bob/output_01.txt': lines(upTo(15)), ...outputsIn('bob/reference/') });
  expect(board.set.total.exact).toBe(10);
});

const namesOn = (board) => board.cases.map(({ input }) => input.name);
const statusesOn = (board) => board.set.cases.map(({ status }) => status);

test('other inputs are added in order, and replace only a case with the same output', () => {
  const board = sampleBoard();
  expect(drop(board, { 'c.in': lineInput(3, 90), 'b.in': lineInput(4, 90) }).inputs).toEqual(['b.in', 'c.in']);
  expect(board.set, 'the score of inputs alone').toBeNull();
  drop(board, { 'a.in': lineInput(5, 90), 'C.txt': lineInput(6, 90) });
  expect(namesOn(board)).toEqual(['a.in', 'b.in', 'C.txt']);
  drop(board, inputsIn(''));
  expect(namesOn(board)).toEqual(Object.keys(inputsIn('')));
});

test('an input that is dropped again keeps its output only if its points are the same', () => {
  const board = sampleBoard();
  drop(board, { 'a.in': lineInput(3, 90), 'b.in': lineInput(4, 90), 'a.out': lines(upTo(3)), 'b.out': lines(upTo(4)) });
  drop(board, { 'a.in': lineInput(3, 90), 'b.in': lineInput(4, 90, { corner: true }) });
  expect(statusesOn(board)).toEqual(['full', 'missing']);
});

test('outputs that wait are used once, and never in place of those that come with the inputs', () => {
  const waiting = { 'a.out': lines([2, 1, 3]), 'b.out': '' };
  const input = { 'a.in': lineInput(3, 90) };
  const first = sampleBoard();
  drop(first, waiting);
  drop(first, { ...input, 'a.out': lines(upTo(3)) });
  expect(statusesOn(first)).toEqual(['full']);

  const second = sampleBoard();
  drop(second, waiting);
  drop(second, { 'c.in': lineInput(4, 90) });
  drop(second, input);
  expect(statusesOn(second)).toEqual(['partial', 'missing']);
  drop(second, { 'a.out': lines(upTo(3)) });
  drop(second, input);
  expect(statusesOn(second)).toEqual(['full', 'missing']);
});

test('a folder among loose files is a submission too, and the report names it and what it has changed', () => {
  const board = sampleBoard();
  drop(board, { ...inputsIn(''), ...outputsIn('') });
  const report = drop(board, { 'bob/output_01.txt': lines(upTo(15)), 'notes.md': '' });
  expect(report.submission).toBe('bob');
  expect(report.changes[1]).toMatchObject({
    before: { status: 'full' },
    after: { result: { status: 'missing', message: 'output_02.txt: no such file in bob' } },
  });
  expect(report.warnings).toEqual(['left out notes.md: it is neither an input nor an output']);
  expect(drop(board, outputsIn(''))).toEqual({ inputs: [], changes: expect.any(Array), warnings: [] });
});

test('two inputs that share an output are refused', () => {
  expect(() => drop(sampleBoard(), { 'a.in': SAMPLE_INPUT, 'a.txt': SAMPLE_INPUT })).toThrow('the output a.out');
});

test("a folder's only file is not taken for a lone output, and neither is a file beside a folder", () => {
  const board = sampleBoard();
  drop(board, inputsIn(''));
  expect(drop(board, { 'bob/notes.txt': '1\n1\n' }).changes).toEqual([]);
  expect(drop(board, { 'notes.txt': '1\n1\n', 'src/main.cpp': '' }).changes).toEqual([]);
  expect(drop(board, { 'output_01.txt': '', 'notes.md': '', 'src/main.cpp': '' }).submission).toBeUndefined();
});

test('one case alone has no total, even if it is a subtask', () => {
  const board = sampleBoard();
  drop(board, { 'a.in': lineInput(15, 100), 'a.out': lines(upTo(15)) });
  expect(board.set).toMatchObject({ cases: [{ score: 10 }], total: null });
});

test('a broken input beside a good one is refused, and not passed over', () => {
  expect(() => drop(sampleBoard(), { 'a.in': SAMPLE_INPUT, 'b.in': 'junk' })).toThrow('b.in, line 1');
});

test('an output that is kept for a dropped input is graded in the same mode as before', () => {
  const board = sampleBoard('lenient');
  drop(board, { 'sample.out': '5 3 1 7 6 4 2' });
  drop(board, { 'sample.in': SAMPLE_INPUT });
  expect(statusesOn(board)).toEqual(['partial']);
});

test('undo goes back one drop at a time, past drops that changed nothing', () => {
  const board = sampleBoard();
  drop(board, { ...inputsIn(''), ...outputsIn('') });
  drop(board, { 'output_01.txt': '' });
  drop(board, { 'main.cpp': '' });
  board.undo();
  expect(board.set.total.exact).toBe(100);
  board.undo();
  expect([namesOn(board), board.canUndo]).toEqual([['sample.in'], false]);
});

test("undo brings back a setter's table", () => {
  const board = sampleBoard();
  const table = 'input,points\na.in,7\nb.in,30\n';
  drop(board, { 'a.in': lineInput(3, 90), 'b.in': lineInput(4, 90), 'a.out': lines(upTo(3)), 'subtasks.csv': table });
  drop(board, inputsIn(''));
  board.undo();
  expect(board.set.total).toMatchObject({ exact: 7, max: 37 });
});

test('each zip that is given with others and not used is named once, with its cause', () => {
  const board = sampleBoard();
  const zips = { 'ann.zip': zipOf(outputsIn('')), 'code.zip': zipOf({ 'main.cpp': '' }), 'cut.zip': 'junk' };
  const old = zipOf({ 'output_01.txt': lines(upTo(15)) });
  const { warnings } = drop(board, { 'in.zip': zipOf(inputsIn('')), 'old.zip': old, ...zips });
  expect(warnings).toEqual([
    expect.stringMatching(/code.zip: .*no outputs/),
    expect.stringMatching(/old.zip: .*used instead/),
    expect.stringMatching(/cut.zip: .*damaged/),
  ]);
});

test('a file of several routes goes to the input that its best route fits, whichever case is shown', () => {
  const board = sampleBoard();
  drop(board, { 'a.in': lineInput(40, 90), 'b.in': lineInput(50, 90) });
  const { changes } = drop(board, { log: lines(upTo(50)).repeat(3) }, 'a.in');
  expect(changes.map(({ after }) => after.result.name)).toEqual(['b.in']);
});
