// Cases for checkers, and a way to call one as its judge does.
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { lineInput, lines, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from './cases.js';
import { runAerobatics, runProgram } from './commands.js';
import { folderWith } from './files.js';

export const CASES = {
  full: [lineInput(15, 100), lines(upTo(15))],
  partial: [SAMPLE_INPUT, SAMPLE_OUTPUT],
  wrong: [SAMPLE_INPUT, lines([5, 3, 1, 7, 6, 4, 4])],
  malformed: [SAMPLE_INPUT, 'translate:success\nADMIN_MESSAGE: °\n'],
  badInput: ['7 90\n°\n', SAMPLE_OUTPUT],
  // Z is 44.999999999999986.
  almost: ['3 45\n14569 83644\n0 0\n-483525 687491\n', lines([1, 2, 3])],
  // Subtask 1 with Z = 90: f(1/2) / f(5/9) of 10 points.
  corner: [lineInput(15, 100, { corner: true }), lines(upTo(15))],
};
export const CORNER_POINTS = (10 * 0.75) / (4 * (5 / 9) ** 4 + 5 / 9);
/** Windows ignores #! lines, so a checker is started through Node there. */
const LAUNCHER = process.platform === 'win32' ? [process.execPath] : [];
const ARGUMENTS = { cms: ['in', 'ans', 'out'], kattis: ['in', 'ans', 'feedback/'] };

/** Writes a checker with the command. `build` may turn it into the executable `name`. */
export async function checker(
  judge,
  flags = [],
  { name = 'checker', files = {}, source = name, build = () => {} } = {},
) {
  const cwd = folderWith({ ans: '', 'feedback/.keep': '', ...files });
  expect((await runAerobatics(['checker', judge, '-o', source, ...flags], { cwd })).status).toBe(0);
  build(cwd);
  const read = (path) => (existsSync(join(cwd, path)) ? readFileSync(join(cwd, path), 'utf8') : null);
  const run = ([input, output], args = ARGUMENTS[judge] ?? ['in', 'out', 'ans'], launcher = LAUNCHER) => {
    writeFileSync(join(cwd, 'in'), input);
    if (output !== undefined) writeFileSync(join(cwd, 'out'), output);
    const stdin = judge === 'kattis' ? openSync(join(cwd, 'out')) : 'ignore';
    const [program, ...words] = [...launcher, `./${name}`, ...args];
    const { status, stdout, stderr } = runProgram(program, words, { cwd, stdio: [stdin, 'pipe', 'pipe'] });
    if (stdin !== 'ignore') closeSync(stdin);
    return {
      status,
      stdout,
      stderr,
      score: read('feedback/score.txt'),
      message: read('feedback/judgemessage.txt'),
      report: read('report'),
    };
  };
  return Object.assign(run, { cwd });
}
