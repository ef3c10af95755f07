// The rules of docs/formats.md, "Which file is graded", on seeded layouts.
import { Writer } from '../writer.js';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grade } from '../../library/index.js';
import { lines, TABLE, upTo } from '../../testing/cases.js';
import { folderWith, within, zipOf } from '../../testing/files.js';
import { gradeAt } from '../../testing/grading.js';
import { CIRCLE_INPUTS, circleInput, circleOutput, circleRoute, layouts } from '../../testing/layouts.js';
import { gradeInMemory } from '../../testing/sources.js';
import { sampled } from '../../testing/tier.js';
import { bestFilesFor } from '../../best/output-folder.js';
import { openInputs } from '../open-files.js';
import { pack } from '../../commands/pack/pack.js';

const RUNS = sampled(Number(process.env.LAYOUTS ?? 40));
const filesOf = ({ inputs, outputs }) => ({ ...within('in/', inputs), ...within('out/', outputs) });
const verdicts = ({ cases }) => cases.slice(0, 6).map(({ status, z }) => [status, z]);
const alone = ({ id, text }) => grade(circleInput(id), text);

test('a usual name gets the verdict that it gets alone, a folder that of its zip, and a better route is named', () => {
  fc.assert(
    fc.property(layouts, (layout) => {
      const { outputs, placed } = layout;
      const folder = folderWith({ ...filesOf(layout), 'a.zip': zipOf(outputs) });
      const set = gradeAt(folder, 'in', 'out');
      for (const output of placed.filter(({ isUsual, path }) => isUsual && !path.includes('/'))) {
        const { status, z } = alone(output);
        expect(verdicts(set)[output.id - 1]).toEqual([status, z]);
      }

      const zipped = gradeAt(folder, 'in', 'a.zip');
      expect(JSON.stringify(zipped.cases).replaceAll('a.zip', 'out')).toBe(JSON.stringify(set.cases));

      const said = set.warnings.join('\n');
      for (const { id } of placed.filter(
        (one) => one.isUsual && alone(one).fraction > set.cases[one.id - 1].fraction,
      )) {
        const better = placed.filter(({ text }) => alone({ id, text }).fraction > set.cases[id - 1].fraction);
        expect(better.filter(({ path }) => said.includes(`out/${path.split('/')[0]}`))).not.toEqual([]);
      }
    }),
    RUNS,
  );
});

test('after a writer, grade gives each case that it has a route for as the writer printed it', async () => {
  const offers = fc.array(fc.tuple(fc.constantFrom(...upTo(6)), fc.constantFrom('full', 'fair', 'poor')), {
    minLength: 1,
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(layouts, offers, async (layout, routes) => {
      const folder = folderWith(filesOf(layout));
      const { files } = await bestFilesFor(
        openInputs(join(folder, 'in'), new Writer()),
        join(folder, 'out'),
        new Writer(),
      );
      const before = files.map((file) => file.grade().result.z);
      for (const [id, quality] of routes) await files[id - 1].offer(circleRoute(id, quality));
      const after = gradeAt(folder, 'in', 'out');
      files.forEach((file, row) => {
        const { z } = file.grade().result;
        expect(z ?? -1).toBeGreaterThanOrEqual(before[row] ?? -1);
        // Without a usual name at the top, grade may find a better route below.
        if (z !== null && layout.placed.every(({ path }) => !path.includes('/'))) expect(after.cases[row].z).toBe(z);
        expect(after.cases[row].z ?? -1).toBeGreaterThanOrEqual(z ?? -1);
      });
    }),
    RUNS,
  );
});

test("grade on pack's zip gives what pack printed, also over an earlier zip", async () => {
  await fc.assert(
    fc.asyncProperty(layouts, fc.option(layouts), async (layout, earlier) => {
      const folder = folderWith({ ...filesOf(layout), 's.zip': earlier && zipOf(earlier.outputs) });
      const [inputs, out, zip] = ['in', 'out', 's.zip'].map((name) => join(folder, name));
      const { set, written } = await pack(
        openInputs(inputs, new Writer()),
        [out],
        zip,
        { mode: 'default', isForced: true },
        new Writer(),
      );
      expect(set.total.exact).toBeGreaterThanOrEqual(gradeAt(folder, 'in', 'out').total.exact);
      const isMisread = set.notes.some(({ kind, files }) => kind === 'misread' && files.length > 0);
      if (written > 0 && !isMisread) expect(gradeAt(folder, 'in', 's.zip').total).toEqual(set.total);
    }),
    RUNS,
  );
});

const FOLDERS = ['', '', 'task#/', 'best/', 'old/march/', 'sent.zip/', 'sent.zip/answers/'];
const NAMES = ['output_0#.txt', 'out#.txt', 'out#.txt.bak', '0#.ans', 'sol#_try5.txt', 'output_0#_v2.txt', 'monday'];
const TEXTS = {
  full: (id) => circleOutput(id),
  fair: (id) => circleOutput(id, 'fair'),
  poor: (id) => circleOutput(id, 'poor'),
  chance: (id) => lines(upTo(TABLE[id - 1][0])),
  next: (id) => circleOutput((id % 6) + 1),
  broken: (id) => lines(circleRoute(id, 'full').with(0, 0)),
  empty: () => '',
};

/** No usual name at the top, and no folder `reference`. */
const undecidedFolders = fc.uniqueArray(
  fc
    .record({
      id: fc.constantFrom(...upTo(6)),
      folder: fc.constantFrom(...FOLDERS),
      name: fc.constantFrom(...NAMES),
      kind: fc.constantFrom(...Object.keys(TEXTS)),
    })
    .filter(({ folder, name }) => folder !== '' || name !== NAMES[0])
    .map((file) => ({ ...file, path: (file.folder + file.name).replaceAll('#', file.id) })),
  { selector: ({ path }) => path, minLength: 1, maxLength: 12, size: 'max' },
);

function treeOf(files) {
  const texts = (some) => Object.fromEntries(some.map(({ path, kind, id }) => [path, TEXTS[kind](id)]));
  const zipped = files.filter(({ path }) => path.startsWith('sent.zip/'));
  const inZip = zipped.map((file) => ({ ...file, path: file.path.slice('sent.zip/'.length) }));
  return { ...texts(files.filter((file) => !zipped.includes(file))), 'sent.zip': zipOf(texts(inZip)) };
}

const anglesIn = (files) => gradeInMemory(treeOf(files), { inputs: CIRCLE_INPUTS }).cases.map(({ z }) => z ?? -1);
const isSwapped = ({ kind, name }) => kind === 'next' && name === NAMES[0];

test('adding a file never lowers a case', () => {
  fc.assert(
    fc.property(undecidedFolders, (files) => {
      const before = anglesIn(files.slice(1));
      anglesIn(files).forEach((z, row) => expect(z, `subtask ${row + 1}`).toBeGreaterThanOrEqual(before[row]));
    }),
    { numRuns: 3 * RUNS.numRuns },
  );
});

test('each case is at least as good as every route that was made for it, whatever its name and place', () => {
  fc.assert(
    fc.property(undecidedFolders, (files) => {
      const angles = anglesIn(files);
      for (const { id, kind, path } of files.filter((file) => ['full', 'fair', 'poor'].includes(file.kind))) {
        expect(angles[id - 1], path).toBeGreaterThanOrEqual(alone({ id, text: TEXTS[kind](id) }).z);
      }
    }),
    RUNS,
  );
});

test('a folder grades as its packed zip does, unless pack has moved a swapped file', async () => {
  await fc.assert(
    fc.asyncProperty(undecidedFolders, async (drawn) => {
      const files = drawn.filter((file) => !isSwapped(file));
      const folder = folderWith({ ...within('in/', CIRCLE_INPUTS), ...within('out/', treeOf(files)) });
      const [inputs, out, zip] = ['in', 'out', 's.zip'].map((name) => join(folder, name));
      const { written } = await pack(
        openInputs(inputs, new Writer()),
        [out],
        zip,
        { mode: 'default', isForced: false },
        new Writer(),
      );
      const packed = written > 0 ? gradeAt(folder, 'in', 's.zip').cases.map(({ z }) => z) : Array(6).fill(null);
      expect(packed).toEqual(gradeAt(folder, 'in', 'out').cases.map(({ z }) => z));
    }),
    RUNS,
  );
});
