import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { contestFiles, lineInput, lines, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../../testing/cases.js';
import { AEROBATICS, runAerobatics } from '../../testing/commands.js';
import { folderWith } from '../../testing/files.js';

/** Flies 1, 2, …, N; on the input with N = 4 it runs `trouble` first. */
const program = (trouble = '') => `
  const n = parseInt(require('fs').readFileSync(0, 'utf8'));
  if (n === 4) { ${trouble} } else for (let k = 1; k <= n; k++) console.log(k);`;
const TWO_INPUTS = { 'in/a.in': lineInput(3, 90), 'in/b.in': lineInput(4, 90) };
const argsFor = (source, flags) => ['run', 'in', '-o', 'best', ...flags, '--', process.execPath, '-e', source];
const run = (cwd, source, ...flags) => runAerobatics(argsFor(source, flags), { cwd });
const runJson = (cwd, source, ...flags) => JSON.parse(run(cwd, source, '--json', ...flags).stdout);

test('grades each case, stores it, and shows both totals within 80 columns', () => {
  const cwd = folderWith(contestFiles({ inputs: 'in/', outputs: 'unused/' }));
  const { status, stdout } = run(cwd, program(), '--jobs', '3');
  expect(status).toBe(0);
  expect(stdout).toMatch(/input_06.txt │ 180.000° │ 20.00 \/ 20 │ +[\d.]+ s │ +new │ \* 180.000°/);
  expect(stdout).toMatch(/Total of this run: 100 \/ 100.*\nTotal of the best: 100 \/ 100/);
  expect(Math.max(...stdout.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);
  expect(readFileSync(join(cwd, 'best', 'output_02.txt'), 'utf8')).toBe(lines(upTo(200)));
});

test('a worse run is reported, and the best stays', () => {
  const cwd = folderWith({ 'in/a.in': SAMPLE_INPUT, 'best/a.out': SAMPLE_OUTPUT });
  const { cases, best } = runJson(cwd, program());
  expect(cases[0]).toMatchObject({ status: 'partial', improved: false });
  expect(cases[0].z).toBeLessThan(68);
  expect(best.cases[0].z).toBeCloseTo(68.19859, 4);
  expect(readFileSync(join(cwd, 'best', 'a.out'), 'utf8')).toBe(SAMPLE_OUTPUT);
});

test.each([
  ['crashed', 'exited with status 3', 'console.log("1\\n2\\n3\\n4"); console.error("last words"); process.exit(3)', []],
  ['time-limit', 'time limit of 2 s', 'console.error("last words"); for (;;);', ['--time-limit', '2']],
  ['output-limit', 'over 1 MiB', 'console.error("last words"); setInterval(() => console.log("1".repeat(1e5)), 1)', []],
  ['finished', 'remove any title line or debug text', 'console.error("last words"); console.log("hello")', []],
  ...(process.platform === 'linux'
    ? [
        ['crashed', 'killed by SIGKILL', 'console.error("last words"); process.kill(process.pid, "SIGKILL")', []],
        [
          'memory-limit',
          'limit of 150 MB',
          'console.error("last words"); const b = Buffer.alloc(3e8, 1); setInterval(() => b, 9)',
          ['--memory-limit', '150'],
        ],
      ]
    : []),
])('%s (%s) costs only its case', (ending, message, trouble, flags) => {
  const cwd = folderWith(TWO_INPUTS);
  const { status, stdout } = run(cwd, program(trouble), '--json', ...flags);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).cases).toMatchObject([
    { status: 'full' },
    { status: 'invalid', ending, message: expect.stringContaining(message), stderr: 'last words\n' },
  ]);
  expect(readdirSync(join(cwd, 'best'))).toContain('a.out');
});

test('the end of standard error is shown as text', () => {
  const { stdout } = run(folderWith(TWO_INPUTS), program('console.error("\\x1b[2Jboom"); process.exit(1)'));
  expect(stdout).toContain('- b.in: the program exited with status 1\n    | \\u001b[2Jboom\n');
});

test('a program need not read its input, and gets its arguments untouched', () => {
  const cwd = folderWith({ 'in/a.in': lineInput(1000, 90) });
  const words = ['--json', '007', '1e3', '$(exit)', 'a b', '', '--', '--help'];
  const args = [...argsFor('console.error(JSON.stringify(process.argv.slice(1)))', ['--json']), '--', ...words];
  const [result] = JSON.parse(runAerobatics(args, { cwd }).stdout).cases;
  expect(result.ending).toBe('finished');
  expect(JSON.parse(result.stderr)).toEqual(words);
});

test('a program that cannot be started is one error', () => {
  const cwd = folderWith({ ...TWO_INPUTS, 'a.out': '' });
  expect(runAerobatics(['run', 'in', '-o', 'best', '--jobs', '2', '--', 'a.out'], { cwd })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error: cannot start a.out: .*did you mean .\/a.out\?\n$/),
  });
  expect(runAerobatics(['run', 'in', '-o', 'best'], { cwd }).stderr).toContain('give the program after --');
});

test.skipIf(process.platform === 'win32').each([
  ['a time-out', ['--time-limit', '3'], 1],
  ['Ctrl-C', [], 130],
])("%s ends the program's children, and finished cases are kept", async (_, flags, expectedStatus) => {
  const cwd = folderWith(TWO_INPUTS);
  // The grandchild holds a socket open for as long as it lives.
  const server = createServer().listen(join(cwd, 'socket'));
  onTestFinished(() => void server.close());
  const grandchild = `require('net').connect('socket')`;
  const trouble = `require('child_process').spawn(process.execPath, ['-e', ${JSON.stringify(grandchild)}], { stdio: 'inherit' })`;
  const child = spawn(process.execPath, [AEROBATICS, ...argsFor(program(trouble), flags)], { cwd, stdio: 'ignore' });
  const exited = once(child, 'exit');

  const [socket] = await once(server, 'connection');
  if (expectedStatus === 130) child.kill('SIGINT');
  await once(socket.resume(), 'close');
  expect((await exited)[0]).toBe(expectedStatus);
  expect(existsSync(join(cwd, 'best', 'a.out'))).toBe(true);
});

test.each([[['./a.out']], [['sh', '-c', './a.out']], [['prog', '--table=a.out']]])(
  'never replaces a file of the command %j',
  (command) => {
    const cwd = folderWith({ 'a.in': SAMPLE_INPUT, 'a.out': '#!/bin/sh\nseq 7\n' });
    expect(runAerobatics(['run', '.', '-o', '.', '--', ...command], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot write a.out: it is one of the files to be read'),
    });
  },
);

test('says where a replaced file that held no route is', () => {
  const cwd = folderWith({ 'in/a.in': SAMPLE_INPUT, 'best/a.out': 'notes' });
  expect(run(cwd, program()).stderr).toMatch(/best.a.out held no route for a.in; it is kept as best..replaced.a.1.out/);
});
