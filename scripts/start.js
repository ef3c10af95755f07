// `npm start`: grades the stand-ins, or whatever is given after it.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { GRADE, ROOT } from './lib/project.js';

const given = process.argv.slice(2);
const args = given.length > 0 ? given : [join(ROOT, 'testdata', 'contest')];
process.exitCode =
  spawnSync(process.execPath, [GRADE, ...args], { stdio: 'inherit', cwd: process.env.INIT_CWD }).status ?? 2;
if (given.length === 0) {
  console.log('\nTo grade against the official inputs:');
  console.log('  npm start OFFICIAL_INPUTS.zip YOUR_OUTPUTS');
}
