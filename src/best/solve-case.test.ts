import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readInputCase } from '../grade/input-case.js';
import { generate } from '../library/index.js';
import { lines, NEARLY_STRAIGHT } from '../testing/cases.js';
import { folderWith, readText, testdata } from '../testing/files.js';
import { BestFile } from './best-file.js';
import { asItStands, solveInto } from './solve-case.js';

const instance = generate({ n: 200, z0: 150, seed: 1, shape: 'planted' });

function fileHolding(contents) {
  const path = join(folderWith({ 'a.out': contents }), 'a.out');
  return new BestFile(path, readInputCase(instance, 'a.in'));
}

test('an interrupt saves the last route reported, long before the first timed save', async () => {
  const file = fileHolding(null);
  const controller = new AbortController();
  let reported;
  const onProgress = ({ route }) => {
    reported = route;
    controller.abort();
  };
  await solveInto(file, { threads: 1, signal: controller.signal, onProgress });
  expect(readText(file.path)).toBe(lines(reported));
});

test('the search starts from the route in the file', async () => {
  const [input, known] = ['input_02.txt', 'output_02.txt'].map((name) => readText(testdata('contest', name)));
  const file = new BestFile(join(folderWith({ 'a.out': known }), 'a.out'), readInputCase(input, 'a.in'));
  const reported = [];
  await solveInto(file, { time: 0, threads: 1, onProgress: ({ route }) => reported.push(lines(route)) });
  expect(reported[0]).toBe(known);
});

test('a route a hair under the bound is not called optimal', async () => {
  const path = join(folderWith({ 'a.out': lines([1, 2, 3, 4]) }), 'a.out');
  const file = new BestFile(path, readInputCase({ z0: 179, points: NEARLY_STRAIGHT }, 'a.in'));
  expect(asItStands(file).result).toMatchObject({ z: expect.closeTo(180, 4), upperBound: 180, optimal: false });
  expect((await solveInto(file, { time: 60 })).result.optimal).toBe(true);
});

test('after an interrupt no further search starts', async () => {
  const { result } = await solveInto(fileHolding(null), { signal: AbortSignal.abort() });
  expect(result).toMatchObject({ status: 'missing', seconds: 0 });
});

// With a day to search, each of these would time out if it went on.
const ENDLESS = { threads: 1, time: 86_400, maximize: true };
const hardInput = () => readInputCase(generate({ n: 1000, z0: 179, seed: 1, shape: 'rings' }), 'a.in');

test('an interrupt ends the search', async () => {
  const file = new BestFile(join(folderWith(), 'a.out'), hardInput());
  const controller = new AbortController();
  const { result } = await solveInto(file, {
    ...ENDLESS,
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  expect(result).toMatchObject({ status: 'partial', optimal: false });
});

test('a route that cannot be saved ends the search, with the reason', () => {
  const file = new BestFile(folderWith(), hardInput());
  return expect(solveInto(file, ENDLESS)).rejects.toThrow('not a file');
});
