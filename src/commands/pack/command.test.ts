import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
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
import { runAerobatics, runGrade, runWithFakes } from '../../testing/commands.js';
import { circleInput, circleRoute } from '../../testing/layouts.js';
import { folderWith, testdata, textsInZip, within, zipOf } from '../../testing/files.js';

const pack = (args, cwd) => runAerobatics(['pack', ...args.split(' ')], { cwd });
const ZIGZAG = lines([2, 1, ...upTo(15).slice(2)]);

const sources = () =>
  folderWith({
    ...contestFiles({ inputs: 'in/', outputs: 'a/', corners: [4] }),
    'a/output_01.txt': ZIGZAG,
    'a/output_02.txt': 'junk',
    'a/output_03.txt': null,
    'b.zip': zipSync({
      'x/OUTPUT_01.TXT': strToU8(`\ufeff${upTo(15).join('\r\n')}`),
      'x/output_02.txt': strToU8(lines(upTo(200))),
    }),
  });

test('takes the best of each, canonical and at the root, and the zip grades to the same total', async () => {
  const cwd = sources();
  const run = await pack('in a b.zip -o s.zip --json --verbose', cwd);
  const { cases, total } = JSON.parse(run.stdout);
  expect(run.status).toBe(1);
  expect(run.stderr).toMatch(/passed over a.output_02.txt, line 1/);
  expect(cases.map(({ source }) => source)).toEqual(['b.zip', 'b.zip', null, 'a', 'a', 'a']);
  expect(cases[2].status).toBe('missing');
  expect(Object.keys(textsInZip(cwd, 's.zip'))).toEqual([1, 2, 4, 5, 6].map((id) => `output_0${id}.txt`));
  expect(textsInZip(cwd, 's.zip')['output_01.txt']).toBe(lines(upTo(15)));
  expect(JSON.parse((await runGrade(['in', 's.zip', '--strict', '--json'], { cwd })).stdout).total).toEqual(total);
});

test('the table says where each came from and what is missing', async () => {
  expect((await pack('in a b.zip -o s.zip', sources())).stdout).toMatch(
    /input_01.txt .*│ b.zip.x.OUTPUT_01.TXT │[^]*- output_03.txt: no source has it/,
  );
});

test('replaces a zip with a worse one only when forced, and keeps the old one', async () => {
  const cwd = sources();
  const before = readFileSync(join(cwd, 'b.zip'));
  expect(await pack('in a -o b.zip', cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('better route for input_01.txt and input_02.txt'),
  });
  expect(readFileSync(join(cwd, 'b.zip'))).toEqual(before);
  await pack('in a b.zip -o b.zip', cwd);
  expect(Object.keys(textsInZip(cwd, 'b.zip'))).toHaveLength(5);
  expect(readFileSync(join(cwd, '.replaced', 'b.1.zip'))).toEqual(before);
  await pack('in a -o b.zip --force', cwd);
  expect(textsInZip(cwd, 'b.zip')['output_01.txt']).toBe(ZIGZAG);
});

test('inputs that are only numbered get the names of a submission', async () => {
  const cwd = folderWith({ 'in/01.txt': lineInput(15, 100), 'out/01.txt': lines(upTo(15)) });
  await pack('in out -o s.zip', cwd);
  expect(Object.keys(textsInZip(cwd, 's.zip'))).toEqual(['output_01.txt']);
  expect((await runGrade(['in', 's.zip'], { cwd })).status).toBe(0);
});

test('writes nothing when there is no valid output', async () => {
  const cwd = folderWith({ 'in/a.in': lineInput(3, 90), 'out/a.out': '' });
  expect((await pack('in out -o s.zip', cwd)).status).toBe(1);
  expect(existsSync(join(cwd, 's.zip'))).toBe(false);
});

test('reads the outputs in the mode given', async () => {
  const cwd = folderWith({ 'in/a.in': lineInput(3, 90), 'row/a.out': '1 2 3', 'marked/a.out': '\ufeff1\n2\n3\n' });
  const statuses = await Promise.all(
    ['row', 'row --lenient', 'marked', 'marked --strict'].map(
      async (args, index) => (await pack(`in ${args} -o ${index}.zip`, cwd)).status,
    ),
  );
  expect(statuses).toEqual([1, 0, 0, 1]);
});

test("with only some of the inputs, it keeps the zip's other entries", async () => {
  const cwd = folderWith({
    ...inputsIn('in/'),
    ...outputsIn('out/'),
    's.zip': zipOf({ ...outputsIn('old/'), 'notes.md': 'mine', '.config/seed': '7' }),
  });
  expect(await pack('in/input_01.txt out -o s.zip', cwd)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Kept '),
  });
  expect(textsInZip(cwd, 's.zip')).toEqual({
    ...outputsIn('old/'),
    'old/output_01.txt': undefined,
    'output_01.txt': lines(upTo(15)),
    'notes.md': 'mine',
    '.config/seed': '7',
  });
  expect((await runGrade(['in', 's.zip', '--min-score', '100'], { cwd })).status).toBe(0);
});

test.each(['', ' --lenient', ' --strict'])("the zip's better route in an odd form is rewritten%s", async (mode) => {
  const cwd = folderWith({
    'in/a.in': SAMPLE_INPUT,
    'out/a.out': lines(upTo(7)),
    's.zip': zipOf({ 'a.out': '5 3 1 7 6 4 2' }),
  });
  expect((await pack(`in out -o s.zip${mode}`, cwd)).status).toBe(0);
  expect(textsInZip(cwd, 's.zip')).toEqual({ 'a.out': SAMPLE_OUTPUT });
});

test("a sample among the contest's six needs no output, and is left out", async () => {
  const cwd = folderWith({
    ...inputsIn('in/'),
    'in/sample.in': SAMPLE_INPUT,
    ...outputsIn('a/'),
    'b/sample.out': SAMPLE_OUTPUT,
  });
  expect((await runGrade(['in', 'a'], { cwd })).status).toBe(0);
  expect(await pack('in a b -o s.zip', cwd)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Left out sample.in'),
  });
  expect(textsInZip(cwd, 's.zip')).toEqual(outputsIn(''));
});

test('never replaces the zip of inputs, and never drops a -', async () => {
  const cwd = folderWith({ 'in.zip': zipOf(inputsIn('')), ...outputsIn('out/') });
  expect((await pack('in.zip out -o in.zip --force', cwd)).stderr).toContain('one of the files to be read');
  expect(await pack('in.zip out - -o s.zip', cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('standard input'),
  });
});

test('takes the best of all the sets in a source, and defends all those in the zip', async () => {
  const sets = { '1/a.out': lines(upTo(7)), '2/a.out': SAMPLE_OUTPUT };
  const cwd = folderWith({ 'in/a.in': SAMPLE_INPUT, ...within('w/', sets), 'old.zip': zipOf(sets) });
  expect(JSON.parse((await pack('in w -o s.zip --json', cwd)).stdout).cases[0].source).toMatch(/^w.2$/);
  expect(textsInZip(cwd, 's.zip')).toEqual({ 'a.out': SAMPLE_OUTPUT });
  expect(await pack('in w/1 -o old.zip', cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('better route'),
  });
});

test('says when its inputs are the stand-ins, and only then', async () => {
  const cwd = folderWith({ ...inputsIn('in/'), ...outputsIn('in/') });
  const warningsFor = async (inputs) =>
    (await runAerobatics(['pack', inputs, inputs, '-o', 's.zip', '--force'], { cwd })).stderr;
  expect(await warningsFor('in')).not.toContain('stand-ins');
  expect(await warningsFor(testdata('contest'))).toContain('stand-in inputs');
});

const circles = (nameOf = (id) => `input_0${id}.txt`) =>
  Object.fromEntries(upTo(6).map((id) => [`in/${nameOf(id)}`, circleInput(id)]));
const route = (id, quality = 'full') => lines(circleRoute(id, quality));
const filesTaken = ({ stdout }) => JSON.parse(stdout).cases.map(({ file }) => file?.replaceAll('\\', '/') ?? null);

test('takes loose files beside folders and zips, by their names or by their routes', async () => {
  const cwd = folderWith({
    ...circles(),
    'monday.txt': route(5),
    'input_02.099.0707.out': route(2, 'fair'),
    'tries/input_02.seed2.res': route(2),
    'tries/unlisted_3.txt': route(3),
    'w/output_06.txt': route(4),
    'a.zip': zipOf({ 'sol4_try5.txt': route(1) }),
  });
  const run = await pack('in monday.txt input_02.099.0707.out tries/input_02.seed2.res w a.zip -o s.zip --json', cwd);
  expect(filesTaken(run)).toEqual([
    'a.zip/sol4_try5.txt',
    'tries/input_02.seed2.res',
    null,
    'w/output_06.txt',
    'monday.txt',
    'w/output_06.txt',
  ]);
  expect(run.stderr).not.toContain('warning');
});

test('a chance order goes only to the input that its name gives, and is named if there is none', async () => {
  const cwd = folderWith({ ...circles(), 'w/output_04.txt': lines(upTo(1000)), 'w/try.txt': lines(upTo(200)) });
  const run = await pack('in w -o s.zip --json', cwd);
  expect(filesTaken(run)).toEqual([null, null, null, 'w/output_04.txt', null, null]);
  expect(run.stderr).toMatch(/left out w.try.txt: neither .* name nor .* route/);
});

test("gives each folder's own total, leaves reference out, and prefers the shallower of equal routes", async () => {
  const cwd = folderWith({
    ...circles(),
    'w/out1.txt': route(1),
    ...within('w/friend/', { 'out1.txt': route(1), 'out2.txt': route(2) }),
    'w/reference/output_03.txt': route(3),
  });
  const run = await pack('in w -o s.zip --json', cwd);
  expect(filesTaken(run)).toEqual(['w/out1.txt', 'w/friend/out2.txt', null, null, null, null]);
  expect(JSON.parse(run.stdout).warnings.join()).toMatch(/left out w.reference.*w.friend scores 25 and w scores 10/);
});

test.each([
  ['1.in', (id) => `${id}.in`],
  ['00.in', (id) => `0${id - 1}.in`],
  ['a.txt', (id) => `${'abcdef'[id - 1]}.txt`],
  ['21779.in', (id) => `${21778 + id}.in`],
  ['06.in', (id) => `0${7 - id}.in`],
])("a whole contest that starts with %s gets the judge's names, and grade reads them", async (_, nameOf) => {
  const routes = Object.fromEntries(upTo(6).map((id) => [`output_0${id}.txt`, route(id)]));
  const named = Object.fromEntries(upTo(6).map((id) => [`w/${nameOf(id).replace(/\..*/, '.out')}`, route(id)]));
  const cwd = folderWith({ ...circles(nameOf), ...named });
  expect((await pack('in w -o s.zip', cwd)).stderr).not.toContain('warning');
  expect(Object.entries(textsInZip(cwd, 's.zip'))).toEqual(Object.entries(routes));
  expect(JSON.parse((await runGrade(['in', 's.zip', '--json'], { cwd })).stdout)).toMatchObject({
    total: { exact: 100 },
    warnings: [],
  });
});

test("says when grade would take the judge's names for other inputs, and still guards that zip", async () => {
  const cwd = folderWith({
    ...inputsNamed((id) => `in/input_0${id - 1}.txt`),
    ...outputsNamed((id) => `w/output_0${id - 1}.txt`),
    'poor/output_00.txt': ZIGZAG,
  });
  expect((await pack('in w -o s.zip', cwd)).stderr).toMatch(/grade.* output_01.txt, output_02.txt/);
  expect(textsInZip(cwd, 's.zip')).toEqual(outputsIn(''));
  expect((await pack('in w -o s.zip', cwd)).status).toBe(0);
  expect((await pack('in poor -o s.zip', cwd)).stderr).toContain('has a better route for input_00.txt, input_01.txt');
});

test.each([
  ['00.in', (id) => `0${id - 1}`],
  ['06.in', (id) => `0${7 - id}`],
])("a zip that is named after the inputs' own numbers, from %s, is graded by those", async (_, numberOf) => {
  const zip = zipOf(Object.fromEntries(upTo(6).map((id) => [`output_${numberOf(id)}.txt`, route(id)])));
  const cwd = folderWith({ ...circles((id) => `${numberOf(id)}.in`), 's.zip': zip });
  expect(JSON.parse((await runGrade(['in', 's.zip', '--json'], { cwd })).stdout).total.exact).toBe(100);
});

test("the earlier zip's worse routes give way, under any name", async () => {
  const cwd = folderWith({
    ...inputsNamed((id) => `in/input${id - 1}.txt`),
    ...outputsNamed((id) => `w/output${id - 1}.txt`),
    's.zip': zipOf({ '0.out': ZIGZAG, 'old/0.out': ZIGZAG, 'final_0.txt': ZIGZAG }),
  });
  await pack('in w -o s.zip', cwd);
  expect(textsInZip(cwd, 's.zip')).toEqual(outputsIn(''));
});

test('holds no lock while it grades, and compares again if the zip has changed by the time that it has the lock', () => {
  const cwd = folderWith({
    'in/a.in': SAMPLE_INPUT,
    'out/a.out': lines(upTo(7)),
    's.zip': zipOf({ 'notes.md': '' }),
    'better.zip': zipOf({ 'a.out': SAMPLE_OUTPUT }),
  });
  const fakes = `let isFirst = true;
    fs.openSync = (path, ...rest) => (/a\\.(in|out)$/.test(path) && real.existsSync('.s.zip.lock') && process.exit(9), real.openSync(path, ...rest));
    fs.mkdir = (...args) => { if (isFirst) real.copyFileSync('better.zip', 's.zip'); isFirst = false; real.mkdir(...args); }`;
  expect(runWithFakes(fakes, ['pack', 'in', 'out', '-o', 's.zip'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has a better route for a.in'),
  });
  expect(textsInZip(cwd, 's.zip')).toEqual({ 'a.out': SAMPLE_OUTPUT });
});

test('a loose file that holds no route is named, and clutter in a folder is not', async () => {
  const cwd = folderWith({
    ...circles(),
    'monday.txt': 'Z = 170',
    'w/notes.txt': '',
    'w/a.txt': route(1),
  });
  const { stderr } = await pack('in monday.txt w -o s.zip', cwd);
  expect(stderr).toContain('monday.txt: it holds no route');
  expect(stderr).not.toContain('notes.txt');
});

test("the zip's entries are in the order of their names, whichever were there before", async () => {
  const cwd = folderWith({ ...circles(), 'w/output_02.txt': route(2), 's.zip': zipOf({ 'z.md': '', 'a.md': '' }) });
  await pack('in w -o s.zip', cwd);
  expect(Object.keys(textsInZip(cwd, 's.zip'))).toEqual(['a.md', 'output_02.txt', 'z.md']);
});

const SIX = Object.fromEntries(upTo(6).map((id) => [`output_0${id}.txt`, route(id)]));

test('no entry of the earlier zip moves, so packing one input cannot lower the others', async () => {
  const others = { 'src/output.h': '', 'src/a.out': 'x', 'attempt/output_02.txt': route(2, 'poor') };
  const earlier = { ...within('final/', SIX), ...others };
  const cwd = folderWith({ ...circles(), ...within('w/', SIX), 's.zip': zipOf(earlier) });
  const run = await pack('in/input_01.txt w -o s.zip', cwd);
  expect(run.stderr).toMatch(/CMS and UOJ .* final/);
  expect(textsInZip(cwd, 's.zip')).toEqual({ ...earlier, 'final/output_01.txt': undefined, 'output_01.txt': route(1) });
  expect(JSON.parse((await runGrade(['in', 's.zip', '--json'], { cwd })).stdout).total.exact).toBe(100);
});

test.each([
  ['a broken file would make its folder another submission', { ...within('a/', SIX), 'a/output_01.txt': '' }],
  ['a zip within would be another submission', { 'a.zip': zipOf(SIX) }],
  ['a folder "reference" would be left out', within('reference/', SIX)],
])('it stops when %s', async (_, earlier) => {
  const zip = zipOf(earlier);
  const cwd = folderWith({ 'one/input_01.txt': circleInput(1), ...within('w/', SIX), 's.zip': zip });
  expect(await pack('one w -o s.zip', cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('could score less'),
  });
  expect(readFileSync(join(cwd, 's.zip'))).toEqual(zip);
  expect((await pack('one w -o s.zip --force', cwd)).status).toBe(0);
});

test("a route that only its name ties to the input may be another input's, and stays", async () => {
  const cwd = folderWith({
    'one/input_02.txt': circleInput(2),
    ...within('w/', SIX),
    's.zip': zipOf({ 'out2.txt': route(3), 'output_01.txt': route(1) }),
  });
  expect((await pack('one w -o s.zip', cwd)).stderr).toMatch(/refuse .* out2.txt/);
  expect(Object.keys(textsInZip(cwd, 's.zip'))).toEqual(['out2.txt', 'output_01.txt', 'output_02.txt']);
});

test('the same zip again gets no copy', async () => {
  const cwd = folderWith({ ...circles(), ...within('w/', SIX) });
  await pack('in w -o s.zip', cwd);
  expect(await pack('in w -o s.zip', cwd)).toMatchObject({ status: 0, stderr: 'Wrote 6 outputs to s.zip\n' });
  expect(existsSync(join(cwd, '.replaced'))).toBe(false);
});

test('--name gives the entries their names, and such a zip is still guarded', async () => {
  const cwd = folderWith({ ...circles((id) => `${7 - id}.in`), ...within('w/', SIX), 'poor/a': route(2, 'poor') });
  expect((await pack('in w -o s.zip --name a{NUMBER}.out', cwd)).status).toBe(0);
  expect(textsInZip(cwd, 's.zip')).toEqual(Object.fromEntries(upTo(6).map((id) => [`a${id}.out`, route(id)])));
  expect((await pack('in poor -o s.zip --name a{NUMBER}.out', cwd)).stderr).toContain('has a better route');
  expect((await pack('in/5.in w -o s.zip --name a{NUMBER}.out', cwd)).stderr).toContain('could score less');
  await pack('in w -o s.zip --name {CASE}.ans', cwd);
  expect(textsInZip(cwd, 's.zip')).toEqual(Object.fromEntries(upTo(6).map((id) => [`${7 - id}.ans`, route(id)])));
});

test.each([
  ['a.out', 'gives a.out for both input_01.txt and input_02.txt'],
  ['../{NUMBER}', 'slash'],
  ['a\\{NUMBER}', 'slash'],
  ['.{NUMBER}', 'slash'],
  ['{SEED}', 'only {NUMBER} and {CASE}'],
  ['{number}', 'only {NUMBER} and {CASE}'],
])('--name %s is refused', async (pattern, cause) => {
  const cwd = folderWith({ ...circles(), ...within('w/', SIX) });
  expect(await pack(`in w -o s.zip --name ${pattern}`, cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(existsSync(join(cwd, 's.zip'))).toBe(false);
});
