import { appendFileSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HOOK } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith, readText, testdata } from '../../testing/files.js';
import { run } from '../../testing/programs.js';

// With Z0 = 90 the good route is full. The fair one has 45°, which the rules make 35.4 % of that.
const INPUT = HOOK.INPUT.replace('100', '90');
const INPUTS = { 'in/a.in': INPUT, 'in/b.in': INPUT.replace('0 0', '-1 0') };
const FAIR_PERCENT = (100 * (4 / 256 + 1 / 4)) / (4 / 16 + 1 / 2);
const [GOOD, FAIR] = ['print(1, 2, 3, 4);', 'print(1, 2, 4, 3);'];
const history = (cwd, ...words) => runAerobatics(['history', 'in', 'best', ...words], { cwd });
const asJson = async (cwd, ...names) => JSON.parse((await history(cwd, ...names, '--json')).stdout);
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
