import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { readInputCase } from '../../grade/input-case.js';
import { lines } from '../../testing/cases.js';
import { folderWith, readText } from '../../testing/files.js';
import { bestFilesFor } from './output-folder.js';
import { BestFile } from './best-file.js';
import { openInputs } from '../open-files.js';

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
  return { folder, open, read: (...path) => readFileSync(join(folder, ...path), 'utf8') };
}

test('stores only improvements, even past Z0, and leaves nothing else behind', async () => {
  const { folder, open, read } = setUp();
  const file = open();
  const stored = [];
  for (const route of [POOR, FAIR, POOR, GOOD, GOOD.toReversed()]) stored.push(await file.offer(route));
  expect(stored).toEqual([true, true, false, true, false]);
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
  await new Promise((resolve) => setTimeout(resolve, 100));
  writeFileSync(join(folder, 'a.out'), lines(GOOD));
  await release();
  expect(await offer).toBe(false);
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
  const { files } = bestFilesFor(openInputs(join(folder, 'in')), join(folder, 'out'));
  expect(files.map(({ path }) => basename(path))).toEqual(['A.OUT', 'b.txt', 'c.out']);
});

test('writers that race on one file leave the best of their routes', async () => {
  const { open, read } = setUp();
  await Promise.all([FAIR, GOOD, POOR, FAIR].map((route) => open().offer(route)));
  expect(read('a.out')).toBe(lines(GOOD));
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
  const [file] = bestFilesFor(openInputs(join(folder, 'in')), join(folder, 'out')).files;
  expect([await file.offer(POOR), await file.offer(GOOD)]).toEqual([false, true]);
  expect(readdirSync(join(folder, 'out'))).toEqual(['.replaced', '01.out']);
  expect(readText(folder, 'out', '01.out')).toBe(lines(GOOD));
});

test.skipIf(process.platform === 'win32')('an output that is a link to an input is refused', () => {
  const folder = folderWith({ 'a.in': INPUT });
  symlinkSync('a.in', join(folder, 'a.out'));
  expect(() => bestFilesFor(openInputs(folder), folder)).toThrow('one of the files to be read');
});
