// Each checker is written by the command, and then run as its judge runs it.
import { rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { grade } from '../../library/grading.js';
import { damaged } from '../../testing/arbitraries.js';
import { lineInput, lines, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../../testing/cases.js';
import { CASES, checker, CORNER_POINTS } from '../../testing/checkers.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith } from '../../testing/files.js';
import { sampled } from '../../testing/tier.js';

const ONE_ASCII_LINE = /^[ -~]+\n$/;

describe('a written checker', () => {
  test('speaks CMS', async () => {
    const run = await checker('cms');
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

  test('speaks testlib', async () => {
    const run = await checker('testlib');
    for (const [name, status, start] of [
      ['full', 0, /^ok Z = 180/],
      ['partial', 7, /^points 0\.615\d+ Z = /],
      ['almost', 7, /^points 0\.9{14} /],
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

  test('writes an escaped XML report for -appes', async () => {
    const run = async (files) => (await checker('testlib'))(files, ['in', 'out', 'ans', 'report', '-appes']).report;
    expect(await run(CASES.partial)).toMatch(
      /^<\?xml [^>]+\?><result outcome = "points" points = "(0\.615\d+)">\1 Z = [^<]+<\/result>\n$/,
    );
    expect(await run([SAMPLE_INPUT, '</result>&'])).toMatch(
      /"presentation-error">[^<>"]*&lt;\/result&gt;&amp;[^<>"]*<\/result>\n$/,
    );
  });

  test('speaks Kattis', async () => {
    const run = await checker('kattis');
    expect(run(CASES.full)).toMatchObject({ status: 42, score: '1.0\n' });
    expect(run(CASES.partial)).toMatchObject({ status: 42, score: expect.stringMatching(/^0\.615/) });
    for (const bad of [CASES.wrong, CASES.malformed]) {
      expect(run(bad)).toMatchObject({ status: 43, score: null, message: expect.stringMatching(ONE_ASCII_LINE) });
    }
    expect(run(CASES.badInput)).toMatchObject({ status: 1, score: null });
  });

  test('with --points reports them, and 0 for a case that has none', async () => {
    const kattis = await checker('kattis', ['--points']);
    expect(Number(kattis(CASES.corner).score)).toBeCloseTo(CORNER_POINTS, 12);
    expect(kattis(CASES.full).score).toBe('10.0\n');
    expect(kattis(CASES.partial)).toMatchObject({ status: 42, score: '0.0\n' });
    expect(Number((await checker('testlib', ['--points']))(CASES.corner).stderr.split(' ')[1])).toBeCloseTo(
      CORNER_POINTS,
      9,
    );
    expect((await runAerobatics(['checker', 'cms', '--points', '-o', 'x'], { cwd: folderWith() })).status).toBe(2);
  });

  // The corner case earns 0.80077… of its 10 points, and `almost` 1 − 10⁻¹⁶ of none.
  test.each([
    ['dmoj', 7, /^points 8\npartial 80077\d{10}\/10{15}\n/, /^points 0\npartial 9{15}\//],
    ['hydro', 7, /^points 0\.80077\d+ Z/, /^points 0\.9{14} Z/],
    ['loj', 7, /^points 80 Z/, /^points 99 Z/],
    ['uoj', 0, /^points 0\.8 Z/, /^points 0\.99 Z/],
    ['luogu', 7, /^points 0\.8 Z/, /^points 0\.99 Z/],
  ])("for %s uses that judge's scale, and never reads as full", async (judge, status, corner, almost) => {
    const run = await checker(judge);
    expect(run(CASES.corner)).toMatchObject({ status, stderr: expect.stringMatching(corner) });
    expect(run(CASES.almost).stderr).toMatch(almost);
  });

  test('with --pass-fail accepts only Z ≥ Z0, and writes no score', async () => {
    const run = await checker('kattis', ['--pass-fail']);
    expect([run(CASES.full), run(CASES.almost)]).toMatchObject([
      { status: 42, score: null },
      { status: 43, score: null },
    ]);
  });

  test('keeps the reading mode that it was written with', async () => {
    const outputs = [`\ufeff${SAMPLE_OUTPUT}`, '5 3 1 7 6 4 2'];
    const statuses = (...flags) =>
      Promise.all(outputs.map(async (output) => (await checker('testlib', flags))([SAMPLE_INPUT, output]).status));
    expect([await statuses('--strict'), await statuses(), await statuses('--lenient')]).toEqual([
      [2, 2],
      [7, 2],
      [7, 7],
    ]);
  });

  test.each(['checker', 'check.mjs', 'check.cjs'])('runs as %s in a folder of ES modules', async (name) => {
    const run = await checker('cms', [], { name, files: { 'package.json': '{ "type": "module" }' } });
    expect(run(CASES.full)).toMatchObject({ stdout: '1.0\n', stderr: expect.stringMatching(ONE_ASCII_LINE) });
  });

  test.skipIf(process.platform !== 'linux')('runs in 4 GiB of address space', async () => {
    const full = [lineInput(1000, 156), lines(upTo(1000))];
    expect((await checker('cms'))(full, undefined, ['sh', '-c', 'ulimit -v 4194304 && exec "$@"', 'sh']).stdout).toBe(
      '1.0\n',
    );
  });

  test('gives zero for a huge or absent output', async () => {
    const run = await checker('cms');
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
  ])('for %s agrees with grade on damaged outputs, in one line of ASCII', async (judge, fractionOf) => {
    const run = await checker(judge);
    fc.assert(
      fc.property(fc.oneof({ weight: 4, arbitrary: damaged(SAMPLE_OUTPUT) }, fc.uint8Array()), (output) => {
        const reply = run([SAMPLE_INPUT, output]);
        expect(fractionOf(reply), JSON.stringify(reply)).toEqual(
          expect.closeTo(grade(SAMPLE_INPUT, output).fraction, 9),
        );
        expect(reply.message ?? reply.stderr).toMatch(ONE_ASCII_LINE);
      }),
      sampled(10),
    );
  });
});
