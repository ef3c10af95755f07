// The expected refusals are those in the judges' sources, which docs/formats.md sums up.
import { Writer } from '../writer.js';
import { expect, test } from 'vitest';
import { folderWith, within, zipOf } from '../../testing/files.js';
import { CIRCLE_INPUTS, circleOutput, circleOutputs } from '../../testing/layouts.js';
import { join } from 'node:path';
import { gradeSet } from './grade-set.js';
import { openInputsAndOutputs } from '../open-files.js';

const KINDS = ['names', 'folders', 'stray entries', 'leading bytes', 'large'];
const ONE = circleOutput(1);

function refusalsOf(files, source, mode) {
  const folder = folderWith({ ...within('in/', CIRCLE_INPUTS), ...files });
  const { inputs, outputs } = openInputsAndOutputs(join(folder, 'in'), join(folder, source), new Writer());
  const { notes } = gradeSet(inputs, outputs, { mode }).set;
  return notes.filter(({ kind, files: named }) => KINDS.includes(kind) && named.length > 0).map(({ kind }) => kind);
}

test.each([
  ['the usual names', zipOf(circleOutputs('output_0#.txt')), [], []],
  ['a folder', zipOf({ 'out/output_01.txt': ONE }), ['folders'], []],
  ['./', zipOf({ './output_01.txt': ONE }), ['folders'], []],
  ['a backslash', zipOf({ 'out\\output_01.txt': ONE }), ['names'], []],
  ['the names of pack --name', zipOf(circleOutputs('a#.out')), ['names'], []],
  ['an inner zip', zipOf({ 'a.zip': zipOf({ 'output_01.txt': ONE }) }), ['names'], ['stray entries']],
  ["macOS's entries", zipOf({ 'output_01.txt': ONE, '__MACOSX/._a': '' }), [], ['stray entries']],
  ['bytes before it', Buffer.concat([Buffer.from('#!'), zipOf({ 'output_01.txt': ONE })]), [], ['leading bytes']],
  ['a file of 100,000 bytes', zipOf({ 'output_01.txt': ONE.padEnd(100_000) }), [], []],
  ['a file of 100,001 bytes', zipOf({ 'output_01.txt': ONE.padEnd(100_001) }), [], ['large']],
])('a zip with %s', (_, zip, always, ifStrict) => {
  expect(refusalsOf({ 's.zip': zip }, 's.zip', 'default')).toEqual(always);
  expect(refusalsOf({ 's.zip': zip }, 's.zip', 'strict')).toEqual([...always, ...ifStrict]);
});

test("a folder's names matter only with --strict", () => {
  expect(refusalsOf({ 'w/out1.txt': ONE }, 'w', 'default')).toEqual([]);
  expect(refusalsOf({ 'w/out1.txt': ONE }, 'w', 'strict')).toEqual(['names']);
});
