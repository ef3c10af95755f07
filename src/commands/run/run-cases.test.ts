// What `run` keeps of a program's work, and what it hands to the program.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  HOOK,
  inputsIn,
  inputsNamed,
  lines,
  outputsIn,
  SAMPLE_INPUT,
  SAMPLE_OUTPUT,
  upTo,
} from '../../testing/cases.js';
import { runAerobatics, runGrade, runWithFakes } from '../../testing/commands.js';
import { fakeExecutor } from '../../testing/fake-executor.js';
import { folderWith, readText, within } from '../../testing/files.js';
import { CIRCLE_INPUTS, circleOutput } from '../../testing/layouts.js';
import { begin, program, run, runArgs, runJson, temporaryFolder } from '../../testing/programs.js';

const ONE = { 'in/a.in': SAMPLE_INPUT };
const TWO = { ...ONE, 'in/b.in': SAMPLE_INPUT };

test.each([
  ['crashed', 'good(); process.exit(3)'],
  ['finished', 'print(68.2); good()'],
  ['finished', 'inOrder(); good(); print(1, 2, 3)'],
  ['output-limit', `good(); print('y'.repeat(2e6)); stay()`],
])('a program that ends as %s scores nothing, but its route is kept: %s', async (ending, source) => {
  const cwd = folderWith(ONE);
  expect((await runJson(cwd, source)).cases[0]).toMatchObject({
    status: 'invalid',
    ending,
    improved: true,
    salvagedZ: expect.closeTo(68.19859, 4),
  });
  expect(readText(cwd, 'best/a.out')).toBe(SAMPLE_OUTPUT);
});

test('a route that was saved is marked in the table, with the change', async () => {
  const { status, stdout } = await run(folderWith({ ...ONE, 'best/a.out': lines(upTo(7)) }), 'good(); process.exit(3)');
  // 1, 2, …, 7 turns by 35.837° at its sharpest.
  expect([status, stdout]).toEqual([1, expect.stringMatching(/\+32.360° +\+ 68.198°[^]*\+ a new best, saved from/)]);
});

test.each([
  `fs.readdirSync('best').forEach((name) => name[0] === '.' || fs.writeFileSync('best/' + name, 'junk'))`,
  `fs.rmSync('best', { recursive: true })`,
])('a program that does %s loses no route', async (source) => {
  const cwd = folderWith({ ...inputsIn('in/'), ...outputsIn('best/') });
  await run(cwd, source, '--only 2');
  expect(JSON.parse((await runGrade(['in', 'best/.replaced', '--json'], { cwd })).stdout).total.exact).toBe(100);
});

test.each([
  ['good()', 'a.out'],
  ['print(68.2); good()', 'a.in.route'],
])('a route that cannot be stored is named, and the other cases go on: %s', async (source, name) => {
  const cwd = folderWith({ ...TWO, 'best/a.out/x': '' });
  const { status, stderr } = await run(cwd, source);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining(`the route for a.in is in ${join('best', '.runs', '1', name)}`),
  ]);
  expect([readText(cwd, 'best/.runs/1', name), readText(cwd, 'best/b.out')]).toEqual([SAMPLE_OUTPUT, SAMPLE_OUTPUT]);
});

test('where nothing in the output folder can be written, the route is kept among the temporary files', async () => {
  const cwd = folderWith({ ...ONE, 'tmp/.keep': '' });
  const source = `fs.rmSync('best', { recursive: true }); fs.writeFileSync('best', ''); good()`;
  const { status, stderr } = await runAerobatics(runArgs('', program(source)), {
    cwd,
    env: temporaryFolder(join(cwd, 'tmp')),
  });
  expect([status, readText(/the route for a.in is in (.*)/.exec(stderr)[1])]).toEqual([2, SAMPLE_OUTPUT]);
});

test("a share that refuses to set a file's time takes the route", () => {
  const cwd = folderWith(ONE);
  const fakes = `fs.utimes = (path, accessed, modified, done) => done(failure('EPERM'))`;
  expect(runWithFakes(fakes, runArgs('', program('good()')), { cwd }).status).toBe(0);
  expect(readText(cwd, 'best/a.out')).toBe(SAMPLE_OUTPUT);
});

test("our own work on one case is not another's time", () => {
  const cwd = folderWith(TWO);
  // Storing a.out holds the main thread until b's program has ended, and for a second more.
  const fakes = `let isFirst = true; const wait = (time) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);
    fs.fsyncSync = () => { if (!isFirst || !real.existsSync('best/.runs/1')) return; isFirst = false; real.writeFileSync('go', '');
      while (!real.existsSync('ready')) wait(10); wait(1500); real.writeFileSync('resumed', String(Date.now())); }`;
  const source = `const since = Date.now() - 1000 * process.uptime(); if (args[0] === 'a') good(); else when('go', () => { log(since); good(); ready(); })`;
  const { cases } = JSON.parse(
    runWithFakes(fakes, runArgs('--json --jobs 2', program(source, '{CASE}')), { cwd }).stdout,
  );
  expect(Number(cases[1].stderr) + 1000 * cases[1].seconds).toBeLessThan(Number(readText(cwd, 'resumed')));
});

test('raw files go into a folder for each run, which grade reads', async () => {
  const cwd = folderWith(ONE);
  const source = `log('log'); for (let k = 1; k <= 7; k++) print('0' + k)`;
  const folders = await Promise.all(
    ['', '', '--name v3', '--name v3'].map(async (flags) => (await runJson(cwd, source, flags)).runFolder),
  );
  expect(folders).toEqual(['1', '2', 'v3', 'v3-2'].map((name) => join('best', '.runs', name)));
  expect(['a.out', 'a.in.stderr'].map((name) => readText(cwd, folders[2], name))).toEqual([
    lines(upTo(7).map((k) => `0${k}`)),
    'log\n',
  ]);
  expect(JSON.parse((await runGrade(['in', folders[2], '--json'], { cwd })).stdout)).toMatchObject({
    cases: [{ status: 'partial' }],
    warnings: [],
  });
  expect((await run(cwd, 'good()', '--name ../x')).status).toBe(2);
});

test('placeholders are filled in, as text, and {OUTPUT} is what is graded', async () => {
  const cwd = folderWith({ 'in/a b;$(x).in': SAMPLE_INPUT });
  const source = `log(args[0] + ' ' + fs.readFileSync(args[1], 'utf8').slice(0, 4)); print('chatter'); fs.writeFileSync(args[2], ${JSON.stringify(SAMPLE_OUTPUT)})`;
  expect(
    (await runJson(cwd, source, '--seed 5', '{SEED} {CASE} ${SEED} {OTHER}', '{INPUT}', '{OUTPUT}')).cases[0],
  ).toMatchObject({
    status: 'partial',
    stderr: '5 a_b___x_ ${SEED} {OTHER} 7 90\n',
  });
  expect((await runJson(cwd, '', '', '{OUTPUT}')).cases[0].message).toContain('did not write');
});

test('{BEST} is a copy of the stored route, or an empty file', async () => {
  const cwd = folderWith({ ...TWO, 'best/a.out': '5 3 1 7 6 4 2' });
  const { cases } = await runJson(
    cwd,
    `fs.writeSync(2, fs.readFileSync(args[0])); fs.writeFileSync(args[0], 'junk')`,
    '',
    '{BEST}',
  );
  expect([...cases.map(({ stderr }) => stderr), readText(cwd, 'best/a.out')]).toEqual([
    SAMPLE_OUTPUT,
    '',
    SAMPLE_OUTPUT,
  ]);
});

test.each([
  [inputsNamed((id) => `in/${7 - id}.in`), '2', '5.in'],
  [{ 'in/case_07.in': SAMPLE_INPUT, ...ONE }, '7', 'case_07.in'],
  [TWO, 'b', 'b.in'],
])('{NUMBER} is what --only takes (%#)', async (files, number, name) => {
  expect((await runJson(folderWith(files), 'log(args[0])', `--only ${number}`, '{NUMBER}')).cases).toMatchObject([
    { name, stderr: `${number}\n` },
  ]);
});

test("a temporary folder with a space in its path does not split a shell's line, and one that is absent is named", async () => {
  const cwd = folderWith({ ...ONE, my: 'mine', 'my tmp/.keep': '', 'route.txt': SAMPLE_OUTPUT });
  const shell =
    process.platform === 'win32'
      ? ['cmd', '/c', 'type route.txt > {OUTPUT}']
      : ['sh', '-c', 'cat route.txt > {OUTPUT}'];
  const runWith = (folder) => runAerobatics(runArgs('', shell), { cwd, env: temporaryFolder(join(cwd, folder)) });
  expect(await runWith('my tmp')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("so the program's files are in"),
  });
  expect(readText(cwd, 'my')).toBe('mine');
  expect((await runWith('absent')).stderr).toContain(`cannot use the temporary folder ${join(cwd, 'absent')}`);
});

test("the next run removes what a killed one left, and not a living one's", async () => {
  const cwd = folderWith(ONE);
  const env = temporaryFolder(join(cwd, 'tmp'));
  mkdirSync(env.TMPDIR);
  const ours = () => readdirSync(env.TMPDIR).filter((name) => name.includes('aerobatics'));
  const { child, ended } = await begin(
    cwd,
    `process.chdir('..'); fs.writeFileSync(${JSON.stringify(join(cwd, 'ready'))}, ''); when(${JSON.stringify(join(cwd, 'go'))}, () => {})`,
    '',
    env,
  );
  const runAgain = () => runAerobatics(runArgs('', program('good()')), { cwd, env });
  await runAgain();
  expect(ours()).toHaveLength(1);
  child.kill('SIGKILL');
  writeFileSync(join(cwd, 'go'), '');
  await ended;
  await expect.poll(async () => (await runAgain()) && ours(), { timeout: 60_000 }).toEqual([]);
  expect(existsSync(join(cwd, 'best', 'a.out'))).toBe(true);
});

test('repeats have a best, a median and a worst Z, and any of them may have improved the file', async () => {
  const source = `({ 7: inOrder, 8: good })[args[0]]?.(); process.exit(+(args[0] > 8))`;
  const { status, stdout } = await run(folderWith(ONE), source, '--repeat 3 --seed 7', '{SEED}');
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/68.198° +35.837° +invalid[^]*exited with status 1 \(seed 9\)/),
  ]);
  // The repeat that counts is no better than the route that the crashed one has left.
  const [result] = (
    await runJson(
      folderWith(ONE),
      `if (args[0] > 7) inOrder(); else { good(); process.exit(1); }`,
      '--repeat 2 --seed 7',
      '{SEED}',
    )
  ).cases;
  expect(result).toMatchObject({ seed: 8, improved: true, repeats: [{ improved: true }, { improved: false }] });
});

test('only the chosen cases run', async () => {
  const files = { ...inputsIn('in/'), ...outputsIn('best/'), 'best/output_02.txt': null, 'best/output_04.txt': null };
  const chosen = async (...flags) => {
    const args = ['run', 'in', '-o', 'best', '--json', ...flags, ...program('inOrder()')];
    return JSON.parse((await runAerobatics(args, { cwd: folderWith(files), executor: fakeExecutor })).stdout).cases.map(
      ({ subtask }) => subtask,
    );
  };
  expect([await chosen('--only', '4,6'), await chosen('--only', '4 6'), await chosen('--unsolved')]).toEqual([
    [4, 6],
    [4, 6],
    [2, 4],
  ]);
  expect([await chosen('--only', 'input_03,2', '--unsolved'), await chosen('--only', '1', '--unsolved')]).toEqual([
    [2],
    [],
  ]);
  expect((await run(folderWith(files), '', '--only 7')).stderr).toMatch(/--only "7" .* input_01.txt/);
});

test('the total that it prints is what grade gives, also where the outputs count from 0', async () => {
  const cwd = folderWith({
    ...within('in/', CIRCLE_INPUTS),
    ...Object.fromEntries(upTo(6).map((id) => [`best/output_00${id - 1}.txt`, id === 4 ? 'junk' : circleOutput(id)])),
    route: circleOutput(4),
  });
  expect((await runJson(cwd, `fs.writeSync(1, fs.readFileSync('route'))`, '--only 4')).best.total.exact).toBe(100);
  expect(JSON.parse((await runGrade(['in', 'best', '--json'], { cwd })).stdout).total.exact).toBe(100);
});

test('the median of an even number of repeats lies between the middle two', async () => {
  const [{ medianZ }] = (await runJson(folderWith(ONE), '(args[0] % 2 ? good : inOrder)()', '--repeat 4', '{SEED}'))
    .cases;
  expect(medianZ).toBeCloseTo((68.198 + 35.837) / 2, 2);
});

test('a script that changes during the run is named, and a log that the command line names is not', async () => {
  const cwd = folderWith({ ...ONE, 'solution.py': '', log: '', 'steady.py': '' });
  const source = `fs.writeFileSync(args[0], 'new'); fs.writeFileSync(args[1], 'new'); good()`;
  expect((await runJson(cwd, source, '', 'solution.py', 'log', 'steady.py')).warnings).toEqual([
    'solution.py changed during the run, so the results may come from two versions of the program',
  ]);
});

test('a whole command in quotes gets a hint', async () => {
  const { status, stderr } = await runAerobatics(runArgs('', ['node ./solution.js']), { cwd: folderWith(ONE) });
  expect(status).toBe(2);
  expect(stderr).toContain('no such program; leave out the quotes, so that node is a word of its own');
});

test.skipIf(process.platform === 'win32')(
  'output that a child passes on late counts, and its wait does not',
  async () => {
    const cwd = folderWith({ ...ONE, route: SAMPLE_OUTPUT });
    // The child prints 0.3 s after the program is gone.
    const line = '(while kill -0 $$ 2>/dev/null; do :; done; sleep 0.3; cat route) &';
    const startedAt = performance.now();
    const [result] = JSON.parse((await runAerobatics(runArgs('--json', ['sh', '-c', line]), { cwd })).stdout).cases;
    expect(result.status).toBe('partial');
    expect(result.seconds).toBeLessThan((performance.now() - startedAt) / 1000 - 0.3);
  },
);

test.each([
  ['first', [4, 3, 2, 1]],
  ['last', [1, 2, 3, 4]],
])('the Z of a route that does not count includes its %s turn', async (_, route) => {
  // Straight on at 2, and a right angle at 3.
  const cwd = folderWith({ 'in/a.in': HOOK.INPUT });
  const source = `console.log(${JSON.stringify(lines(route))}); process.exit(3)`;
  expect((await runJson(cwd, source)).cases[0].salvagedZ).toBe(90);
});

test("the JSON has the cases in the subtasks' order, each with its earlier Z, and a total only if all were run", async () => {
  const cwd = folderWith({
    ...inputsNamed((id) => `in/${7 - id}.in`),
    'best/6.out': lines([2, 1, ...upTo(15).slice(2)]),
  });
  const some = await runJson(cwd, 'inOrder()', '--only 1,2');
  expect(some.cases).toMatchObject([
    { subtask: 1, previousZ: 0 },
    { subtask: 2, previousZ: null },
  ]);
  expect(some.total).toBeNull();
  expect((await runJson(cwd, 'inOrder()')).total).toMatchObject({ exact: 100 });
});

test('with {OUTPUT}, each seed keeps the end of its standard output, and no scratch file stays', async () => {
  const cwd = folderWith({ ...ONE, 'tmp/.keep': '' });
  const source = `print('x'.repeat(5e6), 'seed ' + args[0]); fs.writeFileSync(args[1], '\\ufeff' + ${JSON.stringify(SAMPLE_OUTPUT)})`;
  const args = runArgs('--json --seed 7 --repeat 2', program(source, '{SEED}', '{OUTPUT}'));
  const { stdout } = await runAerobatics(args, { cwd, env: temporaryFolder(join(cwd, 'tmp')) });
  expect(JSON.parse(stdout).cases[0]).toMatchObject({ status: 'partial', warnings: [expect.stringContaining('BOM')] });
  for (const seed of [7, 8]) {
    expect(readText(cwd, `best/.runs/1/seed-${seed}/a.in.stdout`).slice(-9)).toBe(`x\nseed ${seed}\n`);
  }
  expect(readdirSync(join(cwd, 'tmp')).filter((name) => name.includes('aerobatics'))).toEqual([]);
});

test.each([
  [1, 'standard output'],
  [2, 'standard error'],
])('a program that writes over 256 MiB to stream %d, which is not graded, is stopped', async (descriptor, stream) => {
  const source = `fs.ftruncateSync(${descriptor}, 2 ** 28 + 1); stay()`;
  const [result] = (await runJson(folderWith(ONE), source, '--time-limit 60', '{OUTPUT}')).cases;
  expect(result.message).toContain(`over 256 MiB to ${stream}`);
});

test.skipIf(process.platform === 'win32')(
  'after Ctrl-C, a case that has not started has a row, and no time',
  async () => {
    const { child, ended } = await begin(folderWith(TWO), 'ready(); stay()');
    child.kill('SIGINT');
    const [stdout] = await ended;
    expect(JSON.parse(stdout.join('')).cases[1]).toMatchObject({
      status: 'missing',
      ending: 'interrupted',
      seconds: 0,
      stderr: '',
    });
  },
);
