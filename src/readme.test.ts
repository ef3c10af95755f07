import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runAerobatics, runScript } from './testing/commands.js';
import { folderWith, readText, ROOT } from './testing/files.js';

const blocks = [...readText(ROOT, 'README.md').matchAll(/```sh\n([^`]*)```/g)];
const commands = blocks.flatMap(([, text]) => text.trim().split('\n'));

test('the quick start opens with the main job, which prints a full score table', () => {
  expect(commands.slice(0, 3)).toEqual(['npm start', 'npm test', 'npm install --global .']);
  expect(runScript(join(ROOT, 'scripts', 'start.js'), []).stdout).toContain('Total: 100 / 100');
});

test("the quick start's batch is 100 valid inputs", async () => {
  const cwd = folderWith();
  await runAerobatics(commands[3].split(' ').slice(1), { cwd });
  expect(readdirSync(join(cwd, 'cases'))).toHaveLength(100);
  expect((await runAerobatics(['validate', '--strict', 'cases'], { cwd })).status).toBe(0);
});
