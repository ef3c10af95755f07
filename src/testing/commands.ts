// Runs the commands: in this process, unless the process is what a test is about.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { forgetSweptFolders } from '../files/disk/temporary.js';
import { forgetPipes } from '../files/source/disk.js';
import { main as aerobatics } from '../main.js';
import { main as grade } from '../main-grade.js';
import { folderWith, ROOT } from './files.js';

export const GRADE = join(ROOT, 'dist', 'grade.cjs');
export const AEROBATICS = join(ROOT, 'dist', 'aerobatics.cjs');

/** Sets the variables, and returns the values that they had. */
function setVariables(variables) {
  const earlier = Object.fromEntries(Object.keys(variables).map((name) => [name, process.env[name]]));
  for (const [name, value] of Object.entries(variables)) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
  return earlier;
}

/** Does the work as a new process would, in this folder and environment, and then restores those of the test. */
async function asNewProcess(cwd, env, work) {
  const home = process.cwd();
  process.chdir(cwd ?? home);
  const earlier = setVariables(env ?? {});
  try {
    return await work();
  } finally {
    setVariables(earlier);
    process.chdir(home);
    forgetSweptFolders();
    forgetPipes();
  }
}

async function call(main, args, { input, encoding = 'utf8', cwd, env, ...io } = {}) {
  const written = { stdout: [], stderr: [] };
  const streamOf = (name) => ({ write: (data) => written[name].push(Buffer.from(data)) });
  const textOf = (name) =>
    encoding === 'buffer' ? Buffer.concat(written[name]) : String(Buffer.concat(written[name]));
  const stdin = openSync(input === undefined ? devNull : join(folderWith({ input }), 'input'));
  try {
    const streams = { stdin, stdout: streamOf('stdout'), stderr: streamOf('stderr') };
    const status = await asNewProcess(cwd, env, () => main(args, { ...streams, startedAt: performance.now(), ...io }));
    return { status, stdout: textOf('stdout'), stderr: textOf('stderr') };
  } finally {
    closeSync(stdin);
  }
}

let lastCall = Promise.resolve();

/** Calls of `main` must not overlap, so each waits for the one before. */
function inTurn(main, args, options) {
  const result = lastCall.then(() => call(main, args, options));
  lastCall = result.catch(() => {});
  return result;
}

/** The options are `input` for standard input, `encoding: 'buffer'`, `cwd`, `env`, and any field of an Io. */
export const runGrade = (args, options) => inTurn(grade, args, options);
export const runAerobatics = (args, options) => inTurn(aerobatics, args, options);

/** Throws if the program did not start, which would otherwise look like a wrong exit status. */
export function runProgram(program, args, options) {
  const result = spawnSync(program, args, { encoding: 'utf8', ...options });
  if (!result.pid) throw result.error;
  return result;
}

export function runScript(script, args, { env, ...options } = {}) {
  return runProgram(process.execPath, [script, ...args], { env: { ...process.env, ...env }, ...options });
}

/** Starts the built command as a process of its own. */
export const spawnAerobatics = (args, options) => runScript(AEROBATICS, args, options);

/** Runs a command as if on another system. `fakes` is a script that replaces functions of `fs`. */
export function runWithFakes(fakes, args, options) {
  const prelude = `const fs = require('fs'), real = { ...fs }, failure = (code) => Object.assign(new Error(code), { code });`;
  const script = join(folderWith({ 'fakes.cjs': prelude + fakes }), 'fakes.cjs');
  return runScript('--require', [script, AEROBATICS, ...args], options);
}
