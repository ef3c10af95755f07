// What one contestant's row is made of, and what its notes say.
import { expect, test } from 'vitest';
import { findInputs } from '../../files/pairing/find-inputs.js';
import { loadInput } from '../../files/pairing/input-file.js';
import { lines, upTo } from '../../testing/cases.js';
import { mapStrings } from '../../testing/files.js';
import { CIRCLE_INPUTS, circleOutput, circleOutputs } from '../../testing/layouts.js';
import { folderOf, withSlashes } from '../../testing/sources.js';
import { gradeEntry } from './grade-entry.js';

const INPUTS = findInputs(folderOf('in', CIRCLE_INPUTS));
const routes = (folder, ids) => circleOutputs(`${folder}output_0#.txt`, 'full', ids);

function rowFor(files, options) {
  const all = { mode: 'default', rule: 'best-per-subtask', load: loadInput, ...options };
  return mapStrings(gradeEntry(INPUTS, 'kim', folderOf('kim', files), all), withSlashes);
}

const STRAY = { 'x.txt': lines(upTo(9)) };
const LEFT_OUT = expect.stringMatching(/^left out x.txt/);

test.each([
  ['usual names at the top, one of them broken', { ...routes('', [1, 2]), 'out3.txt': '' }, [], []],
  ['a folder for each task', circleOutputs('task#/output_0#.txt', 'full', [1, 2]), [], ['routes from task1 and task2']],
  ['another name', { 'v2/monday.txt': circleOutput(1) }, [], ['routes from v2/monday.txt']],
  ['a stray beside a full score', { ...routes(''), ...STRAY }, [], [LEFT_OUT]],
  ['a stray beside a gap', { ...routes('', [1]), ...STRAY }, [LEFT_OUT], []],
  [
    'an older try below the top, which is no second person',
    { ...routes('', [1, 2]), ...routes('old/', [1, 3]) },
    ['took the best from 2 folders; on its own, the top scores 25 and old scores 25'],
    ['routes from old'],
  ],
])('the notes for %s', (_, files, serious, harmless) => expect(rowFor(files)).toMatchObject({ serious, harmless }));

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
