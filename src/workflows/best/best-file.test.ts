import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readInputCase } from '../../grade/input-case.js';
import { lines } from '../../testing/cases.js';
import { folderWith, readText, seenFrom } from '../../testing/files.js';
import { bestFilesFor } from './output-folder.js';
import { BestFile, describeReplaced } from './best-file.js';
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
  const read = (...path) => readFileSync(join(folder, ...path), 'utf8');
  const write = (text) => writeFileSync(join(folder, 'a.out'), text);
  const said = (...files) => describeReplaced(files).map((line) => seenFrom(folder, line));
  return { folder, open, read, write, said };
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

test.each([
  [null, GOOD, []],
  [lines(GOOD), FAIR, []],
  [lines(FAIR), GOOD, ['The earlier route is kept as .replaced/a.1.out']],
  ['notes', GOOD, ['a.out held no route for a.in; it is kept as .replaced/a.1.out']],
  [GOOD.join(' '), FAIR, ['Rewrote a.out in canonical form; the earlier file is kept as .replaced/a.1.out']],
])('over %j, an offer of %j is told as %j', async (held, route, told) => {
  const { open, said } = setUp(held);
  const file = open();
  await file.offer(route);
  expect(said(file)).toEqual(told);
});

test('an offer of no route changes no file that holds none', async () => {
  const { open, read } = setUp('notes');
  const file = open();
  expect([await file.offer(null), file.route(), read('a.out')]).toEqual([false, null, 'notes']);
});

test('several beaten routes are told in one line', async () => {
  const { open, said } = setUp(lines(POOR));
  const files = [open(), open()];
  await files[0].offer(FAIR);
  await files[1].offer(GOOD);
  expect(said(...files)).toEqual(['The 2 earlier routes are kept in .replaced']);
});

test('a file over the size limit is copied whole before it is replaced', async () => {
  const huge = lines(FAIR).padEnd(2 ** 20 + 1);
  const { open, read } = setUp(huge);
  const file = open();
  file.remember();
  await file.offer(POOR);
  await file.undoHarm();
  expect([read('a.out'), read('.replaced', 'a.1.out') === huge, file.beaten]).toEqual([lines(POOR), true, []]);
});

test('only a route in a form that a judge may refuse is made canonical', async () => {
  for (const [held, kept] of [
    [GOOD.join(' '), lines(GOOD)],
    [`\ufeff${lines(GOOD)}`, lines(GOOD)],
    [GOOD.join('\r\n'), GOOD.join('\r\n')],
  ]) {
    const { open, read } = setUp(held);
    const file = open();
    expect(file.route()).toEqual(GOOD);
    await file.makeCanonical();
    expect(read('a.out')).toBe(kept);
  }
});

describe('a file that another program writes', () => {
  function guarded(contents) {
    const tools = setUp(contents);
    const file = tools.open();
    file.remember();
    return { ...tools, file, copies: () => readdirSync(join(tools.folder, '.replaced')) };
  }

  test('gets back a route that was made worse', async () => {
    const { file, write, read, said, copies } = guarded(lines(FAIR));
    write(lines(POOR));
    await file.undoHarm();
    expect([read('a.out'), read('.replaced', 'a.1.out'), copies()]).toEqual([lines(FAIR), lines(POOR), ['a.1.out']]);
    expect(said(file)).toEqual([
      'Restored a.out, which another program had made worse; what that wrote is kept as .replaced/a.1.out',
    ]);
  });

  test('keeps a better route, and guards that from then on; the first file gets one copy', async () => {
    const { file, write, read, said } = guarded(lines(POOR));
    write(GOOD.join(' '));
    await file.undoHarm();
    await file.undoHarm();
    expect([read('a.out'), read('.replaced', 'a.1.out')]).toEqual([GOOD.join(' '), lines(POOR)]);
    expect(said(file)).toEqual(['The earlier route is kept as .replaced/a.1.out']);
    write(lines(FAIR));
    await file.undoHarm();
    expect(read('a.out')).toBe(lines(GOOD));
  });

  test('gets back a route in any form, and its first bytes get a copy', async () => {
    const { file, write, read } = guarded(GOOD.join(' '));
    write('');
    await file.undoHarm();
    expect([read('a.out'), read('.replaced', 'a.2.out')]).toEqual([lines(GOOD), GOOD.join(' ')]);
  });

  test('that held no route gets a copy when it is removed', async () => {
    const { folder, file, read } = guarded('notes');
    rmSync(join(folder, 'a.out'));
    await file.undoHarm();
    expect(read('.replaced', 'a.1.out')).toBe('notes');
  });

  test('of the largest size that is read is kept whole, and a larger one never in part', async () => {
    const largest = guarded(lines(POOR).padEnd(2 ** 20));
    const larger = guarded(lines(POOR).padEnd(2 ** 20 + 2));
    for (const { file, write } of [largest, larger]) {
      write(lines(GOOD));
      await file.undoHarm();
    }
    expect([largest.read('.replaced', 'a.1.out').length, larger.file.beaten]).toEqual([2 ** 20, []]);
  });

  test('can be improved after it has grown past the size limit', async () => {
    const { file, write, read } = guarded(lines(POOR));
    write(''.padEnd(2 ** 20 + 1));
    expect([await file.offer(GOOD), read('a.out')]).toEqual([true, lines(GOOD)]);
  });

  test('is copied only once if an offer replaces it', async () => {
    const { file, copies } = guarded(lines(POOR));
    await file.offer(GOOD);
    await file.undoHarm();
    expect(copies()).toEqual(['a.1.out']);
  });

  test('counts as improved by the route that the program has put there itself', async () => {
    const { file, write } = guarded(lines(POOR));
    write(lines(GOOD));
    expect([await file.offer(GOOD), await file.offer(GOOD)]).toEqual([true, false]);
  });

  test('is not improved by an offer that something else has beaten meanwhile', async () => {
    const { file, write } = guarded(lines(POOR));
    write(lines(GOOD));
    expect(await file.offer(FAIR)).toBe(false);
  });
});
