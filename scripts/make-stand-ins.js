// Writes the six stand-in inputs, into testdata/contest or the folder given. Needs a build.
// Subtask K has the first seed from 1000·K on for which our solver reached Z0.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatInput, generate, SUBTASKS } from '../dist/index.js';
import { ROOT } from './lib/project.js';

const RECIPES = [
  { shape: 'disc', seed: 1002 },
  { shape: 'disc', seed: 2000 },
  { shape: 'clusters', seed: 3004 },
  { shape: 'disc', seed: 4000 },
  { shape: 'disc', seed: 5000 },
  { shape: 'disc', seed: 6000 },
];

const folder = process.argv[2] ?? join(ROOT, 'testdata', 'contest');
for (const { id, n, z0 } of SUBTASKS) {
  writeFileSync(join(folder, `input_0${id}.txt`), formatInput(generate({ n, z0, ...RECIPES[id - 1] })));
}
