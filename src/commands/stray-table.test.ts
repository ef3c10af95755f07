// A subtasks.csv that cannot be used must not stop the work on a single input, or on a set that it is not about.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contestFiles, inputsIn, lineInput, lines, upTo } from '../testing/cases.js';
import { runAerobatics } from '../testing/commands.js';
import { folderWith, zipOf } from '../testing/files.js';

const FOREIGN = {
  'a list of chores': 'task,owner\nbuy milk,me\n',
  'the table of other inputs': 'input,points\nwarm-up.in,5\n',
  'an empty file': '',
  'an unclosed quote': 'task,"owner\n',
  'a workbook': zipOf({ 'sheet.xml': '' }),
  'a file over the size limit': 'x'.repeat(2 ** 20 + 1),
};
const BAD = {
  'a bad row': 'input_01.txt,many\n',
  'a report of grade': '"name","subtask","n"\r\n"input_01.txt",1,15\r\n',
};

function project(files) {
  const cwd = folderWith({ ...contestFiles({ inputs: 'in/', outputs: 'out/' }), ...files });
  return { cwd, run: (line) => runAerobatics(line.split(' '), { cwd }) };
}
const ONE_WARNING = expect.stringMatching(/^warning: .*subtasks\.csv.*\n$/);

test.each(Object.entries({ ...FOREIGN, ...BAD }))('one pair is graded beside %s', async (_, table) => {
  const result = await project({ 'in/subtasks.csv': table }).run('grade in/input_01.txt out/output_01.txt');
  expect(result).toEqual({ status: 0, stdout: expect.stringContaining('10.00 / 10'), stderr: ONE_WARNING });
});

test.each(Object.entries(FOREIGN))('a set is graded beside %s', async (_, table) => {
  const { run } = project({ 'in/subtasks.csv': table });
  const stdout = expect.stringContaining('Total: 100 / 100');
  expect(await run('grade in out')).toEqual({ status: 0, stdout, stderr: ONE_WARNING });
  expect(await run('validate in')).toMatchObject({ status: 0, stderr: ONE_WARNING });
  expect((await run('validate in/subtasks.csv')).status).toBe(1);
});

test('an unrelated table does not make a folder with one scratch input the contest', async () => {
  const { run } = project({ 'input.txt': lineInput(4, 90), 'subtasks.csv': FOREIGN['a list of chores'] });
  expect((await run('grade')).stdout).toContain('Total: 100 / 100');
});

test.each([
  'grade # out',
  'solve # -o new.txt',
  'solve # -o best/',
  'prove #',
  'view # -o a.svg',
  'view # out/output_01.txt -o a.svg',
  'pack # out -o a.zip',
  'standings # out',
  'run # -o best node -e require("fs").readFileSync(0);for(k=1;k<16;k++)console.log(k)',
])('%s warns once of a bad table beside a single input, and goes on', async (line) => {
  const { run } = project({ 'in/subtasks.csv': BAD['a bad row'] });
  const { status, stdout, stderr } = await run(line.replace('#', 'in/input_01.txt'));
  expect([status, (stdout + stderr).match(/subtasks\.csv,\s+line\s+1/g)?.length]).toEqual([0, 1]);
});

test.each(['solve own/b.in -o b.out', 'solve own/b.in -o best/', 'grade own/b.in b.out'])(
  '%s gets its points before the other inputs exist',
  async (line) => {
    const files = { 'own/b.in': lineInput(5, 90), 'b.out': lines(upTo(5)), 'own/subtasks.csv': 'a.in,3\nb.in,7\n' };
    const { cases, warnings } = JSON.parse((await project(files).run(`${line} --json`)).stdout);
    expect([cases, warnings]).toMatchObject([[{ subtask: 2, score: 7, warnings: [] }], []]);
  },
);

test.each([
  ['grade in out -o in/subtasks.csv', 2],
  ['grade in/input_01.txt out/output_01.txt -o in/Subtasks.CSV', 2],
  ['standings in out -o in/subtasks.csv', 2],
  ['grade task out -o task/subtasks.csv', 2],
  ['grade task out -o task/in/subtasks.csv', 2],
  ['grade in out -o reports/subtasks.csv', 0],
])('%s exits with %d, since no report may pass for the scoring table', async (line, status) => {
  const { cwd, run } = project(inputsIn('task/in/'));
  expect((await run(line)).status).toBe(status);
  expect(existsSync(join(cwd, line.split(' ').at(-1)))).toBe(status === 0);
});
