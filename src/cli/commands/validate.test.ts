import { expect, test } from 'vitest';
import { SAMPLE_INPUT } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith } from '../../testing/files.js';

const FILES = { 'a.in': SAMPLE_INPUT, 'b.in': SAMPLE_INPUT.trimEnd(), 'c.in': SAMPLE_INPUT.replace('2 5', '3 1') };
const validate = (...args) => runAerobatics(['validate', ...args], { cwd: folderWith(FILES) });

test('reports on every file, and exits with 1 when one is bad', () => {
  const { status, stdout } = validate('.');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^ok {2}a.in: N = 7, Z0 = 90.*\nok {2}b.in.*\nbad c.in, line 3: .*repeats checkpoint 1/);
});

test('--strict wants canonical bytes', () => {
  expect(validate('a.in', 'b.in').status).toBe(0);
  expect(validate('--strict', 'a.in').status).toBe(0);
  expect(validate('--strict', 'b.in').status).toBe(1);
});

test('an unreadable file is exit 2, and the others are still checked', () => {
  expect(validate('absent.in', 'a.in')).toMatchObject({ status: 2, stdout: expect.stringContaining('ok  a.in') });
});
