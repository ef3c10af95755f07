// Runs the built commands as a user does.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './files.js';

export const GRADE = join(ROOT, 'dist', 'grade.cjs');
export const AEROBATICS = join(ROOT, 'dist', 'aerobatics.cjs');

export function runScript(script, args, { env, ...options } = {}) {
  return spawnSync(process.execPath, [script, ...args], {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    ...options,
  });
}
export const runGrade = (args, options) => runScript(GRADE, args, options);
export const runAerobatics = (args, options) => runScript(AEROBATICS, args, options);
