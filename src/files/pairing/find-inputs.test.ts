import { expect, test } from 'vitest';
import { textsOf } from '../../report/notes.js';
import {
  contestFiles,
  inputsIn,
  inputsNamed,
  lineInput,
  lines,
  outputsIn,
  outputsNamed,
  SAMPLE_INPUT,
  SAMPLE_OUTPUT,
  upTo,
} from '../../testing/cases.js';
import { within, zipOf } from '../../testing/files.js';
import { gradeIn } from '../../testing/grading.js';
import { circleInput, circleOutputs } from '../../testing/layouts.js';
import { fileOf, folderOf, withSlashes } from '../../testing/sources.js';
import { findInputs, singleInput } from './find-inputs.js';

const DOCUMENTS = {
  'statement.pdf': '%PDF-',
  'aerobatics.h': '#include',
  'README.txt': 'Good luck',
  'tools/Makefile.in': 'all:',
};
const LAYOUTS = {
  'at the top': { ...inputsIn(''), ...DOCUMENTS },
  'deep down': { ...inputsIn('dist/aerobatics/in/'), ...DOCUMENTS },
  'below a sample': {
    ...inputsNamed((id) => `in/0${id}.txt`),
    'sample-01-in.txt': SAMPLE_INPUT,
    'sample-01-out.txt': SAMPLE_OUTPUT,
  },
  'beside samples of the same names': { ...inputsIn('secret/'), 'samples/input_01.txt': SAMPLE_INPUT },
  'one to a folder': inputsNamed((id) => `subtask${id}/input_0${id}.txt`),
  'in a zip within': { 'inputs.zip': zipOf(inputsIn('')), ...DOCUMENTS },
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
    });
  }
});

test('inputs of one name, each in its own folder, are named by their paths', () => {
  const files = { ...inputsNamed((id) => `task${id}/input.txt`), ...outputsNamed((id) => `task${id}/output.txt`) };
  const { cases, total } = gradeIn(files, '.');
  expect(cases.map(({ name, file }) => `${name} ${file}`)).toEqual(
    upTo(6).map((id) => `task${id}/input.txt task${id}/output.txt`),
  );
  expect(total.exact).toBe(100);
});

test('a file that is named like an input and holds a route is an output', () => {
  const files = { ...inputsIn(''), ...outputsNamed((id) => `input_0${id}_output.txt`), 'input_06_output.txt': '' };
  expect(gradeIn(files, '.').cases.map(({ status }) => status)).toEqual([...Array(5).fill('full'), 'invalid']);
  expect(gradeIn({ ...inputsIn(''), 'input_01_best.txt': lines(upTo(15)) }, '.').total.exact).toBe(10);
});

test('an input that a route has overwritten is named', () => {
  expect(gradeIn({ ...inputsIn(''), 'input_01.txt': lines(upTo(15)) }, '.').warnings[0]).toMatch(
    /^skipped .*input_01.txt, line 1.* looks like an output/,
  );
});

test('inputs at the top are the set, and a contest below them is named', () => {
  expect(
    gradeIn({ 'd/a.in': SAMPLE_INPUT, 'd/b.in': SAMPLE_INPUT.replace('90', '91'), ...inputsIn('d/contest/') }, 'd'),
  ).toMatchObject({
    cases: [{ name: 'a.in' }, { name: 'b.in' }],
    warnings: [expect.stringContaining('give d/contest')],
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
  expect(() => gradeIn(files, 'd.zip')).toThrow(/several sets of inputs: .*d.zip.a and .*d.zip.b;/);
  expect(gradeIn(files, 'd.zip/b').cases[0].z).toBe(90);
});

test('one input finds its output in a folder or zip, among those for its whole set', () => {
  const inputs = Object.fromEntries(upTo(6).map((id) => [`in/input${id - 1}.txt`, circleInput(id)]));
  const files = { ...inputs, 'out.zip': zipOf(circleOutputs('output_0#.txt')) };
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

/** A different valid input at each path. */
const validAt = (...paths) => Object.fromEntries(paths.map((path, at) => [path, lineInput(3, at + 1)]));
const CONTEST = Object.keys(inputsIn('d/c/'));

function foundIn(files) {
  const set = findInputs(folderOf('d', files));
  return [set.files.map(({ path }) => withSlashes(path)), textsOf(set.notes).map(withSlashes)];
}

test.each([
  [
    validAt('a.in', 'a.bak', 'b.out', 'copies/a.in', 'samples/b.in', 'more/a.in', 'more/c.in'),
    ['d/a.in'],
    ['left out the inputs in d/more; to use those, give their folder'],
  ],
  [validAt('sample.in', 'samples/b.in'), ['d/sample.in', 'd/samples/b.in'], []],
  [validAt('sample.in', 'samples/b.in', 'x/c.in', 'y/d.in'), ['d/x/c.in', 'd/y/d.in'], []],
  [{ ...inputsIn('c/'), ...validAt('x/a.in') }, CONTEST, ["only the contest's inputs in d/c are used, not d/x"]],
  [
    { ...inputsIn('example/'), ...validAt('x/a.in') },
    Object.keys(inputsIn('d/example/')),
    [expect.stringContaining('not d/x')],
  ],
  [
    validAt('sample.in', 'x/a.in', 'y/A.in', 'y/b.in'),
    ['d/sample.in'],
    [expect.stringMatching(/at the top .*several sets.* d.x and d.y/)],
  ],
  [
    { ...validAt('0.txt'), '1.txt': '' },
    ['d/0.txt'],
    ['skipped a file that looks like an input but is not valid: d/1.txt: the file is empty'],
  ],
  [{ ...validAt('x/a.in', 'x/b.in'), 'y/c.in': lineInput(15, 100) }, ['d/x/a.in', 'd/x/b.in', 'd/y/c.in'], []],
])('the inputs of layout %#', (files, paths, warnings) => expect(foundIn(files)).toEqual([paths, warnings]));

const BROKEN = Object.fromEntries(upTo(8).map((k) => [`${k}.txt`, '1 1']));

test.each([
  [{ 'notes.txt': '' }, /^there are no inputs in the folder d; expected files such as input_01.txt or x.in$/],
  [BROKEN, /x.in; .*1.txt, line 1.*; and 4 more$/],
  [validAt('samples/a.in', 'samples/A.txt'), /rename one/],
  [validAt('x/a.in', 'x/A.txt'), /a.in and .*A.txt .* A.out; rename/],
  [
    {
      ...inputsIn('a/'),
      ...within(
        'b/',
        inputsNamed((id) => `x${id}.in`),
      ),
      'b/x7.in': SAMPLE_INPUT,
      ...validAt('c/y.in'),
    },
    /several sets of inputs: d.a and d.b; give/,
  ],
])('refusal %# says what to do', (files, message) => expect(() => foundIn(files)).toThrow(message));

test('a zip without inputs is called a zip', () => {
  expect(() => gradeIn({ 'a.zip': zipOf({ notes: '' }) }, 'a.zip')).toThrow('there are no inputs in the zip');
});

test('many skipped files take a few lines', () => {
  expect(foundIn({ ...BROKEN, ...validAt('a.in') })[1].slice(5)).toEqual([expect.stringMatching(/3 more.*validate/)]);
});

test('one input belongs to the set beside it, in order, unless two of those would share an output', () => {
  const setOf = (...beside) =>
    singleInput(
      fileOf('b.in', SAMPLE_INPUT),
      beside.map((name) => fileOf(name, SAMPLE_INPUT)),
    ).wholeSet.map(({ name }) => name);
  expect([setOf('a.in', 'b.in'), setOf('a.in', 'a.txt')]).toEqual([['a.in', 'b.in'], ['b.in']]);
});
