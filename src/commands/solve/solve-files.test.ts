// With a made-up solver, which offers the sample's output.
import { Writer } from '../../files/writer.js';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines, SAMPLE_INPUT, upTo } from '../../testing/cases.js';
import { folderWith } from '../../testing/files.js';
import { asItStands } from '../../best/solve-case.js';
import { solveOne, solveSet } from './solve-files.js';

const OPTIONS = { threads: 1, maximize: true };

test.each([
  [
    'one input',
    (folder, events) => solveOne(join(folder, 'a.in'), join(folder, 'a.out'), OPTIONS, events, new Writer()),
  ],
  ['a set', (folder, events) => solveSet(folder, folder, undefined, OPTIONS, events, new Writer())],
])('for %s, a route that is full already is still improved, and its copy is reported', async (_, solveIn) => {
  const folder = folderWith({ 'a.in': SAMPLE_INPUT.replace('90', '1'), 'a.out': lines(upTo(7)) });
  const told = [];
  const solveInput = async (input, file) => {
    await file.offer([5, 3, 1, 7, 6, 4, 2]);
    return asItStands(file);
  };
  await solveIn(folder, { onReady: () => solveInput, onNotes: (notes) => told.push(...notes) });
  expect(told).toMatchObject([{ kind: 'beaten', copies: [join(folder, '.replaced', 'a.1.out')] }]);
});
