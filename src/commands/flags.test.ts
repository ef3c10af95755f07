// The effects of flags that no command's own tests show.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatInput, generate, solve } from '../library/index.js';
import { lineInput, lines, SAMPLE_INPUT, SAMPLE_OUTPUT } from '../testing/cases.js';
import { runAerobatics } from '../testing/commands.js';
import { folderWith, readText } from '../testing/files.js';

const call = (words, cwd) => runAerobatics(words.split(' '), { cwd });
const DISC = generate({ n: 60, z0: 20, seed: 1 });

test.each(['grade a.in #', 'view a.in # -o a.svg'])('%s reads in the mode given', async (words) => {
  const cwd = folderWith({ 'a.in': SAMPLE_INPUT, marked: `\ufeff${SAMPLE_OUTPUT}`, row: '5 3 1 7 6 4 2' });
  const statuses = await Promise.all(
    ['marked', 'marked --strict', 'row', 'row --lenient'].map(
      async (rest) => (await call(words.replace('#', rest), cwd)).status,
    ),
  );
  expect(statuses).toEqual([0, 1, 1, 0]);
});

test.each([
  ['stand-ins -o .', 'input_06.txt'],
  ['starter -o .', 'solution.py'],
  ['checker cms -o check', 'check'],
])('%s replaces %s only with --force', async (words, name) => {
  const cwd = folderWith({ [name]: 'mine' });
  expect([(await call(words, cwd)).status, readText(cwd, name)]).toEqual([2, 'mine']);
  expect((await call(`${words} --force`, cwd)).status).toBe(0);
  expect(readText(cwd, name)).not.toBe('mine');
});

test('stand-ins --inputs-only leaves out the outputs', async () => {
  const cwd = folderWith();
  await call('stand-ins -o . --inputs-only', cwd);
  expect(
    readdirSync(cwd)
      .filter((name) => name.endsWith('.txt'))
      .map((name) => name.slice(0, 2)),
  ).toEqual(Array(6).fill('in'));
});

test('checker --cpp writes C++', async () => {
  const cwd = folderWith();
  for (const words of ['checker cms -o a', 'checker cms --cpp -o b']) await call(words, cwd);
  expect(['a', 'b'].filter((name) => readText(cwd, name).includes('namespace aerobatics'))).toEqual(['b']);
});

test('gen --shape picks the shape', async () => {
  expect((await call('gen --n 9 --z0 90 --seed 3 --shape line')).stdout).toBe(
    formatInput(generate({ n: 9, z0: 90, seed: 3, shape: 'line' })),
  );
});

test('solve hands --seed, --steps, --threads and --maximize to the solver', async () => {
  const given = { seed: 5, steps: 30_000, threads: 1, maximize: true };
  const routeFor = async (change) => lines((await solve(DISC, { ...given, ...change })).route);
  const { stdout } = await call(
    'solve a.in --seed 5 --steps 30000 --threads 1 --maximize',
    folderWith({ 'a.in': formatInput(DISC) }),
  );
  expect(stdout).toBe(await routeFor({}));
  for (const change of [{ seed: 6 }, { steps: 300 }, { threads: 3 }, { maximize: false }])
    expect(await routeFor(change), JSON.stringify(change)).not.toBe(stdout);
});

test('solve --time 0 leaves no time to search', async () => {
  const cwd = folderWith({ 'a.in': formatInput(generate({ n: 1000, z0: 100, seed: 1 })) });
  expect(
    await Promise.all(
      ['0', '100'].map(
        async (time) =>
          JSON.parse((await call(`solve a.in -o ${time}.out --json --time ${time}`, cwd)).stdout).cases[0].status,
      ),
    ),
  ).toEqual(['partial', 'full']);
});

test("solve writes no route over another input's output", async () => {
  const cwd = folderWith({
    'in/0.in': lineInput(3, 90),
    'in/1.in': lineInput(4, 90),
    'out/out1.txt': '1\n2\n3\n',
    'out/out2.txt': '2\n1\n3\n4\n',
  });
  expect((await call('solve in/1.in -o out', cwd)).status).toBe(0);
  expect(readText(cwd, 'out/out1.txt')).toBe('1\n2\n3\n');
  expect(readText(cwd, 'out/out2.txt')).toBe('2\n1\n3\n4\n');
  expect((await call('grade in out', cwd)).stdout).toContain('100.0 % over 2 cases');
});

test('the help of run has one usage line, which shows the program', async () => {
  const usages = (await runAerobatics(['run', '--help'])).stdout.match(/^aerobatics run .*/gm);
  expect(usages).toEqual([expect.stringContaining('<program>')]);
});
