import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { formatInput, generate, grade } from '../../library/index.js';
import { contestFiles, lineInput, SAMPLE_INPUT, SAMPLE_OUTPUT } from '../../testing/cases.js';
import { AEROBATICS, runAerobatics } from '../../testing/commands.js';
import { readText, folderWith } from '../../testing/files.js';

const solve = (args, cwd) => runAerobatics(['solve', ...args.split(' ')], { cwd });
const read = (...path) => readFileSync(join(...path), 'utf8');
const HARD = formatInput(generate({ n: 300, z0: 179, seed: 1 }));

test('prints only the route on standard output', async () => {
  const { stdout, stderr } = await solve('a.in', folderWith({ 'a.in': SAMPLE_INPUT }));
  expect(grade(SAMPLE_INPUT, stdout).z).toBe(90);
  expect(stderr).toContain('the route is optimal');
});

test('reads standard input', async () => {
  expect(grade(SAMPLE_INPUT, (await runAerobatics(['solve', '-'], { input: SAMPLE_INPUT })).stdout).z).toBe(90);
});

test('improves a file, keeps the old one, and prints JSON', async () => {
  const cwd = folderWith({ 'a.in': SAMPLE_INPUT, 'a.out': SAMPLE_OUTPUT });
  const [result] = JSON.parse((await solve('a.in -o a.out --json', cwd)).stdout).cases;
  expect(result).toMatchObject({
    name: 'a.in',
    status: 'full',
    z: 90,
    upperBound: 90,
    optimal: true,
    seconds: expect.any(Number),
  });
  expect(grade(SAMPLE_INPUT, read(cwd, 'a.out')).z).toBe(90);
  expect(read(cwd, '.replaced', 'a.1.out')).toBe(SAMPLE_OUTPUT);
});

test('solves a folder and ends with the score table', async () => {
  const run = await solve('in -o new/out', folderWith(contestFiles({ inputs: 'in/' })));
  expect(run).toMatchObject({ status: 0, stdout: expect.stringMatching(/optimal[^]*Total: 100 \/ 100/) });
});

test.each(['a.in -o a.in', '.', 'a.in --json', 'a.in --time soon', '- -o .'])('refuses %s', async (args) => {
  const cwd = folderWith({ 'a.in': SAMPLE_INPUT });
  expect(await solve(args, cwd)).toMatchObject({ status: 2, stdout: '' });
  expect(read(cwd, 'a.in')).toBe(SAMPLE_INPUT);
});

async function start(args, cwd, whenRunning = async () => {}) {
  const child = spawn(process.execPath, [AEROBATICS, 'solve', ...args.split(' ')], { cwd });
  const ended = Promise.all([child.stdout.toArray(), once(child, 'close')]);
  await whenRunning(child);
  const [stdout, [status]] = await ended;
  return { status, result: JSON.parse(stdout.join('')).cases[0] };
}

test.skipIf(process.platform === 'win32')('saves as it goes, and Ctrl-C keeps the best route', async () => {
  const cwd = folderWith({ 'a.in': HARD });
  let savedFirst;
  const { status } = await start('a.in -o a.out --time 50 --threads 1 --json', cwd, async (child) => {
    await vi.waitUntil(() => existsSync(join(cwd, 'a.out')), { timeout: 40_000 });
    savedFirst = read(cwd, 'a.out');
    child.kill('SIGINT');
  });
  expect(status).toBe(130);
  expect(grade(HARD, read(cwd, 'a.out')).z).toBeGreaterThanOrEqual(grade(HARD, savedFirst).z);
});

test('outputs below the top of the folder are left alone, and said to be', async () => {
  const cwd = folderWith({ 'in/a.in': SAMPLE_INPUT, 'out/old/a.out': '1\n2\n3\n4\n5\n6\n7\n' });
  expect((await runAerobatics(['solve', 'in', '-o', 'out'], { cwd })).stderr).toMatch(
    /out.old has better routes for a.in/,
  );
  expect(readText(cwd, 'out/old/a.out')).toBe('1\n2\n3\n4\n5\n6\n7\n');
  expect((await runAerobatics(['grade', 'in', 'out'], { cwd })).stdout).toContain('90.000°');
});

test('--only solves some cases, and the table has the others as they stand', async () => {
  const cwd = folderWith({
    ...contestFiles({ inputs: 'in/', outputs: 'unused/' }),
    'out/output_01.txt': contestFiles()['output_01.txt'],
  });
  const { status, stdout } = await solve('in -o out --only 2,4 --json', cwd);
  expect([
    status,
    JSON.parse(stdout)
      .cases.map((result) => result.status[0])
      .join(''),
  ]).toEqual([0, 'ffmfmm']);
});

test('an optimal route and its bound show one number', async () => {
  // The widest angle of this triangle is 180° − atan(1 / 2) = 153.434948…°.
  expect((await solve('a.in', folderWith({ 'a.in': '3 179\n0 0\n1 0\n3 1\n' }))).stderr).toMatch(
    /Z +153.43494°[^]*Bound +153.43494°/,
  );
});

test('reports the seed that it picked, which repeats the route', async () => {
  const cwd = folderWith({ 'a.in': (await runAerobatics('gen --n 60 --z0 179 --seed 1'.split(' '))).stdout });
  const solveWith = (...flags) =>
    runAerobatics(['solve', 'a.in', '--steps', '20000', '--threads', '1', ...flags], { cwd });
  const first = await solveWith();
  const again = await solveWith('--seed', /seed (\d+)/.exec(first.stderr)[1]);
  expect(again.stdout).toBe(first.stdout);
  expect(again.stderr).not.toContain('seed');
});

test.each(['a.in', 'a.in -o a.out', '. -o out'])('solve %s warns once if no search finishes in time', async (args) => {
  const { status, stderr } = await solve(`${args} --time 0 --threads 2`, folderWith({ 'a.in': HARD }));
  expect(status).toBe(0);
  expect(stderr.match(/warning: .*a\.in.*longer --time/g)).toHaveLength(1);
});

test('there is no warning about the time after a search, for a route that was searched earlier, or at Z0', async () => {
  const cwd = folderWith({ 'a.in': HARD, 'line.in': lineInput(50, 170) });
  for (const args of ['a.in -o a.out --steps 20000 --threads 1', 'a.in -o a.out --time 0', 'line.in --time 0']) {
    expect((await solve(args, cwd)).stderr).not.toContain('warning');
  }
});
