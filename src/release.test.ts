// What has been released. Later releases may add to these lists, and must never take from them.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as library from './library/index.js';
import { runAerobatics, runGrade } from './testing/commands.js';
import { folderWith, testdata } from './testing/files.js';

const FLAGS = {
  grade: '--json --strict --lenient --points --min-score --csv -o --out --verbose',
  validate: '--strict',
  gen: '--answers --n --z0 --subtask --contest --shape --seed --count --reachable -o --out --force',
  'stand-ins': '-o --out --inputs-only --force',
  solve: '-o --out --time --maximize --seed --threads --steps --json --only --verbose',
  prove: '--only -o --out --time --json --verbose',
  run: '-o --out --jobs --time-limit --memory-limit --grace --repeat --seed --only --unsolved --name --strict --lenient --json --verbose',
  history: '--json --csv -o --out',
  pack: '-o --out --name --force --strict --lenient --json --verbose',
  view: '-o --out --strict --lenient --verbose',
  checker: '-o --out --strict --lenient --points --force --cpp --pass-fail',
  starter: '-o --out --force',
  standings:
    '--rule --roster --gradebook --column --out-of --feedback --no-feedback --hand-out --angles --json --csv --strict --lenient -o --out --verbose',
  export: '-o --out --answers --strict --lenient --force --verbose',
};
const FUNCTIONS = `AerobaticsError InputError findSubtask formatInput formatOutput generate getAngle grade parseInput
  parseOutput prove rank scoreFraction solve summarize totalScore upperBound`;
const SHAPES = 'disc square ring gauss clusters grid line circle tiny planted spiral curve radial rings';

const [number, string, boolean] = [Number, String, Boolean].map((type) => expect.any(type));
const CASE = {
  name: 'input_01.txt',
  subtask: 1,
  n: 15,
  z0: 100,
  status: string,
  z: number,
  worstCheckpoint: number,
  fraction: number,
  score: number,
  maxScore: 10,
  message: null,
  warnings: [],
  origin: null,
};
const EXECUTION = {
  ending: 'finished',
  seconds: number,
  stderr: '',
  improved: false,
  storeError: null,
  salvagedZ: null,
  seed: number,
};
const TOTAL = { exact: number, rounded: number, max: 100 };
const IN_ORDER = `for (let k = parseInt(require('fs').readFileSync(0)); k > 0; k--) console.log(k)`;

/** Inputs, a best folder and a zip, all written by the first release. */
function storedFiles() {
  const cwd = folderWith({ 'bad.in': '2 90\n', 'bad.out': '1\n' });
  cpSync(testdata('version-1'), cwd, { recursive: true });
  return cwd;
}
const call = (words, cwd, ...program) => runAerobatics([...words.split(' '), ...program], { cwd });

test.each(Object.entries(FLAGS))('%s keeps its flags', async (command, flags) => {
  const offered = (await runAerobatics([command, '--help'])).stdout.match(/(?<= )--?[a-z][a-z0-9-]*/g);
  // yargs shows a one-letter flag with one dash, and takes it with two as well.
  const withoutDashes = (flag) => flag.replace(/^-+/, '');
  expect(offered.map(withoutDashes)).toEqual(
    expect.arrayContaining([...flags.split(' '), '-h', '--help', '--version'].map(withoutDashes)),
  );
});

test('the library keeps its exports', () => {
  for (const name of FUNCTIONS.split(/\s+/)) expect(library[name], name).toBeTypeOf('function');
  expect(library.SHAPES.slice(0, 14)).toEqual(SHAPES.split(' '));
  expect(library.SUBTASKS[3]).toEqual({ id: 4, n: 1000, z0: 156, maxScore: 20 });
  expect(new library.InputError('')).toBeInstanceOf(library.AerobaticsError);
});

test.each([
  ['grade inputs best', { source: 'best', file: string }, {}],
  ['solve inputs -o best --time 0', { upperBound: number, optimal: boolean, seconds: number }, {}],
  [
    'prove inputs best --time 0',
    {
      source: 'best',
      file: string,
      upperBound: number,
      optimal: boolean,
      forcedEnds: expect.any(Array),
      boundKind: string,
      obstacle: null,
    },
    {},
  ],
  ['pack inputs best -o new.zip', { source: 'best', file: string }, {}],
  [
    'run inputs -o best',
    { ...EXECUTION, previousZ: number, medianZ: number, worstZ: number, repeats: [{ ...CASE, ...EXECUTION }] },
    { runFolder: string, best: { cases: [CASE, {}, {}], total: TOTAL, warnings: [string] } },
  ],
])('%s keeps its JSON fields, and has none that this list lacks', async (words, inCase, atTop) => {
  const program = words.startsWith('run') ? ['--', process.execPath, '-e', IN_ORDER] : [];
  const { status, stdout } = await call(`${words} --json`, storedFiles(), ...program);
  expect(status).toBe(0);
  const printed = JSON.parse(stdout);
  const cases = [{ ...CASE, ...inCase }, {}, { subtask: null, score: null, maxScore: null }];
  const expected = { cases, total: TOTAL, warnings: [string], ...atTop };
  expect(printed).toMatchObject(expected);
  expect(printed.cases[0]).toEqual(cases[0]);
  expect(Object.keys(printed).sort()).toEqual(Object.keys(expected).sort());
});

test('standings keeps its JSON fields, and has none that this list lacks', async () => {
  const cases = [{ ...CASE, source: 'best', file: string }, expect.anything(), expect.anything()];
  expect(JSON.parse((await call('standings inputs best submission.zip --json', storedFiles())).stdout)).toEqual({
    standings: [{ rank: 1, name: 'best', total: TOTAL, cases }, expect.anything()],
    warnings: expect.any(Array),
    toCheck: [],
  });
});

test.each([
  [1, 'grade inputs best --min-score 24'],
  [1, 'grade inputs/sample.in bad.out'],
  [2, 'grade bad.in bad.out'],
  [0, 'validate --strict inputs'],
  [1, 'validate bad.in'],
  [2, 'validate absent.in'],
  [0, 'gen --n 3 --z0 1 --seed 1'],
  [2, 'gen --subtask 1 -o bad.in'],
  [0, 'stand-ins -o new'],
  [2, 'solve bad.in'],
  [0, 'prove inputs --time 0'],
  [1, 'prove inputs/sample.in bad.out'],
  [2, 'prove bad.in'],
  [1, 'run inputs -o best -- node --version'],
  [2, 'pack inputs best -o new.tar'],
  [0, 'view inputs best -o a.html'],
  [1, 'view inputs/sample.in bad.out -o a.svg'],
  [0, 'checker kattis --points -o check'],
  [2, 'checker cms -o bad.in'],
  [0, 'completion'],
  [2, 'fly'],
])('exit status %d stays for: %s', async (status, words) => {
  expect((await call(words, storedFiles())).status).toBe(status);
});

describe('files of format version 1', () => {
  const read = (...path) => readFileSync(join(...path));

  test.each(['best', 'submission.zip'])('%s grades as it did', async (outputs) => {
    const cwd = storedFiles();
    const graded = JSON.parse((await runGrade(['inputs', outputs, '--strict', '--json'], { cwd })).stdout);
    expect(graded).toMatchObject(JSON.parse(read(cwd, 'grades.json')));
  });

  test('are built on, and the copies in .replaced stay', async () => {
    const cwd = storedFiles();
    await call('solve inputs/input_02.txt -o best/output_02.txt --steps 300000 --seed 1 --threads 1', cwd);
    expect((await call('pack inputs best -o submission.zip', cwd)).status).toBe(0);
    for (const [now, released] of [
      ['best/.replaced/output_02.1.txt', 'best/.replaced/output_02.1.txt'],
      ['best/.replaced/output_02.2.txt', 'best/output_02.txt'],
      ['.replaced/submission.1.zip', '.replaced/submission.1.zip'],
      ['.replaced/submission.2.zip', 'submission.zip'],
    ]) {
      expect(read(cwd, now), now).toEqual(read(testdata('version-1', released)));
    }
  });

  test('a seed gives the file that it gave', async () => {
    expect((await call('gen --subtask 2 --seed 12')).stdout).toBe(
      String(read(testdata('version-1/inputs/input_02.txt'))),
    );
  });
});

describe('files of format versions 2 and 3', () => {
  const stored = (...path) => readFileSync(testdata('version-2', ...path), 'utf8');
  function copy() {
    const cwd = folderWith();
    cpSync(testdata('version-2'), cwd, { recursive: true });
    return cwd;
  }

  test.each(['spiral', 'curve'])('a seed of the shape %s gives the file that it gave', async (shape) => {
    expect((await call(`gen --n 40 --z0 150 --shape ${shape} --seed 2`)).stdout).toBe(stored('inputs', `${shape}.in`));
  });

  test.each([
    ['grade inputs best/.runs/1 --csv', 'grades.csv'],
    ['standings inputs best/.runs --csv', 'standings.csv'],
    ['standings inputs best/.runs --csv', '../version-3/standings.csv'],
  ])('%s starts each row as %s does', async (words, name) => {
    const [now, then] = [(await call(words, copy())).stdout, stored(name)].map((text) =>
      // The wording of a note may change.
      text
        .replaceAll('\\', '/')
        .replace(/(?<=,"","best\/\.runs[^"]*",)"[^"]*"/g, '"notes"')
        .split(/\r?\n/),
    );
    expect(now.map((row, at) => row.slice(0, then[at]?.length))).toEqual(then);
  });

  test('a new run adds to .runs, and leaves the earlier ones', async () => {
    const cwd = copy();
    expect(
      JSON.parse((await call('run inputs -o best --json', cwd, process.execPath, '-e', IN_ORDER)).stdout).runFolder,
    ).toBe(join('best', '.runs', '2'));
    const path = ['best', '.runs', 'v2', 'seed-8', 'curve.out'];
    expect(readFileSync(join(cwd, ...path), 'utf8')).toBe(stored(...path));
  });
});

describe('files of format version 5', () => {
  test('a run builds on them, and takes no .stored file for a route to put back', async () => {
    const cwd = folderWith();
    cpSync(testdata('version-5'), cwd, { recursive: true });
    const read = (...path) => readFileSync(join(...path), 'utf8');
    expect((await call('prove inputs best -o proofs', cwd)).status).toBe(0);
    expect((await call('run inputs -o best', cwd, process.execPath, '-e', IN_ORDER)).status).toBe(0);
    // The user had put this poorer route in place of the one that .runs/.stored-a.out has.
    for (const path of ['best/a.out', 'best/.runs/.stored-a.out', 'best/.runs/v1/seed-1/a.out']) {
      expect(read(cwd, path), path).toBe(read(testdata('version-5', path)));
    }
  });
});
