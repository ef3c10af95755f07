import { expect, test } from 'vitest';
import { inputsIn, inputsNamed, lineInput, SAMPLE_INPUT } from '../../testing/cases.js';
import { namesOf } from '../../testing/sources.js';

const CONTEST = inputsIn('');
const setOf = (...names) => Object.fromEntries(names.map((name) => [name, SAMPLE_INPUT]));

/** The kind, the input's name or a bare number, and what else the name says. */
function readingOf(inputs, name) {
  const reading = namesOf(inputs).read(name);
  return reading && [reading.kind, reading.target.name ?? reading.target, reading.rest];
}

test.each([
  ['OUTPUT_03.TXT', ['usual', 'input_03.txt', '']],
  ['input_03.txt', ['usual', 'input_03.txt', '']],
  ['output_03', ['style', 'input_03.txt', '']],
  ['output_03.txt.txt', ['style', 'input_03.txt', '']],
  ['out3.txt', ['style', 3, '']],
  ['Subtask 003.out', ['style', 3, '']],
  ['out100.txt', ['style', 100, '']],
  ['output_03 - Ann Kim.txt', ['other', 'input_03.txt', 'Ann Kim']],
  ['my--output_03__v2.out.txt', ['other', 'input_03.txt', 'my v2']],
  ['myoutput_03.txt', ['other', 'input_03.txt', 'my']],
  ['output_03.txt.bak', ['other', 'input_03.txt', 'bak']],
  ['output_03.out.bak', ['other', 'input_03.txt', 'out.bak']],
  ['input_03.txt.stdout.old', ['other', 'input_03.txt', 'stdout.old']],
  ['ann_out_-12_best.txt', ['other', 12, 'ann best']],
  ['ann output 3.txt', ['other', 3, 'ann']],
  ['annout3.txt', ['other', 3, 'ann']],
  ['output_031_best.txt', ['other', 31, 'best']],
  ['index3.txt', ['other', 3, 'index']],
  ['my task 3.txt', ['other', 3, 'my task']],
  ['3 best.txt', ['other', 3, 'best']],
  ['output_07.txt', null],
  ['output_03 or output_04.txt', null],
  ['input_03.txt.route', null],
  ['sol4_try5.txt', null],
  ['sample_3.txt', null],
  ['monday.txt', null],
])("beside the contest's inputs, %s reads as %j", (name, reading) => expect(readingOf(CONTEST, name)).toEqual(reading));

test.each([
  [['x-in-01.txt'], 'X1.out', ['style', 'x-in-01.txt', '']],
  [['x-in-001.txt'], 'x1.out', ['style', 'x-in-001.txt', '']],
  [['x.in'], '.txt', null],
  [['input.txt'], 'output 2 b.txt', ['other', 2, 'b']],
  [['ab.in', 'a_b.in'], 'a-b.txt', ['style', 'a_b.in', '']],
  [['a_b.in', 'a-b.in'], 'a b.txt', null],
  [['point.in', 'index.in'], 'out-point.txt', ['style', 'point.in', '']],
  [['12.in'], '12.143.out', ['other', '12.in', '143']],
  [['12.in'], '12.best.143.out', ['other', '12.in', 'best.143']],
  [['12.in'], 'a12.143.out', null],
  [['12.in'], '12_a.143.out', null],
  [['12.in'], '12.best.txt', ['other', 12, 'best']],
  [['a1.in'], 'my a1_v2.txt', ['other', 'a1.in', 'my v2']],
  [['1a.in'], 'my 1a_v2.txt', ['other', '1a.in', 'my v2']],
  [['big.in'], 'big_2.txt', ['other', 'big.in', '2']],
  [['input.txt'], 'output_v2.txt', ['other', 'input.txt', 'v2']],
  [['input.txt'], 'output2.txt', ['style', 2, '']],
  [['a.in', 'big_a.in'], 'big_a_best.txt', ['other', 'big_a.in', 'best']],
  [['a.in', 'b.in'], 'a_b.txt', null],
  [['sample1.in', 'sample2.in'], 'my_sample_2.txt', ['other', 2, 'my_sample']],
  [['01.in'], 'output_01.txt', ['usual', '01.in', '']],
  [['00.in', '01.in'], 'output_01.txt', ['style', 1, '']],
])('beside %j, %s reads as %j', (inputs, name, reading) => expect(readingOf(setOf(...inputs), name)).toEqual(reading));

test("the judge's name is a usual one only where the inputs' own numbers agree with it", () => {
  const lettered = inputsNamed((id) => `${'abcdef'[id - 1]}.in`);
  const reversed = inputsNamed((id) => `case${7 - id}.in`);
  expect(readingOf(lettered, 'output_02.txt')).toEqual(['usual', 'b.in', '']);
  expect(readingOf(reversed, 'output_02.txt')).toEqual(['style', 2, '']);
});

test('a sample, and a number that two inputs have, take no part in the numbering', () => {
  expect([...namesOf(setOf('sample1.in', '1.in', 'a2.in', 'b2.in', 'c.in')).byNumber.keys()]).toEqual([1]);
  expect([...namesOf(setOf('sample1.in', 'sample2.in')).byNumber.keys()]).toEqual([1, 2]);
});

test('of two inputs for a subtask, only the one named for it gets its number, and its name in a zip', () => {
  const names = namesOf({ 'a.in': lineInput(15, 100), ...CONTEST });
  expect(names.bySubtask.get(1).name).toBe('input_01.txt');
  expect(names.packedNameOf(names.read('a.out').target)).toBe('a.out');
  const unnamed = { ...inputsNamed((id) => `case${id}.in`), 'input_02.txt': lineInput(15, 100) };
  expect(namesOf(unnamed).bySubtask.size).toBe(0);
});
