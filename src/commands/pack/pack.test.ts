// What happens to a zip that is there already, and what `pack` says. The command's own tests have the usual uses.
import { Writer } from '../../files/writer.js';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { lines, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../../testing/cases.js';
import { folderWith, mapStrings, seenFrom, textsInZip, within, zipOf } from '../../testing/files.js';
import { CIRCLE_INPUTS, circleInput, circleOutput, circleOutputs } from '../../testing/layouts.js';
import { openInputs } from '../../files/open-files.js';
import { pack } from './pack.js';
import { asJson } from '../../testing/sources.js';

const SIX = circleOutputs('output_0#.txt');
const FILES = { ...within('in/', CIRCLE_INPUTS), 'one/input_02.txt': circleInput(2), ...within('w/', SIX) };

/** Packs into s.zip. `words` are the inputs and then the sources, as on a command line. */
async function packIn(files, words, options) {
  const folder = folderWith({ ...FILES, ...files });
  const [inputs, ...sources] = words.split(' ').map((word) => join(folder, word));
  const writer = new Writer();
  const packed = await pack(
    openInputs(inputs, writer),
    sources,
    join(folder, 's.zip'),
    { mode: 'default', ...options },
    writer,
  );
  const { cases, warnings } = mapStrings(asJson(packed), (text) => seenFrom(folder, text));
  const entries = packed.zip && textsInZip(folder, 's.zip');
  return {
    ...packed,
    copies: writer.copies,
    cases,
    warnings,
    entries,
    bytes: () => readFileSync(join(folder, 's.zip')),
  };
}
const over = (entries, words = 'one w', options = {}) => packIn({ 's.zip': zipOf(entries) }, words, options);

test.each([
  ['a route with the usual name', { 'old/output_02.txt': lines(upTo(200)) }, []],
  ['a route that fits beyond chance', { 'monday.txt': circleOutput(2, 'fair') }, []],
  ['a broken file with the usual name at the top', { 'Output_02.txt': '' }, []],
  ['a broken file further down', { 'old/output_02.txt': '' }, ['old/output_02.txt']],
  ["another input's route", { 'old/output_03.txt': circleOutput(3) }, ['old/output_03.txt']],
  [
    'a reference that counted for nothing before',
    { 'output_02.txt': '', 'reference/3': circleOutput(3) },
    ['reference/3'],
  ],
  ['a submission that counted for nothing before', { 'output_02.txt': '', 'a.zip': zipOf(SIX) }, ['a.zip']],
  [
    'a folder of broken files',
    { 'a/output_02.txt': '', 'a/output_03.txt': '' },
    ['a/output_02.txt', 'a/output_03.txt'],
  ],
])('when one input is packed over %s, the entries that stay', async (_, earlier, kept) => {
  expect((await over(earlier)).kept).toEqual(kept);
});

test("a small route that may fit by chance stays, since it may be another input's", async () => {
  // Going 7 places at a time round 15 gives 12°.
  const files = { 'small/input_01.txt': circleInput(1), 's.zip': zipOf({ 'monday.txt': circleOutput(1, 'poor') }) };
  expect((await packIn(files, 'small w')).kept).toEqual(['monday.txt']);
});

test('--force drops a zip within that holds a rival route, and no other', async () => {
  const earlier = { 'a.zip': zipOf(SIX), a: '', 'b.zip': zipOf({ 'main.cpp': '' }), 'old/2.txt': circleOutput(2) };
  expect((await over(earlier, 'in w', { isForced: true })).kept).toEqual(['a', 'b.zip']);
  expect((await over(earlier, 'in w')).kept).toEqual(['a.zip', 'a', 'b.zip']);
});

test('a file that is no zip is replaced only with --force, and is no obstacle when there is nothing to write', async () => {
  const files = { 's.zip': 'my notes', 'empty/x': '' };
  await expect(packIn(files, 'in w')).rejects.toThrow(/s.zip exists, and it is not a zip.*; --force replaces it/);
  expect(await packIn(files, 'in w', { isForced: true })).toMatchObject({ entries: SIX, copies: [expect.any(String)] });
  expect(await packIn(files, 'in empty')).toMatchObject({ written: 0, kept: [], zip: null });
});

test('an entry that cannot be read is left out only with --force', async () => {
  const zip = zipOf({ 'notes.md': 'my notes' }, { level: 0 });
  zip.write('X', zip.indexOf('my notes'));
  await expect(packIn({ 's.zip': zip }, 'in w')).rejects.toThrow(/^cannot keep .*notes.md: .*; --force leaves it out/);
  expect((await packIn({ 's.zip': zip }, 'in w', { isForced: true })).entries).toEqual(SIX);
});

test('entries that together unpack to over 32 MiB are refused', async () => {
  const large = Buffer.alloc(17 * 2 ** 20);
  const zip = zipOf({ a: large, b: large, c: '' }, { level: 1 });
  await expect(packIn({ 's.zip': zip }, 'one w')).rejects.toThrow(/^cannot keep .*c: .*32 MiB/);
});

test("the zip's better route in an odd form is taken over, and its row says so", async () => {
  const files = {
    'a/a.in': SAMPLE_INPUT,
    'p/a.out': lines(upTo(7)),
    's.zip': zipOf({ 'a.out': `\ufeff${SAMPLE_OUTPUT}` }),
  };
  expect(await packIn(files, 'a p', { mode: 'strict' })).toMatchObject({
    entries: { 'a.out': SAMPLE_OUTPUT },
    cases: [{ source: 's.zip', file: 's.zip/a.out' }],
  });
  await expect(packIn(files, 'a p')).rejects.toThrow('has a better route for a.in');
});

test('a poor route is guarded under the name that --name gives, which nothing else ties to its input', async () => {
  // In order, these points have 5.7°, which is too little to fit.
  const files = { 'a/a.in': '4 90\n0 0\n50 0\n100 0\n0 10\n', 'p/a.out': lines([1, 3, 2, 4]) };
  const packOver = (route) => packIn({ ...files, 's.zip': zipOf({ route }) }, 'a p', { namePattern: 'route' });
  await expect(packOver(lines(upTo(4)))).rejects.toThrow('has a better route for a.in');
  expect((await packOver(lines([2, 1, 3, 4]))).entries).toEqual({ route: files['p/a.out'] });
});

test.each([
  ['route', 'add {NUMBER}'],
  ['{NUMBER}', 'add {CASE}'],
])('--name %s for a1.in and b1.in is refused, with the advice to %s', (namePattern, advice) => {
  const files = { 'a/a1.in': SAMPLE_INPUT, 'a/b1.in': SAMPLE_INPUT };
  return expect(packIn(files, 'a w', { namePattern })).rejects.toThrow(`for both a1.in and b1.in; ${advice}`);
});

test('the same routes make the same bytes on another day', async () => {
  const today = (await packIn({}, 'one w')).bytes();
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2040, 0) });
  onTestFinished(() => void vi.useRealTimers());
  expect((await packIn({}, 'one w')).bytes()).toEqual(today);
});

test.each([
  ['nothing unusual', {}, 'in w', {}, []],
  ['loose files of one folder', {}, 'in w/output_01.txt w/output_02.txt', {}, []],
  ['a broken file in a second folder', { 'x/output_01.txt': '', 'y/output_02.txt': circleOutput(2) }, 'in x y', {}, []],
  [
    'a damaged source',
    { 'a.zip': 'junk' },
    'one w/output_02.txt a.zip',
    {},
    [/^could not search a.zip: it is not a zip/],
  ],
  ["the other inputs' routes", { 's.zip': zipOf(SIX) }, 'in/input_02.txt w', {}, []],
  [
    "the other inputs' routes under --name",
    { 's.zip': zipOf({ 'a.input_03': circleOutput(3), ab: '' }) },
    'one w/output_02.txt',
    { namePattern: 'a.{CASE}' },
    [/refuse .* ab\./],
  ],
])('the warnings for %s', async (_, files, words, options, patterns) => {
  const { warnings } = await packIn(files, words, options);
  const ofPacking = warnings.filter((warning) => !warning.startsWith('there is no input'));
  expect(ofPacking).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
});

test("a row keeps its input's warnings and drops its output's, and one without a route has no file", async () => {
  const files = {
    'a/a.in': `\ufeff${SAMPLE_INPUT}`,
    'a/b.in': SAMPLE_INPUT,
    'p/a.out': `\ufeff${SAMPLE_OUTPUT}`,
    'p/b.out': '',
  };
  expect((await packIn(files, 'a p')).cases).toMatchObject([
    { warnings: [expect.stringContaining('a.in')], source: 'p', file: 'p/a.out' },
    { status: 'invalid', source: null, file: null },
  ]);
});

test('taking over one route does not cost the zip another', () => {
  const inputs = { 'a/a.in': SAMPLE_INPUT, 'a/b.in': SAMPLE_INPUT, 'empty/x': '' };
  const zip = zipOf({ 'a.out': '5 3 1 7 6 4 2', 'b.out': SAMPLE_OUTPUT });
  return expect(packIn({ ...inputs, 's.zip': zip }, 'a empty')).rejects.toThrow('has a better route for b.in');
});

test('the sources are read in the mode given', async () => {
  const files = { 'a/a.in': SAMPLE_INPUT, 'p/a.out': '5 3 1 7 6 4 2' };
  expect((await packIn(files, 'a p', { mode: 'lenient' })).entries).toEqual({ 'a.out': SAMPLE_OUTPUT });
  expect((await packIn(files, 'a p')).entries).toBeNull();
});
