// For the tests that need a compiler.
import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';

/** Compiles with every common warning as an error. */
export function compile(cwd, source, program, flags = ['-O2'], compiler = 'g++') {
  const args = ['-Wall', '-Wextra', '-Wshadow', '-pedantic', '-Werror', ...flags, '-o', program, source];
  const { status, stderr, error } = spawnSync(compiler, args, { cwd, encoding: 'utf8' });
  expect({ status, stderr, error }, `${compiler} ${args.join(' ')}`).toEqual({
    status: 0,
    stderr: '',
    error: undefined,
  });
}
