// The usual mistakes on a command line.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SAMPLE_INPUT, SAMPLE_OUTPUT } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith } from '../../testing/files.js';

const FILES = { 'in/a.in': SAMPLE_INPUT, 'best/a.out': SAMPLE_OUTPUT, 'solution.cpp': '', 'a.out': '' };

test.each([
  ['run in -o new ./solution.cpp', 'compile it with "g++ -std=c++17 -O2 -o ./solution ./solution.cpp"'],
  ['run in -o new a.out', 'did you mean ./a.out?'],
  ['run in ./a.out -o new', '-o is missing: give the folder for the best outputs before the program'],
  ['run -o new -- ./a.out', 'give INPUTS (0 of 1 given); for example: aerobatics run in -o best ./a.out'],
  ['run in -o new', 'give INPUTS, and then the program'],
  ['pack in -o new.zip', 'give INPUTS and OUTPUTS (1 of 2 given); for example: aerobatics pack'],
  ['pack in best', '--out is missing; for example: aerobatics pack'],
  ['grade best in', 'swapped'],
  ['pack best in -o new.zip', 'swapped'],
  ['standings best in', 'swapped'],
  ['solve in -o new --time-limit 1', 'Unknown arguments: time-limit'],
  ['run in -o new --time 1 ./a.out', 'Unknown argument: time'],
  ['solve in/a.in --only 1', '--only needs a folder'],
])('"%s" says what to type, and writes nothing', async (words, advice) => {
  const cwd = folderWith(FILES);
  expect(await runAerobatics(words.split(' '), { cwd })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(advice),
  });
  expect(existsSync(join(cwd, 'new'))).toBe(false);
});

test('"help run" is the help of run', async () => {
  expect(await runAerobatics(['help', 'run'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--time-limit'),
  });
});
