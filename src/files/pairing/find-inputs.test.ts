import { expect, test } from 'vitest';
import {
  contestFiles,
  inputsIn,
  inputsNamed,
  outputsIn,
  outputsNamed,
  SAMPLE_INPUT,
  SAMPLE_OUTPUT,
} from '../../testing/cases.js';
import { within, zipOf } from '../../testing/files.js';
import { gradeIn } from '../../testing/grading.js';

const PAPERS = {
  'statement.pdf': '%PDF-',
  'aerobatics.h': '#include',
  'README.txt': 'Good luck',
  'tools/Makefile.in': 'all:',
};
const LAYOUTS = {
  'at the top': { ...inputsIn(''), ...PAPERS },
  'deep down': { ...inputsIn('dist/aerobatics/in/'), ...PAPERS },
  'below a sample': {
    ...inputsNamed((id) => `in/0${id}.txt`),
    'sample-01-in.txt': SAMPLE_INPUT,
    'sample-01-out.txt': SAMPLE_OUTPUT,
  },
  'beside samples of the same names': { ...inputsIn('secret/'), 'samples/input_01.txt': SAMPLE_INPUT },
  'one to a folder': inputsNamed((id) => `subtask${id}/input_0${id}.txt`),
  'in a zip within': { 'inputs.zip': zipOf(inputsIn('')), ...PAPERS },
  'twice over': { ...inputsIn('a/'), ...inputsIn('b/') },
};

test.each(Object.entries(LAYOUTS))('inputs %s are found, in a folder and in a zip', (_, layout) => {
  for (const path of ['data', 'data.zip']) {
    const set = gradeIn({ ...within('data/', layout), 'data.zip': zipOf(layout), ...outputsIn('out/') }, path, 'out');
    expect([set.cases.length, set.total.exact, set.warnings]).toEqual([6, 100, []]);
  }
});

test.each([
  ['in/ and out/', { ...inputsIn('in/'), ...outputsIn('out/') }],
  [
    'input/ and output/, counted from 0',
    { ...inputsNamed((id) => `input/input${id - 1}.txt`), ...outputsNamed((id) => `output/output${id - 1}.txt`) },
  ],
  [
    'the same names in both',
    {
      ...inputsNamed((id) => `x/in/0${id}.txt`),
      ...outputsNamed((id) => `x/out/0${id}.txt`),
      'x/samples/01.txt': SAMPLE_INPUT,
    },
  ],
])('one folder or zip may hold %s', (_, layout) => {
  for (const path of ['data', 'data.zip']) {
    expect(gradeIn({ ...within('data/', layout), 'data.zip': zipOf(layout) }, path)).toMatchObject({
      total: { exact: 100 },
      warnings: [],
    });
  }
});

test('inputs at the top are the set, and a contest below them is named', () => {
  expect(
    gradeIn({ 'd/a.in': SAMPLE_INPUT, 'd/b.in': SAMPLE_INPUT.replace('90', '91'), ...inputsIn('d/contest/') }, 'd'),
  ).toMatchObject({
    cases: [{ name: 'a.in' }, { name: 'b.in' }],
    warnings: [expect.stringContaining("for the contest's, give d/contest")],
  });
});

test.each([SAMPLE_INPUT, ''])('one scratch input does not hide the contest below it (%#)', (scratch) => {
  expect(gradeIn({ 'd/input.txt': scratch, ...inputsIn('d/inputs/'), ...outputsIn('d/') }, 'd')).toMatchObject({
    total: { exact: 100 },
    warnings: [expect.stringContaining('not d/input.txt')],
  });
});

test('a file that only starts like an input is skipped, and one named as an input is not', () => {
  const files = { ...inputsIn(''), ...outputsIn('') };
  expect(gradeIn({ ...files, 'scores.txt': '1 107\n' }, '.')).toMatchObject({
    total: { exact: 100 },
    warnings: [expect.stringMatching(/^skipped .* scores.txt, line 1: N is 1/)],
  });
  expect(() => gradeIn({ ...files, 'scores.in': '1 107\n' }, '.')).toThrow('scores.in, line 1');
});

test('two different sets are both named, and a path into the zip picks one', () => {
  const files = {
    'd.zip': zipOf({ ...inputsIn('a/'), ...contestFiles({ inputs: 'b/', outputs: 'b/', corners: [1] }) }),
  };
  expect(() => gradeIn(files, 'd.zip')).toThrow(/several sets of inputs: .*d.zip.a and .*d.zip.b; give one of those/);
  expect(gradeIn(files, 'd.zip/b').cases[0].z).toBe(90);
});

test('one input finds its output in a folder or zip, by the numbering of its whole set', () => {
  const files = { ...inputsNamed((id) => `in/input${id - 1}.txt`), 'out.zip': zipOf(outputsIn('')) };
  expect(gradeIn(files, 'in/input3.txt', 'out.zip')).toMatchObject({
    cases: [{ subtask: 4, status: 'full' }],
    total: null,
  });
  expect(gradeIn({ ...inputsIn('in/'), ...outputsIn('best/') }, 'in/input_04.txt', 'best')).toMatchObject({
    cases: [{ status: 'full' }],
    warnings: [],
  });
});

test('folders nested past the limit are refused, and an archive that is no zip is named', () => {
  expect(() => gradeIn(inputsIn('d/'.repeat(40)), 'd')).toThrow('nested over 32 deep');
  expect(() => gradeIn({ 'a.7z': Buffer.from('7z\xbc\xaf\x27\x1c', 'latin1') }, 'a.7z')).toThrow(
    '7-Zip (.7z) archive; unpack it first',
  );
});
