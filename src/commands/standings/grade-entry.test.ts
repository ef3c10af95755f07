// What one contestant's row is made of, and what its notes say.
import { expect, test } from 'vitest';
import { findInputs } from '../../files/pairing/find-inputs.js';
import { loadInput } from '../../files/pairing/input-file.js';
import { lines, upTo } from '../../testing/cases.js';
import { mapStrings } from '../../testing/files.js';
import { CIRCLE_INPUTS, circleOutput, circleOutputs } from '../../testing/layouts.js';
import { folderOf, withSlashes } from '../../testing/sources.js';
import { gradeEntry } from './grade-entry.js';
import { warningsAmong } from '../../testing/reports.js';

const INPUTS = findInputs(folderOf('in', CIRCLE_INPUTS));
const routes = (folder, ids) => circleOutputs(`${folder}output_0#.txt`, 'full', ids);

function rowFor(files, options) {
  const all = { mode: 'default', rule: 'best-per-subtask', table: INPUTS.table, load: loadInput, ...options };
  const row = gradeEntry(INPUTS, 'kim', folderOf('kim', files), all);
  return mapStrings({ ...row, warnings: warningsAmong(row.notes) }, withSlashes);
}

const STRAY = { 'x.txt': lines(upTo(9)) };
const POOR = circleOutputs('output_0#.txt', 'poor', [1]);

test.each([
  ['usual names at the top, one of them broken', { ...routes('', [1, 2]), 'out3.txt': '' }, []],
  ['a folder for each task', circleOutputs('task#/output_0#.txt', 'full', [1, 2]), []],
  ['another name', { 'v2/monday.txt': circleOutput(1) }, []],
  ['a route for no input', { ...routes('', [1]), ...STRAY }, []],
  ['an older try below the top', { ...routes('', [1, 2]), ...routes('old/', [1, 3]) }, []],
  [
    "the teacher's routes beside poor ones",
    { ...POOR, ...circleOutputs('teacher_#.txt', 'full', [1]) },
    [expect.stringMatching(/total of 10 .* teacher_1.txt.* score 1$/)],
  ],
])('the warnings for %s', (_, files, warnings) => expect(rowFor(files).warnings).toEqual(warnings));

test('an archive that cannot be opened makes the cases invalid only if there is no other output', () => {
  const [invalid] = rowFor({ 'a.zip': 'junk' }).cases;
  expect(invalid).toMatchObject({ status: 'invalid', source: 'kim', message: expect.stringContaining('not a zip') });
  const [full, missing] = rowFor({ 'a.zip': 'junk', ...routes('v1/', [1]) }).cases;
  expect(full).toMatchObject({ status: 'full', source: 'kim/v1' });
  expect(missing).toMatchObject({ status: 'missing', source: null });
});

test.each([
  ['one valid route', { ...routes('a/', [4]), 'a/output_05.txt': '' }, 45],
  ['two valid routes', routes('a/', [4, 5]), 40],
])('under best-submission, a subfolder with %s beside 25 points at the top', (_, below, total) => {
  expect(rowFor({ ...routes('', [1, 2]), ...below }, { rule: 'best-submission' }).total.exact).toBe(total);
});
