import { expect, test } from 'vitest';
import { lineInput } from '../../testing/cases.js';
import { answersIn, folderOf, routeFor, THREE_INPUTS } from '../../testing/sources.js';
import { allClaimsFor } from './claims.js';
import { findInputs } from './find-inputs.js';
import { findOutputs } from './find-outputs.js';

const namesIn = (claims) => [...claims].map(({ file }) => file.name);
const chosenOf = (outputs, options) => namesIn(answersIn(outputs, options).chosen.values());

test("the usual name comes first, then its other letter case, the name in a zip, the input's own, and any other", () => {
  const order = ['01.out', '01.OUT', 'output_01.txt', '01.txt', 'final_01.out'];
  order.forEach((best, at) => {
    const outputs = Object.fromEntries(order.slice(at).map((name) => [name, routeFor(1)]));
    expect(chosenOf(outputs, { inputs: { '01.txt': lineInput(3, 90) } })).toEqual([best]);
  });
});

test('a usual name decides, even if the file holds nothing, or an input', () => {
  const outputs = { 'output_01.txt': '', 'out1.txt': routeFor(1), 'output_02.txt': lineInput(4, 90) };
  expect(chosenOf(outputs)).toEqual(['output_01.txt', 'output_02.txt']);
});

test('an input is not its own output, even if it is broken', () => {
  const folder = folderOf('in', { ...THREE_INPUTS, 'input_01.txt': routeFor(1) });
  expect(findOutputs(findInputs(folder), folder).submissions[0].claims.size).toBe(0);
});

test("a case's files are its outputs, and then those that are only named like one", () => {
  const answers = answersIn({ '1.out': '', 'out1.txt': routeFor(1), 'out2.txt': routeFor(2), 'out3.txt': '', a: '' });
  const all = answers.found.inputs.files.map((input) => namesIn(allClaimsFor(answers, input)));
  expect([all, answers.unsettled]).toEqual([[['out1.txt', '1.out'], ['out2.txt'], ['out3.txt']], []]);
});

test('a doubt about the numbering leaves the usual names paired', () => {
  const inputs = { '0.in': lineInput(3, 90), '1.in': lineInput(3, 91), 'a.in': lineInput(3, 92) };
  const { chosen, unsettled } = answersIn({ 'out1.txt': routeFor(1), 'a.out': routeFor(1) }, { inputs });
  expect([namesIn(chosen.values()), namesIn(unsettled)]).toEqual([['a.out'], ['out1.txt']]);
});

test('a usual name takes no part in the numbering', () => {
  expect(answersIn({ 'out0.txt': routeFor(1), 'output_03.txt': routeFor(3) }).chosen.size).toBe(2);
});
