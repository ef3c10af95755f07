// Programs that write their case's output into the working folder themselves.
import { closeSync, existsSync, openSync, readdirSync, writeFileSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { inputsIn, inputsNamed, lines, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { fakeExecutor } from '../../testing/fake-executor.js';
import { folderWith, readText } from '../../testing/files.js';
import { begin, program, run, runJson } from '../../testing/programs.js';

const ONE = { 'in/a.in': SAMPLE_INPUT };
const TWO = { ...ONE, 'in/b.in': SAMPLE_INPUT.replace('90', '91') };
const POOR = lines(upTo(7));
const write = (path, text) => `fs.writeFileSync(${path}, ${JSON.stringify(text)});`;
const runHere = async (cwd, source, ...flags) =>
  JSON.parse(
    (
      await runAerobatics(['run', 'in', '-o', '.', '--json', ...flags, ...program(source, '{SEED}')], {
        cwd,
        executor: fakeExecutor,
      })
    ).stdout,
  );
const copiesIn = (cwd) => readdirSync(join(cwd, '.replaced')).map((name) => readText(cwd, '.replaced', name));

test.each([
  ['input_02.txt', inputsIn('in/')],
  ['2.in', inputsNamed((id) => `in/${id}.in`)],
])('output_02.txt is graded and stored for %s, even beside chatter', async (_, inputs) => {
  const cwd = folderWith(inputs);
  const source = `print('best Z so far: 180'); ${write('`output_0${args[0]}.txt`', lines(upTo(200)))}`;
  const { cases, best, warnings } = await runJson(cwd, source, '--only 2', '{NUMBER}');
  expect(cases[0]).toMatchObject({ status: 'full', improved: true });
  expect(best.total.exact).toBe(15);
  expect(warnings).toEqual([expect.stringMatching(/^graded output_02.txt.* no better route/)]);
});

test('a file counts only if it was written during the case, even with the same bytes, and a printed counter does not hide it', async () => {
  const zFor = async (source) => (await runJson(folderWith({ ...ONE, 'a.out': SAMPLE_OUTPUT }), source)).cases[0].z;
  const again = write(`'a.out'`, SAMPLE_OUTPUT);
  expect(await Promise.all(['', again, `${again} inOrder()`].map(zFor))).toEqual([
    null,
    expect.closeTo(68.2, 1),
    expect.closeTo(68.2, 1),
  ]);
  expect(await zFor(`${write(`'a.out'`, POOR)} good()`)).toBeCloseTo(68.2, 1);
});

test('a file that the program writes into the -o folder is graded, and is a new best', async () => {
  const cwd = folderWith({ ...ONE, 'best/a.out': POOR });
  const [result] = (await runJson(cwd, `${write(`'best/a.out'`, SAMPLE_OUTPUT)} inOrder()`)).cases;
  expect(result).toMatchObject({ z: expect.closeTo(68.2, 1), improved: true });
  expect(readText(cwd, 'best/.replaced/a.1.out')).toBe(POOR);
});

test('a better route in a file that does not count is stored, and the printed one gets the verdict', async () => {
  const cwd = folderWith(ONE);
  const [result] = (await runJson(cwd, `${write(`'a.out'`, `Z = 68\n${SAMPLE_OUTPUT}`)} inOrder()`)).cases;
  expect(result).toMatchObject({ z: expect.closeTo(35.8, 1), salvagedZ: expect.closeTo(68.2, 1) });
  expect(readText(cwd, 'best/a.out')).toBe(SAMPLE_OUTPUT);
});

test("what another run stores meanwhile is not this program's work", async () => {
  const cwd = folderWith(ONE);
  const { result } = await begin(cwd, `ready(); when('go', inOrder)`);
  await run(cwd, 'good()');
  writeFileSync(join(cwd, 'go'), '');
  expect(await result()).toMatchObject({ z: expect.closeTo(35.8, 1), improved: false });
  expect(readText(cwd, 'best/a.out')).toBe(SAMPLE_OUTPUT);
});

test.each(['a.out', 'b.out', 'best/a.out', 'best/b.out'])(
  'what another terminal writes into %s after the run is there, and the earlier route has a copy',
  async (path) => {
    const cwd = folderWith({ ...TWO, [path]: POOR });
    const { result } = await begin(cwd, `ready(); when('go', inOrder)`, '--only a');
    const descriptor = openSync(join(cwd, path), 'w');
    writeFileSync(join(cwd, 'go'), '');
    await result();
    writeSync(descriptor, SAMPLE_OUTPUT);
    closeSync(descriptor);
    expect(readText(cwd, path)).toBe(SAMPLE_OUTPUT);
    expect(copiesIn(join(cwd, dirname(path)))).toEqual([POOR]);
  },
);

test.each(['a.out', 'b.out', 'best/a.out', 'best/b.out'])('%s stays away when it is moved away', async (path) => {
  const cwd = folderWith({ ...TWO, [path]: POOR });
  await run(cwd, `fs.renameSync('${path}', 'moved')`, '--only a');
  expect(existsSync(join(cwd, path))).toBe(false);
  expect(copiesIn(join(cwd, dirname(path)))).toEqual([POOR]);
});

test("another case's file in an odd form stays as it is", async () => {
  const cwd = folderWith({ ...TWO, 'best/b.out': '5 3 1 7 6 4 2' });
  await run(cwd, 'good()', '--only a');
  expect(readText(cwd, 'best/b.out')).toBe('5 3 1 7 6 4 2');
});

test('its mistakes are named, and a whole route is saved from a program that then crashes', async () => {
  expect((await runJson(folderWith(ONE), write(`'a.out'`, '0\n'))).cases[0].message).toMatch(/^a.out, line 1/);
  const cwd = folderWith(ONE);
  expect((await runJson(cwd, `${write(`'a.out'`, SAMPLE_OUTPUT)} process.exit(1)`)).cases[0].status).toBe('invalid');
  expect(readText(cwd, 'best/a.out')).toBe(SAMPLE_OUTPUT);
});

test('with -o . a worse second run does not take the place of a better first', async () => {
  const cwd = folderWith(ONE);
  const source = `if (args[0] === '1') { ${write(`'a.out'`, SAMPLE_OUTPUT)} } else { ${write(`'a.out'`, POOR)} }`;
  const [{ repeats }] = (await runHere(cwd, source, '--seed', '1', '--repeat', '2')).cases;
  expect(repeats.map(({ status, improved }) => [status, improved])).toEqual([
    ['partial', true],
    ['partial', false],
  ]);
  expect(readText(cwd, 'a.out')).toBe(SAMPLE_OUTPUT);
});

test("a program that is killed with files open gets its own route back, and another case's has a copy", async () => {
  const cwd = folderWith({ ...TWO, 'a.out': SAMPLE_OUTPUT, 'b.out': SAMPLE_OUTPUT });
  const source = `fs.openSync('a.out', 'w'); fs.openSync('b.out', 'w'); process.kill(process.pid, 'SIGKILL')`;
  expect((await run(cwd, source, '--only a')).stderr).toMatch(
    /restored .* a.out[^]*b.out got worse.* kept as .replaced.b.1.out/,
  );
  expect(readText(cwd, 'a.out')).toBe(SAMPLE_OUTPUT);
  expect(readText(cwd, 'b.out')).toBe('');
  expect(readText(cwd, '.replaced/b.1.out')).toBe(SAMPLE_OUTPUT);
});

test('what the program writes over has a copy, since it may be for other points', async () => {
  const cwd = folderWith({ ...ONE, 'a.out': POOR });
  await run(cwd, write(`'a.out'`, SAMPLE_OUTPUT), '--repeat 2');
  expect([readText(cwd, 'a.out'), copiesIn(cwd)]).toEqual([SAMPLE_OUTPUT, [POOR]]);
});

test('a file that the program leaves alone stays as it is, even in an odd form', async () => {
  const cwd = folderWith({ ...ONE, 'a.out': '5 3 1 7 6 4 2' });
  await run(cwd, 'inOrder()');
  expect(readdirSync(cwd)).toEqual(['a.out', 'best', 'in']);
  expect(readText(cwd, 'a.out')).toBe('5 3 1 7 6 4 2');
});

test('with --jobs, seeds that write one file start once each, and one warning suggests {OUTPUT}', async () => {
  const cwd = folderWith(ONE);
  const source = `${write(`'a.out'`, SAMPLE_OUTPUT)} fs.appendFileSync(args[0], 'x'); when('1', () => when('2', () => {}))`;
  const { cases, warnings } = await runJson(cwd, source, '--jobs 2 --repeat 2 --seed 1', '{SEED}');
  expect(readText(cwd, '1') + readText(cwd, '2')).toBe('xx');
  expect(cases[0].repeats.map(({ z }) => Math.floor(z))).toEqual([68, 68]);
  expect(warnings).toEqual([expect.stringContaining('"{OUTPUT}"')]);
});

test("where the inputs count from 0, the judge's name for a case is another case's file, and is not graded", async () => {
  const cwd = folderWith(inputsNamed((id) => `in/input_0${id - 1}.txt`));
  const statusFor = async (name) =>
    (await runJson(cwd, write(`'${name}'`, lines(upTo(200))), '--only 2')).cases[0].status;
  expect(await statusFor('output_02.txt')).toBe('invalid');
  expect(await statusFor('output_01.txt')).toBe('full');
});

test('with -o . the earlier route gets one copy, and not one for each way to name its file', async () => {
  const cwd = folderWith({ ...ONE, 'a.out': POOR });
  await runHere(cwd, write(`'a.out'`, SAMPLE_OUTPUT));
  expect(copiesIn(cwd)).toEqual([POOR]);
});

test('with --jobs, seeds that print their routes get no warning', async () => {
  expect((await runJson(folderWith(ONE), 'good()', '--jobs 2 --repeat 2', '{SEED}')).warnings).toEqual([]);
});

test("with -o . a program may still write the judge's name for its case", async () => {
  const cwd = folderWith(inputsNamed((id) => `in/${id}.in`));
  const { cases } = await runHere(cwd, write(`'output_02.txt'`, lines(upTo(200))), '--only', '2');
  expect(cases[0].status).toBe('full');
});
