// The product against a naive model of the pairing rules, on seeded folders.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lines, upTo } from '../../testing/cases.js';
import { folderWith, within, zipOf } from '../../testing/files.js';
import { circleInput, circleRoute } from '../../testing/layouts.js';
import { answersOf, isValidRoute, submissionsOf, writersFilesOf } from '../../testing/pairing-model.js';
import { bestFilesFor } from '../best/output-folder.js';
import { openInputs, openInputsAndOutputs } from '../open-files.js';
import { pack } from '../pack/pack.js';

const RUNS = Number(process.env.LAYOUTS ?? 60);
const INPUTS = Object.fromEntries(upTo(6).map((id) => [`in/input_0${id}.txt`, circleInput(id)]));
const FOLDERS = ['', 'task#', 'best', 'old', 'old/march', 'old/task#', 'sent.zip', 'sent.zip/answers'];
const PAIRING_NAMES = ['out#.txt', '0#.out', 'final_#.txt', 'output_0#_best.txt', 'input_0#.143.0707.out', '0#.ans'];
const ODD_NAMES = ['sol#_try5.txt', 'monday_@.txt', 'output_0# or output_01.txt', 'ann_output_0# (2).txt'];
const WORST_FIRST = ['junk', 'broken', 'poor', 'fair', 'full'];

const batch = fc.record({
  folder: fc.constantFrom('', ...FOLDERS),
  pattern: fc.oneof(fc.constant('output_0#.txt'), fc.constantFrom(...PAIRING_NAMES, ...ODD_NAMES)),
  ids: fc.subarray(upTo(6), { minLength: 1 }),
  kinds: fc.array(fc.constantFrom('full', ...WORST_FIRST), { minLength: 6, maxLength: 6 }),
});

function filesOf({ folder, pattern, ids, kinds }) {
  return ids.map((id) => ({
    folder: folder.replace('#', id),
    name: pattern.replace('#', id).replace('@', 'abcdef'[id - 1]),
    // In a task's folder, junk that is named like an output also makes that folder one of a family.
    kind: folder.includes('#') && kinds[id - 1] === 'junk' ? 'broken' : kinds[id - 1],
    madeFor: id,
  }));
}

/** One folder may count from 0, and then has its first case. */
const layouts = fc
  .tuple(fc.array(batch, { minLength: 1, maxLength: 4 }), fc.option(fc.subarray([2, 3, 4, 5, 6]), { freq: 2 }))
  .map(([batches, fromZero]) => {
    const shifted = (fromZero ? [1, ...fromZero] : []).map((id) => ({
      folder: 'zero',
      name: `out${id - 1}.txt`,
      kind: 'fair',
      madeFor: id,
    }));
    const files = [...batches.flatMap(filesOf), ...shifted];
    const placed = files.map((file) => ({ ...file, path: [file.folder, file.name].filter(Boolean).join('/') }));
    return [...new Map(placed.map((file) => [file.path, file])).values()];
  });

function textOf({ kind, madeFor }) {
  if (kind === 'junk') return 'step 1 of 9\n';
  return lines(kind === 'broken' ? circleRoute(madeFor, 'full').with(0, 0) : circleRoute(madeFor, kind));
}

function write(files) {
  const isZipped = ({ path }) => path.startsWith('sent.zip/');
  const texts = (some, prefix = '') =>
    Object.fromEntries(some.map((one) => [one.path.slice(prefix.length), textOf(one)]));
  const zip = zipOf(texts(files.filter(isZipped), 'sent.zip/'));
  const plain = texts(files.filter((file) => !isZipped(file)));
  const root = folderWith({ ...INPUTS, ...within('out/', { ...plain, 'sent.zip': zip }) });
  return { root, inputs: join(root, 'in'), out: join(root, 'out') };
}

const pathWithin = (folder, path) => relative(folder, path).replaceAll(sep, '/');

function contentsOf(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => pathWithin(folder, join(entry.parentPath, entry.name)));
  const visible = paths.filter((path) => !path.includes('.replaced/'));
  return Object.fromEntries(visible.map((path) => [path, readFileSync(join(folder, path), 'latin1')]));
}

test('grade takes the files that the rules give', () => {
  fc.assert(
    fc.property(layouts, (files) => {
      const folders = write(files);
      const { inputs, outputs } = openInputsAndOutputs(folders.inputs, folders.out);
      const taken = inputs.files.map((input) => outputs.chosen.get(input)?.file.path);
      expect(taken.map((path) => path && pathWithin(folders.out, path))).toEqual(
        answersOf(files).map((file) => file?.path),
      );
    }),
    { numRuns: 3 * RUNS },
  );
});

test('a writer changes the one file that the rules give, and only for a better route', async () => {
  await fc.assert(
    fc.asyncProperty(layouts, fc.constantFrom('poor', 'fair', 'full'), async (files, kind) => {
      // Equal kinds differ in their last digits, and a name may give a route to another case.
      const comparable = files.filter((file) => file.kind !== kind && !file.name.includes(' or '));
      const { inputs, out } = write(comparable);
      const expected = contentsOf(out);
      writersFilesOf(comparable).forEach(({ held, path }, index) => {
        if (WORST_FIRST.indexOf(kind) > WORST_FIRST.indexOf(held?.kind))
          expected[path] = lines(circleRoute(index + 1, kind));
      });

      const best = bestFilesFor(openInputs(inputs), out);
      for (const [index, file] of best.files.entries()) await file.offer(circleRoute(index + 1, kind));
      expect(contentsOf(out)).toEqual(expected);
      const hasOthers = submissionsOf(comparable).some(({ folder }) => folder !== '');
      expect(best.warnings.some((warning) => warning.includes('took nothing from there'))).toBe(hasOthers);
    }),
    { numRuns: RUNS },
  );
});

test('pack takes the best route for each input, whatever its name and place', async () => {
  await fc.assert(
    fc.asyncProperty(layouts, async (files) => {
      const { root, inputs, out } = write(files);
      const options = { mode: 'default', isForced: false };
      const { set } = await pack(openInputs(inputs), [out], join(root, 's.zip'), options);
      for (const { subtask, file } of set.cases) {
        const routes = files.filter((one) => one.madeFor === subtask && isValidRoute(one));
        const best = ['full', 'fair'].find((kind) => routes.some((one) => one.kind === kind));
        const taken = files.find(({ path }) => file && path === pathWithin(out, file));
        if (best) expect(taken).toMatchObject({ madeFor: subtask, kind: best });
        else expect(taken?.madeFor ?? subtask).toBe(subtask);
      }
    }),
    { numRuns: RUNS / 2 },
  );
});
