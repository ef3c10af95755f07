import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
  writeSync,
  linkSync,
} from 'node:fs';
import { Writer } from '../files/writer.js';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { readInputCase } from '../grade/input-case.js';
import { lines } from '../testing/cases.js';
import { folderWith, readText, seenFrom } from '../testing/files.js';
import { bestFilesFor } from './output-folder.js';
import { Journal } from './journal.js';
import { BestFile } from './best-file.js';
import { openInputs } from '../files/open-files.js';
import { textsOf } from '../report/notes.js';

const INPUT = '4 10\n0 0\n10 0\n20 0\n20 10\n';
// Z is 0°, 45° and 90°: the last two both pass Z0.
const [POOR, FAIR, GOOD] = [
  [1, 3, 2, 4],
  [1, 2, 4, 3],
  [1, 2, 3, 4],
];

function setUp(contents = null) {
  const folder = folderWith({ 'a.out': contents });
  const open = () => new BestFile(join(folder, 'a.out'), readInputCase(INPUT, 'a.in'));
  const read = (...path) => readFileSync(join(folder, ...path), 'utf8');
  const said = (...files) => textsOf(files.flatMap(({ notes }) => notes)).map((line) => seenFrom(folder, line));
  return { folder, open, read, said };
}

function journalWith(folder, route) {
  const journal = Journal.begin(folder, [{ file: 'a.out', input: 'a.in', isRun: true }]);
  onTestFinished(() => journal.end([]));
  writeFileSync(journal.copyPathOf('a.out'), lines(route));
  return journal;
}

test('stores only improvements, even past Z0, and leaves nothing else behind', async () => {
  const { folder, open, read } = setUp();
  const file = open();
  expect(await file.offer(POOR), 'the first route').toBe(true);
  expect(await file.offer(FAIR), 'a better one').toBe(true);
  expect(await file.offer(POOR), 'a worse one').toBe(false);
  expect(await file.offer(GOOD), 'a better one past Z0').toBe(true);
  expect(await file.offer(GOOD.toReversed()), 'an equal one').toBe(false);
  expect(read('a.out')).toBe(lines(GOOD));
  expect(readdirSync(folder)).toEqual(['a.out']);
});

test('keeps every file that it found and replaced', async () => {
  const { folder, open, read } = setUp('the route of another input');
  const file = open();
  await file.offer(POOR);
  writeFileSync(join(folder, 'a.out'), 'written meanwhile');
  await file.offer(FAIR);
  await open().offer(GOOD);
  expect([1, 2, 3].map((version) => read('.replaced', `a.${version}.out`))).toEqual([
    'the route of another input',
    'written meanwhile',
    lines(FAIR),
  ]);
});

test('waits for the lock of another writer, and then compares with what that wrote', async () => {
  const { folder, open, read } = setUp();
  const { lock } = await import('proper-lockfile');
  const release = await lock(join(folder, 'a.out'), { realpath: false, lockfilePath: join(folder, '.a.out.lock') });
  const offer = open().offer(FAIR);
  await sleep(100);
  writeFileSync(join(folder, 'a.out'), lines(GOOD));
  await release();
  expect(await offer, 'whether the worse route was stored').toBe(false);
  expect(read('a.out')).toBe(lines(GOOD));
});

test('refuses a path that is not a file', () => {
  return expect(new BestFile(folderWith(), readInputCase(INPUT, 'a.in')).offer(GOOD)).rejects.toThrow('not a file');
});

test('in a folder, improves the file that grade pairs, but never another input', async () => {
  const inputs = { 'in/a.in': INPUT, 'in/b.txt': INPUT, 'in/c.txt': INPUT };
  const folder = folderWith({
    ...inputs,
    'out/A.OUT': '',
    'out/b.txt': lines(POOR),
    'out/c.txt': '3 90\n0 0\n1 1\n2 2\n',
  });
  const { files } = await bestFilesFor(openInputs(join(folder, 'in'), new Writer()), join(folder, 'out'), new Writer());
  expect(files.map(({ path }) => basename(path))).toEqual(['A.OUT', 'b.txt', 'c.out']);
});

test.each([GOOD.join(' '), `\ufeff${lines(GOOD)}`])(
  'a better route in an odd form is rewritten, not beaten (%#)',
  async (odd) => {
    const { open, read } = setUp(odd);
    expect(await open().offer(FAIR)).toBe(false);
    expect([read('a.out'), read('.replaced', 'a.1.out')]).toEqual([lines(GOOD), odd]);
  },
);

test('a route under another style of name is improved where it is', async () => {
  const folder = folderWith({ 'in/input_01.txt': INPUT, 'out/01.out': lines(FAIR) });
  const [file] = (await bestFilesFor(openInputs(join(folder, 'in'), new Writer()), join(folder, 'out'), new Writer()))
    .files;
  expect(await file.offer(POOR), 'whether the worse route was stored').toBe(false);
  expect(await file.offer(GOOD), 'whether the better route was stored').toBe(true);
  expect(readdirSync(join(folder, 'out'))).toEqual(['.replaced', '01.out']);
  expect(readText(folder, 'out', '01.out')).toBe(lines(GOOD));
});

test.skipIf(process.platform === 'win32')('an output that is a link to an input is refused', () => {
  const folder = folderWith({ 'a.in': INPUT });
  symlinkSync('a.in', join(folder, 'a.out'));
  const writer = new Writer();
  return expect(bestFilesFor(openInputs(folder, writer), folder, writer)).rejects.toThrow(
    'one of the files to be read',
  );
});

test.each([
  [null, GOOD, []],
  [lines(GOOD), FAIR, []],
  [lines(FAIR), GOOD, [/better route in a.out.* .replaced.a.1.out$/]],
  ['notes', GOOD, [/^a.out held no route.* .replaced.a.1.out$/]],
  [GOOD.join(' '), FAIR, [/a.out in canonical form.* .replaced.a.1.out$/]],
])('over %j, an offer of %j is told as %j', async (held, route, told) => {
  const { open, said } = setUp(held);
  const file = open();
  await file.offer(route);
  expect(said(file)).toEqual(told.map((pattern) => expect.stringMatching(pattern)));
});

test('several beaten routes are told in one line', async () => {
  const { open, said } = setUp(lines(POOR));
  const files = [open(), open()];
  await files[0].offer(FAIR);
  await files[1].offer(GOOD);
  expect(said(...files)).toEqual([expect.stringContaining('.replaced/a.1.out and .replaced/a.2.out')]);
});

test('a file over the size limit is copied whole before it is replaced', async () => {
  const huge = lines(FAIR).padEnd(2 ** 20 + 1);
  const { open, read } = setUp(huge);
  const file = open();
  await file.offer(POOR);
  expect(read('a.out')).toBe(lines(POOR));
  expect(read('.replaced', 'a.1.out') === huge, 'the copy is whole').toBe(true);
  expect(file.notes).toMatchObject([{ kind: 'replaced' }]);
});

test('only a route in a form that a judge may refuse is made canonical', async () => {
  for (const [held, kept] of [
    [GOOD.join(' '), lines(GOOD)],
    [`\ufeff${lines(GOOD)}`, lines(GOOD)],
    [GOOD.join('\r\n'), GOOD.join('\r\n')],
  ]) {
    const { open, read } = setUp(held);
    const file = open();
    expect(file.best().route).toEqual(GOOD);
    await file.offer(null);
    expect(read('a.out')).toBe(kept);
  }
});

test.each([
  ['w', ['a.out']],
  ['r+', ['.replaced', 'a.out']],
])('a program that holds the file open in the mode %s still writes into it', async (mode, names) => {
  const { folder, open, read } = setUp(lines(POOR));
  const descriptor = openSync(join(folder, 'a.out'), mode);
  await open().offer(FAIR);
  writeSync(descriptor, lines(GOOD));
  closeSync(descriptor);
  expect(read('a.out')).toBe(lines(GOOD));
  expect(readdirSync(folder)).toEqual(names);
});

test.each([
  [lines(POOR), FAIR, [/^restored .* a.out.* .replaced.a.1.out$/]],
  ['', FAIR, [/^restored .* a.out$/]],
  [lines(GOOD), GOOD, []],
])('restoring a fair route over %j leaves %j', async (held, left, told) => {
  const { open, read, said, folder } = setUp(held);
  const file = open();
  journalWith(folder, FAIR);
  await file.settle({ replaces: 'anything' });
  expect(read('a.out')).toBe(lines(left));
  expect(said(file)).toEqual(told.map((pattern) => expect.stringMatching(pattern)));
});

test('restoring leaves a better route alone, even one in an odd form', async () => {
  const { open, read, folder } = setUp(GOOD.join(' '));
  journalWith(folder, FAIR);
  await open().settle({ replaces: 'anything' });
  expect(read('a.out')).toBe(GOOD.join(' '));
});

test("a route that is stored goes into each run's journal too", async () => {
  const { open, folder } = setUp(lines(POOR));
  const journals = [journalWith(folder, POOR), journalWith(folder, POOR)];
  await open().offer(GOOD);
  expect(journals.map((journal) => readText(journal.copyPathOf('a.out')))).toEqual([lines(GOOD), lines(GOOD)]);
});

test('a backup that is a hard link keeps its route', async () => {
  const { folder, open, read } = setUp(lines(POOR));
  linkSync(join(folder, 'a.out'), join(folder, 'backup'));
  await open().offer(GOOD);
  expect([read('a.out'), read('backup')]).toEqual([lines(GOOD), lines(POOR)]);
});
