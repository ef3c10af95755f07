import { expect, test } from 'vitest';
import {
  isInputName,
  isOutputName,
  isPlainTextName,
  isTextName,
  lastNumberIn,
  outputNamesFor,
  proofNameFor,
  namePatternOf,
} from './names.js';

test.each([
  [
    isInputName,
    ['input_01.txt', 'INPUT', 'input_01', 'x.in', 'x.IN.txt', 'my_makefile.in', 'makefile.in.txt', 'h.in'],
    true,
  ],
  [
    isInputName,
    ['inputs.txt', 'my_input.txt', 'input.cpp', 'input.txt.bak', 'x.in.bak', 'Makefile.in', 'config.h.in'],
    false,
  ],
  [isOutputName, ['output_01.txt', 'Output', 'x.out', 'x.out.txt'], true],
  [isOutputName, ['outputs.txt', 'my_output.txt', 'x.out.bak', 'out1.txt'], false],
  [isPlainTextName, ['0001.txt', 'notes'], true],
  [isPlainTextName, ['a.txt.bak', 'a.cpp', 'input_01.txt', 'output_01.txt'], false],
  [isTextName, ['route', 'a.txt', 'a.ans', 'a.143'], true],
  [isTextName, ['a.cpp', 'a.txt.png', 'a.1x', 'a.log'], false],
])('%o of %j is %s', (holds, names, expected) => {
  expect(names.filter((name) => holds(name) !== expected)).toEqual([]);
});

test.each([
  ['INPUT_01.TXT', ['output_01.txt']],
  ['X.in', ['X.out']],
  ['x.in.txt', ['x.out.txt']],
  ['a.txt.b.txt', ['a.txt.b.out']],
  ['01.in', ['01.out', 'output_01.txt']],
  ['01.txt', ['01.out', 'output_01.txt']],
  ['a01.in', ['a01.out']],
  ['01.in.txt', ['01.out.txt']],
  ['task1/input.txt', ['task1_output.txt']],
])('the outputs for %s are %j', (input, outputs) => expect(outputNamesFor(input)).toEqual(outputs));

test('the last number of a name is taken whole', () => {
  expect(['joi2021_a12.txt', 'a.txt'].map(lastNumberIn)).toEqual([12, NaN]);
});

test.each([
  ['0001.txt', '12.txt', true],
  ['case_a.txt', 'Case_B.txt', true],
  ['case_1.txt', 'case_.txt', false],
  ['cat.txt', 'bat.txt', false],
  ['cat.txt', 'cab.txt', false],
])('%s and %s are of one series: %s', (one, other, isSame) =>
  expect(namePatternOf(one) === namePatternOf(other)).toBe(isSame),
);

test.each([
  ['a.in.txt', 'a.proof.svg'],
  ['my.inner.txt', 'my.inner.proof.svg'],
  ['task1/input.txt', 'task1_input.proof.svg'],
])('the proof for %s is %s', (input, proof) => expect(proofNameFor(input, 'svg')).toBe(proof));
