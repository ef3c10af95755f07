import { join } from 'node:path';
import { Writer } from './writer.js';
import { expect, test } from 'vitest';
import { lineInput, lines, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../testing/cases.js';
import { folderWith, zipOf } from '../testing/files.js';
import { gradeIn } from '../testing/grading.js';
import { openInputsAndOutputs } from './open-files.js';

const FILES = {
  'in/a.in': SAMPLE_INPUT,
  'in/b.in': lineInput(3, 90),
  'alone/a.in': SAMPLE_INPUT,
  'out/a.out': SAMPLE_OUTPUT,
  'out/monday.txt': lines(upTo(3)),
  'out.zip': zipOf({ 'a.out': SAMPLE_OUTPUT }),
  'junk/x.txt': 'junk',
  'broken/x.in': 'junk',
  'twice/a.in': SAMPLE_INPUT,
  'twice/a.txt': SAMPLE_INPUT,
};

// No command may write over one of these.
test.each([
  ['in/a.in', 'out/a.out', ['in/a.in', 'out/a.out']],
  ['in', 'out/a.out', ['in/a.in', 'in/b.in', 'out/a.out']],
  ['in', 'out', ['in/a.in', 'in/b.in', 'out/a.out', 'out/monday.txt']],
])('grading %s and %s reads %j', (input, output, paths) => {
  const folder = folderWith(FILES);
  const writer = new Writer({ writesInputs: true });
  openInputsAndOutputs(join(folder, input), join(folder, output), writer);
  const isSpared = (path) => {
    try {
      writer.claim([join(folder, path)]);
      return false;
    } catch {
      return true;
    }
  };
  expect(Object.keys(FILES).filter(isSpared)).toEqual(paths);
});

test.each([
  ['in', 'out/a.out', { name: 'a.in', source: 'out', file: 'out/a.out' }, []],
  ['in', 'out/monday.txt', { name: 'b.in', status: 'full' }, []],
  ['alone', 'junk/x.txt', { name: 'a.in', status: 'invalid' }, []],
  ['in/a.in', 'out.zip/a.out', { status: 'partial' }, []],
  ['in/a.in', 'absent.txt', { status: 'missing', source: null, file: null }, []],
])('with %s, the one output %s is graded', (input, output, result, warnings) => {
  expect(gradeIn(FILES, input, output)).toMatchObject({ cases: [result], warnings });
});

test.each([
  ['in', 'junk/x.txt', 'matches no input'],
  ['in', 'absent', 'no such folder'],
  ['out', 'in', 'are the two arguments swapped?'],
  ['out', 'junk', 'expected files such as'],
  ['out', 'broken', 'expected files such as'],
  ['twice', 'in', 'the output a.out'],
])('%s with %s is refused: %s', (input, output, message) => {
  expect(() => gradeIn(FILES, input, output)).toThrow(message);
});

test('standard input has no source and no file', () => {
  const { outputs } = openInputsAndOutputs(join(folderWith(FILES), 'in', 'a.in'), '-', new Writer());
  expect(outputs).toMatchObject({ source: null, file: null });
});
