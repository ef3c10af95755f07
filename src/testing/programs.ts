// Contestants' programs, written in Node so that they run on every platform.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { AEROBATICS, runAerobatics, spawnAerobatics } from './commands.js';
import { fakeExecutor } from './fake-executor.js';

/** The helpers that each program's source can call. `good` prints the sample's output, and `inOrder` 1, 2, …, N. */
const PRELUDE = [
  `const fs = require('fs'), args = process.argv.slice(1), n = parseInt(fs.readFileSync(0, 'utf8'))`,
  `const print = (...lines) => fs.writeSync(1, lines.join('\\n') + '\\n'), log = (text) => fs.writeSync(2, text + '\\n')`,
  `const good = () => print(5, 3, 1, 7, 6, 4, 2), inOrder = () => print(...Array.from({ length: n }, (_, k) => k + 1))`,
  `const stay = () => setInterval(() => {}, 1000), ready = () => { fs.writeFileSync('pid', String(process.pid)); fs.renameSync('pid', 'ready'); }`,
  `const when = (file, then) => (fs.existsSync(file) ? then() : setTimeout(when, 10, file, then));`,
].join('; ');

export const program = (source, ...args) => [process.execPath, '-e', PRELUDE + source, '--', ...args];
export const runArgs = (flags, command) => [
  'run',
  'in',
  '-o',
  'best',
  ...flags.split(' ').filter(Boolean),
  '--',
  ...command,
];

/** What a program can do only as a process: wait, start or signal others, or use up memory. */
const NEEDS_PROCESS = /\b(stay|when|setTimeout|setInterval|require|Buffer|console)\b|process\.(?!exit)/;

/** Gives `run` the fake executor where that will do. A program that kills the run needs that to be a process too. */
export async function run(cwd, source, flags = '', ...args) {
  const words = runArgs(flags, program(source, ...args));
  if (source.includes('process.ppid')) return spawnAerobatics(words, { cwd });
  return runAerobatics(words, { cwd, executor: NEEDS_PROCESS.test(source) ? undefined : fakeExecutor });
}

export const runJson = async (cwd, source, flags = '', ...args) =>
  JSON.parse((await run(cwd, source, `--json ${flags}`, ...args)).stdout);

/** Starts a run, and waits until its program has called `ready`. */
export async function begin(cwd, source, flags = '', env = {}) {
  const args = [AEROBATICS, ...runArgs(`--json ${flags}`, program(source))];
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = Promise.all([child.stdout.toArray(), once(child, 'close')]);
  await vi.waitUntil(() => existsSync(join(cwd, 'ready')), { timeout: 100_000, interval: 10 });
  const result = () =>
    ended.then(([stdout, [status]]) => ({ exitStatus: status, ...JSON.parse(stdout.join('')).cases[0] }));
  return { child, ended, result };
}

export const temporaryFolder = (path) => ({ TMPDIR: path, TEMP: path });
