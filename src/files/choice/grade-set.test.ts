import { readFileSync, truncateSync } from 'node:fs';
import { Writer } from '../writer.js';
import { join } from 'node:path';
import fc from 'fast-check';
import { strToU8, Zip, ZipDeflate, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  contestFiles,
  inputsIn,
  lineInput,
  lines,
  outputsIn,
  SAMPLE_INPUT,
  SAMPLE_OUTPUT,
  upTo,
} from '../../testing/cases.js';
import { folderWith, testdata } from '../../testing/files.js';
import { gradeSet } from './grade-set.js';
import { openInputsAndOutputs } from '../open-files.js';
import { asJson } from '../../testing/sources.js';
import { sampled } from '../../testing/tier.js';
import { randomBytes } from 'node:crypto';

async function gradeFolder(inputPath, outputPath) {
  const { inputs, outputs } = openInputsAndOutputs(inputPath, outputPath, new Writer());
  return asJson(gradeSet(inputs, outputs));
}
const gradeFiles = (files) => {
  const folder = folderWith(files);
  return gradeFolder(folder, folder);
};
const statuses = (set) => set.cases.map(({ status }) => status).join(' ');
const f = (degrees) => 4 * (degrees / 180) ** 4 + degrees / 180;

describe('a folder', () => {
  test('gives the sum of unrounded scores, rounded once', async () => {
    const exact = 70 + (15 * f(90)) / f(143) + (15 * f(90)) / f(134);
    const set = await gradeFiles(contestFiles({ corners: [2, 3] }));
    expect(set.total).toEqual({ exact: expect.closeTo(exact, 10), rounded: Math.round(exact), max: 100 });
    expect(set.warnings).toEqual([]);
  });

  test('loses only the row of a bad, missing or huge output', async () => {
    const folder = folderWith({ ...contestFiles(), 'output_01.txt': 'x', 'output_02.txt': null });
    truncateSync(join(folder, 'output_04.txt'), 2 ** 21);
    const set = await gradeFolder(folder, folder);
    expect(statuses(set)).toBe('invalid missing full invalid full full');
    expect(set.cases[3].message).toContain('size limit');
    expect(set.total.exact).toBe(55);
  });

  test('with a bad input is an error that names the file and line', async () => {
    await expect(gradeFiles({ ...contestFiles(), 'input_03.txt': '200 134\nx\n' })).rejects.toThrow(
      'input_03.txt, line 2',
    );
  });

  test('pairs x.in with x.out, and the same name in two folders', async () => {
    const folder = folderWith({
      'in/a10.in': SAMPLE_INPUT,
      'out/A10.OUT': SAMPLE_OUTPUT,
      'in/a9.txt': SAMPLE_INPUT.replace('90', '91'),
      'out/a9.txt': SAMPLE_OUTPUT,
      'in/notes.txt': 'no input',
      'in/input_reader.py': 'pass',
    });
    const set = await gradeFolder(join(folder, 'in'), join(folder, 'out'));
    expect(set).toMatchObject({ cases: [{ name: 'a9.txt' }, { name: 'a10.in' }], total: null, warnings: [] });
    expect(statuses(set)).toBe('partial partial');
  });

  test('warns of a misnamed input, a second claim on a subtask and a stray output', async () => {
    const set = await gradeFiles({ ...contestFiles(), 'input_03.txt': lineInput(200, 143), 'output_07.txt': '1' });
    expect(set.cases[2].warnings).toEqual([expect.stringContaining('named for subtask 3')]);
    expect(set.warnings).toEqual([
      expect.stringContaining('input_03.txt are the same input'),
      expect.stringMatching(/input_02.txt and input_03.txt .* subtask 2; only input_02.txt/),
      expect.stringContaining('no input for subtask 3'),
      expect.stringMatching(/^left out .*output_07.txt/),
    ]);
    expect(set.total.exact).toBe(85);
  });

  test('says when a file is passed over that has a namesake among the outputs', async () => {
    const folder = folderWith({
      'in/a.txt': SAMPLE_INPUT,
      'in/b.txt': `title\n${SAMPLE_INPUT}`,
      'out/a.txt': SAMPLE_OUTPUT,
      'out/b.txt': lines(upTo(8)),
    });
    const { warnings } = await gradeFolder(join(folder, 'in'), join(folder, 'out'));
    expect(warnings).toEqual([
      expect.stringContaining('b.txt, line 1: found "title"'),
      expect.stringMatching(/^left out .*b.txt/),
    ]);
  });

  test('of two inputs for one output is refused', async () => {
    await expect(gradeFiles({ 'a.in': SAMPLE_INPUT, 'a.txt': SAMPLE_INPUT })).rejects.toThrow('the output a.out');
  });

  test('of many cases of one subtask has no total', async () => {
    const set = await gradeFiles({
      'a.in': lineInput(15, 100),
      'b.in': lineInput(15, 100, { corner: true }),
      'a.out': lines(upTo(15)),
    });
    expect(set).toMatchObject({ total: null, warnings: [] });
  });

  test('with the sample beside the contest keeps its total', async () => {
    const set = await gradeFiles({ ...contestFiles(), 'a.in': SAMPLE_INPUT, 'a.out': SAMPLE_OUTPUT });
    expect(set.total.exact).toBe(100);
    expect(set.cases[6].name).toBe('a.in');
  });
});

describe('a zip', () => {
  const OUTPUTS = Object.entries(contestFiles()).filter(([name]) => name.startsWith('output'));
  const entries = (rename = (name) => name) =>
    Object.fromEntries(OUTPUTS.map(([name, text]) => [rename(name), strToU8(text)]));
  const gradeZip = (zip) => {
    const folder = folderWith({ ...contestFiles({ outputs: 'unused/' }), 'a.zip': zip });
    return gradeFolder(folder, join(folder, 'a.zip'));
  };
  /** As macOS writes them: sizes follow the data. */
  function streamedZip(files, options) {
    const chunks = [];
    const zip = new Zip((_, chunk) => chunks.push(chunk));
    for (const [name, data] of Object.entries(files)) {
      const entry = new ZipDeflate(name, options);
      zip.add(entry);
      entry.push(data, true);
    }
    zip.end();
    return Buffer.concat(chunks);
  }

  test.each([
    ['stored files', zipSync(entries(), { level: 0 })],
    ['a folder', zipSync(entries((name) => `my work/${name}`))],
    ['backslashes and capitals', zipSync(entries((name) => `Out\\${name.toUpperCase()}`))],
    ['macOS entries', streamedZip({ ...entries((name) => `__MACOSX/a/._${name}`), ...entries((name) => `a/${name}`) })],
    ['the inputs too', zipSync({ ...entries(), 'input_01.txt': strToU8(lineInput(15, 100)) })],
  ])('with %s is read', async (_, zip) => {
    expect((await gradeZip(zip)).total.exact).toBe(100);
  });

  test('does not take the entries of a zip inside it for its own', async () => {
    const old = zipSync({ 'output_01.txt': strToU8('x'.repeat(36)) });
    // At level 0 the inner zip's headers stand verbatim, as they do whenever deflate cannot shrink it.
    const set = await gradeZip(streamedZip({ 'old.zip': old, ...entries() }, { level: 0 }));
    expect(set).toMatchObject({
      total: { exact: 100 },
      warnings: [expect.stringMatching(/^left out .*old.zip, since/)],
    });
  });

  test('in the Zip64 format is read', async () => {
    const set = await gradeZip(readFileSync(testdata('zip64.zip')));
    expect(set.cases[0].status).toBe('full');
  });

  test('notices a changed byte that leaves a valid route', async () => {
    const zip = Buffer.from(zipSync(entries(), { level: 0 }));
    zip.write('2\n1\n', zip.indexOf('1\n2\n'));
    expect((await gradeZip(zip)).cases[0].message).toContain('damaged');
  });

  test('of any damage gives verdicts, never an error or another route', async () => {
    const zip = zipSync(entries());
    const edits = fc.array(fc.tuple(fc.nat(600), fc.nat(255)), { minLength: 1, maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(edits, async (changes) => {
        const damaged = Buffer.from(zip);
        for (const [fromEnd, byte] of changes) damaged[damaged.length - 1 - fromEnd] = byte;
        expect(statuses(await gradeZip(damaged))).not.toContain('partial');
      }),
      sampled(60),
    );
  });

  test('with two files for a row grades the shallower, and says so', async () => {
    const set = await gradeZip(zipSync({ 'old/output_01.txt': strToU8('x'), ...entries() }));
    expect(set.total.exact).toBe(100);
    expect(set.warnings).toEqual([expect.stringMatching(/^left out .*old, since/)]);
  });

  test('loses only the row of a bomb, even one that lies about its size', async () => {
    const zip = Buffer.from(zipSync({ ...entries(), 'output_01.txt': new Uint8Array(2 ** 25) }));
    const lying = Buffer.from(zip);
    lying.writeUInt32LE(36, 22);
    lying.writeUInt32LE(36, lying.indexOf('PK\x01\x02') + 24);
    for (const set of [await gradeZip(zip), await gradeZip(lying)]) {
      expect(set.total.exact).toBe(90);
      expect(set.cases[0].message).toContain('size limit');
    }
  });

  test('loses only the row of a damaged entry', async () => {
    const set = await gradeZip(Buffer.from(zipSync(entries())).fill(0xff, 43, 50));
    expect(set.total.exact).toBe(90);
    expect(set.cases[0].message).toContain('damaged');
  });

  test.each([
    ['damaged', () => zipSync(entries()).subarray(0, 900)],
    ['not a zip', () => ''],
  ])('is refused whole: %s', async (reason, make) => {
    const set = await gradeZip(make());
    expect(set.total.exact).toBe(0);
    expect(set.cases[5]).toMatchObject({ status: 'invalid', message: expect.stringContaining(reason) });
  });

  test('with 12,000 other entries is read', async () => {
    const environment = Object.fromEntries(upTo(12_000).map((k) => [`venv/${k}.py`, new Uint8Array()]));
    expect((await gradeZip(zipSync({ ...environment, ...entries() }, { level: 0 }))).total.exact).toBe(100);
  });

  test('with a video of 33 MiB is read, also within another zip', async () => {
    const large = zipSync({ 'talk.mp4': randomBytes(33 * 2 ** 20), ...entries() }, { level: 0 });
    for (const zip of [
      large,
      zipSync({ 'kim.zip': large }, { level: 0 }),
      streamedZip({ 'kim.zip': large }, { level: 0 }),
    ]) {
      expect((await gradeZip(zip)).total.exact).toBe(100);
    }
  });

  test('does not inflate an inner zip that is a bomb', async () => {
    const { warnings } = await gradeZip(zipSync({ 'a.zip': new Uint8Array(2 ** 26) }));
    expect(warnings).toEqual([expect.stringContaining('over the size limit of 32 MiB')]);
  });

  test('whose entries share their data is refused', async () => {
    const zip = Buffer.from(zipSync(entries(), { level: 0 }));
    zip.writeUInt32LE(zip.length - 100, zip.indexOf('PK\x01\x02') + 20);
    expect((await gradeZip(zip)).cases[5].message).toContain('damaged');
  });
});

test('a better route under any name is found below the top, unless the top is full', async () => {
  const warningsBeside = async (top) => {
    const set = await gradeFiles({ 'a.in': lineInput(3, 90), 'a.out': lines(top), 'old/monday.txt': lines([3, 2, 1]) });
    return set.warnings.join();
  };
  expect(await warningsBeside([1, 3, 2])).toContain('old has better routes');
  expect(await warningsBeside([1, 2, 3])).toBe('');
});

test('a total that mixes submissions names every folder that it uses, however few routes that folder has', async () => {
  const only = (folder, ids) => Object.entries(outputsIn(folder)).filter((_, at) => ids.includes(at + 1));
  const outputs = [...only('ann/', [1, 2, 3, 4]), ...only('bob/', [1, 2, 3, 5]), ...only('cy/', [1, 6])];
  const { warnings } = await gradeFiles({ ...inputsIn(''), ...Object.fromEntries(outputs) });
  expect(warnings).toContainEqual(expect.stringMatching(/mixes .*ann, .*bob and .*cy/));
});
