import { expect, test } from 'vitest';
import { SAMPLE_INPUT } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith, zipOf } from '../../testing/files.js';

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

test('- is standard input, also among other files', () => {
  const check = (input) => runAerobatics(['validate', '--strict', 'a.in', '-'], { cwd: folderWith(FILES), input });
  expect(check('junk\n')).toMatchObject({ status: 1, stdout: expect.stringContaining('bad standard input, line 1') });
  expect(check(SAMPLE_INPUT).status).toBe(0);
});

test('takes a zip, and fails when there is nothing to check', () => {
  const cwd = folderWith({ 'a.zip': zipOf({ 'x/a.in': SAMPLE_INPUT }), 'b.zip': zipOf({ 'notes.md': '' }) });
  expect(runAerobatics(['validate', 'a.zip', 'b.zip'], { cwd })).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/ok {2}a.zip.x.a.in/),
  });
});

test.each([{ 'in/a.in': '3 90\n0 0\n1 0\n2 0\n' }, {}])('fails a file that other commands skip (%#)', (beside) => {
  const cwd = folderWith({ ...beside, 'in/scores.txt': '1 107\n' });
  expect(runAerobatics(['validate', 'in'], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/bad in.scores.txt, line 1/),
  });
});
