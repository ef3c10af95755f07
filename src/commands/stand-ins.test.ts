import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runAerobatics, runGrade, runScript } from '../testing/commands.js';
import { folderWith, ROOT, testdata } from '../testing/files.js';

test('the stand-ins say what they are, and score 100 with every subtask full', async () => {
  const cwd = folderWith();
  expect((await runAerobatics(['stand-ins', '-o', '.'], { cwd })).stderr).toContain('not the official inputs');
  const { cases, total, warnings } = JSON.parse((await runGrade(['--strict', '--json'], { cwd })).stdout);
  expect(cases.map(({ subtask, status }) => `${subtask} ${status}`)).toEqual(
    [1, 2, 3, 4, 5, 6].map((id) => `${id} full`),
  );
  expect({ total, warnings }).toEqual({ total: { exact: 100, rounded: 100, max: 100 }, warnings: [] });
  expect((await runAerobatics(['stand-ins', '-o', '.'], { cwd })).status).toBe(2);
});

test('the recorded seeds give the bundled inputs', () => {
  const folder = folderWith();
  runScript(join(ROOT, 'scripts', 'make-stand-ins.js'), [folder]);
  expect(readdirSync(folder)).toHaveLength(6);
  for (const name of readdirSync(folder)) {
    expect(readFileSync(join(folder, name), 'utf8')).toBe(readFileSync(testdata('contest', name), 'utf8'));
  }
});
