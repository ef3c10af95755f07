// What is stored and copied after one execution. The test plays the program.
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { inWords, textsOf } from '../../report/notes.js';
import { readInputCase } from '../../grade/input-case.js';
import { HOOK } from '../../testing/cases.js';
import { folderWith, readText } from '../../testing/files.js';
import { BestFile } from '../../best/best-file.js';
import { beginGuard, endGuard } from './guard.js';
import { judgeExecution } from './judge-output.js';
import { watchForWrites } from './own-files.js';
import { RawFiles, RawFolders } from './raw-files.js';
import { store } from './store.js';

const INPUT = readInputCase(HOOK.INPUT, 'a.in');
const { POOR, FAIR, GOOD } = HOOK;

/** `files` are in the output folder, whose raw files go into raw/ or else into refuge/. */
async function setUp(files) {
  const folder = folderWith({ 'refuge/.keep': '', ...files });
  const best = new BestFile(join(folder, 'a.out'), INPUT);
  const guard = await beginGuard(folder, { stored: [best], run: new Set([best]), others: [] });
  onTestFinished(() => guard.journal.end([]));
  const execute = async ({ prints = '', writes, logs = '' }) => {
    const earlierZ = best.best()?.z ?? null;
    const findWritten = watchForWrites([best], guard.journal);
    if (writes === null) rmSync(best.path);
    else if (writes !== undefined) writeFileSync(best.path, writes);
    const written = findWritten();
    const execution = { reason: null, output: Buffer.from(prints), ungradedStdout: null, stderr: Buffer.from(logs) };
    const judgement = judgeExecution(INPUT, execution, written, 'default');
    const raw = new RawFiles(new RawFolders(join(folder, 'raw'), join(folder, 'refuge')));
    return store({ execution, written, judgement, earlierZ }, best, raw);
  };
  const textsIn = (name) => {
    const names = readdirSync(folder).includes(name) ? readdirSync(join(folder, name)) : [];
    return Object.fromEntries(names.map((file) => [file, readText(folder, name, file)]));
  };
  return { folder, best, guard, execute, textsIn, copies: () => Object.values(textsIn('.replaced')) };
}

test.each([
  ['prints a first route', null, { prints: POOR }, { improved: true, held: POOR, copies: [] }],
  ['writes a first route', null, { writes: POOR }, { improved: true, held: POOR, copies: [] }],
  ['prints no route', FAIR, { prints: 'x' }, { improved: false, held: FAIR, copies: [] }],
  ['prints a worse route', FAIR, { prints: POOR }, { improved: false, held: FAIR, copies: [] }],
  ['writes the same route', FAIR, { writes: FAIR }, { improved: false, held: FAIR, copies: [] }],
  ['writes a better route', FAIR, { writes: GOOD }, { improved: true, held: GOOD, copies: [FAIR] }],
  ['writes it on one line', FAIR, { writes: '1 2 3 4' }, { improved: true, held: GOOD, copies: [FAIR, '1 2 3 4'] }],
  ['writes a worse route', FAIR, { writes: POOR }, { improved: false, held: FAIR, copies: [FAIR, POOR] }],
  ['spoils a route on one line', '1 2 3 4', { writes: '' }, { improved: false, held: GOOD, copies: ['1 2 3 4'] }],
  ['writes into an empty file', '', { writes: POOR }, { improved: true, held: POOR, copies: [] }],
])('a program that %s', async (_, earlier, program, expected) => {
  const { best, execute, copies } = await setUp({ 'a.out': earlier });
  const stored = await execute(program);
  const now = { ...stored, held: readText(best.path), copies: copies() };
  expect(now).toEqual({ storeError: null, notes: [], ...expected });
});

test('a file that is deleted stays away, and has a copy', async () => {
  const { best, execute, copies } = await setUp({ 'a.out': FAIR });
  await execute({ writes: null });
  expect(existsSync(best.path)).toBe(false);
  expect(copies()).toEqual([FAIR]);
});

test("a later repeat is compared with the earlier one's route, which needs no copy", async () => {
  const { best, execute, copies } = await setUp({ 'a.out': POOR });
  await execute({ writes: FAIR });
  expect(await execute({ writes: FAIR })).toMatchObject({ improved: false });
  await execute({ writes: GOOD });
  await execute({ writes: '' });
  expect(readText(best.path)).toBe(GOOD);
  expect(copies()).toEqual([POOR]);
});

test("the user's file still gets its copy when only a later repeat writes over it", async () => {
  const { execute, copies } = await setUp({ 'a.out': FAIR });
  await execute({ prints: POOR });
  await execute({ writes: GOOD });
  expect(copies()).toEqual([FAIR]);
});

test.each([
  [{ prints: POOR }, { 'a.out': POOR }],
  [
    { prints: 'chatter', writes: POOR, logs: 'log' },
    { 'a.out': POOR, 'a.in.stdout': 'chatter', 'a.in.stderr': 'log' },
  ],
])('the raw files hold the graded output, and any log that is not empty (%#)', async (program, raw) => {
  const { execute, textsIn } = await setUp({});
  await execute(program);
  expect(textsIn('raw')).toEqual(raw);
});

test('raw files that cannot be written go into the refuge, and a warning says where', async () => {
  const { execute } = await setUp({ raw: 'a file' });
  const { warnings } = inWords(await execute({ prints: GOOD }));
  expect(warnings).toHaveLength(1);
  expect(readText(/it is in (.*) instead/.exec(warnings[0])[1], 'a.out')).toBe(GOOD);
});

test('a route that no folder takes is given in the error', async () => {
  const { execute } = await setUp({ 'a.out/x': '', raw: 'a file', 'refuge/.keep': null, refuge: 'a file' });
  const { storeError, warnings } = inWords(await execute({ prints: GOOD }));
  expect(storeError).toMatch(/; the route for a.in is 1 2 3 4$/);
  expect(warnings[0]).toContain('cannot write');
});

test('a copy that cannot be made is reported, and the worse output is then not written over', async () => {
  const { best, guard, execute } = await setUp({ 'a.out': FAIR, '.replaced': 'a file' });
  await execute({ writes: POOR });
  const { notes } = await endGuard(guard);
  expect(readText(/the best route is in (.*), and/.exec(textsOf(notes).join('\n'))[1])).toBe(FAIR);
  expect(readText(best.path)).toBe(POOR);
});

test("a route that another command stores meanwhile is not the program's work", async () => {
  const { best, guard } = await setUp({});
  const findWritten = watchForWrites([best], guard.journal);
  await new BestFile(best.path, INPUT).offer([1, 2, 3, 4]);
  expect(findWritten()).toEqual([]);
});
