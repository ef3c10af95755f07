import { expect, test } from 'vitest';
import { inputsIn, inputsNamed, lineInput, SAMPLE_INPUT } from '../../testing/cases.js';
import { namesOf } from '../../testing/sources.js';

const CONTEST = inputsIn('');
const setOf = (...names) => Object.fromEntries(names.map((name) => [name, SAMPLE_INPUT]));
const pointedTo = (inputs, name) => [...new Set(namesOf(inputs).inputsPointedToBy(name))].map((input) => input.name);
const usualFor = (inputs, name) => namesOf(inputs).inputWithUsualName(name)?.name;

test.each([
  ['out3.txt', [3]],
  ['Subtask 003.out', [3]],
  ['myoutput_03.txt', [3]],
  ['output_03 - Ann Kim.txt', [3]],
  ['20214401_3.txt', [3]],
  ['sol4_try5.txt', [4, 5]],
  ['day1_out2.txt', [2, 1]],
  ['day1_output_2.txt', [2, 1]],
  ['out1_v2.txt', [1, 2]],
  ['outer1_out2.txt', [2, 1]],
  ['out103.txt', []],
  ['output_07.txt', []],
  ['out30.txt', []],
  ['sample_3.txt', []],
  ['monday.txt', []],
])("beside the contest's inputs, %s points to %j", (name, ids) => {
  expect(pointedTo(CONTEST, name)).toEqual(ids.map((id) => `input_0${id}.txt`));
});

test.each([
  [['x-in-001.txt', 'y1.in'], 'X1.out', ['x-in-001.txt']],
  [['ab.in', 'a_b.in'], 'a-b.txt', ['a_b.in']],
  [['a_b.in', 'a-b.in'], 'a b.txt', []],
  [['point.in', 'index.in'], 'out-point.txt', ['point.in']],
  [['a.in', 'big_a.in'], 'big_a_best.txt', ['big_a.in', 'a.in']],
  [['case10.in', 'case1.in'], 'out10.txt', ['case10.in']],
  [['a2.in', 'b2.in'], 'out2.txt', []],
  [['sample1.in', 'real1.in'], 'out1.txt', ['real1.in']],
  [['sample1.in'], 'my_sample_1.txt', ['sample1.in']],
  [['12'], 'my_out_12_v3.txt', ['12']],
  [['begin.in', 'margin.in'], 'begin_best.txt', ['begin.in']],
  [['input.txt'], 'output_v2.txt', ['input.txt']],
  [['input.txt'], 'notes.txt', []],
])('beside %j, %s points to %j', (inputs, name, meant) => expect(pointedTo(setOf(...inputs), name)).toEqual(meant));

test.each([
  [['input_03.txt'], 'OUTPUT_03.TXT', 'input_03.txt'],
  [['a.in'], 'a.out', 'a.in'],
  [['0001.txt'], '0001.txt', '0001.txt'],
  [['01.in'], 'output_01.txt', '01.in'],
  [['00.in', '01.in'], 'output_01.txt', undefined],
  [['input_03.txt'], 'out3.txt', undefined],
])('beside %j, %s is the usual name for %s', (inputs, name, meant) => {
  expect(usualFor(setOf(...inputs), name)).toBe(meant);
});

test("the judge's name is a usual one only where the inputs' own numbers agree with it, and still points there first", () => {
  const lettered = inputsNamed((id) => `${'abcdef'[id - 1]}.in`);
  const reversed = inputsNamed((id) => `case${7 - id}.in`);
  expect(usualFor(lettered, 'output_02.txt')).toBe('b.in');
  expect(usualFor(reversed, 'output_02.txt')).toBeUndefined();
  expect(pointedTo(reversed, 'output_02.txt')).toEqual(['case5.in', 'case2.in']);
  expect(pointedTo(reversed, 'out2.txt')).toEqual(['case2.in', 'case5.in']);
});

test.each([
  ['out3.txt', true],
  ['output_03.txt.txt', true],
  ['Subtask 003.out', true],
  ['out4.txt', false],
  ['out3_v2.txt', false],
  ['final_3.txt', false],
  ['my task 3.txt', false],
])('%s is a style of output_03.txt: %s', (name, isStyle) => {
  const names = namesOf(CONTEST);
  expect(names.isStyleOfUsualName(name, names.inputWithUsualName('output_03.txt'))).toBe(isStyle);
});

test.each([
  ['case12.in', 'task12.txt', true],
  ['case12.in', 'case12 b.txt', false],
  ['case_7.in', 'CASE-007.txt', true],
  ['big.in', 'big_out.txt', true],
])('beside %s, %s is a style of the usual name: %s', (input, name, isStyle) => {
  const names = namesOf(setOf(input));
  expect(names.isStyleOfUsualName(name, names.inputWithUsualName(input))).toBe(isStyle);
});

test('of two inputs for a subtask, only the one named for it gets the name that a judge wants', () => {
  const names = namesOf({ 'a.in': lineInput(15, 100), ...CONTEST });
  expect(names.packedNameOf(names.inputWithUsualName('a.out'))).toBe('a.out');
  const unnamed = namesOf({ ...inputsNamed((id) => `case${id}.in`), 'other.in': lineInput(15, 100) });
  expect(unnamed.packedNameOf(unnamed.inputWithUsualName('case2.out'))).toBe('case2.out');
});
