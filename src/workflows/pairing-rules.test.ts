// The rules of docs/formats.md, "Which file is graded", on seeded layouts.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grade } from '../index.js';
import { upTo } from '../testing/cases.js';
import { folderWith, within, zipOf } from '../testing/files.js';
import { gradeAt, gradeIn } from '../testing/grading.js';
import { circleInput, circleRoute, layouts } from '../testing/layouts.js';
import { bestFilesFor } from './best-files.js';
import { summarizeFor } from './grade-set.js';
import { openInputs } from './open-files.js';
import { pack } from './pack/pack.js';

const RUNS = { numRuns: Number(process.env.LAYOUTS ?? 40) };
const filesOf = ({ inputs, outputs }) => ({ ...within('in/', inputs), ...within('out/', outputs) });
const verdicts = ({ cases }) => cases.slice(0, 6).map(({ status, z }) => [status, z]);
const alone = ({ id, text }) => grade(circleInput(id), text);

test('a usual name gets the verdict that it gets alone, a folder that of its zip, and a better route is named', () => {
  fc.assert(
    fc.property(layouts, (layout) => {
      const { outputs, placed } = layout;
      const folder = folderWith({
        ...filesOf(layout),
        'a.zip': zipOf(outputs),
        'b.zip': zipOf(within('out/', outputs)),
      });
      const set = gradeAt(folder, 'in', 'out');
      for (const output of placed.filter(({ isUsual, path }) => isUsual && !path.includes('/'))) {
        const { status, z } = alone(output);
        expect(verdicts(set)[output.id - 1]).toEqual([status, z]);
      }

      const zipped = gradeAt(folder, 'in', 'a.zip');
      expect(JSON.stringify(zipped).replaceAll('a.zip', 'out')).toBe(JSON.stringify(set));
      expect(verdicts(gradeAt(folder, 'in', 'b.zip'))).toEqual(verdicts(set));

      const said = set.warnings.join('\n');
      for (const output of placed.filter((one) => alone(one).fraction > set.cases[one.id - 1].fraction)) {
        // Where the numbering is unclear, or misnamed routes mislead it, the folder is named in the file's place.
        const folderSuffices =
          !output.isUsual && placed.some(({ kind }) => kind === 'next') && /several sets/.test(said);
        if (!folderSuffices && !said.includes('may count from 0 or from 1')) expect(said).toContain(output.path);
      }
    }),
    RUNS,
  );
});

test('after a writer, grade gives the total that it printed, and no case is lower', async () => {
  const offers = fc.array(fc.tuple(fc.constantFrom(...upTo(6)), fc.constantFrom('full', 'fair', 'poor')), {
    minLength: 1,
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(layouts, offers, async (layout, routes) => {
      const folder = folderWith(filesOf(layout));
      const before = gradeAt(folder, 'in', 'out');
      const inputs = openInputs(join(folder, 'in'));
      const { files } = bestFilesFor(inputs, join(folder, 'out'));
      for (const [id, quality] of routes) await files[id - 1].offer(circleRoute(id, quality));
      const printed = summarizeFor(
        inputs,
        files.map((file) => file.grade().result),
      );
      const after = gradeAt(folder, 'in', 'out');
      expect(after.total).toEqual(printed.total);
      before.cases.forEach(({ z }, row) => expect(after.cases[row].z ?? -1).toBeGreaterThanOrEqual(z ?? -1));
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

test("a weaker name or a sample takes no row from a set's own folders", () => {
  const others = { ...routes(() => 'final_02.txt', 'poor', [2]), 'out/samples/output_01.txt': '1\n2\n3\n' };
  expect(gradeOut({ ...routes((id) => `task${id}/output_0${id}.txt`), ...others }).total.exact).toBe(100);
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
