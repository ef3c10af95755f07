import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatInput } from '../../format/input.js';
import { degreesFromCosine } from '../../task/angle.js';
import { bruteForceCosine } from '../../testing/brute-force.js';
import { TABLE, upTo } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith, readText } from '../../testing/files.js';
import { generate, SHAPES } from '../../library/index.js';

const gen = (args, cwd) => runAerobatics(['gen', ...args.split(' ')], { cwd });

test('reports the seed that it picked, which repeats the file', async () => {
  const { stdout, stderr } = await gen('--subtask 3');
  expect(stdout).toMatch(/^200 134\n/);
  expect((await gen(`--n 200 --z0 134 --shape disc --seed ${/--seed (\d+)/.exec(stderr)[1]}`)).stdout).toBe(stdout);
});

test('case k of a set has the seed + k − 1', async () => {
  const cwd = folderWith();
  await gen('--n 5 --z0 10 --seed 7 --count 3 -o set', cwd);
  expect(readdirSync(join(cwd, 'set'))).toEqual(['case_01.in', 'case_02.in', 'case_03.in']);
  expect(readFileSync(join(cwd, 'set', 'case_03.in'), 'utf8')).toBe((await gen('--n 5 --z0 10 --seed 9')).stdout);
});

test('--contest writes the six subtasks, and nothing at all if one exists, until --force', async () => {
  const cwd = folderWith({ 'input_06.txt': 'mine' });
  expect(await gen('--contest -o .', cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
  expect(readdirSync(cwd)).toEqual(['input_06.txt']);
  await gen('--contest --seed 4 -o . --force', cwd);
  const files = upTo(6).map((id) => readFileSync(join(cwd, `input_0${id}.txt`), 'utf8'));
  expect(files.map((text) => text.split('\n')[0])).toEqual(TABLE.map(([n, z0]) => `${n} ${z0}`));
  expect(files[1]).toBe((await gen('--subtask 2 --seed 5')).stdout);
});

test('says in one line whether Z0 is or may be out of reach, unless it plainly is not', async () => {
  expect((await gen('--n 9 --z0 91 --shape grid --seed 1')).stderr).toContain(
    'cannot reach Z0 = 91: no route does better than 90.00°',
  );
  // The best route has 107.596°.
  expect((await gen('--n 3 --z0 179 --seed 1')).stderr).toContain('better than 107.60°');
  expect((await gen('--n 9 --z0 90 --shape grid --seed 1')).stderr).toBe('');
  expect((await gen('--n 1000 --z0 160 --seed 1')).stderr).toMatch(
    /^warning: Z0 may be out of reach; .*--reachable.*\n$/,
  );
  expect((await gen('--subtask 1 --seed 1 --count 60 -o set', folderWith())).stderr).toMatch(
    /^warning: .* cannot reach Z0, .*other cases.*--reachable.*\nWrote 60 inputs to set\n$/,
  );
  for (const shape of ['line', 'planted']) expect((await gen(`--subtask 2 --shape ${shape} --seed 1`)).stderr).toBe('');
});

test.each(['--n 100 --z0 60', '--n 100 --z0 120'])(
  '%s gets no warning, and the solver reaches its Z0',
  async (words) => {
    const { stdout, stderr } = await gen(`${words} --seed 1`);
    expect(stderr).toBe('');
    expect((await runAerobatics(['solve', '-'], { input: stdout })).stderr).toMatch(/Verdict +full/);
  },
);

test('--shape contest gives each subtask the shape of its official input', async () => {
  const cwd = folderWith();
  await gen('--contest --shape contest --seed 1 -o .', cwd);
  for (const [at, shape] of ['disc', 'disc', 'radial', 'disc', 'radial', 'rings'].entries()) {
    const { stdout } = await gen(`--subtask ${at + 1} --shape ${shape} --seed ${at + 1}`);
    expect(readFileSync(join(cwd, `input_0${at + 1}.txt`), 'utf8')).toBe(stdout);
  }
  expect((await gen('--subtask 3 --shape contest --seed 3')).stdout).toBe(
    readFileSync(join(cwd, 'input_03.txt'), 'utf8'),
  );
});

test('--reachable gives the first seeds on which any route reaches Z0, and reports them', async () => {
  const cwd = folderWith();
  const { stderr } = await gen('--n 7 --z0 85 --seed 1 --count 4 --reachable -o set', cwd);
  const instanceOf = (seed) => generate({ n: 7, z0: 85, seed });
  const seeds = upTo(40).filter((seed) => degreesFromCosine(bruteForceCosine(instanceOf(seed).points)) >= 85);
  expect(seeds[3]).toBeGreaterThan(4);
  for (const id of upTo(4)) {
    expect(stderr).toContain(`case_0${id}.in: seed ${seeds[id - 1]}\n`);
    expect(readFileSync(join(cwd, 'set', `case_0${id}.in`), 'utf8')).toBe(formatInput(instanceOf(seeds[id - 1])));
  }
  expect(stderr).not.toContain('warning');
});

test('--reachable repeats itself past the exact search too', async () => {
  const [first, again] = await Promise.all([1, 2].map(() => gen('--n 40 --z0 116 --seed 1 --reachable')));
  expect(first).toMatchObject({ status: 0, stdout: again.stdout, stderr: again.stderr });
});

test('--reachable never gives the same points twice', async () => {
  const cwd = folderWith();
  // Three of the nine points of a square of side 2 lie on a line in eight ways.
  const run = await gen('--n 3 --z0 179 --shape tiny --seed 1 --count 9 --reachable -o .', cwd);
  expect([run.status, readdirSync(cwd).length]).toEqual([2, 8]);
});

test('--reachable gives up on a hopeless Z0', async () => {
  expect(await gen('--n 9 --z0 91 --shape grid --seed 1 --reachable')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error: gave up: 1000 seeds .* lower --z0/),
  });
});

test('cases that are in a folder twice are announced, by gen and by what counts them', async () => {
  const cwd = folderWith();
  expect((await gen('--n 5 --z0 10 --seed 7 --count 12 -o .', cwd)).stderr).not.toContain('same input');
  const twice = /case_0+1.in and case_0+1.in are the same input, and so are 11 more/;
  expect((await gen('--n 5 --z0 10 --seed 7 --count 100 -o .', cwd)).stderr).toMatch(twice);
  expect((await runAerobatics(['grade'], { cwd })).stderr).toMatch(twice);
});

test.each([
  '--subtask 1 --z0 5',
  '--n 2 --z0 90',
  '--subtask 7',
  '--n 2-10',
  '--n 10-1001',
  '--n 20-10',
  '--n 10-',
  '--subtask 1 --n 5',
  '--subtask 1 --shape blob',
  '--subtask 1 --count 2',
  '--n 15 --z0 90 --shape contest',
])('refuses %s', async (args) =>
  expect(await gen(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/^error: /) }),
);

test('after the largest seed comes 0', async () => {
  const cwd = folderWith();
  await gen('--n 5 --z0 10 --seed 4294967295 --count 2 -o .', cwd);
  const files = ['case_01.in', 'case_02.in'].map((name) => readFileSync(join(cwd, name), 'utf8'));
  expect(files).toEqual([4294967295, 0].map((seed) => formatInput(generate({ n: 5, z0: 10, seed }))));
});

test('a smaller set over a larger one names the cases that stay', async () => {
  const cwd = folderWith({ 'in/mine.in': '' });
  const write = (count) =>
    runAerobatics(`gen --n 5 --z0 1 --seed ${count} --count ${count} --force -o in`.split(' '), { cwd });
  expect((await write(5)).stderr).not.toContain('earlier run');
  expect((await write(3)).stderr).toMatch(/in.case_04.in and in.case_05.in .*earlier run/);
});

const generated = (words, cwd) => runAerobatics(['gen', ...words.split(' ')], { cwd });

test("without a size it gives subtask 1, and with --n alone the sample's Z0", async () => {
  expect((await generated('--seed 3')).stdout).toBe((await generated('--subtask 1 --seed 3')).stdout);
  expect((await generated('--n 10 --seed 3')).stdout).toBe((await generated('--n 10 --z0 90 --seed 3')).stdout);
});

test('--z0 auto is the optimum of a small input, rounded down, and its answer reaches that', async () => {
  const cwd = folderWith();
  await generated('--n 8 --z0 auto --seed 5 --count 2 -o in --answers ans', cwd);
  for (const [index, name] of ['case_01.in', 'case_02.in'].entries()) {
    const { points } = generate({ n: 8, z0: 90, seed: 5 + index });
    const z0 = Math.floor((Math.acos(bruteForceCosine(points)) * 180) / Math.PI);
    expect(readText(cwd, 'in', name)).toBe(formatInput({ z0, points }));
  }
  expect((await runAerobatics(['grade', 'in', 'ans'], { cwd })).stdout).toContain('Mean: 100.0 %');
});

test('--z0 auto gives the same bytes again where the solver has to search', async () => {
  const [first, second] = await Promise.all(
    [1, 2].map(async () => (await generated('--n 60 --z0 auto --seed 5')).stdout),
  );
  expect(first).toMatch(/^60 1\d\d\n/);
  expect(second).toBe(first);
});

test('--answers keeps the route that --reachable finds, and needs one of the two', async () => {
  const cwd = folderWith({ 'taken/a.out': 'mine' });
  await generated('--seed 1 --reachable -o a.in --answers ans', cwd);
  expect((await runAerobatics(['grade', 'a.in', 'ans'], { cwd })).stdout).toContain('10.00 / 10');
  expect((await generated('--reachable -o x/a.in --answers taken', cwd)).status).toBe(2);
  expect((await generated('--answers ans', cwd)).status).toBe(2);
});

test("the library's subtask gives what the command gives", async () => {
  const instance = generate({ subtask: 3, seed: 4, shape: 'contest' });
  expect(formatInput(instance)).toBe((await generated('--subtask 3 --seed 4 --shape contest')).stdout);
  expect(() => generate({ subtask: 3, n: 9, seed: 4 })).toThrow('either subtask');
});

/** Each case's file, and the options that were reported for it. */
async function variedBatch(words) {
  const cwd = folderWith();
  const { stderr } = await gen(`${words} -o in`, cwd);
  const reported = [...stderr.matchAll(/(case_\d+\.in): (--.*)/g)];
  return { cwd, cases: reported.map(([, name, flags]) => ({ flags, text: readText(cwd, 'in', name) })) };
}

test('a varied batch has every size of its range and every shape, and keeps its bytes', async () => {
  const { cases } = await variedBatch('--count 100 --n 10-14 --shape mixed --seed 1');
  expect(cases).toHaveLength(100);
  expect(new Set(cases.map(({ text }) => parseInt(text)))).toEqual(new Set([10, 11, 12, 13, 14]));
  expect(new Set(cases.map(({ flags }) => /--shape (\w+)/.exec(flags)[1]))).toEqual(new Set(SHAPES));
  const hash = createHash('sha256').update(cases.map(({ text }) => text).join(''));
  expect(hash.digest('hex').slice(0, 16)).toBe('9991c99b3a2e1b7a');
  expect((await gen('--n 10-14 --shape mixed --seed 37')).stdout).toBe(cases[36].text);
});

test.each(['--n 5-30', '--n 9 --shape mixed', '--subtask 1 --shape mixed'])(
  'each case of %s can be made again from its reported options',
  async (words) => {
    const { cases } = await variedBatch(`${words} --count 6 --seed 3`);
    expect(cases).toHaveLength(6);
    for (const { flags, text } of cases) expect((await gen(flags)).stdout).toBe(text);
  },
);

test.each(['--z0 auto', '--z0 110 --reachable'])('a varied batch with %s has answers that reach Z0', async (words) => {
  const { cwd, cases } = await variedBatch(`--count 8 --n 6-12 --shape mixed --seed 1 --answers ans ${words}`);
  expect((await runAerobatics(['grade', 'in', 'ans'], { cwd })).stdout).toContain('100.0 % over 8 cases');
  expect(cases).toHaveLength(8);
  for (const { flags, text } of cases) expect((await gen(flags)).stdout).toBe(text);
});
