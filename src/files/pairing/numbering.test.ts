import { expect, test } from 'vitest';
import { inputsNamed, lineInput, lines, upTo } from '../../testing/cases.js';
import { fileOf, namesOf } from '../../testing/sources.js';
import { mayBeCaseNumber, settleNumbering } from './numbering.js';

/** `sizes` gives N by the number of each input. */
const numbered = (sizes) =>
  namesOf(Object.fromEntries(Object.entries(sizes).map(([number, n]) => [`${number}.in`, lineInput(n, 90)])));

/** The input of each file, where `lengths` gives its route's length by its number. Null if that is in doubt. */
function pairedBy(names, lengths) {
  const files = Object.entries(lengths).map(([number, n]) => ({
    number: Number(number),
    file: fileOf('', lines(upTo(n))),
  }));
  const inputOf = settleNumbering(files, names);
  return inputOf && files.map(({ number }) => inputOf(number)?.name ?? '-').join(' ');
}

const FROM_ONE = { 1: 3, 2: 4, 3: 5 };
const FROM_ZERO = { 0: 3, 1: 4, 2: 5 };

test.each([
  ['the same numbers', FROM_ONE, FROM_ONE, '1.in 2.in 3.in'],
  ['outputs from 0', FROM_ONE, FROM_ZERO, '1.in 2.in 3.in'],
  ['inputs from 0', FROM_ZERO, FROM_ONE, '0.in 1.in 2.in'],
  ['outputs from 0 that lack their first', FROM_ONE, { 1: 4, 2: 5 }, '2.in 3.in'],
  ['one file, whose length is too little against its name', FROM_ONE, { 1: 4 }, '1.in'],
  ['one file with the number 0', FROM_ONE, { 0: 9 }, '1.in'],
  ['lengths that fit a shift under which a file has no input', FROM_ONE, { 1: 4, 2: 5, 3: 9 }, '1.in 2.in 3.in'],
  ['both 0 and the last number', FROM_ONE, { 0: 3, 1: 4, 3: 9 }, null],
  ['equal lengths, and only the range to go by', { 1: 3, 2: 3 }, { 0: 3, 1: 3 }, '1.in 2.in'],
  ['no right length, and only the range to go by', { 1: 3, 2: 3 }, { 0: 9, 1: 9 }, '1.in 2.in'],
  ['equal lengths, and both from 0', { 0: 3, 1: 3, 2: 3 }, { 0: 3, 1: 3 }, '0.in 1.in'],
  ['equal lengths, and only the inputs from 0', { 0: 3, 1: 3, 2: 3 }, { 1: 3, 2: 3 }, null],
  ['lengths that fit the inputs from 0 as they are', FROM_ZERO, { 1: 4, 2: 5 }, '1.in 2.in'],
  ['no files', FROM_ZERO, {}, ''],
])('with %s', (_, sizes, lengths, paired) => expect(pairedBy(numbered(sizes), lengths)).toBe(paired));

test("the numbers may be the subtasks', where the inputs have others", () => {
  const names = namesOf(inputsNamed((id) => `case${id < 3 ? 3 - id : id}.in`));
  expect(pairedBy(names, { 1: 15, 2: 200 })).toBe('case2.in case1.in');
  expect(pairedBy(names, { 1: 200, 2: 15 })).toBe('case1.in case2.in');
});

test('an input that cannot be read fits no length', () => {
  expect(pairedBy(namesOf({ '1.in': 'x', '2.in': 'x' }), { 1: 3, 2: 3 })).toBe('1.in 2.in');
});

test("a case's number is an input's, a subtask's, or one off", () => {
  const numbersOf = (names) => [0, ...upTo(8)].filter((number) => mayBeCaseNumber(number, names));
  expect(numbersOf(numbered(FROM_ONE))).toEqual([0, 1, 2, 3]);
  expect(numbersOf(numbered(FROM_ZERO))).toEqual([0, 1, 2, 3]);
  expect(numbersOf(namesOf(inputsNamed((id) => `${'abcdef'[id - 1]}.in`)))).toEqual(upTo(6));
});
