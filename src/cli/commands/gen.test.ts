import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TABLE } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith } from '../../testing/files.js';

const gen = (args, cwd) => runAerobatics(['gen', ...args.split(' ')], { cwd });

test('reports the seed that it picked, which repeats the file', () => {
  const { stdout, stderr } = gen('--subtask 3');
  expect(stdout).toMatch(/^200 134\n/);
  expect(gen(`--n 200 --z0 134 --shape disc --seed ${/--seed (\d+)/.exec(stderr)[1]}`).stdout).toBe(stdout);
});

test('case k of a set has the seed + k − 1', () => {
  const cwd = folderWith();
  gen('--n 5 --z0 10 --seed 7 --count 3 -o set', cwd);
  expect(readdirSync(join(cwd, 'set'))).toEqual(['case_01.in', 'case_02.in', 'case_03.in']);
  expect(readFileSync(join(cwd, 'set', 'case_03.in'), 'utf8')).toBe(gen('--n 5 --z0 10 --seed 9').stdout);
});

test('--contest writes the six subtasks, and nothing at all if one exists, until --force', () => {
  const cwd = folderWith({ 'input_06.txt': 'mine' });
  expect(gen('--contest -o .', cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
  expect(readdirSync(cwd)).toEqual(['input_06.txt']);
  gen('--contest --seed 4 -o . --force', cwd);
  const files = readdirSync(cwd).map((name) => readFileSync(join(cwd, name), 'utf8'));
  expect(files.map((text) => text.split('\n')[0])).toEqual(TABLE.map(([n, z0]) => `${n} ${z0}`));
  expect(files[1]).toBe(gen('--subtask 2 --seed 5').stdout);
});

test('warns only when the bound is under Z0', () => {
  expect(gen('--n 9 --z0 91 --shape grid --seed 1').stderr).toContain(
    'cannot reach Z0 = 91: no route does better than 90.00°',
  );
  // The best route has 107.596°.
  expect(gen('--n 3 --z0 179 --seed 1').stderr).toContain('better than 107.60°');
  expect(gen('--n 9 --z0 90 --shape grid --seed 1').stderr).toBe('');
});

test.each([
  '--n 5',
  '--n 2 --z0 90',
  '--subtask 7',
  '--subtask 1 --n 5',
  '--subtask 1 --shape blob',
  '--subtask 1 --count 2',
])('refuses %s', (args) =>
  expect(gen(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/^error: /) }),
);
