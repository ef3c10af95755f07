// What `grade` chooses in a folder, and what it says of that.
import { expect, test } from 'vitest';
import { lineInput, lines, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../../testing/cases.js';
import { within, zipOf } from '../../testing/files.js';
import { gradeIn } from '../../testing/grading.js';
import { CIRCLE_INPUTS, circleOutput, circleOutputs } from '../../testing/layouts.js';
import { gradeInMemory } from '../../testing/sources.js';

const grade = (outputs, options) => gradeInMemory(outputs, { inputs: CIRCLE_INPUTS, ...options });
const filesOf = ({ cases }) => cases.map(({ file }) => file);
const ALL = circleOutputs('output_0#.txt');
const PACK = 'aerobatics pack in out -o best.zip';

test('usual names at the top need no word, whatever clutter lies beside them', () => {
  const set = grade({ ...ALL, ...CIRCLE_INPUTS, 'a.out': 'program', 'notes.txt': 'x' });
  expect(set).toMatchObject({ total: { exact: 100 }, warnings: [] });
  expect(set.cases[0]).toMatchObject({ source: 'out', file: 'out/output_01.txt' });
});

test.each(['out#_v2.txt', '20214401_#.txt', 'OUTPUT_0#.TXT', 'a/output_0#.txt'])('%s gets no note', (pattern) => {
  expect(grade(circleOutputs(pattern))).toMatchObject({ total: { exact: 100 }, warnings: [] });
});

test('each case gets its best route, and each folder its own total', () => {
  const set = grade({
    ...circleOutputs('mine/out#.txt', 'full', [1, 2]),
    ...circleOutputs('mine/out#.txt.bak', 'poor', [1, 2, 4]),
    ...circleOutputs('friend/#.txt', 'full', [4, 5]),
    'old.zip': zipOf(circleOutputs('output_0#.txt', 'poor', [1])),
  });
  expect(filesOf(set)).toEqual([
    'out/mine/out1.txt',
    'out/mine/out2.txt',
    null,
    'out/friend/4.txt',
    'out/friend/5.txt',
    null,
  ]);
  expect(set.cases[3].source).toBe('out/friend');
  // A Z of 17.6° is worth 0.6 points on subtask 4, and 12° is worth 0.7 on subtask 1.
  expect(set.warnings).toEqual(['on its own, out/friend scores 40, out/mine scores 26 and out scores 1']);
});

test("another set's folders get their mean percentages, and no word of a judge", () => {
  const inputs = { 'a.in': SAMPLE_INPUT, 'b.in': lineInput(3, 90) };
  const outputs = { 'a.out': SAMPLE_OUTPUT, 'y/a.out': SAMPLE_OUTPUT, 'y/b.out': lines(upTo(3)) };
  // The sample's route is worth 61.4 %.
  expect(grade(outputs, { inputs, mode: 'strict' }).warnings).toEqual([
    `out/y has better routes for b.in, worth 50 more percentage points. To use them: ${PACK}`,
    'on its own, out/y scores 80.7 % and out scores 30.7 %',
  ]);
});

test('a usual name at the top decides, and a subfolder with that case is left out whole', () => {
  const set = grade({
    'output_01.txt': circleOutput(1, 'poor'),
    'best1.txt': circleOutput(1),
    'out2.txt': circleOutput(2),
    ...circleOutputs('old/task#/output_0#.txt', 'full', [1, 3]),
    'rest/x.txt': circleOutput(4),
    'rest/out1.txt': '',
  });
  expect(filesOf(set)).toEqual(['out/output_01.txt', 'out/out2.txt', null, 'out/rest/x.txt', null, null]);
  // Case 1 has 0.7 of its 10 points, and case 3 none of its 15.
  expect(set.warnings[0]).toBe(
    `out/old has better routes for subtasks 1 and 3, worth 24 more points. To use them: ${PACK}`,
  );
});

test('of several usual names at the top, the exact one decides, and then the one of the input', () => {
  const inputs = { '01.in': lineInput(3, 90) };
  const graded = (...names) => filesOf(grade(Object.fromEntries(names.map((name) => [name, ''])), { inputs }));
  expect(graded('01.OUT', '01.out', 'output_01.txt')).toEqual(['out/01.out']);
  expect(graded('01.in', 'output_01.txt', '01.OUT')).toEqual(['out/01.OUT']);
});

test('a folder "reference" is left out at any depth, unless nothing else holds an output', () => {
  const reference = within('w/Reference/', ALL);
  const set = grade({ ...reference, 'w/out1.txt': circleOutput(1) });
  expect(set.total.exact).toBe(10);
  expect(set.warnings[0]).toMatch(/^left out out\/w\/Reference, since/);
  expect(grade(reference).total.exact).toBe(100);
  expect(grade({ ...ALL, 'old/x.txt': '' }, { path: 'reference' }).total.exact).toBe(100);
});

test('a broken file with a usual name is named, although another has made up for it', () => {
  const set = grade({ 'a/output_01.txt': '', 'a/1.out': '', 'a/monday.txt': circleOutput(1), 'a/output_02.txt': '' });
  expect(set.cases[1]).toMatchObject({ file: 'out/a/output_02.txt', message: 'a/output_02.txt: the file is empty' });
  expect(set.warnings).toEqual(['passed over a/output_01.txt and a/1.out: the file is empty']);
});

test('a usual name is never moved by its route, but a mix-up is pointed out', () => {
  const set = grade({ ...ALL, 'output_01.txt': circleOutput(4), 'output_04.txt': circleOutput(5) });
  expect(set.cases.map(({ status }) => status)).toEqual(['invalid', 'full', 'full', 'partial', 'full', 'full']);
  expect(set.warnings).toEqual([
    expect.stringMatching(`mixed up: out/output_01.txt fits subtask 4, .* 20 more points.*: ${PACK}$`),
  ]);
});

test('a search that was cut short is said to be', () => {
  const tooDeep = within('d/'.repeat(40), ALL);
  expect(grade({ ...tooDeep, 'output_01.txt': circleOutput(1) }).warnings).toEqual([
    'could not search out: its folders and zips are nested over 32 deep, so only a part was searched',
  ]);
  expect(grade(tooDeep).warnings).toEqual([]);
});

test.each([
  ['.', 'this folder'],
  ['./', 'this folder'],
  ['..', '..'],
  ['.a', '.a'],
])('a missing output is looked for in %s, called %s', (path, words) => {
  expect(grade({}, { path }).cases[0].message).toBe(`output_01.txt: no such file in ${words}`);
});

test('while a case lacks its usual name at the top, every file below is read', () => {
  const files = { ...within('in/', CIRCLE_INPUTS), ...within('out/', ALL), 'out/output_02.txt': null };
  const below = { 'out/out2.txt': circleOutput(2, 'poor'), 'out/tries/monday.txt': circleOutput(2) };
  expect(gradeIn({ ...files, ...below }, 'in', 'out').cases[1].file).toBe('out/tries/monday.txt');
});

test('of equal routes, one with a usual name is graded', () => {
  const route = circleOutput(1);
  expect(filesOf(grade({ 'a.txt': route, 'z/output_01.txt': route }))[0]).toBe('out/z/output_01.txt');
});

test('a reference that is graded is not said to be left out', () => {
  expect(grade(within('reference/', ALL)).warnings).toEqual([]);
});

test("the name of the outputs' own folder does not give a file its case", () => {
  expect(filesOf(grade({ 'output.txt': lines(upTo(1000)) }, { path: 'try4' }))).toEqual(Array(6).fill(null));
});

test('the source is the folder as it was given, unless several folders in it hold outputs', () => {
  expect(grade(within('a/', ALL)).cases[0]).toMatchObject({ source: 'out', file: 'out/a/output_01.txt' });
});

test('a name points to a case by whole words and whole numbers only', () => {
  const inputs = { 'begin.in': lineInput(3, 90), 'case10.in': lineInput(4, 90), 'case100.in': lineInput(5, 90) };
  const files = { 'out_begin.txt': '', 'out10.txt': '', 'out100.txt': '' };
  expect(filesOf(grade(files, { inputs }))).toEqual(Object.keys(files).map((name) => `out/${name}`));
});
