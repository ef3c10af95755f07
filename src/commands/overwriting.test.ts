// What every command's -o does with a file that is in the way, and what `-o -` and `-o .` mean.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { inputsIn, outputsIn, SAMPLE_INPUT } from '../testing/cases.js';
import { runAerobatics } from '../testing/commands.js';
import { folderWith, readText } from '../testing/files.js';

const DATA = { ...inputsIn('in/'), ...outputsIn('class/ann/'), 'a.in': SAMPLE_INPUT };
const call = (words, cwd, options) => runAerobatics(words.split(' '), { cwd, ...options });

test.each([
  ['starter -o .', ['aerobatics.h', 'solution.cpp', 'solution.py']],
  ['stand-ins -o .', ['STAND-INS.md', 'input_01.txt', 'input_06.txt', 'output_03.txt']],
  ['gen --contest --seed 1 -o .', ['input_02.txt', 'input_05.txt']],
  ['gen --subtask 1 --seed 1 -o b.txt', ['b.txt']],
  ['checker cms -o check.js', ['check.js']],
  ['export cms in --answers class/ann -o .', ['problem.xml', 'files/check.cpp']],
])('%s names all that is in the way, and with --force copies it first', async (words, names) => {
  const cwd = folderWith({ ...DATA, ...Object.fromEntries(names.map((name) => [name, `my ${name}`])) });
  const refused = await call(words, cwd);
  expect(refused.status).toBe(2);
  for (const name of names) expect(refused.stderr).toContain(join(name));

  const forced = await call(`${words} --force`, cwd);
  expect(forced).toMatchObject({ status: 0, stderr: expect.stringMatching(/kept (as|in) .replaced/) });
  expect(forced.stderr).not.toMatch(/ to \./);
  for (const name of names) {
    expect(readText(cwd, '.replaced', name.replace('.', '.1.'))).toBe(`my ${name}`);
    expect(readText(cwd, name)).not.toBe(`my ${name}`);
  }
  expect((await call(`${words} --force`, cwd)).stderr).not.toContain('.replaced');
});

test.each([
  ['standings in class -o marks.csv', 'name,mark\nann,7\n'],
  ['grade in class/ann -o marks.csv', 'name,mark\nann,7\n'],
  ['grade in class/ann -o package.json', '{\n  "name": "mine"\n}\n'],
  ['standings in class -o notes.json', 'null'],
  ['view in class/ann -o index.html', '<!doctype html>\n<title>Mine</title>'],
  ['view in/input_01.txt class/ann -o logo.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="9"/>'],
])("%s keeps a copy of the user's file, and none of its own earlier report", async (words, contents) => {
  const name = words.split(' ').at(-1);
  const cwd = folderWith({ ...DATA, [name]: contents });
  const copy = name.replace('.', '.1.');
  expect(await call(words, cwd)).toMatchObject({ status: 0, stderr: expect.stringContaining(join('.replaced', copy)) });
  const first = readText(cwd, name);
  writeFileSync(join(cwd, 'class/ann/output_01.txt'), '');
  await call(words, cwd);
  expect(readText(cwd, name)).not.toBe(first);
  expect([readdirSync(join(cwd, '.replaced')), readText(cwd, '.replaced', copy)]).toEqual([[copy], contents]);
});

test.each([
  ['csv', 'of another kind', 'grade in class/ann', (text) => text],
  ['json', 'of another kind', 'grade in class/ann', (text) => text],
  ['csv', 'with a column added', 'standings in class', (text) => text.replaceAll('\r\n', ',"late"\r\n')],
  ['csv', 'with a note added', 'standings in class', (text) => `${text}ann was ill\r\n`],
])('a %s report %s gets a copy', async (ending, _, words, edit) => {
  const cwd = folderWith(DATA);
  await call(`${words} -o a.${ending}`, cwd);
  writeFileSync(join(cwd, `a.${ending}`), edit(readText(cwd, `a.${ending}`)));
  expect((await call(`standings in class -o a.${ending}`, cwd)).stderr).toContain('is kept as');
});

test.each([
  ['gen --subtask 1 --seed 1', /^15 100\n/],
  ['solve a.in', /^(\d\n){7}$/],
  ['checker cms --cpp', /int main/],
  ['view a.in', /^<!doctype html>/],
  ['grade in class/ann --csv', /^\ufeff"name"/],
  ['standings in class --json', /^{\n {2}"standings"/],
])('%s -o - writes to standard output', async (words, printed) => {
  const cwd = folderWith(DATA);
  expect(await call(`${words} -o -`, cwd)).toMatchObject({ status: 0, stdout: expect.stringMatching(printed) });
  expect(existsSync(join(cwd, '-'))).toBe(false);
});

test('pack -o - writes nothing but the zip there', async () => {
  const { stdout, stderr } = await call('pack in class -o -', folderWith(DATA), { encoding: 'buffer' });
  expect(Object.keys(unzipSync(stdout))).toEqual(Object.keys(outputsIn('')));
  expect([stdout.subarray(0, 2).toString(), stderr.toString()]).toEqual(['PK', expect.stringContaining('Total: 100')]);
});

test.each([
  'starter -o -',
  'stand-ins -o -',
  'gen --contest -o -',
  'solve in -o -',
  'run in -o - node',
  'export cms in -o -',
  'pack in class --json -o -',
])('%s is refused', async (words) => {
  const cwd = folderWith(DATA);
  expect(await call(words, cwd)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error: .*-o/),
  });
  expect(existsSync(join(cwd, '-'))).toBe(false);
});

test('the copies from a Kattis package lie beside it, since its own check refuses a folder that it does not know', async () => {
  const cwd = folderWith({ ...DATA, 'task/problem.yaml': 'mine' });
  expect((await call('export kattis in --answers class/ann -o task --force', cwd)).status).toBe(0);
  expect(readText(cwd, '.replaced/task/problem.1.yaml')).toBe('mine');
  expect(readdirSync(join(cwd, 'task'))).not.toContain('.replaced');
});

test.each([
  'solve in/input_01.txt -o in/input_02.txt',
  'checker cms --force -o in/input_02.txt',
  'solve a.in -o b.txt',
])('%s is refused, since the file is an input', async (words) => {
  const files = { ...DATA, 'b.txt': SAMPLE_INPUT };
  const cwd = folderWith(files);
  const name = words.split(' ').at(-1);
  expect(await call(words, cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining('it is an input') });
  expect(readText(cwd, name)).toBe(files[name]);
});

test('gen --answers - is refused', async () => {
  const cwd = folderWith();
  expect((await call('gen --n 5 --z0 auto --answers -', cwd)).stderr).toContain('--answers must be a folder');
  expect(readdirSync(cwd)).toEqual([]);
});
