// Holds the C++ checker to the TypeScript grader, under the address and undefined-behaviour sanitizers.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCanonicalInput } from '../../commands/validate/canonical.js';
import { parseInput } from '../../format/input.js';
import { gradeCase } from '../../grade/case.js';
import { readInputCase } from '../../grade/input-case.js';
import { damaged } from '../../testing/arbitraries.js';
import { lines, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../../testing/cases.js';
import { CASES, checker, CORNER_POINTS } from '../../testing/checkers.js';
import { runAerobatics, runProgram } from '../../testing/commands.js';
import { folderWith, readText, ROOT, testdata } from '../../testing/files.js';
import { compile } from '../../testing/native.js';
import { join } from 'node:path';
import { generate } from '../../generate/generate.js';
import { kattisPackage } from '../../commands/export/packages/kattis.js';
import { JUDGES } from '../settings.js';

const SANITIZED = ['-O0', '-std=c++11', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'];
const MODES = ['default', 'strict', 'lenient'];

function compiled(judge, flags, options) {
  return checker(judge, ['--cpp', ...flags], {
    source: 'source',
    build: (cwd) => compile(cwd, 'source', 'checker', ['-x', 'c++', ...options]),
  });
}

/** The exit status and fraction that testlib's protocol asks for, by the TypeScript grader. */
function expectedReply(input, data, mode) {
  if (!parseInput(input, { mode }).ok) return { status: 3, fraction: 0 };
  const { result, refusal } = gradeCase(readInputCase(input, 'in', mode), { name: 'output', data }, { mode });
  const status = refusal ? (refusal.kind === 'value' ? 1 : 2) : result.status === 'full' ? 0 : 7;
  return { status, fraction: result.fraction, hasLine: refusal?.kind === 'value' };
}

const expectToAgree = (run, input, output, mode) => expectReply(run([input, output]), input, output, mode);

function expectReply({ status, stderr }, input, output, mode) {
  const expected = expectedReply(input, output, mode);
  expect(status, stderr).toBe(expected.status);
  expect(stderr).toMatch(expected.hasLine ? /^[ -~]+, line \d+: [ -~]+\n$/ : /^[ -~]+\n$/);
  const fraction = status === 7 ? Number(stderr.split(' ')[1]) : Number(status === 0);
  expect(Math.abs(fraction - expected.fraction)).toBeLessThan(1e-12);
  expect(fraction === 1).toBe(status === 0);
  return status;
}

/** Mostly small edits that leave a file readable, in each encoding. */
function oddForms(text) {
  const piece = fc.constantFrom(
    '\n',
    '\r',
    '\r\r\n',
    ' ',
    '\t',
    '0',
    '+',
    '-',
    '\x1a',
    '\x1a\u3000',
    '\u00a0',
    '\u2212',
    '３',
    '\f',
    '\ufeff',
  );
  const place = fc.oneof(fc.nat(text.length), fc.constantFrom(0, text.length));
  const edited = fc
    .array(fc.tuple(place, fc.nat(1), piece), { maxLength: 2 })
    .map((edits) => edits.reduce((now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut), text));
  const encode = fc.constantFrom(
    (plain) => Buffer.from(plain),
    (plain) => Buffer.from(plain.replaceAll('\n', '\r\n')),
    (plain) => Buffer.from(plain, 'utf16le'),
    (plain) => Buffer.from(plain, 'utf16le').swap16(),
    (plain) => Buffer.from(plain, 'latin1'),
  );
  return fc.oneof(
    { weight: 2, arbitrary: fc.tuple(edited, encode).map(([plain, toBytes]) => toBytes(plain)) },
    damaged(text),
  );
}

/** The sanitised checker's reply to each pair of an input and an output. */
async function repliesTo(cases, mode) {
  const files = cases.flatMap(([input, output], at) => [
    [`${at}.in`, input],
    [`${at}.out`, output],
  ]);
  const cwd = folderWith({ ...Object.fromEntries(files), 'many.cpp': readText(ROOT, 'src/testing/many-checks.cpp') });
  await runAerobatics(['checker', 'testlib', '-o', 'checker.cpp', ...(mode === 'default' ? [] : [`--${mode}`])], {
    cwd,
  });
  compile(cwd, 'many.cpp', 'many', SANITIZED);
  const { status, stdout, stderr } = runProgram('./many', [...cases.keys()].map(String), { cwd });
  expect(status, stderr.slice(-2000)).toBe(0);
  const messages = stderr.split(/(?<=\n)/);
  expect(messages).toHaveLength(cases.length);
  const statuses = stdout.split('\n').map(Number);
  return messages.map((message, at) => ({ status: statuses[at], stderr: message }));
}

test.each(MODES)(
  'in the %s mode it agrees on the wrong outputs, and on 1,000 damaged outputs and 200 inputs',
  async (mode) => {
    const oddOutputs = fc.shuffledSubarray(upTo(7), { minLength: 7 }).chain((route) => oddForms(lines(route)));
    const outputs = [
      ...readdirSync(testdata('wrong')).map((name) => readFileSync(testdata('wrong', name))),
      ...[2 ** 20, 2 ** 20 + 1].map((size) => SAMPLE_OUTPUT.padEnd(size)),
      ...fc.sample(fc.noBias(oddOutputs), 1000),
    ];
    const cases = [
      ...outputs.map((output) => [SAMPLE_INPUT, output]),
      ...fc.sample(oddForms(SAMPLE_INPUT), 200).map((input) => [input, SAMPLE_OUTPUT]),
    ];
    const statuses = (await repliesTo(cases, mode)).map((reply, at) => expectReply(reply, ...cases[at], mode));
    expect(statuses).toEqual(expect.arrayContaining([1, 2, 3, 7]));
  },
);

test('it agrees on exact ties of Z and Z0, on the stand-ins, and near each Z0', async () => {
  const run = await compiled('testlib', [], ['-O2']);
  const agree = (z0, [ux, uy], [vx, vy]) =>
    expectToAgree(run, `3 ${z0}\n${ux} ${uy}\n0 0\n${vx} ${vy}\n`, '1\n2\n3\n', 'default');
  const statuses = new Set();
  const part = fc.noBias(fc.integer({ min: 1, max: 90_000 }));
  fc.assert(
    fc.property(part, part, fc.integer({ min: 2, max: 30 }), (a, b, k) => {
      statuses.add(agree(45, [a, b], [k * (a - b), k * (a + b)]));
      statuses.add(agree(135, [a, b], [-k * (a + b), k * (a - b)]));
      expect(agree(90, [a, b], [-k * b, k * a])).toBe(0);
    }),
  );
  expect(statuses).toContain(0);
  expect(agree(45, [83907, -52794], [91134, 20742])).toBe(0);
  // A point may lie exactly on the radius, and not past it.
  expect([agree(90, [1e7, 0], [0, -1e7]), agree(90, [1e7, 1], [0, -1e7])]).toEqual([0, 3]);
  // This true 45° comes out just under.
  expect(agree(45, [14569, 83644], [-483525, 687491])).toBe(7);
  for (const z0 of upTo(179))
    agree(
      z0,
      [1, 0],
      [Math.cos, Math.sin].map((part) => Math.round(9e6 * part((z0 * Math.PI) / 180))),
    );
  for (const id of upTo(6))
    expectToAgree(
      run,
      ...['input', 'output'].map((role) => readText(testdata('contest', `${role}_0${id}.txt`))),
      'default',
    );
});

test.each([...JUDGES.map((judge) => [judge, []]), ['kattis', ['--points']], ['kattis', ['--pass-fail']]])(
  'for %s %j it replies as the Node checker does',
  async (judge, flags) => {
    const [cpp, node] = [await compiled(judge, flags, ['-O0']), await checker(judge, flags)];
    // Their messages differ, and the last of 17 digits may.
    const gist = (text) => text?.replace(/(output|bad input file)[,:].*/, '').replace(/(\d{12})\d+/g, '$1');
    const shapeOf = ({ status, stdout, stderr, score }) => [status, ...[stdout, stderr, score].map(gist)];
    for (const [name, files] of Object.entries(CASES)) expect(shapeOf(cpp(files)), name).toEqual(shapeOf(node(files)));
  },
);

test.each(['g++', 'clang++'])('%s has no warning from C++11 to C++20', async (compiler) => {
  const cwd = folderWith();
  await runAerobatics(['checker', 'cms', '-o', 'a.cpp'], { cwd });
  for (const year of [11, 14, 17, 20])
    compile(cwd, 'a.cpp', 'a.o', [`-std=c++${year}`, year === 20 ? '-O2' : '-O0', '-c'], compiler);
});

test("a Kattis package's input validator takes only canonical, valid inputs", async () => {
  const cwd = folderWith();
  await runAerobatics(['export', 'kattis', testdata('contest'), '--answers', testdata('contest'), '-o', '.'], { cwd });
  compile(cwd, 'input_validators/validator.cpp', 'validator', SANITIZED);
  fc.assert(
    fc.property(oddForms(SAMPLE_INPUT), (input) => {
      expect(spawnSync('./validator', { cwd, input }).status).toBe(parseCanonicalInput(input).ok ? 42 : 43);
    }),
    { numRuns: 200, examples: [[Buffer.from(SAMPLE_INPUT)]] },
  );
});

test.each(['-ffast-math', ...(process.arch === 'x64' ? ['-mfpmath=387'] : [])])(
  'it refuses to compile with %s',
  async (flag) => {
    const cwd = folderWith();
    await runAerobatics(['checker', 'cms', '-o', 'a.cpp'], { cwd });
    expect(
      spawnSync('g++', ['-std=c++11', '-fsyntax-only', flag, 'a.cpp'], { cwd, encoding: 'utf8' }).stderr,
    ).toContain('needs plain double');
  },
);

test("a Kattis package's checker reports a subtask's points, in the mode given", async () => {
  const cwd = folderWith({ in: CASES.corner[0], 'feedback/.keep': '' });
  await runAerobatics(
    ['export', 'kattis', testdata('contest'), '--answers', testdata('contest'), '-o', '.', '--lenient'],
    {
      cwd,
    },
  );
  compile(cwd, 'output_validators/checker/checker.cpp', 'checker', ['-O0']);
  expect(spawnSync('./checker', ['in', 'in', 'feedback/'], { cwd, input: upTo(15).join(' ') }).status).toBe(42);
  expect(Number(readText(cwd, 'feedback/score.txt'))).toBeCloseTo(CORNER_POINTS, 9);
});

test("a Kattis package's checker gives each case its own points, even where two have the same N and Z0", () => {
  const cases = [7.5, 30, 0.25].map((points, seed) => {
    return { points, answer: '', instance: generate({ n: 3 + Math.min(seed, 1), z0: 1, seed, shape: 'circle' }) };
  });
  const files = kattisPackage(cases, 'default');
  const cwd = folderWith({ ...files, 'feedback/.keep': '' });
  compile(cwd, 'output_validators/checker/checker.cpp', 'checker', ['-std=c++11']);
  const scores = cases.map(({ instance }, at) => {
    const input = lines(upTo(instance.points.length));
    runProgram(join(cwd, 'checker'), [`data/secret/0${at + 1}.in`, 'none', 'feedback'], { cwd, input });
    return Number(readText(cwd, 'feedback/score.txt'));
  });
  expect(scores).toEqual([7.5, 30, 0.25]);
  expect(files['data/testdata.yaml']).toContain('range: 0 37.75');
});
