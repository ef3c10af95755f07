// What each command makes of a killed run's journal.
import { cpSync, existsSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readInputCase } from '../grade/input-case.js';
import { HOOK } from '../testing/cases.js';
import { runAerobatics, runWithFakes } from '../testing/commands.js';
import { folderWith, readText, testdata, textsInZip } from '../testing/files.js';
import { begin, program, run, runArgs } from '../testing/programs.js';
import { Journal, pointsHashOf } from './journal.js';

const { INPUT, POOR, GOOD } = HOOK;
const OTHER = INPUT.replace('100', '101');
/** Of another computer, so that only its heartbeat tells that it is dead. */
const JOURNAL = 'best/.runs/.journals/.aerobatics-00000000-1-000000000000.tmp';
const entryOf = (name, input, isRun) => ({
  file: `${name}.out`,
  input: `${name}.in`,
  hash: pointsHashOf(readInputCase(input, '')),
  isRun,
});

/** A run on a.in was killed a minute ago, and has left a.out empty. */
function killed(files = {}) {
  const index = JSON.stringify([entryOf('a', INPUT, true), entryOf('b', OTHER, false)]);
  const journal = { [`${JOURNAL}/.index.json`]: index, [`${JOURNAL}/a.out`]: GOOD, [`${JOURNAL}/b.out`]: GOOD };
  const cwd = folderWith({
    'in/a.in': INPUT,
    'in/b.in': OTHER,
    'best/a.out': '',
    'best/b.out': GOOD,
    ...journal,
    ...files,
  });
  const minuteAgo = new Date(Date.now() - 60_000);
  utimesSync(join(cwd, JOURNAL), minuteAgo, minuteAgo);
  const textsIn = (path) =>
    existsSync(join(cwd, path)) ? readdirSync(join(cwd, path)).map((name) => readText(cwd, path, name)) : [];
  return {
    cwd,
    call: (line) => runAerobatics(line.split(' '), { cwd }),
    textsIn,
    journals: () => readdirSync(join(cwd, JOURNAL, '..')),
  };
}

test('a run without a heartbeat is finished, wherever it ran', async () => {
  const { cwd, journals, textsIn } = killed();
  await run(cwd, '', '--only b');
  expect([readText(cwd, 'best/a.out'), journals(), textsIn('best/.replaced')]).toEqual([GOOD, [], []]);
});

test('a run with a heartbeat is not taken for dead', async () => {
  const journal = Journal.begin(folderWith(), []);
  onTestFinished(() => journal.end([]));
  expect(await journal.isAbandoned()).toBe(false);
});

test.runIf(process.platform === 'linux')('a paused run is not taken for dead', async () => {
  const cwd = folderWith({ 'in/a.in': INPUT });
  const { child } = await begin(cwd, `ready(); when('go', inOrder)`);
  child.kill('SIGSTOP');
  const [journal] = Journal.allIn(join(cwd, 'best'));
  await vi.waitUntil(() => /State:\s+T/.test(readText(`/proc/${child.pid}/status`)));
  utimesSync(journal.path, 0, 0);
  expect(await journal.isAbandoned()).toBe(false);
  writeFileSync(join(cwd, 'go'), '');
});

test('another Z0 leaves the copy as good as it was', async () => {
  const { cwd } = killed({ 'in/a.in': INPUT.replace('100', '99') });
  await run(cwd, '', '--only b');
  expect(readText(cwd, 'best/a.out')).toBe(GOOD);
});

test('pack takes the route from the journal, and grade says where it is', async () => {
  const { cwd, call } = killed();
  await call('pack in best -o s.zip');
  expect(textsInZip(cwd, 's.zip')).toEqual({ 'a.out': GOOD, 'b.out': GOOD });
  for (const line of ['grade in best', 'grade in/a.in best/a.out']) {
    const { stdout, stderr } = await call(line);
    expect(stdout).toContain('the file is empty');
    expect(readText(cwd, /a better route in (\S+);/.exec(stderr)[1])).toBe(GOOD);
  }
});

test.each([
  ['other inputs with the same names', { 'in/a.in': '3 90\n0 0\n1 0\n2 0\n' }],
  [
    'other points of the same N, on which the file is better',
    { 'in/a.in': '4 90\n0 0\n2 0\n1 0\n3 0\n', 'best/a.out': POOR },
  ],
  ['a damaged index', { [`${JOURNAL}/.index.json`]: '[{"fi' }],
])('with %s, the copy goes into .replaced', async (_, files) => {
  const { call, textsIn, journals } = killed(files);
  expect((await call('solve in -o best --only b')).stderr).toMatch(/did not finish.*a.1.out/);
  expect([textsIn('best/.replaced'), journals()]).toEqual([[GOOD], []]);
});

test('the copy for an input that is not at hand waits for a command that has it', async () => {
  const { cwd, call } = killed();
  await call('solve in/b.in -o best/b.out');
  utimesSync(join(cwd, JOURNAL), 0, 0);
  await run(cwd, '', '--only b');
  expect(readText(cwd, 'best/a.out')).toBe(GOOD);
});

test('a half-written file of a case that the killed run did not run is left alone', async () => {
  const { cwd, textsIn } = killed({ 'best/b.out': '1\n2' });
  await run(cwd, '', '--only a');
  expect([readText(cwd, 'best/b.out'), textsIn('best/.replaced')]).toEqual(['1\n2', [GOOD]]);
});

test('an output that cannot be written stops no other case, and its copy stays', () => {
  const { cwd, journals } = killed();
  const readOnly = `fs.openSync = (path, flags, ...rest) => {
    if (/best.a.out$/.test(path) && typeof flags === 'number') throw failure('EROFS');
    return real.openSync(path, flags, ...rest);
  }`;
  const { status, stderr } = runWithFakes(readOnly, runArgs('--only b', program('inOrder()')), { cwd });
  expect([status, journals().length, readText(cwd, /best route is in (.*), and/.exec(stderr)[1])]).toEqual([
    0,
    1,
    GOOD,
  ]);
});

test.each([
  [6, { name: 'v1', seeds: 2, meanTotal: 100, limits: { seconds: 5 } }],
  [7, { name: 'v1', seeds: 3, limits: { seconds: 5 } }],
])("format version %d: a run's record opens, and a killed run's journal is finished", async (version, firstRun) => {
  const cwd = folderWith();
  cpSync(testdata(`version-${version}`), cwd, { recursive: true });
  const [journal] = Journal.allIn(join(cwd, 'best'));
  const route = readText(journal.copyPathOf('a.out'));
  utimesSync(journal.path, 0, 0);
  const { runs } = JSON.parse((await runAerobatics(['history', 'in', 'best', '--json'], { cwd })).stdout);
  expect(runs[0]).toMatchObject(firstRun);
  expect(readText(cwd, 'best/a.out')).toBe('');
  await run(cwd, '');
  expect([readText(cwd, 'best/a.out'), Journal.allIn(join(cwd, 'best'))]).toEqual([route, []]);
});
