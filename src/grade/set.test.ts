import { expect, test } from 'vitest';
import { inWords } from '../report/notes.js';
import * as set from './set.js';

const { failedCases, meanFraction } = set;
import { tableFor } from './table.js';

const setOf = (cases) => set.summarize(cases, tableFor(cases));
const summarize = (cases) => inWords(setOf(cases));
const singleCase = (one) => inWords(set.singleCase(one));

const result = (name, subtask, score = 1) => ({ name, subtask, score, fraction: score / 10 });
const forSubtasks = (...ids) => ids.map((id, index) => result(`${index}.in`, id));

test.each([
  ['all six', [1, 2, 3, 4, 5, 6], 6],
  ['one subtask alone', [2], 1],
  ['two of three cases', [1, 2, null], 2],
  ['just half of the cases', [1, 2, null, null], null],
  ['all six, of which four count', [1, 2, 3, 4, 5, 5, 6, 6], 4],
  ['all six, of which three count', [1, 2, 3, 4, 4, 5, 5, 6, 6], null],
  ['all six among many others', [1, 2, 3, 4, 5, 6, ...Array(9).fill(null)], 6],
  ['no case', [], null],
])('a set with subtasks for %s', (_, ids, exact) => {
  expect(summarize(forSubtasks(...ids)).total?.exact ?? null).toBe(exact);
});

test('of two claims on a subtask, only the one named for it counts', () => {
  const others = forSubtasks(2, 3, 4, 5, 6);
  const named = summarize([result('input_02.txt', 1, 3), result('INPUT_1.TXT', 1, 7), ...others]);
  expect(named).toMatchObject({
    total: { exact: 12 },
    warnings: [expect.stringMatching(/^input_02.txt and INPUT_1.TXT .* subtask 1; only INPUT_1.TXT/)],
  });
  const unnamed = summarize([result('my_input_01.txt', 1), result('input_01.txt.in', 1), ...others]);
  expect(unnamed).toMatchObject({
    total: { exact: 5 },
    warnings: [expect.stringContaining('name one input_01.txt to make it count')],
  });
});

test("the contest's cases are listed by subtask, and absent ones are named", () => {
  const { cases, warnings } = summarize(forSubtasks(null, 6, 4, 1, 2));
  expect(cases.map(({ subtask }) => subtask)).toEqual([1, 2, 4, 6, null]);
  expect(warnings).toEqual(['there is no input for subtask 3, 5; the total counts 0 there']);
});

test('any other set keeps its order, and has a mean', () => {
  const cases = [result('a', null, 2), result('b', null, 3), result('c', 1, 10)];
  expect(summarize(cases)).toEqual({ cases, total: null, warnings: [] });
  expect(meanFraction(cases)).toBeCloseTo(0.5, 15);
  expect(singleCase(cases[2])).toEqual({ cases: [cases[2]], total: null, warnings: [] });
});

test("only a case beside the contest's six may lack its output", () => {
  const failed = (...ids) =>
    failedCases(setOf(forSubtasks(...ids).map((one) => ({ ...one, z: null, status: 'missing' })))).length;
  expect([failed(1, 2, 3, 4, 5, 6, null), failed(1, 2, 3, 4, 5, null), failed(1, 2, 3, 4, 5, 6, 6)]).toEqual([6, 6, 7]);
});

test('an extra case comes last, and fails if its output is invalid', () => {
  const extra = { ...result('extra', null), z: null, status: 'invalid' };
  const set = setOf([...forSubtasks(1, 2, 3, 4, 5, 6), extra].map((one) => ({ z: 1, ...one })));
  expect([set.cases[6], failedCases(set)]).toEqual([extra, [extra]]);
});

test('a set without a total has no extras', () => {
  const cases = forSubtasks(1, 2, 3, 4, 4, 5, 5, 6, 6, null).map((one) => ({ ...one, z: null, status: 'missing' }));
  expect(failedCases(setOf(cases))).toHaveLength(10);
});
