import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, openSync } from 'node:fs';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { contestFiles, SAMPLE_INPUT, SAMPLE_OUTPUT } from '../../testing/cases.js';
import { GRADE, runAerobatics, runGrade, runProgram } from '../../testing/commands.js';
import { folderWith, testdata, zipOf } from '../../testing/files.js';

const SAMPLE = [testdata('sample', 'input.txt'), testdata('sample', 'output.txt')];
const [INPUT, OUTPUT] = SAMPLE;

test('one case shows every fact, under either name', async () => {
  const stdout = [
    'Case      input.txt (no subtask, N = 7)',
    'Verdict   partial',
    'Z         68.19859°',
    'Z0        90° (21.80141° short)',
    'Sharpest  checkpoint 6, between 7 and 4 (output line 5)',
    'Score     61.5 %\n',
  ].join('\n');
  expect(await runGrade(SAMPLE)).toMatchObject({ status: 0, stdout, stderr: '' });
  expect((await runAerobatics(['grade', ...SAMPLE])).stdout).toBe(stdout);
});

test('reads standard input, and puts warnings on standard error', async () => {
  const run = await runGrade([INPUT, '-', '--json', '--points', '10'], { input: `\ufeff${SAMPLE_OUTPUT}` });
  expect(JSON.parse(run.stdout)).toMatchObject({
    cases: [{ score: expect.closeTo(6.15, 2), maxScore: 10 }],
    total: null,
  });
  expect(run.stderr).toMatch(/^warning: standard input, line 1: .*BOM/);
});

test.skipIf(!existsSync('/dev/zero'))('an endless standard input is an invalid output', async () => {
  const run = await runGrade([INPUT, '-'], { stdin: openSync('/dev/zero') });
  expect(run).toMatchObject({ status: 1, stdout: expect.stringContaining('size limit') });
});

test('file names that look like numbers are names', async () => {
  expect(
    (await runGrade(['01', '1e3'], { cwd: folderWith({ '01': SAMPLE_INPUT, '1e3': SAMPLE_OUTPUT }) })).status,
  ).toBe(0);
});

test('the table fits 80 columns, and gives the reason for each zero and the total', async () => {
  const long = 'とても長い名前'.repeat(6);
  const files = {
    ...contestFiles(),
    'output_02.txt': null,
    [`${long}.in`]: SAMPLE_INPUT,
    [`${long}.out`]: SAMPLE_OUTPUT,
  };
  const run = await runGrade([], { cwd: folderWith(files) });
  expect(run.status).toBe(1);
  expect(run.stdout).toMatch(/│ 1 │ input_01.txt +│ +15 │ 100° │ 180.000° │ full +│ 10.00 \/ 10 │/);
  expect(run.stdout).toContain('- output_02.txt: no such file in this folder\nTotal: 85 / 100 (85.00 before rounding)');
  expect(Math.max(...run.stdout.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(80);
});

test.skipIf(process.platform === 'win32')('a file name cannot drive the terminal', async () => {
  const cwd = folderWith({ 'a\x1b[2J\x9b\n.in': SAMPLE_INPUT, 'b\x1b[2J.out': '' });
  for (const args of [[], ['--json'], ['--\x1b[2J']]) {
    const { stdout, stderr } = await runGrade(args, { cwd });
    expect(stdout + stderr).toContain('\\u001b');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  }
});

test.each([
  [[...SAMPLE, '--min-score', '61'], 0, ''],
  [[...SAMPLE, '--min-score', '62'], 1, 'under --min-score 62'],
  [[INPUT, 'absent.txt'], 1, 'missing'],
  [[INPUT, testdata('wrong', 'one-line.txt')], 1, 'line 1'],
  [[INPUT, testdata('wrong', 'one-line.txt'), '--lenient'], 0, '61.5 %'],
  [[OUTPUT, INPUT], 2, 'swapped'],
  [['absent.txt', OUTPUT], 2, 'no such file'],
  [[INPUT], 2, 'give one output file'],
  [[testdata('sample'), OUTPUT], 0, '61.5 %'],
  [[testdata('contest'), OUTPUT], 2, 'matches no input'],
  [[...SAMPLE, '--strict', '--lenient'], 2, 'mutually exclusive'],
  [[...SAMPLE, '--points', 'many'], 2, '--points must be a number'],
  [[...SAMPLE, '--jsno'], 2, 'Unknown argument'],
  [[...SAMPLE, 'third'], 2, 'Unknown argument'],
  [['--', ...SAMPLE], 2, 'takes nothing after --'],
  [['-', OUTPUT], 2, '(standard input) is not supported'],
  [['--help'], 0, 'Examples:'],
  [['--version'], 0, '1.'],
])('call %# exits as documented', async (args, status, text) => {
  const run = await runGrade(args);
  expect(run.status).toBe(status);
  expect(run.stdout + run.stderr).toContain(text);
  expect(run.stderr).not.toMatch(/\n\s+at /);
});

test('colour follows FORCE_COLOR, and is off in a pipe', async () => {
  expect((await runGrade(SAMPLE, { env: { FORCE_COLOR: '1' } })).stdout).toContain('\x1b[33mpartial');
  expect((await runGrade(SAMPLE)).stdout).not.toContain('\x1b');
});

test.each([[SAMPLE], [['--help']]])('a closed pipe is met with silence (%#)', async (args) => {
  const child = spawn(process.execPath, [GRADE, ...args]);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect({ stderr, status }).toEqual({ stderr: [], status: 0 });
});

test('a mistyped command gets a suggestion, and commands complete', async () => {
  expect(await runAerobatics(['valdate'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean validate?'),
  });
  expect((await runAerobatics(['completion'])).stdout).toContain('--get-yargs-completions');
  expect((await runAerobatics(['--get-yargs-completions', 'aerobatics', 'val'])).stdout).toContain('validate');
  expect((await runGrade(['--get-yargs-completions', 'grade', '--'])).stdout).toContain('--min-score');
});

test.each([
  ['output_05.txt', '', 'output_05.txt is an output, so give its input or the folder of inputs before it'],
  ['monday.txt', '1\n2\n3\n', 'monday.txt is an output'],
  ['a.in', '3 90\n0 0\n1 0\n2 0\n', 'a.in is one input'],
  ['main.cpp', 'int main() {}', 'main.cpp, line 1: found "int main() {}"'],
])('%s alone is said to be what it is', async (name, contents, message) => {
  expect(await runGrade([name], { cwd: folderWith({ [name]: contents }) })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('the table shows each file, by the end of its path, unless all have their usual names at the top', async () => {
  const cwd = folderWith(contestFiles({ outputs: 'a folder with a very long name/best/' }));
  expect((await runGrade([], { cwd })).stdout).toMatch(/From[^]*input_02.txt .*│ …\w* name.best.output_02.txt │/);
  expect((await runGrade(['input_02.txt', 'a folder with a very long name'], { cwd })).stdout).toMatch(
    /\nFrom +a folder/,
  );
  expect((await runGrade(['.', 'a folder with a very long name/best'], { cwd })).stdout).not.toContain('From');
});

test('"help" is a path like any other, unless it stands alone and there is no such folder', async () => {
  const cwd = folderWith({ ...contestFiles({ outputs: 'help/' }), 'help/output_06.txt': null });
  expect(await runGrade(['--min-score', '100', '.', 'help'], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Total: 80'),
  });
  expect((await runGrade(['help'], { cwd })).stderr).toContain('no inputs in the folder help');
  expect((await runGrade(['help'], { cwd: folderWith() })).stdout).toContain('--min-score');
});

test.skipIf(process.platform === 'win32')('a pipe may hold one output, or a zip', () => {
  const files = contestFiles({ inputs: 'in/' });
  const cwd = folderWith({ ...files, 'a.zip': zipOf({ 'output_04.txt': files['output_04.txt'] }) });
  const gradePiped = (name) =>
    runProgram('sh', ['-c', `cat ${name} | "$0" "$1" in /dev/stdin`, process.execPath, GRADE], { cwd }).stdout;
  expect(gradePiped('output_01.txt')).toMatch(/subtask 1[^]*10.00 \/ 10/);
  expect(gradePiped('a.zip')).toContain('Total: 20');
});

test.skipIf(process.platform === 'win32')('a zip that is too large for a pipe is said to be', () => {
  const zip = zipOf({ video: Buffer.alloc(33 * 2 ** 20) }, { level: 0 });
  const cwd = folderWith({ ...contestFiles({ inputs: 'in/' }), 'a.zip': zip });
  const { stdout } = runProgram('sh', ['-c', 'cat a.zip | "$0" "$1" in /dev/stdin', process.execPath, GRADE], { cwd });
  expect(stdout).toContain('over the size limit of 32 MiB');
});

test.each(['node_modules/pkg/', 'venv/lib/site-packages/pkg/'])('%s is searched only if it is named', async (pkg) => {
  const cwd = folderWith({ 'a.in': SAMPLE_INPUT, ...contestFiles({ inputs: pkg, outputs: pkg }) });
  const { cases, warnings } = JSON.parse((await runGrade(['--json'], { cwd })).stdout);
  expect([cases, warnings]).toMatchObject([[{ name: 'a.in', status: 'missing' }], []]);
  expect((await runGrade([pkg], { cwd })).stdout).toContain('Total: 100');
});
