import { expect, test } from 'vitest';
import { lineInput, lines, upTo } from '../../testing/cases.js';
import { within } from '../../testing/files.js';
import { answersIn, fileOf, folderOf, routeFor, THREE_INPUTS, withSlashes } from '../../testing/sources.js';
import { takeAnswers } from './answers.js';
import { findInputs, singleInput } from './find-inputs.js';
import { findOutputs, outputIn } from './find-outputs.js';
import { labelOf, remarksOn } from './remarks.js';

const linesOf = (found, used) => Object.values(remarksOn(found, used)).flat().map(withSlashes);
const remarksOf = (answers) => linesOf(answers.found, [answers]);
const named = (nameOf) => Object.fromEntries(upTo(3).map((id) => [nameOf(id), routeFor(id)]));
const ALL = named((id) => `output_0${id}.txt`);
const PACK = 'aerobatics pack in out -o best.zip';
const STRAY = `with no input; pack goes by content: ${PACK}`;
const RIVALS = { '1.out': routeFor(1), 'out1.txt': routeFor(1) };
const DOUBT = '1.out and out1.txt could each be the output for input_01.txt, so none is graded';
const TOO_DEEP = within('d/'.repeat(40), ALL);

test.each([
  [{ ...ALL, ...THREE_INPUTS, 'a.out': 'program', 'notes.txt': 'x', 'x.png': lines(upTo(9)) }, []],
  [
    { 'out2.txt': routeFor(2) },
    ['paired across naming styles: out2.txt with input_02.txt; to leave no doubt, use names such as output_02.txt'],
  ],
  [{ ...ALL, 'out1.txt': routeFor(1) }, ['did not grade out1.txt, since another file comes first for the case']],
  [RIVALS, [`${DOUBT}. Name one output_01.txt, or let pack take the best: ${PACK}`]],
  [
    { ...RIVALS, '2.out': routeFor(2), 'out2.txt': routeFor(2) },
    [expect.stringContaining(`${DOUBT} (likewise for input_02.txt).`)],
  ],
  [
    { 'out0.txt': routeFor(1), 'out3.txt': routeFor(3) },
    ['out0.txt and out3.txt may count from 0 or from 1; name each after its input, such as output_01.txt'],
  ],
  [{ ...ALL, 'x.out': '' }, [`x.out in out pairs ${STRAY}`]],
  [{ ...ALL, 'x.out': '', 'monday.txt': routeFor(1) }, [`monday.txt and x.out in out pair ${STRAY}`]],
  [{ ...ALL, 'far/x.out': '' }, []],
  [{ 'output_01.txt': '', 'far/x.out': '' }, [`far/x.out in out pairs ${STRAY}`]],
  [{ ...named((id) => `t${id}/output_0${id}.txt`), 't1/x.out': '' }, [`t1/x.out in out pairs ${STRAY}`]],
  [{ ...within('a/', ALL), ...TOO_DEEP }, ['out was not searched whole: its folders and zips are nested over 32 deep']],
  [TOO_DEEP, []],
])('the remarks on layout %#', (outputs, remarks) => expect(remarksOf(answersIn(outputs))).toEqual(remarks));

test('a path with a space is quoted in a command', () => {
  expect(remarksOf(answersIn(RIVALS, { path: 'my out' }))[0]).toContain('aerobatics pack in "my out" -o');
});

test.each([
  ['.', 'this folder'],
  ['./', 'this folder'],
  ['..', '..'],
  ['.a', '.a'],
])('a missing output is looked for in %s, called %s', (path, words) => {
  const answers = answersIn({}, { path });
  expect(outputIn(answers.found, answers, answers.found.inputs.files[0]).reason).toBe(`no such file in ${words}`);
});

test('a stray with a namesake among the inputs points there, unless it is that very file', () => {
  const inputs = { ...THREE_INPUTS, 'x.txt': routeFor(1) };
  expect(remarksOf(answersIn({ ...ALL, 'x.txt': routeFor(1) }, { inputs }))).toEqual([
    'x.txt in out pairs with no input; in/x.txt does not start with "N Z0", or is no valid input',
  ]);
  const both = folderOf('in', { ...inputs, ...ALL });
  expect(remarksOf(takeAnswers(findOutputs(findInputs(both), both)))[0]).toContain('pack goes by content');
});

test('for one input, other outputs are named only if it has none', () => {
  const input = singleInput(fileOf('a.in', lineInput(3, 90)));
  const remarksBeside = (outputs) => remarksOf(takeAnswers(findOutputs(input, folderOf('out', outputs))));
  expect(remarksBeside({ 'a.out': '', 'b.out': '' })).toEqual([]);
  expect(remarksBeside({ 'b.out': '' })).toEqual([expect.stringMatching(/^b.out in out pairs with no input/)]);
});

test('a case has its output if any of the submissions has', () => {
  const { found } = answersIn({ ...named((id) => `${id < 3 ? 'a' : 'b'}/output_0${id}.txt`), 'far/x.out': '' });
  expect(linesOf(found, found.submissions)).toEqual([]);
});

test('a submission is called by the folders that hold its outputs', () => {
  const inputs = Object.fromEntries(upTo(7).map((id) => [`${id}.in`, lineInput(3, id)]));
  const inFolders = (count) => Object.fromEntries(upTo(count).map((id) => [`t${id}/${id}.out`, '']));
  const labels = [{}, inFolders(2), { ...inFolders(2), '3.out': '' }, inFolders(7)].map((outputs) =>
    labelOf(answersIn(outputs, { inputs }).found.submissions[0]),
  );
  expect(labels).toEqual(['its top level', 't1 + t2', 'its top level + t1 + t2', 't1 + t2 + t3 + t4 + t5 + 2 more']);
});

test('an input is never called a stray, even if it holds a route', () => {
  const both = folderOf('in', { ...THREE_INPUTS, ...ALL, 'input_01.txt': routeFor(1) });
  expect(remarksOf(takeAnswers(findOutputs(findInputs(both), both)))).toEqual([]);
});
