// A set of inputs with a subtasks.csv, through every command.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { grade, rank, summarize } from '../library/index.js';
import { lineInput, lines, upTo } from '../testing/cases.js';
import { runAerobatics } from '../testing/commands.js';
import { folderWith, readText, textsInZip, within, zipOf } from '../testing/files.js';

const TABLE = 'input,points\nwarm-up.in,5\nbent.in,30\njoi.in,15\n';
const INPUTS = {
  'warm-up.in': lineInput(5, 170),
  'bent.in': lineInput(6, 135, { corner: true }),
  // It has the N and Z0 of the JOI's subtask 1, which is worth 10.
  'joi.in': lineInput(15, 100),
  'extra.in': lineInput(4, 90),
};
const OUTPUTS = { 'warm-up.out': lines(upTo(5)), 'bent.out': lines(upTo(6)), 'joi.out': lines(upTo(15)) };
// f(90/180) = 0.75 and f(135/180) = 2.015625.
const BENT = (30 * 0.75) / 2.015625;
const TOTAL = { exact: expect.closeTo(20 + BENT, 9), rounded: 31, max: 50 };

function contest(table = TABLE, more = {}) {
  const inputs = { ...INPUTS, 'subtasks.csv': table };
  const cwd = folderWith({
    ...within('in/', inputs),
    ...within('out/', OUTPUTS),
    'in.zip': zipOf(within('task/', inputs)),
    ...more,
  });
  const run = (line) => runAerobatics(line.split(' '), { cwd });
  return { cwd, run, json: async (line) => JSON.parse((await run(`${line} --json`)).stdout) };
}

test.each(['grade in out', 'grade in.zip out', 'prove in out', 'pack in out -o s.zip'])(
  '%s scores by the table',
  async (line) => {
    const { cases, total } = await contest().json(line);
    expect(cases.map(({ name, subtask, maxScore }) => [name, subtask, maxScore])).toEqual([
      ['warm-up.in', 1, 5],
      ['bent.in', 2, 30],
      ['joi.in', 3, 15],
      ['extra.in', null, null],
    ]);
    expect(total).toEqual(TOTAL);
  },
);

test('an extra needs no output, and one input alone has its points', async () => {
  const { run, json } = contest();
  expect(await run('grade in out')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('Total: 31 / 50'),
  });
  expect((await json('grade in/joi.in out/joi.out')).cases[0]).toMatchObject({ subtask: 3, score: 15 });
});

test('standings, solve and pack go by the table too', async () => {
  const { cwd, run, json } = contest(TABLE, { 'ann/joi.out': OUTPUTS['joi.out'] });
  expect((await json('standings in ann out')).standings.map(({ total }) => total.rounded)).toEqual([31, 15]);
  expect((await json('solve in -o best --only 1,3')).total).toEqual({ exact: 20, rounded: 20, max: 50 });
  await run('pack in out -o s.zip');
  expect(Object.keys(textsInZip(cwd, 's.zip'))).toEqual(['output_01.txt', 'output_02.txt', 'output_03.txt']);
  expect((await json('grade in s.zip')).total).toEqual(TOTAL);
});

test.each([
  ['semicolons and decimal commas', '\ufeffInput;POINTS\r\n;\r\nwarm-up.in;0,1\r\njoi.in;0,2\r\n'],
  ['tabs and no titles', 'WARM-UP.IN\t0.1\n\njoi.in\t.2'],
  ['quotes, and other columns', 'note,points,input\neasy,"0,1",warm-up.in\n,0.2,joi.in\n'],
  ['heading rows and a total', 'Spring contest\nRound 1,2026\n\nInput,Points\nwarm-up.in,0.1\njoi.in,0.2\nTotal,0.3\n'],
  ['a total without titles', 'warm-up.in;0,100\njoi.in;0,200\nTOTAL:;0,3\n'],
  ['full-width digits', 'warm-up.in,０．１\njoi.in,０．２'],
  ['UTF-16', Buffer.from('\ufeffsep=;\nwarm-up.in;0,1\njoi.in;0,2\n', 'utf16le')],
])('a table with %s', async (_, table) => {
  expect((await contest(table).json('grade in out')).total).toEqual({ exact: 0.3, rounded: 0.3, max: 0.3 });
});

test.each([
  ['joi.in,5\n\njoy.in,5', /subtasks.csv, line 3: "joy.in" is not one of the inputs/],
  ['joi.in,5\nJOI.in,6', /subtasks.csv, line 2: joi.in .*line 1/],
  ['input,points\njoi.in,0', /subtasks.csv, line 2: the points are "0"/],
  ['joi.in,-3', /line 1: the points are "-3"/],
  ['joi.in', /line 1: the points are ""/],
  ['joi.in,12,5', /line 1: .* 12 or 12.5/],
  ['joi.in,"1,000"', /line 1: .* 1 or 1000/],
  ['input;points\njoi.in;1.500', /line 2: .* 1.5 or 1500/],
  ['joi.in\t1,500', /line 1: .* 1.5 or 1500/],
  ['bent.in,5\ninput,points\njoi.in,5', /line 2: "input" is not one of the inputs/],
  ['joi.in,5\nTotal,5\nbent.in,5', /line 2: "Total" is not one of the inputs/],
  ['joi.in,"5', /subtasks.csv/],
])('the table %j stops grade, and fails validate', async (table, cause) => {
  const { run } = contest(table);
  expect(await run('grade in out')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
  for (const path of ['in', 'in/subtasks.csv']) {
    expect(await run(`validate ${path}`)).toMatchObject({ status: 1, stdout: expect.stringMatching(cause) });
  }
});

test('no command writes over the table', async () => {
  const { cwd, run } = contest();
  expect((await run('grade in out -o in/subtasks.csv')).status).toBe(2);
  expect(readText(cwd, 'in/subtasks.csv')).toBe(TABLE);
});

test("inputs with the contest's names and no table get one line, and export shows the file to write", async () => {
  const own = Object.fromEntries(upTo(6).map((id) => [`own/input_0${id}.txt`, lineInput(4 + id, 90)]));
  const { run } = contest(TABLE, own);
  for (const line of ['grade own own', 'validate own']) {
    const { stderr } = await run(line);
    expect(stderr.match(/warning/g)).toHaveLength(1);
    expect(stderr).toContain('subtasks.csv');
  }
  expect((await run('export cms own -o task')).stderr).toContain('\ninput,points\ninput_01.txt,10\n');
});

test('export leaves no case of an earlier, larger package to be judged', async () => {
  const { cwd, run } = contest();
  await run('export kattis in -o task --answers out');
  writeFileSync(join(cwd, 'in/subtasks.csv'), 'joi.in,1');
  expect((await run('export kattis in -o task --answers out --force')).stderr).toContain('a task with more cases');
});

test('the seed and Z0 that --z0 auto reports make a planted case again', async () => {
  const { run } = contest();
  const { stdout, stderr } = await run('gen --n 9 --shape planted --z0 auto --seed 3');
  const [, seed, z0] = /seed (\d+), Z0 = (\d+)/.exec(stderr);
  expect((await run(`gen --n 9 --shape planted --z0 ${z0} --seed ${seed}`)).stdout).toBe(stdout);
});

test('--z0 auto never writes one case twice', async () => {
  const { cwd, run } = contest();
  // Three points of a 3 × 3 square can lie in only 84 ways.
  await run('gen --n 3 --shape tiny --z0 auto --count 25 --seed 1 -o many');
  const pointsOf = (name) => readText(cwd, 'many', name).split('\n').slice(1).sort().join();
  expect(new Set(readdirSync(join(cwd, 'many')).map(pointsOf)).size).toBe(25);
});

test('gen --contest --z0 auto writes a contest that its answers solve', async () => {
  const { run, json } = contest();
  await run('gen --contest --shape line --z0 auto --seed 1 -o six --answers answers');
  const { cases, total, warnings } = await json('grade six answers');
  expect(cases.map(({ z0, maxScore }) => [z0, maxScore])).toEqual(
    [10, 15, 15, 20, 20, 20].map((points) => [179, points]),
  );
  expect([total.exact, warnings, cases[0].warnings]).toEqual([100, [], []]);
});

test('the library adds up and ranks cases with points of their own', () => {
  const graded = (solved) =>
    [10, 90].map((points, at) =>
      grade(lineInput(5 + at, 90), solved === points ? upTo(5 + at) : '', { points, name: `${points}.in` }),
    );
  expect(summarize(graded(90)).total).toEqual({ exact: 90, rounded: 90, max: 100 });
  expect(summarize(graded(90).map((result) => ({ ...result, name: 'input' }))).total.exact).toBe(90);
  const rows = rank([10, 90].map((solved) => ({ name: `has ${solved}`, submissions: [{ cases: graded(solved) }] })));
  expect(rows.map(({ rank, name }) => [rank, name])).toEqual([
    [1, 'has 90'],
    [2, 'has 10'],
  ]);
});

test('a total has as many decimals as the points of its table, in every command', async () => {
  const { cwd, run, json } = contest('warm-up.in,2.5\nbent.in,2.5\njoi.in,2.5', { 'class.csv': 'Name;Group\nAnn;A' });
  // 5 + 2.5 × 0.75 / 2.015625 = 5.9302…
  expect((await run('grade in out')).stdout).toContain('Total: 5.9 / 7.5 (5.930 before');
  expect((await json('solve in -o ann --only 1,3')).total).toEqual({ exact: 5, rounded: 5, max: 7.5 });
  for (const name of ['ann', 'bo']) await run(`pack in out -o class/${name}.zip`);
  await run('standings in class --roster class.csv --gradebook marks.csv');
  expect(readText(cwd, 'marks.csv')).toMatch(/Ann;A;"?5,9"?;/);
  await run('export cms in -o task --answers out');
  expect(readText(cwd, 'task/files/cms_conf.py')).toContain('"score_precision": 1,');
});

test('with points that add up to 1, results of 60 % and 100 % do not share first place', async () => {
  const table = 'warm-up.in,0.3\nextra.in,0.3\njoi.in,0.4';
  const part = { 'warm-up.out': OUTPUTS['warm-up.out'], 'extra.out': lines(upTo(4)) };
  const { json } = contest(table, { ...within('ann/', part), ...within('bo/', { ...OUTPUTS, ...part }) });
  const { standings } = await json('standings in ann bo');
  expect(standings.map(({ rank, total }) => [rank, total.rounded])).toEqual([
    [1, 1],
    [2, 0.6],
  ]);
});

test("the library warns that it ignores the points of a case with a JOI subtask's N and Z0", () => {
  const ignored = { maxScore: 10, warnings: [expect.stringContaining('"points"')] };
  expect(grade(lineInput(15, 100), upTo(15), { points: 30 })).toMatchObject(ignored);
  expect(grade(lineInput(15, 101), upTo(15), { points: 30 })).toMatchObject({ maxScore: 30, warnings: [] });
  expect(grade(lineInput(15, 100), upTo(15)).warnings).toEqual([]);
});

test.each(['checker testlib -o check', 'checker kattis --cpp -o -'])(
  "%s warns that --points gives 0 to a setter's own cases",
  async (line) => {
    expect((await contest().run(`${line} --points`)).stderr).toMatch(/^warning: .*--points.* gives 0 /);
    expect((await contest().run(line)).stderr).not.toContain('warning');
  },
);

test.each([
  ['an untitled table with two columns of numbers', 'warm-up.in,5,2.5\nbent.in,6,7.5\n', 11, /line 1.*2\.5/],
  ['a total that is not the sum of the rows', 'warm-up.in,5\nbent.in,30\nGrand Total,50\n', 35, /line 3.*50.*35/],
  ['a bare total that is not the sum of the rows', 'warm-up.in;2,5\nbent.in;30\n;50,5\n', 32.5, /line 3.*50\.5.*32\.5/],
])('%s is used, with a warning', async (_, table, max, warning) => {
  const { total, warnings } = await contest(table).json('grade in out');
  expect([total.max, warnings]).toEqual([max, [expect.stringMatching(warning)]]);
});

test('a bare total that agrees with the rows gives no warning', async () => {
  const { total, warnings } = await contest('warm-up.in,0.1\nbent.in,0.2\n,0.3\n').json('grade in out');
  expect([total.max, warnings]).toEqual([0.3, []]);
});

test('numbered inputs that a table lists out of order get a warning, since output_01.txt then has two meanings', async () => {
  const warningsWith = async (table) => {
    const inputs = { 'input_01.txt': INPUTS['warm-up.in'], 'input_02.txt': INPUTS['bent.in'], 'subtasks.csv': table };
    return (await runAerobatics(['validate', '.'], { cwd: folderWith(inputs) })).stderr;
  };
  expect(await warningsWith('input_02.txt,7\ninput_01.txt,3\n')).toMatch(/line 1: input_02.txt is subtask 1/);
  expect(await warningsWith('input_01.txt,3\ninput_02.txt,7\n')).toBe('');
});

test('one pair takes its points from a table whose name has capitals', async () => {
  const cwd = folderWith({ ...INPUTS, ...OUTPUTS, 'Subtasks.CSV': TABLE });
  const { stdout } = await runAerobatics(['grade', 'joi.in', 'joi.out', '--json'], { cwd });
  expect(JSON.parse(stdout).cases[0].maxScore).toBe(15);
});

test('for one input, a later row without points is blamed for its points', async () => {
  const { stderr } = await contest('bent.in,30\nnot-yet.in,\n').run('grade in/bent.in out/bent.out');
  expect(stderr).toContain('line 2: the points are ""');
});
