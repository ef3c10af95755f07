import { expect, test } from 'vitest';
import { inputsNamed } from '../../testing/cases.js';
import { answersIn, routeFor, withSlashes } from '../../testing/sources.js';

/** Each submission as its folder, and the folders whose files count as its own. Each path holds a route for case 1. */
function submissionsOf(paths, inputs) {
  const { found } = answersIn(Object.fromEntries(paths.map((path) => [path, routeFor(1)])), { inputs });
  const labelOf = ({ place, caseFolders }) => [place, ...caseFolders].map(({ relative }) => relative).join('+');
  return found.submissions.map((one) => withSlashes(labelOf(one)));
}

test.each([
  [['task1/output_01.txt', 'Task02/output_02.txt', 'task3/notes.txt'], ['+task1+Task02']],
  [
    ['a/1/output_01.txt', 'a/2/output_02.txt', 'b/notes.txt'],
    ['', 'a+a/1+a/2'],
  ],
  [
    ['v7_1/output_01.txt', 'v7_2/output_02.txt', 'old/output_03.txt'],
    ['+v7_1+v7_2', 'old'],
  ],
  [['t0/out0.txt', 't1/out1.txt'], ['+t0+t1']],
  [['t1/notes.txt', 't2/notes.txt'], ['']],
  [
    ['t1/output_01.txt', 't2/notes.txt'],
    ['', 't1'],
  ],
  [
    ['a1/output_01.txt', 'b2/output_02.txt'],
    ['', 'a1', 'b2'],
  ],
  [
    ['1t/output_01.txt', 't2/output_02.txt'],
    ['', '1t', 't2'],
  ],
  [
    ['T/output_01.txt', 't/output_02.txt'],
    ['', 'T', 't'],
  ],
  [
    ['t1_1/output_01.txt', 't2_2/output_02.txt'],
    ['', 't1_1', 't2_2'],
  ],
  [
    ['t1/output_01.txt', 't2/output_03.txt'],
    ['', 't1', 't2'],
  ],
  [
    ['t11/output_01.txt', 't12/output_02.txt'],
    ['', 't11', 't12'],
  ],
  [
    ['t1/output_01.txt', 't2/output_02.txt', 't2/output_03.txt'],
    ['', 't1', 't2'],
  ],
  [
    ['t0/out0.txt', 't1/out1.txt', 't1/output_01.txt'],
    ['', 't0', 't1'],
  ],
])('%j are the submissions %j', (paths, labels) => expect(submissionsOf(paths)).toEqual(labels));

test("a folder's number may be its subtask's", () => {
  const lettered = inputsNamed((id) => `${'abcdef'[id - 1]}.in`);
  expect(submissionsOf(['t1/a.out', 't2/b.out'], lettered)).toEqual(['+t1+t2']);
});
