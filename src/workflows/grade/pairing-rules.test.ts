// The rules of docs/formats.md, "Which file is graded", on seeded layouts.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grade } from '../../index.js';
import { upTo } from '../../testing/cases.js';
import { folderWith, within, zipOf } from '../../testing/files.js';
import { gradeAt, gradeIn } from '../../testing/grading.js';
import { circleInput, circleRoute, layouts } from '../../testing/layouts.js';
import { bestFilesFor } from '../best/output-folder.js';
import { openInputs } from '../open-files.js';
import { pack } from '../pack/pack.js';

const RUNS = { numRuns: Number(process.env.LAYOUTS ?? 40) };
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
      expect(JSON.stringify(zipped).replaceAll('a.zip', 'out')).toBe(JSON.stringify(set));

      const said = set.warnings.join('\n');
      for (const { id } of placed.filter(
        (one) => one.isUsual && alone(one).fraction > set.cases[one.id - 1].fraction,
      )) {
        const better = placed.filter(({ text }) => alone({ id, text }).fraction > set.cases[id - 1].fraction);
        expect(better.filter(({ path }) => said.includes(`out/${path}`))).not.toEqual([]);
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
      const { files } = bestFilesFor(openInputs(join(folder, 'in')), join(folder, 'out'));
      const before = files.map((file) => file.grade().result.z);
      for (const [id, quality] of routes) await files[id - 1].offer(circleRoute(id, quality));
      const after = gradeAt(folder, 'in', 'out');
      files.forEach((file, row) => {
        const { z } = file.grade().result;
        expect(z ?? -1).toBeGreaterThanOrEqual(before[row] ?? -1);
        if (z !== null) expect(after.cases[row].z).toBe(z);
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
      const { set, written } = await pack(openInputs(inputs), [out], zip, { mode: 'default', isForced: true });
      expect(set.total.exact).toBeGreaterThanOrEqual(gradeAt(folder, 'in', 'out').total.exact);
      if (written > 0) expect(gradeAt(folder, 'in', 's.zip').total).toEqual(set.total);
    }),
    RUNS,
  );
});

const IN = Object.fromEntries(upTo(6).map((id) => [`in/input_0${id}.txt`, circleInput(id)]));
const routes = (nameOf, quality = 'full', ids = upTo(6)) =>
  Object.fromEntries(ids.map((id) => [`out/${nameOf(id)}`, `${circleRoute(id, quality).join('\n')}\n`]));
const gradeOut = (files, output = 'out') => gradeIn({ ...IN, ...files }, 'in', output);

test('contents never shift a usual name', () => {
  expect(gradeOut(routes((id) => `output_0${id - 1}.txt`, 'full', [2, 3, 4, 5, 6])).total.rounded).toBe(0);
  const files = {
    ...routes((id) => `output_0${id}.txt`, 'full', [4, 5]),
    ...routes(() => 'output_03.txt', 'full', [4]),
  };
  expect(gradeOut(files).total.exact).toBe(40);
});

test.each(['output_0#.txt.txt', 'output_0# (1).txt', 'output_0#-1.txt', 'alice_output_0#.txt', 'final_0#.txt'])(
  '%s is graded, with a warning',
  (style) => {
    expect(gradeOut(routes((id) => style.replace('#', id)))).toMatchObject({
      total: { exact: 100 },
      warnings: [expect.stringContaining('paired across naming styles')],
    });
  },
);

test('a numbering from 0 is settled once for folders that are one set', () => {
  expect(gradeOut(routes((id) => `${id}/out${id - 1}.txt`)).total.exact).toBe(100);
});

test("the folders of the tasks come before a sample's or a backup's, and after their parent's own files", () => {
  const tasks = {
    ...routes((id) => `task${id}/output_0${id}.txt`),
    ...routes(() => 'backup/output_02.txt', 'poor', [2]),
    'out/samples/output_01.txt': '1\n2\n3\n',
  };
  expect(gradeOut(tasks).total.exact).toBe(100);
  expect(gradeOut({ ...tasks, ...routes(() => 'final_02.txt', 'poor', [2]) }).cases[1].status).toBe('partial');
});

test('a cluttered folder gives a line for each kind of remark', () => {
  const clutter = ['old', 'older', 'try1', 'try2', 'build'].map((folder) => routes((id) => `${folder}/out${id}.txt`));
  const { warnings } = gradeOut({
    ...Object.assign({}, ...clutter),
    ...routes((id) => `final_${id}.txt`, 'fair'),
    ...routes((id) => `sol${id}_try5.txt`),
    ...routes((id) => `sol${id}_try6.txt`),
    'out/notes.txt': 'try annealing',
    'out/log_2.txt': 'step 1 of 9',
  });
  expect(warnings).toEqual([
    expect.stringMatching(/graded its top level, and not build, old, .*To grade another: grade in out.build$/),
    expect.stringMatching(/^paired .*use names such as output_01.txt$/),
    expect.stringMatching(/^sol1_try5.txt, .* 7 more in out pair with no input; .*aerobatics pack in out -o best.zip$/),
    expect.stringMatching(/^passed over out.build.out1.txt, .*aerobatics pack in out -o best.zip$/),
  ]);
});

test('one output file is graded for its own case', () => {
  expect(
    gradeOut(
      routes((id) => `output_0${id}.txt`),
      'out/output_02.txt',
    ),
  ).toMatchObject({
    cases: [{ subtask: 2, status: 'full' }],
    total: null,
    warnings: [],
  });
  expect(
    gradeOut(
      routes((id) => `out${id - 1}.txt`),
      'out/out4.txt',
    ).cases,
  ).toMatchObject([{ subtask: 5, status: 'full' }]);
  expect(() =>
    gradeOut(
      routes(() => 'mine.txt'),
      'out/mine.txt',
    ),
  ).toThrow('pairs with no input');
});

test('a differing copy of the input beside a poor output is named', () => {
  const files = { ...routes(() => 'output_05.txt', 'full', [4]), 'out/input_05.txt': circleInput(4) };
  expect(gradeOut(files).warnings).toContainEqual(
    expect.stringMatching(/output_05.txt may be made for another input: out.input_05.txt/),
  );
  expect(gradeOut({ ...files, 'out/input_05.txt': circleInput(5) }).warnings.join()).not.toContain('another input');
});
