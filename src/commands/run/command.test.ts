import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  inputsIn,
  lineInput,
  lines,
  outputsNamed,
  SAMPLE_INPUT,
  SAMPLE_OUTPUT,
  TABLE,
  upTo,
} from '../../testing/cases.js';
import { runAerobatics, runWithFakes } from '../../testing/commands.js';
import { folderWith, readText } from '../../testing/files.js';
import { program, run, runArgs, runJson } from '../../testing/programs.js';

const ONE = { 'in/a.in': SAMPLE_INPUT };
const TWO_INPUTS = { 'in/a.in': lineInput(3, 90), 'in/b.in': lineInput(4, 90) };
/** Flies 1, 2, …, N, but for the input with N = 4. */
const troubled = (trouble) => `if (n === 4) { log('last words'); ${trouble} } else inOrder()`;

test('six cases that all improve fit a screen of 80 × 24, with both totals', async () => {
  const zigzags = Object.keys(outputsNamed((id) => `best/output_0${id}.txt`)).map((name, at) => [
    name,
    lines([2, 1, ...upTo(TABLE[at][0]).slice(2)]),
  ]);
  const cwd = folderWith({ ...inputsIn('in/'), ...Object.fromEntries(zigzags) });
  const { status, stdout, stderr } = await run(cwd, 'inOrder()', '', '{SEED}');
  expect(status).toBe(0);
  expect(stdout).toMatch(/input_06.txt +180.000° +20.00 \/ 20 +[\d.]+ s +\+180.000° +\* 180.000°/);
  expect(stdout).toMatch(/Total of this run: 100 \/ 100.*\nTotal of the best: 100 \/ 100/);
  expect(stderr).toMatch(/^Using --seed \d+\n$/);
  expect(stdout.split('\n').length).toBeLessThan(20);
  expect(Math.max(...stdout.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);
  expect(readText(cwd, 'best/output_02.txt')).toBe(lines(upTo(200)));
});

test('a worse run is reported, and the best stays', async () => {
  const cwd = folderWith({ ...ONE, 'best/a.out': SAMPLE_OUTPUT });
  const { cases, best } = await runJson(cwd, 'inOrder()');
  expect(cases[0]).toMatchObject({ status: 'partial', improved: false });
  expect(cases[0].z).toBeLessThan(68);
  expect(best.cases[0].z).toBeCloseTo(68.19859, 4);
  expect(readText(cwd, 'best/a.out')).toBe(SAMPLE_OUTPUT);
});

test.each([
  ['crashed', 'exited with status 3', 'inOrder(); process.exit(3)', ''],
  ['output-limit', 'over 1 MiB', `setInterval(() => print('1'.repeat(1e5)), 1)`, ''],
  ['finished', 'remove any title line or debug text', `print('hello')`, ''],
  ['finished', 'printed nothing, and did not write b.out. If it writes another file, give it "{OUTPUT}"', '', ''],
  ...(process.platform === 'linux'
    ? [
        ['crashed', 'killed by SIGKILL', `process.kill(process.pid, 'SIGKILL')`, ''],
        [
          'memory-limit',
          'limit of 150 MB',
          'const b = Buffer.alloc(3e8, 1); setInterval(() => b, 9)',
          '--memory-limit 150',
        ],
      ]
    : []),
])('%s (%s) costs only its case', async (ending, message, trouble, flags) => {
  const cwd = folderWith(TWO_INPUTS);
  const { status, stdout } = await run(cwd, troubled(trouble), `--json ${flags}`);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).cases).toMatchObject([
    { status: 'full' },
    { status: 'invalid', ending, message: expect.stringContaining(message), stderr: 'last words\n' },
  ]);
  expect(readdirSync(join(cwd, 'best'))).toContain('a.out');
});

test('the end of standard error is shown as text', async () => {
  const { stdout } = await run(folderWith(ONE), `log('\\x1b[2Jboom'); process.exit(1)`);
  expect(stdout).toContain('- a.in: the program exited with status 1\n    | \\u001b[2Jboom\n');
});

test.each([[['--']], [[]]])('the program gets its arguments untouched, after %j', async (mark) => {
  const words = ['--json', '007', '1e3', '$(exit)', 'a b', '', '-', '-o', '--', '--help'];
  const args = [
    'run',
    '--seed=1',
    '--timeLimit',
    '99',
    'in',
    '-o',
    'best',
    '--json',
    ...mark,
    ...program('log(JSON.stringify(args))', ...words),
  ];
  const [result] = JSON.parse((await runAerobatics(args, { cwd: folderWith(ONE) })).stdout).cases;
  expect(JSON.parse(result.stderr)).toEqual(words);
});

test('--jobs runs cases side by side, and otherwise they take turns', async () => {
  const meet = `fs.writeFileSync(args[0], ''); when('a', () => when('b', inOrder))`;
  expect((await run(folderWith(TWO_INPUTS), meet, '--jobs 2 --time-limit 60', '{CASE}')).status).toBe(0);
  const alone = `fs.mkdirSync('busy'); setTimeout(() => { fs.rmdirSync('busy'); inOrder(); }, 300)`;
  expect((await run(folderWith(TWO_INPUTS), alone)).status).toBe(0);
});

test.each([
  ['--strict', `print('\\ufeff1', 2, 3, 4, 5, 6, 7)`, ['partial', 'invalid']],
  ['--lenient', `print('1 2 3 4 5 6 7')`, ['invalid', 'partial']],
])('%s changes how the output is read', async (flag, source, statuses) => {
  expect(
    await Promise.all(['', flag].map(async (flags) => (await runJson(folderWith(ONE), source, flags)).cases[0].status)),
  ).toEqual(statuses);
});

test('a program that gets no seed is said to get none', async () => {
  const { stdout, stderr } = await run(folderWith(ONE), 'process.exit(1)', '--repeat 2', '{seed}');
  expect(stderr).toMatch(/{seed} .* write "{SEED}"\n.*gets no seed/);
  expect(stdout).toContain('status 1 (2 of 2 repeats)');
});

test.each([['./a.out'], ['node', '-e', 'cat ./a.out'], ['node', '--table=a.out']])(
  'never replaces a file of the command %s %s',
  async (...command) => {
    const cwd = folderWith({ 'a.in': SAMPLE_INPUT, 'a.out': '#!/bin/sh\nseq 7\n' });
    chmodSync(join(cwd, 'a.out'), 0o755);
    expect(await runAerobatics(['run', '.', '-o', '.', '--', ...command], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot write a.out: it is one of the files to be read'),
    });
  },
);

test('says where a replaced file that held no route is', async () => {
  const cwd = folderWith({ ...ONE, 'best/a.out': 'notes' });
  expect((await run(cwd, 'inOrder()')).stderr).toMatch(/best.a.out held no route.* best..replaced.a.1.out/);
});

test('an option of ours after the program gets a hint, unless it is plainly meant for the program', async () => {
  const stderrFor = async (...args) => (await run(folderWith(ONE), 'good()', '', ...args)).stderr;
  expect(await stderrFor('--time-limit', '5', '--jobs=2')).toContain('--time-limit and --jobs=2 went to your program');
  expect(await stderrFor('--seed', '{SEED}', '--other')).not.toContain('went to');
});

test.each([
  ['', true],
  ['--jobs 2', false],
])('on a terminal, with "%s", whether standard error is shown while the program runs is %s', (flags, isShown) => {
  const cwd = folderWith(ONE);
  const fakes = `process.stderr.isTTY = true; const write = process.stderr.write.bind(process.stderr);
    process.stderr.write = (text) => (text.includes('step 1') && real.writeFileSync('seen', ''), write(text))`;
  const source = `log('\\x1b[31mstep 1\\x1b]0;title'); ${isShown ? `when('seen', good)` : 'good()'}`;
  const args = runArgs(`--time-limit 60 ${flags}`, program(source));
  const { status, stderr } = runWithFakes(fakes, args, { cwd, env: { TERM: 'xterm' } });
  expect([status, stderr.includes('step 1\\u001b]0;title\n')]).toEqual([0, isShown]);
  expect(readText(cwd, 'best/.runs/1/a.in.stderr')).toBe('\x1b[31mstep 1\x1b]0;title\n');
});
