// Runs the built commands as a user does.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { folderWith, ROOT } from './files.js';

export const GRADE = join(ROOT, 'dist', 'grade.cjs');
export const AEROBATICS = join(ROOT, 'dist', 'aerobatics.cjs');

/** Throws if the program did not start, which would otherwise look like a wrong exit status. */
export function runProgram(program, args, options) {
  const result = spawnSync(program, args, { encoding: 'utf8', ...options });
  if (!result.pid) throw result.error;
  return result;
}

export function runScript(script, args, { env, ...options } = {}) {
  return runProgram(process.execPath, [script, ...args], { env: { ...process.env, ...env }, ...options });
}
export const runGrade = (args, options) => runScript(GRADE, args, options);
export const runAerobatics = (args, options) => runScript(AEROBATICS, args, options);

/** Runs a command as if on another system. `fakes` is a script that replaces functions of `fs`. */
export function runWithFakes(fakes, args, options) {
  const prelude = `const fs = require('fs'), real = { ...fs }, failure = (code) => Object.assign(new Error(code), { code });`;
  const script = join(folderWith({ 'fakes.cjs': prelude + fakes }), 'fakes.cjs');
  return runScript('--require', [script, AEROBATICS, ...args], options);
}
