import { spawnSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Node 21.0 lacks import.meta.dirname.
export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..', '..');
export const GRADE = join(ROOT, 'scripts', 'bin', 'grade.cjs');
export const AEROBATICS = join(ROOT, 'scripts', 'bin', 'aerobatics.cjs');

/** Runs a command to its end and gives its standard output; throws when it fails. */
export function runOrThrow(command, args, options = {}) {
  const run = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
  if (run.status !== 0) {
    throw new Error(`${command} ${args.join(' ')} failed: ${run.error ?? ''}\n${run.stdout ?? ''}${run.stderr ?? ''}`);
  }
  return run.stdout;
}

const IS_WINDOWS = process.platform === 'win32';
const quotedForShell = (word) => (IS_WINDOWS ? `"${word}"` : word);

/** Runs the npm that started this script, if one did. On Windows "npm" itself is no executable, and needs a shell. */
export function npm(args, options) {
  const script = /npm-cli\.js$/.test(process.env.npm_execpath ?? '') && process.env.npm_execpath;
  return script
    ? runOrThrow(process.execPath, [script, ...args], options)
    : runOrThrow('npm', args.map(quotedForShell), { ...options, shell: IS_WINDOWS });
}

/** Copies what a fresh clone would hold into the folder, with the changes that are not yet committed. */
export function copyWorkingTree(folder) {
  const files = runOrThrow('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT });
  for (const file of files.split('\0').filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
}
