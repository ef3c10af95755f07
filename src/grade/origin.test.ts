import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { parseInput } from '../format/input.js';
import { formatOutput, grade, parseOutput } from '../library/index.js';
import { lineInput, TABLE, upTo } from '../testing/cases.js';
import { runAerobatics } from '../testing/commands.js';
import { folderWith, readText, ROOT, testdata, zipOf } from '../testing/files.js';
import { KNOWN_HASHES, originOf } from './origin.js';

const standIn = (id) => readText(testdata('contest', `input_0${id}.txt`));

test('an input is known by the hash of its canonical text, however it was saved, and not once a point has moved', () => {
  const text = lineInput(15, 100);
  const known = { official: [createHash('sha256').update(text).digest('hex')], 'stand-in': [] };
  const saved = [text, `\ufeff${text.replaceAll('\n', ' \r\n')}`, text.replace('15 0', '16 0')];
  expect(saved.map((data) => originOf(parseInput(data).value, known))).toEqual(['official', 'official', null]);
});

test('the official hashes are those that the docs give', () => {
  const documented = readText(ROOT, 'docs', 'test-data.md').match(/^[0-9a-f]{64}(?= +input_0\d.txt)/gm);
  expect(KNOWN_HASHES.official).toEqual(documented);
});

test('the six stand-ins are known, as text and as parsed data', () => {
  for (const text of upTo(6).map(standIn))
    expect([text, parseInput(text).value].map((input) => grade(input, '').origin)).toEqual(['stand-in', 'stand-in']);
});

test('the JSON and the report know a stand-in under another name in a zip, and say nothing of other inputs', async () => {
  const cwd = folderWith({
    'in.zip': zipOf({ 'a.in': standIn(2).replaceAll('\n', '\r\n'), 'b.in': lineInput(15, 100) }),
    'b.in': lineInput(15, 100),
    'out/b.out': '',
  });
  const call = async (words) => (await runAerobatics(words.split(' '), { cwd })).stdout;
  expect(JSON.parse(await call('grade in.zip out --json')).cases.map(({ origin }) => origin)).toEqual([
    null,
    'stand-in',
  ]);
  for (const words of ['grade in.zip out', 'standings in.zip .', 'run in.zip -o best node --version'])
    expect(await call(words), words).toContain('a.in is one of our stand-ins');
  expect(await call('grade in.zip/a.in out/b.out')).toMatch(/Input +one of our stand-ins/);
  expect((await call('grade b.in out/b.out')) + (await call('grade . out'))).not.toMatch(/official|stand-in/);
});

test('our routes for the official inputs are canonical, and each has the length of its subtask', () => {
  TABLE.forEach(([n], at) => {
    const text = readText(testdata('official-routes', `output_0${at + 1}.txt`));
    expect(formatOutput(parseOutput(text, n, { mode: 'strict' }).value)).toBe(text);
  });
});
