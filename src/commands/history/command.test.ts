import { appendFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { HOOK, lines, upTo } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith, readText, testdata } from '../../testing/files.js';
import { fakeExecutor } from '../../testing/fake-executor.js';
import { program, run, runArgs } from '../../testing/programs.js';

// With Z0 = 90 the good route is full. The fair one has 45°, which the rules make 35.4 % of that.
const INPUT = HOOK.INPUT.replace('100', '90');
const INPUTS = { 'in/a.in': INPUT, 'in/b.in': INPUT.replace('0 0', '-1 0') };
const FAIR_PERCENT = (100 * (4 / 256 + 1 / 4)) / (4 / 16 + 1 / 2);
const [GOOD, FAIR] = ['print(1, 2, 3, 4);', 'print(1, 2, 4, 3);'];
const history = (cwd, ...words) => runAerobatics(['history', 'in', 'best', ...words], { cwd });
const asJson = async (cwd, ...names) => JSON.parse((await history(cwd, ...names, '--json')).stdout);
const said = async (...words) => (await history(...words)).stdout.replaceAll('\n  ', ' ');
const lastSentence = ({ stdout }) => stdout.replaceAll('\n  ', ' ').trimEnd().split('\n').at(-1);

test('lists the runs, and compares the last two that had no head start', async () => {
  const cwd = folderWith(INPUTS);
  await run(cwd, FAIR, '--name v1 --repeat 3', '{SEED}');
  await run(cwd, GOOD, '--name v2 --repeat 3', '{SEED}');
  await run(cwd, GOOD, '--name again --only a', '{BEST}');
  const { runs, comparison } = await asJson(cwd);
  expect(runs).toMatchObject([
    { name: 'v1', seeds: 3, meanTotal: expect.closeTo(FAIR_PERCENT), headStart: false },
    { name: 'v2', meanTotal: 100, cases: [{ name: 'a.in', medianZ: 90, failures: 0 }, { name: 'b.in' }] },
    { name: 'again', seeds: 1, meanTotal: null, headStart: true },
  ]);
  expect(runs[0].command.at(-1)).toBe('{SEED}');
  expect(comparison).toMatchObject({ a: 'v1', b: 'v2', verdict: 'better' });
  expect((await history(cwd)).stdout).toMatch(/again +hs [^]*h: had a head start/);
  expect(lastSentence(await history(cwd, 'v2', 'v1'))).toMatch(/^v1 is worse than v2: 64.58 percentage points less/);
  expect((await asJson(cwd, 'v1', 'again')).comparison).toMatchObject({
    verdict: 'unclear',
    cases: [{ name: 'a.in' }],
  });
  expect(await history(cwd, 'v1', 'v3')).toMatchObject({ status: 2, stderr: expect.stringContaining('no run "v3"') });

  await history(cwd, '-o', 'runs.csv');
  expect(readText(cwd, 'runs.csv')).toBe((await history(cwd, '--csv')).stdout);
  expect(readText(cwd, 'runs.csv').split('\r\n')[2]).toMatch(/^"v2",.*,3,100,0,0,0,90,90$/);
});

test('a route from a failed execution scores 0, and one seed settles nothing', async () => {
  const cwd = folderWith(INPUTS);
  await run(cwd, `${GOOD} process.exit(1)`);
  await run(cwd, GOOD);
  expect((await asJson(cwd)).runs[0]).toMatchObject({
    meanTotal: 0,
    cases: [{ medianZ: null, failures: 1 }, { failures: 1 }],
  });
  expect(lastSentence(await history(cwd))).toMatch(/^2 scores 100 percentage points more than 1, but so few seeds/);
});

test('a killed run has a record, in which only whole seeds count', async () => {
  const cwd = folderWith(INPUTS);
  const source = `if (args.join() === '2,b') process.kill(process.ppid, 'SIGKILL'); args[0] === '1' ? print(1, 2, 3, 4) : 0`;
  await run(cwd, source, '--seed 1 --repeat 3', '{SEED}', '{CASE}');
  appendFileSync(join(cwd, 'best/.runs/1/.record.jsonl'), '{"name":"b');
  expect((await asJson(cwd)).runs).toMatchObject([{ seeds: 1, meanTotal: 100, command: expect.any(Array) }]);
});

test.each(['junk\n', '{}\n', 'null\n', ''])('a run whose record is %j is listed from its files', async (record) => {
  const cwd = folderWith(INPUTS);
  await run(cwd, GOOD, '--repeat 2');
  writeFileSync(join(cwd, 'best/.runs/1/.record.jsonl'), record);
  expect((await asJson(cwd)).runs).toMatchObject([{ command: null, seeds: 2, meanTotal: 100 }]);
});

test('the runs of an earlier release are listed', async () => {
  const cwd = folderWith();
  cpSync(testdata('version-2'), cwd, { recursive: true });
  const { runs } = JSON.parse((await runAerobatics(['history', 'inputs', 'best', '--json'], { cwd })).stdout);
  // The mean is that of standings.csv, which that release wrote.
  expect(runs.find(({ name }) => name === 'v2')).toMatchObject({ seeds: 2, meanTotal: expect.closeTo(0.44301892) });
});

test('a run on other points is marked, and a renamed input is still known', async () => {
  const cwd = folderWith(INPUTS);
  await run(cwd, GOOD);
  cpSync(join(cwd, 'in/a.in'), join(cwd, 'in/c.in'));
  rmSync(join(cwd, 'in/a.in'));
  expect((await asJson(cwd)).runs).toMatchObject([{ otherInputs: false, meanTotal: 100 }]);
  writeFileSync(join(cwd, 'in/b.in'), INPUT.replace('20 10', '20 11'));
  await run(cwd, GOOD);
  expect(await asJson(cwd)).toMatchObject({ runs: [{ otherInputs: true, meanTotal: null }, {}], comparison: null });
});

test('standings gives no row to a run that has left only its record', async () => {
  const cwd = folderWith(INPUTS);
  await run(cwd, GOOD);
  await run(cwd, '', '', '{OUTPUT}');
  expect((await asJson(cwd)).runs).toHaveLength(2);
  expect(
    JSON.parse((await runAerobatics(['standings', 'in', 'best/.runs', '--json'], { cwd })).stdout).standings,
  ).toHaveLength(1);
});

/** Twenty cases, and a record for each run. `zOf` gives the Z of a case and a seed, or undefined if it was not run. */
async function withRecords(runs, seeds) {
  const inputs = upTo(20).map((id) => [`in/${id}.in`, INPUT.replace('0 0', `-${id} 0`)]);
  const cwd = folderWith(Object.fromEntries(inputs));
  await run(cwd, GOOD, '--name real');
  const [head] = readText(cwd, 'best/.runs/real/.record.jsonl').split('\n');
  rmSync(join(cwd, 'best/.runs/real'), { recursive: true });
  for (const [name, zOf] of Object.entries(runs)) {
    const all = seeds.flatMap((seed) =>
      upTo(20).map((id) => ({ name: `${id}.in`, seed, ending: 'finished', z: zOf(id, seed) })),
    );
    const executions = all.filter(({ z }) => z !== undefined).map((execution) => JSON.stringify(execution));
    mkdirSync(join(cwd, 'best/.runs', name));
    writeFileSync(join(cwd, 'best/.runs', name, '.record.jsonl'), lines([head, ...executions]));
  }
  return cwd;
}

test("with one seed the cases are compared, and each row has that case's own change", async () => {
  const cwd = await withRecords({ v1: () => 45, v2: (id) => 70 + id }, [1]);
  expect(await said(cwd)).toMatch(/20.in .* \+64.58\n.*v2 is better than v1.*wins 20 and loses 0 of 20 cases/);
});

test('a small gain on each of the same seeds is found', async () => {
  const cwd = await withRecords({ v1: (_, seed) => 40 + 3 * seed, v2: (_, seed) => 41 + 3 * seed }, upTo(10));
  expect((await asJson(cwd)).comparison).toMatchObject({ verdict: 'better', zVerdict: null });
});

test('with equal points, Z is compared', async () => {
  const cwd = await withRecords({ v1: () => 100, v2: (id) => (id <= 5 ? 101 : 100) }, [1]);
  expect((await asJson(cwd)).comparison).toMatchObject({ verdict: 'unclear', zVerdict: 'better' });
  expect(await said(cwd)).toContain('v2 has the same points as v1, but a better Z');
});

test('runs on some of the cases have a mean, and are ranked on those that they share', async () => {
  const on = (last, zOf) => (id, seed) => (id <= last ? zOf(seed) : undefined);
  const runs = { low: on(3, () => 45), near: on(2, (seed) => (seed === 1 ? 89 : 90)), top: on(2, () => 90) };
  const cwd = await withRecords(runs, upTo(4));
  const { ranking, runs: listed } = await asJson(cwd, 'low', 'near', 'top');
  expect(ranking.map(({ name, isLikeBest }) => [name, isLikeBest])).toEqual([
    ['top', true],
    ['near', true],
    ['low', false],
  ]);
  expect([ranking[2].mean, listed[0].meanTotal]).toEqual([expect.closeTo(FAIR_PERCENT), null]);
  expect(await said(cwd)).toMatch(/low +s .* 35.41/);
  expect(await said(cwd, 'low', 'near', 'top')).toMatch(/top +100.00 +90.000° +\*/);
});

test('it says why executions failed, that the limits differed, and why nothing can be compared', async () => {
  const cwd = folderWith(INPUTS);
  await run(cwd, 'process.exit(3)', '--time-limit 2');
  expect(await said(cwd)).toMatch(
    /1 failed 2 times, as in a.in: .*status 3[^]*No two runs can be compared: 1 is the only run/,
  );
  await run(cwd, GOOD);
  expect(await said(cwd)).toContain('The limits differed: 1 had 2 s; 2 had none.');
});

test.each([0, 3])('a torn line %d of a record costs only itself, with a warning', async (at) => {
  const cwd = folderWith(INPUTS);
  await run(cwd, FAIR, '--name v1 --repeat 4 --seed 1');
  await run(cwd, `${GOOD} process.exit(1)`, '--name v2 --repeat 4 --seed 1');
  const path = join(cwd, 'best/.runs/v2/.record.jsonl');
  const record = readText(path).split(/(?<=\n)/);
  writeFileSync(path, record.with(at, record[at].slice(0, 20)).join(''));
  const { comparison, warnings } = await asJson(cwd, 'v1', 'v2');
  expect([comparison.verdict, warnings]).toEqual([
    'worse',
    [expect.stringContaining(`line ${at + 1}: the line is damaged`)],
  ]);
});

test("on a terminal, a program's standard error is headed by its case and seed", async () => {
  const write = vi.fn();
  const words = runArgs('--seed 7 --only b', program(`log('hello'); ${GOOD}`, '{SEED}'));
  const stderr = { write, isTTY: true, columns: 80 };
  await runAerobatics(words, { cwd: folderWith(INPUTS), executor: fakeExecutor, stderr, env: { TERM: 'xterm' } });
  expect(write.mock.calls.join('')).toContain('--- b.in, seed 7\nhello\n');
});

test('a run with a head start is not the best that the others are held to', async () => {
  const cwd = folderWith(INPUTS);
  await run(cwd, 'process.exit(1)', '--name bad --repeat 3');
  await run(cwd, FAIR, '--name fair --repeat 3');
  await run(cwd, GOOD, '--name ahead', '{BEST}');
  const { ranking } = await asJson(cwd, 'bad', 'fair', 'ahead');
  expect(ranking.map(({ name, isLikeBest }) => isLikeBest && name)).toEqual([false, 'fair', false]);
});
