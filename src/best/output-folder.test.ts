import { existsSync } from 'node:fs';
import { Writer } from '../files/writer.js';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lineInput, lines } from '../testing/cases.js';
import { folderWith, readText, seenFrom, within, zipOf } from '../testing/files.js';
import { openInputs } from '../files/open-files.js';
import { bestFilesFor } from './output-folder.js';
import { warningsAmong } from '../testing/reports.js';

const INPUTS = { 'in/input_01.txt': lineInput(3, 90), 'in/input_02.txt': lineInput(4, 90) };
const POOR = [1, 3, 2];
const GOOD = [1, 2, 3];

async function openWith(outputs) {
  const folder = folderWith({ ...INPUTS, ...within('out/', outputs) });
  const { files, notes } = await bestFilesFor(
    openInputs(join(folder, 'in'), new Writer()),
    join(folder, 'out'),
    new Writer(),
  );
  const shortened = (text) => seenFrom(folder, text);
  return { folder, file: files[0], path: shortened(files[0].path), warnings: warningsAmong(notes).map(shortened) };
}

const hasBetter = (name) => expect.stringContaining(`out/${name} has better routes for input_01.txt`);

test.each([
  [{}, 'out/output_01.txt', []],
  [{ 'out1.txt': lines(POOR) }, 'out/out1.txt', []],
  [{ 'task1/out1.txt': lines(GOOD) }, 'out/output_01.txt', [hasBetter('task1')]],
  [{ 'Output_01.TXT': '' }, 'out/Output_01.TXT', []],
  [{ 'out1.txt': lines(POOR), 'out1_v2.txt': '1 2 3' }, 'out/output_01.txt', []],
  [{ 'output_01.txt': lines(POOR), 'out1_v2.txt': lines(GOOD) }, 'out/output_01.txt', [hasBetter('out1_v2.txt')]],
  [{ 'reference/out1.txt': lines(GOOD) }, 'out/output_01.txt', []],
  [{ 'out2.txt': lines(GOOD) }, 'out/output_01.txt', []],
  [{ 'out1.txt': lines([0, 1, 2]) }, 'out/output_01.txt', []],
  [{ 'output_01_134.txt': lines(POOR) }, 'out/output_01.txt', []],
  [{ 'a.zip': zipOf({ 'output_01.txt': lines(GOOD) }) }, 'out/output_01.txt', [hasBetter('a.zip')]],
])('layout %#', async (outputs, path, warnings) => expect(await openWith(outputs)).toMatchObject({ path, warnings }));

test('a file that is left alone is the one to beat, until the usual name exists', async () => {
  const { folder, file } = await openWith({ 'output_01_0.txt': lines(POOR) });
  expect(await file.offer(POOR), 'an equal route is stored').toBe(false);
  expect(existsSync(file.path), 'the usual name exists').toBe(false);
  expect(await file.offer(GOOD), 'a better route is stored').toBe(true);
  expect(file.best().route).toEqual(GOOD);
  expect(readText(folder, 'out', 'output_01_0.txt')).toBe(lines(POOR));
});

test('the best file at the top is the one to beat, whatever its name', async () => {
  const { file } = await openWith({ 'out1.txt': lines(POOR), 'monday_v2.txt': lines(GOOD) });
  expect(await file.offer(POOR)).toBe(false);
  expect(file.best().route).toEqual(GOOD);
});
