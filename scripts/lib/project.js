import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');
export const GRADE = join(ROOT, 'dist', 'grade.cjs');
export const AEROBATICS = join(ROOT, 'dist', 'aerobatics.cjs');

/** Runs a command to its end and gives its standard output; throws when it fails. */
export function runOrThrow(command, args, options = {}) {
  const run = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
  if (run.status !== 0) {
    throw new Error(`${command} ${args.join(' ')} failed: ${run.error ?? ''}\n${run.stdout ?? ''}${run.stderr ?? ''}`);
  }
  return run.stdout;
}

/** Runs the npm that started this script: on Windows "npm" itself is no executable. */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  return script ? runOrThrow(process.execPath, [script, ...args], options) : runOrThrow('npm', args, options);
}
