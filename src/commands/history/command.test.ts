import { appendFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { HOOK, inputsIn, lines, upTo } from '../../testing/cases.js';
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
  expect(readText(cwd, 'runs.csv').split('\r\n')[2]).toMatch(/^"v2",.*,3,100,0,0,0,90,90,0.01\d*,""$/);
});

test('a route from a failed execution scores 0, and one seed settles nothing', async () => {
  const cwd = folderWith(INPUTS);
  await run(cwd, `${GOOD} process.exit(1)`);
  await run(cwd, GOOD);
  expect((await asJson(cwd)).runs[0]).toMatchObject({
    meanTotal: 0,
    cases: [{ medianZ: null, failures: 1 }, { failures: 1 }],
  });
  expect((await asJson(cwd)).comparison).toMatchObject({ verdict: 'unclear', difference: 100, interval: null });
  expect(lastSentence(await history(cwd))).toMatch(/too few seeds.*--repeat.*\{SEED\}/);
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
async function withRecords(runs, seeds, secondsOf = () => 1) {
  const inputs = upTo(20).map((id) => [`in/${id}.in`, INPUT.replace('0 0', `-${id} 0`)]);
  const cwd = folderWith(Object.fromEntries(inputs));
  await run(cwd, GOOD, '--name real');
  const [head] = readText(cwd, 'best/.runs/real/.record.jsonl').split('\n');
  rmSync(join(cwd, 'best/.runs/real'), { recursive: true });
  for (const [name, zOf] of Object.entries(runs)) {
    const all = seeds.flatMap((seed) =>
      upTo(20).map((id) => ({
        name: `${id}.in`,
        seed,
        ending: 'finished',
        seconds: secondsOf(name, id),
        z: zOf(id, seed),
      })),
    );
    const executions = all.filter(({ z }) => z !== undefined).map((execution) => JSON.stringify(execution));
    mkdirSync(join(cwd, 'best/.runs', name));
    writeFileSync(join(cwd, 'best/.runs', name, '.record.jsonl'), lines([head, ...executions]));
  }
  return cwd;
}

test("with one seed the cases are compared, and each row has that case's own change", async () => {
  const cwd = await withRecords({ v1: () => 45, v2: (id) => 70 + id }, [1]);
  expect(await said(cwd)).toMatch(/20.in .* \+64.58\n[^]*v2 is better than v1.*wins 20 and loses 0 of 20 cases/);
});

test('a small gain on each of the same seeds is found', async () => {
  const cwd = await withRecords({ v1: (_, seed) => 40 + 3 * seed, v2: (_, seed) => 41 + 3 * seed }, upTo(10));
  expect((await asJson(cwd)).comparison).toMatchObject({ verdict: 'better', zVerdict: null });
});

test('with equal points, Z is compared', async () => {
  const cwd = await withRecords({ v1: () => 100, v2: (id) => (id <= 5 ? 101 : 100) }, [1]);
  expect((await asJson(cwd)).comparison).toMatchObject({ verdict: 'unclear', zVerdict: 'better' });
  expect(await said(cwd)).toMatch(/\(0 to 0,.*In Z, v2 is better.*\+0.042 to \+0.46/);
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
  expect(await said(cwd, 'low', 'near', 'top')).toMatch(/top +100.00 % +90.000° .* best/);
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

test('a name that is given again gets a warning from run, and a command from history', async () => {
  const cwd = folderWith(INPUTS);
  const runAs = async (name, source) => (await run(cwd, source, `--name ${name} --seed 1 --repeat 3`, '{SEED}')).stderr;
  await runAs('v1', FAIR);
  expect(await runAs('v2', 'process.exit(1)')).toBe('');
  expect(await runAs('v2', FAIR)).toMatch(/^warning: .* v2, .* v2-2\n$/);
  await runAs('v2', GOOD);
  await runAs('v1-2', GOOD);
  const { stderr } = await history(cwd, 'v1', 'v2');
  const [, suggested] = /newer run .* aerobatics history in best (.*)\n/.exec(stderr);
  expect(suggested).toBe('v1 v2-3');
  expect(await asJson(cwd, 'v1', 'v2-3')).toMatchObject({ comparison: { verdict: 'better' }, warnings: [] });
  expect((await asJson(cwd, 'v2', 'v2-3')).warnings).toEqual([]);
});

test('an unclear verdict with a tiny difference gives its wide interval, and asks for more seeds', async () => {
  const onOneCase = (zs) => (id, seed) => (id === 1 ? zs[seed - 1] : undefined);
  const cwd = await withRecords({ v1: onOneCase([45, 90, 45, 90]), v2: onOneCase([90, 45, 90, 45.1]) }, upTo(4));
  // The interval is that of SciPy's ttest_rel.
  const verdict = lastSentence(await history(cwd));
  expect(verdict).toMatch(/-118.60 to \+118.65.*More seeds/);
  expect(verdict).not.toMatch(/small/);
});

test.each([
  ['the same score for each seed', () => 60],
  ['scores that vary', (_, seed) => 52 + 6 * seed],
])('a run that always crashed, and has a damaged line, is worse than a run with %s', async (_, good) => {
  const cwd = await withRecords({ good, crashed: () => null, copy: good }, upTo(3));
  const path = join(cwd, 'best/.runs/crashed/.record.jsonl');
  writeFileSync(path, readText(path).slice(0, -20));
  expect((await asJson(cwd, 'good', 'crashed')).comparison.verdict).toBe('worse');
  const { ranking } = await asJson(cwd, 'good', 'crashed', 'copy');
  expect(ranking[2]).toMatchObject({ name: 'crashed', mean: 0, verdict: 'worse', isLikeBest: false });
});

test('a run with too few seeds to test is not ranked as being like the best', async () => {
  const onOneCase = (zs) => (id, seed) => (id === 1 ? zs[seed - 1] : undefined);
  const runs = { top: onOneCase([90, 80, 85]), near: onOneCase([80, 88, 85]), once: onOneCase([10]) };
  const cwd = await withRecords(runs, upTo(3));
  expect((await asJson(cwd, 'top', 'near', 'once')).ranking).toMatchObject([
    { name: 'top', verdict: 'best', isLikeBest: true },
    { name: 'near', verdict: 'unclear', isLikeBest: true, interval: [expect.any(Number), expect.any(Number)] },
    { name: 'once', verdict: 'untested', isLikeBest: false, interval: null },
  ]);
  expect(await said(cwd, 'top', 'near', 'once')).toMatch(
    /near .* unclear +-\S+ to \+\S+\nonce .* untested +too few seeds/,
  );
});

test('the mean time of one execution is in the tables, the CSV and JSON', async () => {
  const runs = { v1: () => 45, v2: (id) => (id <= 2 ? 60 : undefined) };
  const cwd = await withRecords(runs, upTo(2), (name, id) => (name === 'v1' ? id : 3 * id));
  const { runs: listed, ranking } = await asJson(cwd, 'v1', 'v2');
  expect(listed.map(({ meanSeconds }) => meanSeconds)).toEqual([10.5, 4.5]);
  // The ranking has only the two cases that both ran.
  expect(ranking.map(({ meanSeconds }) => meanSeconds)).toEqual([4.5, 1.5]);
  expect(await said(cwd)).toMatch(/v1 .* 10.50 s.*\nv2 .* 4.50 s/);
  expect(await said(cwd, 'v1', 'v2')).toMatch(/v1 .* 1.50 s\nv2 .* 4.50 s/);
  const rows = (await history(cwd, '--csv')).stdout.trimEnd().split('\r\n');
  expect(rows.map((row) => row.split(',').at(-2))).toEqual(['"meanSeconds"', '10.5', '4.5']);
});

test.each(['', '--repeat 2'])('run --only 2 %s and history both give points out of 15', async (flags) => {
  const cwd = folderWith(inputsIn('in/'));
  const { stdout } = await run(cwd, 'inOrder()', `--only 2 ${flags}`);
  expect(stdout).toMatch(/(this run|seeds): 15.00 \/ 15/);
  await run(cwd, 'inOrder()');
  expect(await said(cwd)).toMatch(/\n1 .* 15.00 \/ 15 .*\n2 .* 100.00 \/ 100 /);
  expect(await said(cwd, '1', '2')).toMatch(/\n2 +15.00 \/ 15 /);
  expect((await asJson(cwd)).runs.map(({ maxOfItsCases }) => maxOfItsCases)).toEqual([15, 100]);
});

test('a score from a file that another program may have written is marked', async () => {
  const cwd = folderWith(INPUTS);
  await run(cwd, FAIR, '--name own');
  await run(cwd, `fs.writeFileSync('best/b.out', '1\\n2\\n3\\n4\\n'); ${FAIR}`, '--name lucky --only b');
  const file = join('best', 'b.out');
  const { runs, warnings } = await asJson(cwd, 'own', 'lucky');
  expect(runs).toMatchObject([{ gradedFiles: [] }, { gradedFiles: [file], meanOfItsCases: 100 }]);
  expect(warnings).toEqual([expect.stringMatching(/lucky .* best.b.out.* another program/)]);
  expect(await said(cwd)).toMatch(/lucky +s\? /);
  expect((await history(cwd, '--csv')).stdout).toContain(`,"${file}"\r\n`);
});

test('between equal totals, the larger Z ranks higher', async () => {
  const cwd = await withRecords({ a: () => 100, b: () => 120, c: () => 110 }, upTo(3));
  expect((await asJson(cwd, 'a', 'b', 'c')).ranking).toMatchObject([
    { name: 'b', mean: 100, verdict: 'best' },
    { name: 'c', mean: 100, verdict: 'worse', zInterval: [-10, -10] },
    { name: 'a', mean: 100, verdict: 'worse' },
  ]);
});

test('format version 7: the records give the results that their release gave', async () => {
  const cwd = folderWith();
  cpSync(testdata('version-7'), cwd, { recursive: true });
  const { runs, comparison, ranking } = JSON.parse(readText(cwd, 'history.json'));
  expect(await asJson(cwd, 'v1', 'v2-2')).toMatchObject({ runs, comparison, ranking, warnings: [] });
  const rows = (await history(cwd, '--csv')).stdout.split('\r\n');
  const released = readText(cwd, 'history.csv').split('\r\n');
  expect(rows.map((row, at) => row.slice(0, released[at].length))).toEqual(released);
  expect((await history(cwd, 'v1', 'v2')).stderr).toContain('aerobatics history in best v1 v2-2');
});

test('a seed that only one run has is named, and never turns the verdict against the means', async () => {
  const small = (seed) => 41 + 3 * seed;
  const runs = {
    short: (_, seed) => (seed < 6 ? small(seed) - 1 : undefined),
    long: (_, seed) => small(seed),
    crashedOnce: (_, seed) => (seed < 6 ? small(seed) : null),
  };
  const cwd = await withRecords(runs, upTo(6));
  expect((await asJson(cwd, 'short', 'long')).comparison).toMatchObject({ verdict: 'better', unpairedSeeds: [6] });
  expect(await said(cwd, 'short', 'long')).toContain('leaves out seed 6');
  const { comparison, ranking } = await asJson(cwd, 'short', 'crashedOnce');
  expect(ranking[0].name).toBe('short');
  expect(comparison).toMatchObject({
    verdict: 'unclear',
    difference: expect.closeTo(ranking[1].mean - ranking[0].mean),
  });
});

test('a run with few cases is named as the reason why only those are compared', async () => {
  const cwd = await withRecords({ a: () => 50, b: () => 60, cut: (id) => (id <= 2 ? 70 : undefined) }, upTo(3));
  expect(await said(cwd, 'a', 'b', 'cut')).toMatch(/2 of 20 cases .* cut\./);
  expect(await said(cwd, 'a', 'b')).not.toContain('of 20 cases');
});
