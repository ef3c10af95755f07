import { expect, test } from 'vitest';
import { readInputCase } from '../grade/input-case.js';
import { inputsIn, lines, outputsIn, SAMPLE_INPUT, upTo } from '../testing/cases.js';
import { zipOf } from '../testing/files.js';
import { Board, droppedFolder, withOutput } from './board.js';

const sampleBoard = () =>
  new Board([withOutput(readInputCase(SAMPLE_INPUT, 'sample.in'), null, 'default')], 'default', true);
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
