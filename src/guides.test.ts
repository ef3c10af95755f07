// Runs the commands of the README and the guides, and compares their output with what these pages show.
// The guide for contestants needs a C++ compiler, so `npm run check:package` follows that one.
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { assertShown, stepsOf } from '../scripts/lib/guides.js';
import { upTo } from './testing/cases.js';
import { runAerobatics, runGrade, runScript } from './testing/commands.js';
import { folderWith, readText, ROOT, testdata, within, zipOf } from './testing/files.js';

async function follow(steps, cwd) {
  for (const step of steps) {
    if (step.file) {
      writeFileSync(join(cwd, step.file), step.text);
      continue;
    }
    const [program, ...args] = step.command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
    const { status, stdout, stderr } = await { grade: runGrade, aerobatics: runAerobatics }[program](args, { cwd });
    expect(status, `${step.command}\n${stderr}`).toBe(step.shown.includes('Verdict   invalid') ? 1 : 0);
    // On a terminal, the warnings come before the result and the closing remarks after it.
    assertShown(step, stderr + stdout + stderr);
  }
}

const readme = stepsOf('README.md');

test('the quick start opens with the main job, which prints a full score table', () => {
  expect(readme.slice(0, 3).map(({ command }) => command)).toEqual(['npm start', 'npm test', 'npm install --global .']);
  expect(runScript(join(ROOT, 'scripts', 'start.js'), []).stdout).toContain('Total: 100 / 100');
});

test("the README's other commands print what it shows, and its batch is 100 valid inputs", async () => {
  const cwd = folderWith();
  cpSync(testdata(), join(cwd, 'testdata'), { recursive: true });
  await follow(readme.slice(3), cwd);
  expect(readdirSync(join(cwd, 'cases'))).toHaveLength(100);
  expect((await runAerobatics(['validate', '--strict', 'cases'], { cwd })).status).toBe(0);
});

test('the guide for setters leads from nothing to packages with three cases', async () => {
  const cwd = folderWith();
  await follow(stepsOf('docs/setters.md'), cwd);
  expect(readText(cwd, 'mytask/files/cms_conf.py')).toContain('POINTS = [10, 30, 60]');
  expect(readText(cwd, 'mytask/problem.xml')).toContain('<test-count>3<');
  expect(readText(cwd, 'mytask/tests/02')).toBe(readText(cwd, 'cases/rings.in'));
  expect(readText(cwd, 'mytask/files/subtasks.csv')).toBe(
    'input,points\ninput_01.txt,10\ninput_02.txt,30\ninput_03.txt,60\n',
  );
});

test('the guide for coaches marks a class', async () => {
  const standIns = (kind, ids) =>
    Object.fromEntries(ids.map((id) => [`${kind}_0${id}.txt`, readText(testdata('contest', `${kind}_0${id}.txt`))]));
  const route = readText(testdata('contest', 'output_02.txt'));
  const numberedFromZero = route.replace(/\d+/g, (number) => number - 1);
  const cwd = folderWith({
    ...within('inputs/', standIns('input', upTo(6))),
    'class.zip': zipOf({
      ...within('hazel-otter/', standIns('output', upTo(6))),
      ...within('rowan-badger/', { ...standIns('output', [1]), 'output_02.txt': numberedFromZero }),
      ...within('wren/', standIns('output', [1])),
    }),
    // The tests of the gradebook run the same two commands on whole exports, and check the marks.
    'worksheet.csv': 'Full name,Grade,Maximum Grade,Feedback comments\nHazel Otter,,10,\n',
    'grades.csv': 'Student,Aerobatics (51277)\nPoints Possible,25\nHazel Otter,\n',
  });
  await follow(stepsOf('docs/coaching.md'), cwd);
  expect(readText(cwd, 'marks.csv')).toContain('Hazel Otter,25');
});
