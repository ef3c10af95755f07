import { expect, test } from 'vitest';
import { MEAN } from '../../grade/table.js';
import { caseNumberFor, caseWordFor, chooseCases } from './choose-cases.js';

const row = (name, subtask = null, status = 'partial') => ({ name, subtask, status });
const CONTEST = { total: {}, table: MEAN, cases: [row('a7.in', 1, 'full'), row('a8.in', 2), row('sample9.in')] };
const OTHERS = { total: null, cases: [row('a07.in', 1), row('12.in'), row('my case.txt'), row('1x2.in'), row('b.in')] };

test.each([
  ['x.in.txt', 'x'],
  ['x.IN', 'x'],
  ['x.txt.bak', 'x.txt.bak'],
  ['.in', '.in'],
  ['-a-b $é;.txt', '_a-b__é_'],
])('the word for %s is %s', (name, word) => expect(caseWordFor(name)).toBe(word));

test("a case's number is its subtask in the contest, else the last in its name, else its word", () => {
  const numbersIn = (set) => set.cases.map((result) => caseNumberFor(result, set));
  expect(numbersIn(CONTEST)).toEqual(['1', '2', 'sample9']);
  expect(numbersIn(OTHERS)).toEqual(['7', '12', 'my_case', '2', 'b']);
});

test.each([
  [CONTEST, undefined, false, ['a7.in', 'a8.in', 'sample9.in']],
  [CONTEST, undefined, true, ['a8.in', 'sample9.in']],
  [CONTEST, '1,02', true, ['a8.in']],
  [OTHERS, '7  012', false, ['a07.in', '12.in']],
  [OTHERS, 'b, my case.txt', false, ['b.in', 'my case.txt']],
  [OTHERS, 'a07,1x2', false, ['a07.in', '1x2.in']],
])('choice %#', (set, only, isUnsolvedOnly, names) =>
  expect([...chooseCases(set, only, isUnsolvedOnly)]).toEqual(names),
);

test('a word that is no case is refused, with the cases that there are', () => {
  expect(() => chooseCases(CONTEST, '1,7', false)).toThrow(/--only "7" .* a7.in, a8.in and sample9.in/);
});
