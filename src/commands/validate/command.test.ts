import { expect, test } from 'vitest';
import { inputsIn, SAMPLE_INPUT } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith, zipOf } from '../../testing/files.js';

const FILES = { 'a.in': SAMPLE_INPUT, 'b.in': SAMPLE_INPUT.trimEnd(), 'c.in': SAMPLE_INPUT.replace('2 5', '3 1') };
const validate = (...args) => runAerobatics(['validate', ...args], { cwd: folderWith(FILES) });

test('reports on every file, and exits with 1 when one is bad', async () => {
  const { status, stdout } = await validate('.');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^ok {2}a.in: N = 7, Z0 = 90.*\nok {2}b.in.*\nbad c.in, line 3: .*repeats checkpoint 1/);
});

test('--strict wants canonical bytes', async () => {
  expect((await validate('a.in', 'b.in')).status).toBe(0);
  expect((await validate('--strict', 'a.in')).status).toBe(0);
  expect((await validate('--strict', 'b.in')).status).toBe(1);
});

test('an unreadable file is exit 2, and the others are still checked', async () => {
  expect(await validate('absent.in', 'a.in')).toMatchObject({ status: 2, stdout: expect.stringContaining('ok  a.in') });
});

test('- is standard input, also among other files', async () => {
  const check = (input) => runAerobatics(['validate', '--strict', 'a.in', '-'], { cwd: folderWith(FILES), input });
  expect(await check('junk\n')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('bad standard input, line 1'),
  });
  expect((await check(SAMPLE_INPUT)).status).toBe(0);
});

test('takes a zip, and fails when there is nothing to check', async () => {
  const cwd = folderWith({ 'a.zip': zipOf({ 'x/a.in': SAMPLE_INPUT }), 'b.zip': zipOf({ 'notes.md': '' }) });
  expect(await runAerobatics(['validate', 'a.zip', 'b.zip'], { cwd })).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/ok {2}a.zip.x.a.in/),
  });
});

test.each([{ 'in/a.in': '3 90\n0 0\n1 0\n2 0\n' }, {}])(
  'fails a file that other commands skip (%#)',
  async (beside) => {
    const cwd = folderWith({ ...beside, 'in/scores.txt': '1 107\n' });
    expect(await runAerobatics(['validate', 'in'], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/bad in.scores.txt, line 1/),
    });
  },
);

const validateFolder = (files) => runAerobatics(['validate', 'in'], { cwd: folderWith(files) });

test.each([
  ['0000.txt', '0001.txt', ''],
  ['case_a.txt', 'case_b.txt', 'a title\n'],
  ['a.in', 'large/b.in', 'junk'],
  ['a.in', 'more.zip', zipOf({ 'x/b.in': '' })],
])(
  'beside a good %s, a broken %s fails, and the other commands say that they left it out',
  async (good, bad, contents) => {
    const cwd = folderWith({ [`in/${good}`]: SAMPLE_INPUT, [`in/${bad}`]: contents });
    const [name] = bad.split('/');
    expect(await runAerobatics(['validate', 'in'], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(`\nbad in.${name}`),
    });
    for (const words of ['grade in', 'run in -o best node --version', 'solve in -o best'])
      expect((await runAerobatics(words.split(' '), { cwd })).stderr, words).toMatch(
        new RegExp(`(skipped|left out) .*in.${name}`),
      );
  },
);

test('looks below a whole contest too', async () => {
  expect((await validateFolder({ ...inputsIn('in/'), 'in/large/b.in': '' })).status).toBe(1);
});

test('lists what it has skipped, and passes', async () => {
  const others = {
    'in/notes.txt': '',
    'in/tools/Makefile.in': 'all:',
    'in/logs/x.txt': '1 107\n',
    'in/old.rar': 'Rar!',
  };
  const { status, stderr } = await validateFolder({ 'in/a.in': SAMPLE_INPUT, ...others });
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /skipped in.old.rar: .*\n.*skipped these .*: in.notes.txt, in.logs.x.txt, in.tools.Makefile.in\n$/,
  );
});

test('does not pass valid inputs that the other commands would refuse as a set', async () => {
  expect(await validateFolder({ 'in/a.in': SAMPLE_INPUT, 'in/a.txt': SAMPLE_INPUT })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the output a.out'),
  });
});

test('a single input gets its subtask from the table beside it, as in grade', async () => {
  const cwd = folderWith({ ...FILES, 'subtasks.csv': 'b.in,5\na.in,7\n' });
  expect((await runAerobatics(['validate', 'a.in'], { cwd })).stdout).toMatch(/^ok +a.in: .* subtask 2\n$/);
});
