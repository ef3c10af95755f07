import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readInputCase } from '../../grade/input-case.js';
import { inputsIn, lines, outputsIn, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../../testing/cases.js';
import { zipOf } from '../../testing/files.js';
import { withOutput } from '../../workflows/view/viewed-case.js';
import { Board, droppedFolder } from './board.js';

const sampleBoard = (mode = 'default') =>
  new Board([withOutput(readInputCase(SAMPLE_INPUT, 'sample.in'), null, mode)], mode, true);
const drop = (board, files, shown = '') =>
  board.drop(
    droppedFolder(
      Object.entries(files).map(([path, data]) => ({ steps: path.split('/'), read: () => Buffer.from(data) })),
    ),
    shown,
  );

test('outputs dropped before their inputs wait for them, and the sample gives way', () => {
  const board = sampleBoard();
  expect(drop(board, outputsIn('')).warnings[0]).toContain('drop their inputs too');
  drop(board, { 'in.zip': zipOf(inputsIn('x/')) });
  expect([board.cases.length, board.set.total.exact]).toEqual([6, 100]);
});

test('a lone output goes by its name, else to the case shown, unless only another fits', () => {
  const board = sampleBoard();
  drop(board, inputsIn('data/'));
  const homeOf = (files, shown) => drop(board, files, shown).changes.map(({ after }) => after.subtask);
  expect(homeOf({ 'output_03.txt': 'junk' }, 'input_01.txt')).toEqual([3]);
  expect(homeOf({ pasted: lines(upTo(1000)) }, 'input_05.txt')).toEqual([5]);
  expect(homeOf({ pasted: lines(upTo(15)) }, 'input_05.txt')).toEqual([1]);
  expect(homeOf({ pasted: 'junk' }, 'input_06.txt')).toEqual([6]);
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
  expect(drop(board, { [name]: 'int main() {}' }).warnings).toEqual([
    expect.stringContaining('neither an input nor an output'),
  ]);
  expect(board.set.cases[0].status).toBe('partial');
});

test.each([
  ['strict', `\ufeff${SAMPLE_OUTPUT}`, 'invalid'],
  ['lenient', '5 3 1 7 6 4 2', 'partial'],
])('dropped files are read in the %s mode', (mode, text, status) => {
  expect(drop(sampleBoard(mode), { 'sample.out': text }).changes[0].after.status).toBe(status);
});

test('a dropped folder is read as on a command line, so its top comes first', () => {
  const board = sampleBoard();
  drop(board, inputsIn(''));
  drop(board, { 'bob/output_01.txt': lines(upTo(15)), ...outputsIn('bob/reference/') });
  expect(board.set.total.exact).toBe(10);
});
