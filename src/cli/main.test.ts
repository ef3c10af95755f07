import { expect, test } from 'vitest';
import { contestFiles } from '../testing/cases.js';
import { runAerobatics } from '../testing/commands.js';
import { folderWith } from '../testing/files.js';

const at = (columns, args, cwd) => runAerobatics(args, { cwd, env: { COLUMNS: String(columns) } }).stdout;
const wordsOf = (text) => new Set(text.split(/[\s│─┌┬┐├┼┤└┴┘]+/));

function expectToFitWithWholeWords(args, cwd) {
  const [narrow, wide] = [60, 80].map((columns) => at(columns, args, cwd));
  expect(narrow.split('\n').filter((line) => line.length > 60)).toEqual([]);
  expect([...wordsOf(narrow)].filter((word) => !wordsOf(wide).has(word))).toEqual([]);
}

test.each([
  '',
  'grade',
  'validate',
  'gen',
  'stand-ins',
  'starter',
  'standings',
  'export',
  'solve',
  'run',
  'pack',
  'view',
  'checker',
])('the help of "aerobatics %s" breaks no word at 60 columns', (command) =>
  expectToFitWithWholeWords([command, '--help'].filter(Boolean)),
);

test('nor does the score table', () => {
  expectToFitWithWholeWords(['grade'], folderWith({ ...contestFiles({ corners: [2] }), 'output_03.txt': 'junk' }));
});
