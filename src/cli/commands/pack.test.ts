import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import {
  contestFiles,
  inputsIn,
  lineInput,
  lines,
  outputsIn,
  SAMPLE_INPUT,
  SAMPLE_OUTPUT,
  upTo,
} from '../../testing/cases.js';
import { runAerobatics, runGrade } from '../../testing/commands.js';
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

test('takes the best of each, canonical and at the root, and the zip grades to the same total', () => {
  const cwd = sources();
  const run = pack('in a b.zip -o s.zip --json', cwd);
  const { cases, total } = JSON.parse(run.stdout);
  expect(run.status).toBe(1);
  expect(run.stderr).toMatch(/passed over a.output_02.txt, line 1/);
  expect(cases.map(({ source }) => source)).toEqual(['b.zip', 'b.zip', null, 'a', 'a', 'a']);
  expect(cases[2].status).toBe('missing');
  expect(Object.keys(textsInZip(cwd, 's.zip'))).toEqual([1, 2, 4, 5, 6].map((id) => `output_0${id}.txt`));
  expect(textsInZip(cwd, 's.zip')['output_01.txt']).toBe(lines(upTo(15)));
  expect(JSON.parse(runGrade(['in', 's.zip', '--strict', '--json'], { cwd }).stdout).total).toEqual(total);
});

test('the table says where each came from and what is missing', () => {
  expect(pack('in a b.zip -o s.zip', sources()).stdout).toMatch(
    /input_01.txt .*│ b.zip │[^]*- output_03.txt: no source has it/,
  );
});

test('replaces a zip with a worse one only when forced, and keeps the old one', () => {
  const cwd = sources();
  const before = readFileSync(join(cwd, 'b.zip'));
  expect(pack('in a -o b.zip', cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('better route for input_01.txt and input_02.txt'),
  });
  expect(readFileSync(join(cwd, 'b.zip'))).toEqual(before);
  pack('in a b.zip -o b.zip', cwd);
  expect(Object.keys(textsInZip(cwd, 'b.zip'))).toHaveLength(5);
  expect(readFileSync(join(cwd, '.replaced', 'b.1.zip'))).toEqual(before);
  pack('in a -o b.zip --force', cwd);
  expect(textsInZip(cwd, 'b.zip')['output_01.txt']).toBe(ZIGZAG);
});

test('inputs that are only numbered get the names of a submission', () => {
  const cwd = folderWith({ 'in/01.txt': lineInput(15, 100), 'out/01.txt': lines(upTo(15)) });
  pack('in out -o s.zip', cwd);
  expect(Object.keys(textsInZip(cwd, 's.zip'))).toEqual(['output_01.txt']);
  expect(runGrade(['in', 's.zip'], { cwd }).status).toBe(0);
});

test('writes nothing when there is no valid output', () => {
  const cwd = folderWith({ 'in/a.in': lineInput(3, 90), 'out/a.out': '' });
  expect(pack('in out -o s.zip', cwd).status).toBe(1);
  expect(existsSync(join(cwd, 's.zip'))).toBe(false);
});

test('reads the outputs in the mode given', () => {
  const cwd = folderWith({ 'in/a.in': lineInput(3, 90), 'row/a.out': '1 2 3', 'marked/a.out': '\ufeff1\n2\n3\n' });
  const statuses = ['row', 'row --lenient', 'marked', 'marked --strict'].map(
    (args, index) => pack(`in ${args} -o ${index}.zip`, cwd).status,
  );
  expect(statuses).toEqual([1, 0, 0, 1]);
});

test("with only some of the inputs, it keeps the zip's other entries", () => {
  const cwd = folderWith({
    ...inputsIn('in/'),
    ...outputsIn('out/'),
    's.zip': zipOf({ ...outputsIn('old/'), 'notes.md': 'mine', '.config/seed': '7' }),
  });
  expect(pack('in/input_01.txt out -o s.zip', cwd)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Kept '),
  });
  expect(textsInZip(cwd, 's.zip')).toEqual({ ...outputsIn(''), 'notes.md': 'mine', '.config/seed': '7' });
});

test.each(['', ' --lenient', ' --strict'])("the zip's better route in an odd form is rewritten%s", (mode) => {
  const cwd = folderWith({
    'in/a.in': SAMPLE_INPUT,
    'out/a.out': lines(upTo(7)),
    's.zip': zipOf({ 'a.out': '5 3 1 7 6 4 2' }),
  });
  expect(pack(`in out -o s.zip${mode}`, cwd).status).toBe(0);
  expect(textsInZip(cwd, 's.zip')).toEqual({ 'a.out': SAMPLE_OUTPUT });
});

test("a sample among the contest's six needs no output, and is left out", () => {
  const cwd = folderWith({
    ...inputsIn('in/'),
    'in/sample.in': SAMPLE_INPUT,
    ...outputsIn('a/'),
    'b/sample.out': SAMPLE_OUTPUT,
  });
  expect(runGrade(['in', 'a'], { cwd }).status).toBe(0);
  expect(pack('in a b -o s.zip', cwd)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Left out sample.in'),
  });
  expect(textsInZip(cwd, 's.zip')).toEqual(outputsIn(''));
});

test('never replaces the zip of inputs, and never drops a -', () => {
  const cwd = folderWith({ 'in.zip': zipOf(inputsIn('')), ...outputsIn('out/') });
  expect(pack('in.zip out -o in.zip --force', cwd).stderr).toContain('one of the files to be read');
  expect(pack('in.zip out - -o s.zip', cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining('not -') });
});

test('takes the best of all the sets in a source, and defends all those in the zip', () => {
  const sets = { '1/a.out': lines(upTo(7)), '2/a.out': SAMPLE_OUTPUT };
  const cwd = folderWith({ 'in/a.in': SAMPLE_INPUT, ...within('w/', sets), 'old.zip': zipOf(sets) });
  expect(JSON.parse(pack('in w -o s.zip --json', cwd).stdout).cases[0].source).toMatch(/^w.2$/);
  expect(textsInZip(cwd, 's.zip')).toEqual({ 'a.out': SAMPLE_OUTPUT });
  expect(pack('in w/1 -o old.zip', cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining('better route') });
});

test('says when its inputs are the stand-ins, and only then', () => {
  const cwd = folderWith({ ...inputsIn('in/'), ...outputsIn('in/') });
  const warningsFor = (inputs) => runAerobatics(['pack', inputs, inputs, '-o', 's.zip', '--force'], { cwd }).stderr;
  expect(warningsFor('in')).not.toContain('stand-ins');
  expect(warningsFor(testdata('contest'))).toContain('our stand-ins, not the official inputs');
});
