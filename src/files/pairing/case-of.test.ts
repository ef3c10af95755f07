import { expect, test } from 'vitest';
import { lineInput, lines, SAMPLE_OUTPUT, upTo } from '../../testing/cases.js';
import { CIRCLE_INPUTS, circleInput, circleOutput } from '../../testing/layouts.js';
import { fileOf, folderOf } from '../../testing/sources.js';
import { caseOf } from './case-of.js';
import { findInputs, singleInput } from './find-inputs.js';

const INPUTS = findInputs(folderOf('in', CIRCLE_INPUTS));
/** A chance order, whose Z is near 0 on every input. */
const POOR = lines(upTo(1000));
const BROKEN = lines(upTo(200).map((k) => k - 1));

function describeMatch(name, text, folder = '', inputs = INPUTS) {
  const match = caseOf(fileOf(name, text), folder, inputs);
  return match && `${match.input?.name ?? 'no input'} by ${match.by}`;
}

test.each([
  ['output_02.txt', circleOutput(3), 'input_02.txt by usual name'],
  ['output_02.txt', '', 'input_02.txt by usual name'],
  ['out2.txt', circleOutput(3), 'input_03.txt by route'],
  ['monday.bak', circleOutput(5, 'poor'), 'input_05.txt by route'],
  ['one line.txt', circleOutput(2).replaceAll('\n', ' '), 'input_02.txt by route'],
  ['powershell.txt', Buffer.from(`\ufeff${circleOutput(2)}`, 'utf16le'), 'input_02.txt by route'],
  ['input_01_output.txt', circleOutput(1), 'input_01.txt by route'],
  ['out5.txt', POOR, 'input_05.txt by guess'],
  ['day1_try5.txt', POOR, 'input_05.txt by guess'],
  ['final_2.txt', BROKEN, 'input_02.txt by guess'],
  ['out2.txt', '', 'input_02.txt by guess'],
  ['input_02_output.txt', '', 'input_02.txt by guess'],
  ['monday.txt', POOR, 'no input by guess'],
  ['sample-01-out.txt', SAMPLE_OUTPUT, 'no input by guess'],
  ['output_07.txt', '', 'no input by guess'],
  ['log_2.txt', 'step 1 of 9', null],
  ['layout2.txt', 'left to right', null],
  ['out2.png', '', null],
  ['out.txt', '', null],
  ['monday.txt', BROKEN, null],
  ['output_02.zip', circleOutput(2), null],
  ['input_02.txt', circleInput(2), null],
  ['output_02.txt', circleInput(2), 'input_02.txt by usual name'],
  ['input_02.txt', '', null],
  ['input_02.txt', BROKEN, 'input_02.txt by usual name'],
])('%s (%#)', (name, text, match) => expect(describeMatch(name, text)).toBe(match));

test("a folder's name says the case only where the file's own does not", () => {
  expect(describeMatch('output.txt', POOR, 'task4')).toBe('input_04.txt by guess');
  expect(describeMatch('out5.txt', POOR, 'task4')).toBe('input_05.txt by guess');
  expect(describeMatch('5.txt', POOR, 'out4')).toBe('input_05.txt by guess');
  expect(describeMatch('out2.txt', POOR, 'task4')).toBe('input_02.txt by guess');
  expect(describeMatch('a.out', '\0', 'task4')).toBeNull();
});

test('where only one input has its N, a Z of 10° is a clear fit', () => {
  // Going 7 places at a time round 15 gives 12°.
  expect(describeMatch('monday.txt', circleOutput(1, 'poor'))).toBe('input_01.txt by route');
  const two = findInputs(folderOf('in', { ...CIRCLE_INPUTS, 'other.in': lineInput(15, 90) }));
  expect(describeMatch('monday.txt', circleOutput(1, 'poor'), '', two)).toBe('no input by guess');
});

test("a file with a plain input's own name is its output, unless it is an input too", () => {
  const inputs = findInputs(folderOf('in', { '01.txt': circleInput(1) }));
  expect(describeMatch('01.txt', '', '', inputs)).toBe('01.txt by usual name');
  expect(describeMatch('01.txt', circleInput(1), '', inputs)).toBeNull();
});

test('a broken input beside the one that is graded stops nothing, and is fitted by no route', () => {
  const inputs = singleInput(fileOf('b.in', circleInput(2)), [fileOf('a.in', '200 143\n')]);
  expect(describeMatch('monday.txt', circleOutput(2), '', inputs)).toBe('b.in by route');
  expect(describeMatch('monday.txt', circleOutput(3), '', inputs)).toBe('no input by guess');
});

test('an input without a header is pointed to by its name, and stops nothing', () => {
  const inputs = singleInput(fileOf('b.in', circleInput(2)), [fileOf('a.in', '')]);
  expect(describeMatch('a_best.txt', POOR, '', inputs)).toBe('a.in by guess');
});
