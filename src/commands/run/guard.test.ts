// The promise that a file only ever gets better, held against programs that write the outputs themselves.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HOOK } from '../../testing/cases.js';
import { runAerobatics, runWithFakes, AEROBATICS } from '../../testing/commands.js';
import { folderWith, readText } from '../../testing/files.js';
import { fakeExecutor } from '../../testing/fake-executor.js';
import { begin, program, run, runArgs, temporaryFolder } from '../../testing/programs.js';
import { Journal } from '../../best/journal.js';
import { sampled } from '../../testing/tier.js';

const { POOR, FAIR, GOOD } = HOOK;
/** From the worst to the best. */
const ROUTES = [POOR, FAIR, GOOD];
const CASES = ['a', 'b'];
const INPUTS = { 'in/a.in': HOOK.INPUT, 'in/b.in': HOOK.INPUT.replace('100', '101') };
const write = (name, text) => `fs.writeFileSync('best/${name}.out', ${JSON.stringify(text)});`;
const KILL = `process.kill(process.ppid, 'SIGKILL');`;

/** A second `run` in the same folder, which stores a route while the first one's program is at work. */
function storeMeanwhile(name, text) {
  const args = [AEROBATICS, ...runArgs(`--only ${name}`, [process.execPath, '-p', JSON.stringify(text.trim())])];
  return `require('child_process').spawnSync(process.execPath, ${JSON.stringify(args)});`;
}

const rank = fc.integer({ min: 0, max: 2 });
const event = fc.record({ kind: fc.constantFrom('write', 'empty', 'store'), name: fc.constantFrom(...CASES), rank });
const runs = fc.record({
  only: fc.constantFrom(...CASES),
  events: fc.array(event, { minLength: 1, maxLength: 3 }),
  prints: fc.option(rank),
  isKilled: fc.boolean(),
});

function sourceOf({ events, prints, isKilled }) {
  const steps = events.map(({ kind, name, rank: level }) => {
    if (kind === 'store') return storeMeanwhile(name, ROUTES[level]);
    return write(name, kind === 'empty' ? '' : ROUTES[level]);
  });
  if (prints !== null) steps.push(`fs.writeSync(1, ${JSON.stringify(ROUTES[prints])});`);
  return steps.join('') + (isKilled ? KILL : '');
}

function bestRankIn(folder, name) {
  const names = existsSync(folder) ? readdirSync(folder).filter((file) => file.startsWith(`${name}.`)) : [];
  return Math.max(-1, ...names.map((file) => ROUTES.indexOf(readText(folder, file))));
}

test('whatever a program does, and even if the run is killed, no stored route is lost', async () => {
  await fc.assert(
    fc.asyncProperty(rank, rank, fc.array(runs, { minLength: 1, maxLength: 2 }), async (a, b, plans) => {
      const cwd = folderWith({ ...INPUTS, 'best/a.out': ROUTES[a], 'best/b.out': ROUTES[b] });
      const stored = { a, b };
      const emptiedByOther = new Set();
      for (const plan of plans) {
        await run(cwd, sourceOf(plan), `--only ${plan.only}`);
        for (const { kind, name, rank: level } of plan.events) {
          if (kind === 'store') stored[name] = Math.max(stored[name], level);
          if (kind === 'empty' && name !== plan.only) emptiedByOther.add(name);
        }
        if (!plan.isKilled) stored[plan.only] = Math.max(stored[plan.only], plan.prints ?? 0);
      }
      if (plans.at(-1).isKilled) await run(cwd, '', '--only a');
      for (const name of CASES) {
        // An emptied file of a case that was not run is left alone, and its route goes into .replaced.
        const aside = emptiedByOther.has(name) ? bestRankIn(join(cwd, 'best/.replaced'), name) : -1;
        expect(Math.max(bestRankIn(join(cwd, 'best'), name), aside), name).toBeGreaterThanOrEqual(stored[name]);
      }
    }),
    sampled(15),
  );
});

const GOOD_FOLDER = { ...INPUTS, 'best/a.out': GOOD, 'best/b.out': GOOD };
const outputsIn = (cwd) => CASES.map((name) => readText(cwd, `best/${name}.out`));

test('a program that writes poor routes for every case leaves the folder as good, with one warning of that', async () => {
  const cwd = folderWith(GOOD_FOLDER);
  expect((await run(cwd, write('a', POOR) + write('b', POOR))).stderr.match(/restored/g)).toHaveLength(1);
  expect(outputsIn(cwd)).toEqual([GOOD, GOOD]);
});

test("a better route that one case's program writes for another case outlives that case's program", async () => {
  const cwd = folderWith({ ...INPUTS, 'best/b.out': POOR });
  await run(cwd, `if (args[0] === 'a') { ${write('b', GOOD)} } else { ${write('b', FAIR)} }`, '', '{CASE}');
  expect(readText(cwd, 'best/b.out')).toBe(GOOD);
});

test.each(['solve in -o best --only b', 'solve in/a.in -o best/a.out', 'run in -o best --only b node --version'])(
  'after a killed run, "%s" puts the route back, and says so',
  async (words) => {
    const cwd = folderWith(GOOD_FOLDER);
    await run(cwd, write('a', '') + KILL);
    expect(readText(cwd, 'best/a.out')).toBe('');
    expect((await runAerobatics(words.split(' '), { cwd })).stderr).toMatch(/earlier run did not finish.*best.a.out/);
    expect(outputsIn(cwd)).toEqual([GOOD, GOOD]);
  },
);

test('after a run that has ended, what the user deletes or replaces stays so', async () => {
  const cwd = folderWith(GOOD_FOLDER);
  await run(cwd, 'inOrder()');
  rmSync(join(cwd, 'best/a.out'));
  writeFileSync(join(cwd, 'best/b.out'), POOR);
  await run(cwd, '');
  expect(existsSync(join(cwd, 'best/a.out'))).toBe(false);
  expect(readText(cwd, 'best/b.out')).toBe(POOR);
});

test("a run that ends does not keep another run's program from getting its verdict", async () => {
  const cwd = folderWith({ ...INPUTS, 'best/a.out': POOR });
  const { result } = await begin(cwd, `${write('a', GOOD)} ready(); when('go', () => {})`, '--only a');
  await run(cwd, 'inOrder()', '--only b');
  writeFileSync(join(cwd, 'go'), '');
  expect(await result()).toMatchObject({ z: 90, improved: true });
});

/** Once the file `full` exists, no write to a file succeeds. */
const FULL_DISK = `for (const name of ['writeFileSync', 'writeSync', 'copyFileSync']) fs[name] = (target, ...rest) => {
  if (target !== 1 && target !== 2 && real.existsSync('full')) throw failure('ENOSPC');
  return real[name](target, ...rest);
}`;

test('when the disk fills up, the best route stays on it, and the next run puts it back', async () => {
  const cwd = folderWith(GOOD_FOLDER);
  const source = `${write('a', POOR)} fs.writeFileSync('full', '')`;
  const { status, stderr } = runWithFakes(FULL_DISK, runArgs('--only a', program(source)), { cwd });
  expect(status).toBe(2);
  expect(readText(cwd, /the best route is in (.*), and/.exec(stderr)[1])).toBe(GOOD);
  await run(cwd, '', '--only b');
  expect(outputsIn(cwd)).toEqual([GOOD, GOOD]);
});

test('on a disk that is full already, no program starts', () => {
  const cwd = folderWith({ ...GOOD_FOLDER, full: '' });
  const result = runWithFakes(FULL_DISK, runArgs('', program(write('a', POOR))), { cwd });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/nothing was run.*the disk is full/) });
  expect(outputsIn(cwd)).toEqual([GOOD, GOOD]);
});

test('solve rescues a route that it cannot store', async () => {
  const cwd = folderWith({ ...INPUTS, 'best/a.out': POOR, 'best/.replaced': 'a file', 'tmp/.keep': '' });
  const env = { TMPDIR: join(cwd, 'tmp'), TEMP: join(cwd, 'tmp') };
  const { status, stderr } = await runAerobatics(['solve', 'in/a.in', '-o', 'best/a.out'], { cwd, env });
  expect(status).toBe(2);
  expect([GOOD, '4\n3\n2\n1\n']).toContain(readText(/the route for a.in is in (.*)/.exec(stderr)[1]));
});

test('the heartbeat does not create a deleted output folder, and restores the journal once the folder is back', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const folder = join(folderWith(), 'best');
  const journal = Journal.begin(folder, [{ file: 'a.out' }]);
  rmSync(folder, { recursive: true });
  vi.advanceTimersByTime(2000);
  expect(existsSync(folder)).toBe(false);
  mkdirSync(folder);
  vi.advanceTimersByTime(2000);
  expect(journal.entryFor('a.out')).toEqual({ file: 'a.out' });
});

test.each([
  [`print('junk')`, 'junk\n', false],
  ['inOrder()', GOOD, true],
])('an output folder that is moved away returns only for a route: %s', async (source, printed, returns) => {
  const cwd = folderWith({ ...INPUTS, 'tmp/.keep': '' });
  const words = runArgs('--only a --json', program(`fs.renameSync('best', 'moved'); ${source}`));
  const env = temporaryFolder(join(cwd, 'tmp'));
  const { runFolder } = JSON.parse((await runAerobatics(words, { cwd, env, executor: fakeExecutor })).stdout);
  expect(existsSync(join(cwd, 'best'))).toBe(returns);
  expect(readText(resolve(cwd, runFolder), 'a.out')).toBe(printed);
});

test.each([
  ['seed-', [], ['seed-1', 'seed-2']],
  ['seed-2', [join('best', '.runs', '1')], ['seed-2']],
])('when the disk is full for %s, the report names the folders that hold the raw files', (full, usual, moved) => {
  const cwd = folderWith({ ...INPUTS, 'tmp/.keep': '' });
  const fullDisk = `fs.openSync = (path, ...rest) => {
    if (/runs.1.${full}/.test(path)) throw failure('ENOSPC');
    return real.openSync(path, ...rest);
  }`;
  const words = runArgs('--only a --seed 1 --repeat 2', program('inOrder()', '{SEED}'));
  const { stdout } = runWithFakes(fullDisk, words, { cwd, env: temporaryFolder(join(cwd, 'tmp')) });
  const folders = /raw outputs are in\s+([^]*?)\nMean/.exec(stdout)[1].split(/\s+and\s+/);
  expect(folders).toEqual([...usual, expect.stringContaining(join(cwd, 'tmp'))]);
  expect(readdirSync(folders.at(-1))).toEqual(moved);
  expect(readText(folders.at(-1), 'seed-2/a.out')).toBe(GOOD);
});
