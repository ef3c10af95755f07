import { join } from 'node:path';
import { Writer } from '../../files/writer.js';
import { expect, test } from 'vitest';
import { lineInput, SAMPLE_INPUT, SAMPLE_OUTPUT } from '../../testing/cases.js';
import { folderWith, within } from '../../testing/files.js';
import { gatherCases, gatherSample } from './gather-cases.js';

const INPUTS = { 'a.in': SAMPLE_INPUT, 'b.in': lineInput(3, 90) };
const FILES = { ...within('in/', INPUTS), ...within('both/', INPUTS), 'both/a.out': SAMPLE_OUTPUT, 'empty/x': '' };

test.each([
  [['both'], [join('both', 'a.out'), null], ['partial', 'missing']],
  [['in/a.in', 'both/a.out'], ['a.out'], ['partial']],
  [
    ['in', 'empty'],
    [null, null],
    ['missing', 'missing'],
  ],
  [['in'], [null, null], undefined],
])('for %j, the page names the files %j, without the path to them', (paths, from, statuses) => {
  const folder = folderWith(FILES);
  const [input, output] = paths.map((path) => join(folder, path));
  const { cases, set } = gatherCases(input, output, 'default', new Writer());
  expect(cases.map((viewed) => viewed.from)).toEqual(from);
  expect(set?.cases.map(({ status }) => status)).toEqual(statuses);
});

test("a page without inputs shows the task's sample, graded", () => {
  expect(gatherSample('default')).toMatchObject({
    cases: [{ input: { name: 'sample.in' }, from: 'sample.out', grading: { result: { z: expect.closeTo(68.2, 1) } } }],
  });
});
