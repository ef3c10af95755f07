// Where Windows and its drives behave differently. If Wine does not copy that behaviour, a test replaces the system call.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inputsIn, outputsIn, SAMPLE_INPUT, SAMPLE_OUTPUT } from '../../testing/cases.js';
import { runAerobatics, runWithFakes } from '../../testing/commands.js';
import { folderWith, readText } from '../../testing/files.js';
import { program } from '../../testing/programs.js';

const CLASS = {
  ...inputsIn('in/'),
  ...outputsIn('class [1]/山田/v1/'),
  ...outputsIn('class [1]/bob/'),
  'class [1]/desktop.ini': '',
};
const call = (cwd, ...args) => runAerobatics(args, { cwd });

test('wildcards that the shell has left are expanded', async () => {
  const cwd = folderWith(CLASS);
  expect((await call(cwd, 'validate', join('in', 'INPUT_0?.txt'))).stdout.match(/^ok/gm)).toHaveLength(6);
  expect((await call(cwd, 'pack', 'in', join(cwd, 'cl*[1]', '*'), '-o', 's.zip')).status).toBe(0);
  const { standings } = JSON.parse((await call(cwd, 'standings', 'in', join('class [1]', '*'), '--json')).stdout);
  expect(standings.map(({ name }) => name)).toEqual(['bob', '山田']);
  expect(await call(cwd, 'validate', '*.in')).toMatchObject({ status: 2, stderr: expect.stringContaining('*.in') });
});

test("a path in a message has only the platform's own separator", async () => {
  const { standings } = JSON.parse((await call(folderWith(CLASS), 'standings', 'in', 'class [1]', '--json')).stdout);
  expect(standings[1].cases[0].source).toBe(join('class [1]', '山田', 'v1'));
});

test.each([
  [['grade', 'in', 'class [1]/bob'], 'csv'],
  [['grade', 'in', 'class [1]/bob'], 'json'],
  [['standings', 'in', 'class [1]'], 'csv'],
  [['standings', 'in', 'class [1]'], 'json'],
])('%j -o writes what --%s prints, and still shows the table', async (args, format) => {
  const cwd = folderWith(CLASS);
  expect((await call(cwd, ...args, '-o', `a.${format}`)).stdout).toContain('Total');
  expect(readText(cwd, `a.${format}`)).toBe((await call(cwd, ...args, `--${format}`)).stdout);
});

test('-o takes no other ending, and replaces no file that is graded', async () => {
  const cwd = folderWith({ 'a.in': SAMPLE_INPUT, 'a.csv': SAMPLE_OUTPUT });
  expect(
    await Promise.all(
      ['b.txt', 'a.csv'].map(async (out) => (await call(cwd, 'grade', 'a.in', 'a.csv', '-o', out)).status),
    ),
  ).toEqual([2, 2]);
  expect(readText(cwd, 'a.csv')).toBe(SAMPLE_OUTPUT);
});

test("a file is written at a drive's root, which cannot be made", () => {
  const cwd = folderWith(CLASS);
  const fakes = `fs.mkdirSync = () => { throw failure('EPERM') }`;
  expect(runWithFakes(fakes, ['pack', 'in', 'class [1]', '-o', 's.zip'], { cwd }).status).toBe(0);
});

test('on a drive whose files all have the number 0, they are still told apart', () => {
  const cwd = folderWith({ ...CLASS, 'a.html': '', 'a.svg': SAMPLE_INPUT });
  const fakes = `fs.statSync = (path, options) => { const stats = real.statSync(path, options); if (stats) stats.ino = options?.bigint ? 0n : 0; return stats }`;
  const statusOf = (...args) => runWithFakes(fakes, args, { cwd }).status;
  expect([
    statusOf('grade', 'in', 'class [1]/山田'),
    statusOf('view', 'in', '-o', 'a.html'),
    statusOf('view', 'a.svg', '-o', './a.svg'),
  ]).toEqual([0, 0, 2]);
});

test.runIf(process.platform === 'win32')("the Store's aliases are found, though they cannot be examined", () => {
  const cwd = folderWith({ 'in/a.in': SAMPLE_INPUT });
  const fakes = `const isAlias = (path) => /node\\.exe$/i.test(path);
    fs.statSync = (path, options) => { if (isAlias(path)) throw failure('EACCES'); return real.statSync(path, options) }`;
  const { stdout } = runWithFakes(
    fakes,
    ['run', 'in', '-o', 'best', 'node', ...program('good(); process.exit(1)').slice(1)],
    { cwd },
  );
  expect(stdout).toContain('exited with status 1');
  expect(existsSync(join(cwd, 'best', 'a.out')), 'the route is stored').toBe(true);
});
