import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { contestFiles, SAMPLE_INPUT } from './testing/cases.js';
import { runAerobatics } from './testing/commands.js';
import { folderWith } from './testing/files.js';
import { program, runArgs } from './testing/programs.js';
import { COMMANDS } from './main.js';

const at = async (columns, args, cwd) => (await runAerobatics(args, { cwd, env: { COLUMNS: String(columns) } })).stdout;
const wordsOf = (text) => new Set(text.split(/[\s│─┌┬┐├┼┤└┴┘]+/));

async function expectToFitWithWholeWords(args, cwd) {
  const [narrow, wide] = await Promise.all([60, 80].map((columns) => at(columns, args, cwd)));
  expect(narrow.split('\n').filter((line) => line.length > 60)).toEqual([]);
  expect([...wordsOf(narrow)].filter((word) => !wordsOf(wide).has(word))).toEqual([]);
}

test.each(['', ...COMMANDS.keys()])('the help of "aerobatics %s" breaks no word at 60 columns', (command) =>
  expectToFitWithWholeWords([command, '--help'].filter(Boolean)),
);

test('nor does the score table', async () => {
  await expectToFitWithWholeWords(
    ['grade'],
    folderWith({ ...contestFiles({ corners: [2] }), 'output_03.txt': 'junk' }),
  );
});

test('the overview shows the three uses that most people come for', async () => {
  const help = await at(80, ['--help']);
  expect(help.split('Examples:')[1].match(/(?<=^ {2}(aerobatics )?)(grade|gen)\b/gm)).toEqual([
    'grade',
    'grade',
    'gen',
  ]);
});

test.each([
  ['score', 'grade'],
  ['check a.in a.out', 'grade'],
  ['generate --n 5', 'gen'],
  ['README.md a.out', 'grade'],
  ['sovle', 'solve'],
])('"aerobatics %s" suggests %s', async (words, meant) => {
  const { status, stderr } = await runAerobatics(words.split(' '));
  expect([status, /did you mean ([a-z-]+)/i.exec(stderr)[1]]).toEqual([2, meant]);
});

test('a call leaves the signal handlers as they were', async () => {
  const handlers = () => ['SIGINT', 'SIGCONT'].map((signal) => process.listenerCount(signal));
  const before = handlers();
  const options = { cwd: folderWith({ 'in/a.in': SAMPLE_INPUT }), env: { MARK: 'set' } };
  const { stdout } = await runAerobatics(runArgs('--json', program('log(process.env.MARK)')), options);
  expect(JSON.parse(stdout).cases[0].stderr).toBe('set\n');
  expect(handlers()).toEqual(before);
});

test('a terminal gets colours and its own width', async () => {
  const write = vi.fn();
  const io = { cwd: folderWith(contestFiles()), env: { TERM: 'xterm' }, stdout: { write, isTTY: true } };
  process.stdout.columns = 50;
  onTestFinished(() => delete process.stdout.columns);
  await runAerobatics(['grade'], io);
  const shown = write.mock.calls.join('');
  expect(shown).toContain('\x1b[32mfull');
  expect(
    stripVTControlCharacters(shown)
      .split('\n')
      .filter((line) => line.length > 50),
  ).toEqual([]);
});

test('the overview lists the four core commands apart from the optional ones', async () => {
  const { stdout } = await runAerobatics(['--help']);
  const [core, optional] = stdout.split('Examples:')[0].split('Optional commands:');
  expect(core.match(/(?<=^ {2}aerobatics )[a-z-]+/gm)).toEqual(['grade', 'gen', 'validate', 'solve']);
  expect(
    optional
      .match(/(?<=^ {2})[a-z-]+/gm)
      .sort()
      .join(' '),
  ).toBe('checker completion export history pack prove run stand-ins standings starter view');
});
