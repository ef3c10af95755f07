// Which notes the commands print unasked, and that what they suggest works.
import { describe, expect, test, vi } from 'vitest';
import { lines, upTo } from '../../testing/cases.js';
import { AEROBATICS, runAerobatics, runProgram, runWithFakes } from '../../testing/commands.js';
import { folderWith, within, zipOf } from '../../testing/files.js';
import { CIRCLE_INPUTS, circleOutput, circleOutputs } from '../../testing/layouts.js';
import { run } from '../../testing/programs.js';

const IN = within('in/', CIRCLE_INPUTS);
const ALL = circleOutputs('output_0#.txt');
const HALF = circleOutputs('output_0#.txt', 'full', [1, 2, 3]);
const call = (words, files) => runAerobatics(words.split(' '), { cwd: folderWith({ ...IN, ...files }) });
const warningsOn = async (files) =>
  (await call('grade in w', within('w/', files))).stderr.match(/(?<=^warning: ).*/gm) ?? [];

test.each([
  ['a subfolder', within('out/', ALL)],
  ['an older try that scores no more', { ...ALL, ...within('old/', HALF) }],
  ['a reference', { ...HALF, ...within('reference/', ALL) }],
  ['nohup.out beside missing cases', { ...HALF, 'nohup.out': 'started' }],
  ['a damaged zip beside full marks', { ...ALL, 'old.zip': 'junk' }],
  ['two equal tries', { ...within('a/', ALL), ...within('b/', ALL) }],
])('%s gets no warning', async (_, files) => expect(await warningsOn(files)).toEqual([]));

const inUtf16 = Object.fromEntries(
  Object.entries(ALL).map(([name, text]) => [name, Buffer.from(`\ufeff${text}`, 'utf16le')]),
);
const lacking = (id) => ({ ...ALL, [`output_0${id}.txt`]: null });

test.each([
  [
    'better routes',
    { ...HALF, ...within('old/', ALL) },
    /old has better routes for subtasks 4, 5 and 6, worth 60 more/,
  ],
  ['six files in UTF-16', inUtf16, /^output_01.txt, .* and output_06.txt: the file is UTF-16/],
  [
    'a route for other points',
    { ...ALL, 'output_05.txt': lines(upTo(1000)) },
    /output_05.txt has the angles of a random/,
  ],
  ['a route that fits no input', { ...lacking(2), 'x.txt': lines(upTo(200)) }, /^left out w.x.txt/],
  ['a damaged zip beside a missing case', { ...HALF, 'old.zip': 'junk' }, /^could not search w.old.zip/],
  ['a class', { ...within('ann/', lacking(1)), ...within('bob/', lacking(2)) }, /: aerobatics standings in w$/],
])('%s: one warning', async (_, files, warning) =>
  expect(await warningsOn(files)).toEqual([expect.stringMatching(warning)]),
);

test.each([
  'grade in w',
  'pack in w -o s.zip',
  'view in w -o a.html',
  'prove in w --only 1 --time 0',
  'export cms in --answers w -o task',
  'solve in -o w --only 1 --time 0',
  'run in -o w --only 1 node --version',
  'standings in w w/reference',
])('only with --verbose does "%s" say that it leaves the reference out', async (words) => {
  const files = { ...within('w/', ALL), 'w/reference/output_01.txt': circleOutput(1) };
  const said = ({ stdout, stderr }) => (stdout + stderr).replace(/\s+/g, ' ');
  expect(said(await call(words, files))).not.toContain("solver's routes");
  expect(said(await call(words.replace(' ', ' --verbose '), files))).toContain("solver's routes");
});

test.skipIf(process.platform === 'win32').each(['try$2', '#1', './-v2', 'a|b', "kim's out", '~'])(
  'the command for the folder %s runs as printed',
  async (name) => {
    const cwd = folderWith({ ...IN, ...within(`${name}/`, { ...HALF, ...within('old/', ALL) }) });
    const [command] = /aerobatics pack .*/.exec((await runAerobatics(['grade', 'in', name], { cwd })).stderr);
    const script = `aerobatics() { "${process.execPath}" "${AEROBATICS}" "$@"; }; ${command}`;
    expect(runProgram('sh', ['-c', script], { cwd }).stdout).toContain('Total: 100 / 100');
  },
);

test('view names its missing outputs in one line', async () => {
  expect((await call('view in w -o a.html', within('w/', HALF))).stderr.match(/warning/g)).toHaveLength(1);
});

test('one warning covers the files of a subfolder, whatever is in its name', async () => {
  const name = process.platform === 'win32' ? 'HW 3, line 2' : 'HW 3: final';
  expect(await warningsOn(within(`${name}/`, inUtf16))).toEqual([expect.stringContaining('the file is UTF-16')]);
});

test("run's JSON has every warning that it prints", async () => {
  const { stdout, stderr } = await run(folderWith(IN), 'inOrder()', '--only 1 --repeat 2 --json', '{seed}', '--jobs');
  const printed = stderr.match(/(?<=^warning: ).*/gm);
  expect(printed).toHaveLength(3);
  expect(JSON.parse(stdout).warnings).toEqual(expect.arrayContaining(printed));
});

test('a system error names its path', () => {
  const fakes = `fs.readFileSync = (path, ...rest) =>
    /drawing.css$/.test(path) ? real.readFileSync('absent.css') : real.readFileSync(path, ...rest)`;
  const { stderr } = runWithFakes(fakes, ['view', 'in/input_01.txt', '-o', 'a.svg'], { cwd: folderWith(IN) });
  expect(stderr).toMatch(/^error: .*absent.css: no such file or folder/);
});

describe('a route with 66,000 blank lines after it', () => {
  const padded = circleOutput(4) + '\n'.repeat(66_000);

  test.each([
    ['a folder', 'w', { 'w/monday.txt': padded }],
    ['a zip', 'w.zip', { 'w.zip': zipOf({ 'monday.txt': padded }) }],
  ])('is found in %s under any name', async (_, source, files) => {
    expect(JSON.parse((await call(`grade in ${source} --json`, files)).stdout).total.exact).toBe(20);
  });

  test('is known as handed out', async () => {
    const files = { 'given/output_04.txt': circleOutput(4), 'class/ann/output_04.txt': padded };
    const { stdout } = await call('standings in class --hand-out given --json', files);
    expect(JSON.parse(stdout).standings[0].total.exact).toBe(0);
  });
});

test('a narrow terminal gets a command on a line of its own', async () => {
  const write = vi.fn();
  const cwd = folderWith({ ...IN, ...within('my long folder/', { ...HALF, ...within('old/', ALL) }) });
  await runAerobatics(['grade', 'in', 'my long folder'], { cwd, stderr: { write, isTTY: true, columns: 30 } });
  expect(write.mock.calls.join('')).toMatch(/them:\n {2}aerobatics pack in .my long folder. -o best.zip\n/);
});

test("a route under another case's name in a subfolder is told of, if its own case lacks one", async () => {
  const files = { 'w/output_05.txt': circleOutput(5), 'w/sub/output_05.txt': circleOutput(4) };
  expect((await call('grade in w', files)).stderr).toMatch(/mixed up.*subtask 4, worth 20 more points/);
});

test('a cut zip is called damaged under any name, and solve writes no route over a zip', async () => {
  const files = { 'cut.download': zipOf(ALL).subarray(0, 600) };
  expect((await call('grade in cut.download', files)).stderr).toContain('damaged');
  expect((await call('solve in/input_01.txt -o in.zip', files)).stderr).toContain('names a zip');
});
