import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { grade } from '../../library/grading.js';
import {
  contestFiles,
  inputsIn,
  inputsNamed,
  lineInput,
  lines,
  outputsIn,
  SAMPLE_INPUT,
  upTo,
} from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith, readText } from '../../testing/files.js';

const exportTask = (words, cwd) => runAerobatics(['export', ...words.split(' ')], { cwd });
const windows = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll('\n', '\r\n')]));

test("writes canonical cases in the subtasks' order, with the solver's answers", async () => {
  const cwd = folderWith({ ...windows(inputsNamed((id) => `in/${7 - id}.in`)), 'in/sample.in': SAMPLE_INPUT });
  expect(await exportTask('cms in -o task', cwd)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('left out sample.in'),
  });
  expect(readText(cwd, 'task/tests/02')).toBe(lineInput(200, 143));
  expect(grade(lineInput(200, 143), readText(cwd, 'task/tests/02.a')).z).toBe(180);
});

test('takes answers, and overwrites nothing without --force', async () => {
  const cwd = folderWith({
    ...contestFiles({ inputs: 'in/', outputs: 'ans/', corners: [3] }),
    'task/problem.yaml': 'mine',
  });
  expect((await exportTask('kattis in -o task --answers ans', cwd)).status).toBe(2);
  expect(readdirSync(join(cwd, 'task'))).toEqual(['problem.yaml']);
  expect((await exportTask('kattis in -o task --answers ans --force', cwd)).stderr).toContain(
    'input_03.txt does not reach Z0',
  );
  expect(readText(cwd, 'task/data/secret/03.ans')).toBe(lines(upTo(200)));
  expect(readText(cwd, 'task/problem_statement/problem.en.tex')).toContain('4 & 1000 & 156 & 20');
});

test.each([
  [{ 'in/input_02.txt': '200 143\n' }, 'input_02.txt, line 1'],
  [{ 'in/input_02.txt': null }, 'one input for each of the six'],
  [{ 'ans/output_02.txt': 'x' }, '--answers has no route for input_02.txt'],
])('writes nothing for %j', async (changes, message) => {
  const cwd = folderWith({ ...inputsIn('in/'), ...outputsIn('ans/'), ...changes });
  expect(await exportTask('cms in -o task --answers ans', cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(cwd, 'task'))).toBe(false);
});

test.each([
  ['cms', 'my task'],
  ['cms', 'aerobatics.v2'],
  ['kattis', 'Aerobatics'],
])('warns that %s cannot import a task named "%s"', async (judge, out) => {
  const cwd = folderWith({ ...inputsIn('in/'), ...outputsIn('ans/') });
  const stderrFor = async (name) =>
    (await runAerobatics(['export', judge, 'in', '--answers', 'ans', '-o', name], { cwd })).stderr;
  expect(await stderrFor(out)).toContain(`folder ${out}`);
  expect(await stderrFor('aerobatics')).not.toContain('warning');
});

test.each([
  ['cms', 'files/check.cpp', '--strict', 'Strict', false],
  ['kattis', 'output_validators/checker/checker.cpp', '--lenient', 'Lenient', true],
])("the checker for %s has the mode given, and that judge's scale", async (judge, path, flag, mode, reportsPoints) => {
  const cwd = folderWith({ ...inputsIn('in/'), ...outputsIn('ans/') });
  await exportTask(`${judge} in --answers ans -o task ${flag}`, cwd);
  expect(readText(cwd, 'task', path)).toMatch(
    new RegExp(`MODE = Mode::${mode};\\s+static bool REPORTS_POINTS = ${reportsPoints};`),
  );
});
