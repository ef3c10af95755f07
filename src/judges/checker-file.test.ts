// Each checker is written by the command, and then run as its judge runs it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { grade } from '../library/grading.js';
import { damaged } from '../testing/arbitraries.js';
import { lineInput, lines, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../testing/cases.js';
import { runAerobatics } from '../testing/commands.js';
import { folderWith } from '../testing/files.js';

const ONE_ASCII_LINE = /^[ -~]+\n$/;
const CASES = {
  full: [lineInput(15, 100), lines(upTo(15))],
  partial: [SAMPLE_INPUT, SAMPLE_OUTPUT],
  wrong: [SAMPLE_INPUT, lines([5, 3, 1, 7, 6, 4, 4])],
  malformed: [SAMPLE_INPUT, 'translate:success\nADMIN_MESSAGE: °\n'],
  badInput: ['7 90\n°\n', SAMPLE_OUTPUT],
  // Z is 44.999999999999986.
  almost: ['3 45\n14569 83644\n0 0\n-483525 687491\n', lines([1, 2, 3])],
  // Subtask 1 with Z = 90: f(1/2) / f(5/9) of 10 points.
  corner: [lineInput(15, 100, { corner: true }), lines(upTo(15))],
};
const CORNER_POINTS = (10 * 0.75) / (4 * (5 / 9) ** 4 + 5 / 9);
const ARGUMENTS = { cms: ['in', 'ans', 'out'], testlib: ['in', 'out', 'ans'], kattis: ['in', 'ans', 'feedback/'] };

function checker(judge, flags = [], { name = 'checker', files = {} } = {}) {
  const cwd = folderWith({ ans: '', 'feedback/.keep': '', ...files });
  expect(runAerobatics(['checker', judge, '-o', name, ...flags], { cwd }).status).toBe(0);
  const read = (path) => (existsSync(join(cwd, path)) ? readFileSync(join(cwd, path), 'utf8') : null);
  const run = ([input, output], args = ARGUMENTS[judge], shell = 'exec "$@"') => {
    writeFileSync(join(cwd, 'in'), input);
    if (output !== undefined) writeFileSync(join(cwd, 'out'), output);
    const command = judge === 'kattis' ? `${shell} < out` : shell;
    const { status, stdout, stderr } = spawnSync('sh', ['-c', command, 'sh', `./${name}`, ...args], {
      cwd,
      encoding: 'utf8',
    });
    return {
      status,
      stdout,
      stderr,
      score: read('feedback/score.txt'),
      message: read('feedback/judgemessage.txt'),
      report: read('report'),
    };
  };
  return Object.assign(run, { cwd });
}

describe.skipIf(process.platform === 'win32')('a written checker', () => {
  test('speaks CMS', () => {
    const run = checker('cms');
    expect(run(CASES.full)).toMatchObject({ status: 0, stdout: '1.0\n' });
    expect(run(CASES.partial)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^0\.615\d+\n$/),
      stderr: 'Z = 68.19859 degrees at checkpoint 6, Z0 = 90\n',
    });
    expect(Number(run(CASES.almost).stdout)).toSatisfy((value) => value > 0.999 && value < 1);
    for (const bad of [CASES.wrong, CASES.malformed]) {
      expect(run(bad)).toMatchObject({
        status: 0,
        stdout: '0.0\n',
        stderr: expect.stringMatching(/^output, line [ -~]+\n$/),
      });
    }
    expect(run(CASES.badInput)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(ONE_ASCII_LINE) });
  });

  test('speaks testlib', () => {
    const run = checker('testlib');
    for (const [name, status, start] of [
      ['full', 0, /^ok Z = 180/],
      ['partial', 7, /^points 0\.615\d+ Z = /],
      ['almost', 7, /^points 0\.9999999999 /],
      ['wrong', 1, /^wrong answer output, line 7/],
      ['malformed', 2, /^wrong output format output, line 1/],
      ['badInput', 3, /^FAIL bad input file: in, line 2/],
    ]) {
      expect(run(CASES[name]), name).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(start) });
    }
    expect(run(CASES.full, ['--testset', 'tests', 'in', '--group', '1', 'out', 'ans']).status).toBe(0);
    expect(run(CASES.full, ['in', 'out']).status).toBe(3);
    expect(run(CASES.full, ['in', 'out', 'ans', 'absent/report']).status).toBe(3);
    expect(run(CASES.full, ['in', 'out', 'ans', 'report']).report).toMatch(/^Z = 180/);
  });

  test('writes an escaped XML report for -appes', () => {
    const run = (files) => checker('testlib')(files, ['in', 'out', 'ans', 'report', '-appes']).report;
    expect(run(CASES.partial)).toMatch(
      /^<\?xml [^>]+\?><result outcome = "points" points = "(0\.615\d+)">\1 Z = [^<]+<\/result>\n$/,
    );
    expect(run([SAMPLE_INPUT, '</result>&'])).toMatch(
      /"presentation-error">[^<>"]*&lt;\/result&gt;&amp;[^<>"]*<\/result>\n$/,
    );
  });

  test('speaks Kattis', () => {
    const run = checker('kattis');
    expect(run(CASES.full)).toMatchObject({ status: 42, score: '1.0\n' });
    expect(run(CASES.partial)).toMatchObject({ status: 42, score: expect.stringMatching(/^0\.615/) });
    for (const bad of [CASES.wrong, CASES.malformed]) {
      expect(run(bad)).toMatchObject({ status: 43, score: null, message: expect.stringMatching(ONE_ASCII_LINE) });
    }
    expect(run(CASES.badInput)).toMatchObject({ status: 1, score: null });
  });

  test('with --points reports them, and fails on a case that has none', () => {
    const kattis = checker('kattis', ['--points']);
    expect(Number(kattis(CASES.corner).score)).toBeCloseTo(CORNER_POINTS, 12);
    expect(kattis(CASES.full).score).toBe('10.0\n');
    expect(kattis(CASES.partial).status).toBe(1);
    expect(Number(checker('testlib', ['--points'])(CASES.corner).stderr.split(' ')[1])).toBeCloseTo(CORNER_POINTS, 9);
    expect(runAerobatics(['checker', 'cms', '--points', '-o', 'x'], { cwd: folderWith() }).status).toBe(2);
  });

  test('keeps the reading mode that it was written with', () => {
    const outputs = [`\ufeff${SAMPLE_OUTPUT}`, '5 3 1 7 6 4 2'];
    const statuses = (...flags) => outputs.map((output) => checker('testlib', flags)([SAMPLE_INPUT, output]).status);
    expect([statuses('--strict'), statuses(), statuses('--lenient')]).toEqual([
      [2, 2],
      [7, 2],
      [7, 7],
    ]);
  });

  test.each(['checker', 'check.mjs', 'check.cjs'])('runs as %s in a folder of ES modules', (name) => {
    const run = checker('cms', [], { name, files: { 'package.json': '{ "type": "module" }' } });
    expect(run(CASES.full)).toMatchObject({ stdout: '1.0\n', stderr: expect.stringMatching(ONE_ASCII_LINE) });
  });

  test.skipIf(process.platform !== 'linux')('runs in 4 GiB of address space', () => {
    const full = [lineInput(1000, 156), lines(upTo(1000))];
    expect(checker('cms')(full, undefined, 'ulimit -v 4194304 && exec "$@"').stdout).toBe('1.0\n');
  });

  test('gives zero for a huge or absent output', () => {
    const run = checker('cms');
    run(CASES.full);
    truncateSync(join(run.cwd, 'out'), 2 ** 26);
    expect(run([SAMPLE_INPUT])).toMatchObject({ status: 0, stdout: '0.0\n' });
    rmSync(join(run.cwd, 'out'));
    expect(run([SAMPLE_INPUT])).toMatchObject({ status: 0, stdout: '0.0\n' });
  });

  test.each([
    ['cms', ({ status, stdout }) => status === 0 && Number(stdout)],
    ['testlib', ({ status, stderr }) => (status === 7 ? Number(stderr.split(' ')[1]) : [1, 2].includes(status) && 0)],
    ['kattis', ({ status, score }) => (status === 42 ? Number(score) : status === 43 && score === null && 0)],
  ])('for %s agrees with grade on damaged outputs, in one line of ASCII', (judge, fractionOf) => {
    const run = checker(judge);
    fc.assert(
      fc.property(fc.oneof({ weight: 4, arbitrary: damaged(SAMPLE_OUTPUT) }, fc.uint8Array()), (output) => {
        const reply = run([SAMPLE_INPUT, output]);
        expect(fractionOf(reply)).toEqual(expect.closeTo(grade(SAMPLE_INPUT, output).fraction, 9));
        expect(reply.message ?? reply.stderr).toMatch(ONE_ASCII_LINE);
      }),
      { numRuns: 25 },
    );
  });
});
