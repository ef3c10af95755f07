import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  inputsIn,
  inputsNamed,
  lines,
  outputsIn,
  outputsNamed,
  SAMPLE_INPUT,
  SAMPLE_OUTPUT,
  upTo,
} from '../../testing/cases.js';
import { readText, testdata, zipOf } from '../../testing/files.js';
import { gradeIn } from '../../testing/grading.js';
import { circleInput, circleOutput, circleOutputs } from '../../testing/layouts.js';

const IN = inputsIn('in/');
const gradeOut = (files, source = 'out', prepare) => gradeIn({ ...IN, ...files }, 'in', source, prepare);
const statuses = ({ cases }) => cases.map(({ status }) => status[0]).join('');
const named =
  (pattern, from = 1) =>
  (id) =>
    pattern.replace('#', id - 1 + from);

describe('naming styles', () => {
  test.each([
    ...['0#.out', '#.out', 'out#.txt', 'output#.txt', '0#.ans', '#.txt', 'Output-#', 'subtask#_out.txt'].map(
      (style) => ['input_0#.txt', style],
    ),
    ['#.in', 'out#.txt'],
    ['joi2021_a#.txt', 'output_0# (1).txt'],
    ['input_0#.txt', 'myoutput_0#_v3.txt'],
    ['input_0#.txt', 'input_0#.seed2.res'],
    ['0#.in', '0#.143.0707.out'],
    ['x#-in.txt', 'x#-out.txt'],
  ])('%s pairs with %s, without a note', (input, output) => {
    const set = gradeIn({ ...inputsNamed(named(`in/${input}`)), ...outputsNamed(named(`out/${output}`)) }, 'in', 'out');
    expect(set).toMatchObject({
      total: { exact: 100 },
      warnings: [],
    });
  });

  test('x-in.txt pairs with x-out.txt beside it', () => {
    expect(statuses(gradeIn({ 'x-in.txt': SAMPLE_INPUT, 'x-out.txt': SAMPLE_OUTPUT }, '.'))).toBe('p');
  });

  test.each([
    ['input#.txt', 0, 'output_0#.txt', 1],
    ['0#.in', 0, 'output_0#.txt', 1],
    ['input_0#.txt', 1, 'output_00#.txt', 0],
    ['input#.txt', 0, 'output_00#.txt', 0],
  ])(
    '%s from %d and %s from %d are not paired one off, even without the first or last',
    (input, inputsFrom, output, outputsFrom) => {
      const outputName = named(`out/${output}`, outputsFrom);
      const inputName = named(`in/${input}`, inputsFrom);
      const files = Object.fromEntries(
        upTo(6).flatMap((id) => [
          [inputName(id), circleInput(id)],
          [outputName(id), circleOutput(id)],
        ]),
      );
      expect(statuses(gradeIn(files, 'in', 'out'))).toBe('ffffff');
      expect(statuses(gradeIn({ ...files, [outputName(1)]: null }, 'in', 'out'))).toBe('mfffff');
      expect(statuses(gradeIn({ ...files, [outputName(6)]: null }, 'in', 'out'))).toBe('fffffm');
    },
  );

  test('one output file is graded for its own case', () => {
    const inputs = Object.fromEntries(upTo(6).map((id) => [`in/input_0${id}.txt`, circleInput(id)]));
    const files = {
      ...inputs,
      ...circleOutputs('output_0#.txt'),
      'out4.txt': circleOutput(5),
      'mine/x': lines(upTo(200)),
    };
    expect(gradeIn(files, 'in', 'output_02.txt')).toMatchObject({
      cases: [{ subtask: 2, status: 'full', file: 'output_02.txt' }],
      total: null,
      warnings: [],
    });
    expect(gradeIn(files, 'in', 'out4.txt').cases).toMatchObject([{ subtask: 5, status: 'full' }]);
    expect(() => gradeIn(files, 'in', 'mine/x')).toThrow('matches no input');
  });

  test('of two names in a name, the one that holds the other counts', () => {
    const files = { 'a.in': SAMPLE_INPUT, 'a_big.in': SAMPLE_INPUT, 'a_big_best.txt': SAMPLE_OUTPUT };
    expect(statuses(gradeIn(files, '.'))).toBe('mp');
  });

  test('a file that is nothing like a route is no rival, and only explains a zero', () => {
    const logs = { 'out/log_1.txt': 'step 1 of 9', 'out/log_3.txt': 'ok', 'out/1.out': '', 'out/out2.txt': '' };
    const set = gradeOut({ ...logs, 'out/out1.txt': lines(upTo(15)) });
    expect([statuses(set), set.cases[1].message]).toEqual(['fimmmm', 'out2.txt: the file is empty']);
  });

  test('a route with a mistake is an output, so no other submission is graded in its place', () => {
    const set = gradeOut({ 'out/out1.txt': lines(upTo(15).map((k) => k - 1)), ...outputsIn('out/reference/') });
    expect([statuses(set), set.cases[0].message]).toEqual(['immmmm', expect.stringContaining('numbered from 0')]);
  });
});

describe('where the outputs lie', () => {
  test.each([
    ['a subfolder', outputsIn('out/aerobatics/')],
    ['a zip in the folder', { 'out/submission.zip': zipOf(outputsIn('mine/')) }],
  ])('%s is one reading', (_, files) => {
    expect(gradeOut(files)).toMatchObject({ total: { exact: 100 }, warnings: [] });
  });

  test("another set below does not fill the gaps of a folder's own", () => {
    expect(statuses(gradeOut({ 'out/output_01.txt': lines(upTo(15)), ...outputsIn('out/reference/') }))).toBe('fmmmmm');
  });

  test.skipIf(process.platform === 'win32')('a loop of links does no harm', () => {
    const addLoops = (folder) =>
      ['..', '.', 'self'].forEach((target, at) =>
        symlinkSync(target, join(folder, 'out/a', at < 2 ? `loop${at}` : 'self')),
      );
    expect(gradeOut(outputsIn('out/a/b/'), 'out', addLoops).total.exact).toBe(100);
  });

  test('past the limit on depth the source is refused', () => {
    expect(gradeOut(outputsIn(`out/${'d/'.repeat(40)}`)).cases[0]).toMatchObject({
      status: 'invalid',
      message: expect.stringContaining('over 32 deep'),
    });
  });

  test('an archive that is no zip is named as such', () => {
    const files = { 'out/a.tar.gz': gzipSync('x'), 'b.zip': 'Rar!\x1a\x07' };
    expect(gradeOut(files).warnings).toEqual([
      'could not search out/a.tar.gz: this is a gzip (.gz or .tar.gz) archive; unpack it first',
    ]);
    expect(() => gradeOut(files, 'out/a.tar.gz')).toThrow('unpack it first');
    expect(gradeOut(files, 'b.zip').cases[0].message).toContain('a RAR (.rar) archive');
  });
});

describe('a zip', () => {
  /** With the ASCII text `from` replaced by as many other bytes. */
  const withBytes = (zip, from, to) => Buffer.from(zip.toString('latin1').replaceAll(from, to), 'latin1');
  const gradeZip = (zip) => gradeOut({ 'a.zip': zip }, 'a.zip');

  test('entry appended under the same name replaces the older', () => {
    const zip = zipOf({ 'OLDout_01.txt': 'old', ...outputsIn('') });
    expect(gradeZip(withBytes(zip, 'OLDout', 'output'))).toMatchObject({ total: { exact: 100 }, warnings: [] });
  });

  test('link is followed within the zip, and is never read as text', () => {
    const link = (target) => [Buffer.from(target), { os: 3, attrs: 0o120777 * 2 ** 16 }];
    const set = gradeZip(
      zipSync({
        'a/route': Buffer.from(lines(upTo(15))),
        'b/output_01.txt': link('../a/route'),
        'b/output_02.txt': link('../../a/route'),
        'b/output_03.txt': link('output_03.txt'),
      }),
    );
    expect(statuses(set)).toBe('fiimmm');
    expect(set.cases[1].message).toContain('link to "../../a/route"');
  });

  test('may have bytes before it', () => {
    expect(gradeZip(Buffer.concat([Buffer.from('#!/bin/sh\n'), zipOf(outputsIn(''))])).total.exact).toBe(100);
    expect(gradeZip(Buffer.concat([Buffer.alloc(9), readFileSync(testdata('zip64.zip'))])).cases[0].status).toBe(
      'full',
    );
  });

  test.each([
    ['Shift-JIS', '\x95\\.v2/', '表.v2/'],
    ['EUC-KR', '\xb1\xe8\xb9\xce/', '김민/'],
    ['code page 437', 'Malm\x94\\', 'Malmö/'],
  ])('name in %s hides no output', (_, bytes, shown) => {
    const placeholder = 'Q'.repeat(bytes.length);
    const set = gradeZip(
      withBytes(zipOf({ ...outputsIn(placeholder), [`${placeholder}output_01.txt`]: '' }), placeholder, bytes),
    );
    expect([set.total.exact, set.cases[0].message]).toEqual([90, `${shown}output_01.txt: the file is empty`]);
  });
});

test.each([
  [4, 5],
  [1, 2],
])('outputs %d and %d, swapped, are said to be', (one, other) => {
  const standIns = (role, idOf) =>
    Object.fromEntries(
      upTo(6).map((id) => [`${role}_0${id}.txt`, readText(testdata('contest', `${role}_0${idOf(id)}.txt`))]),
    );
  const files = {
    ...standIns('input', (id) => id),
    ...standIns('output', (id) => (id === one ? other : id === other ? one : id)),
  };
  expect(gradeIn(files, '.').warnings).toEqual([
    expect.stringMatching(
      `^the names look mixed up: output_0${one}.txt and output_0${other}.txt fit subtasks ${other} and ${one}`,
    ),
  ]);
});
