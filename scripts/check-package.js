// Installs the package outside the checkout, from its tarball and from a git URL, and uses it there.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm, ROOT, runOrThrow } from './lib/project.js';

const PROGRAM = `import { generate, getAngle, grade, solve, type CaseResult } from 'aerobatics-grader';
const result: CaseResult = grade('3 90\\n0 0\\n1 0\\n1 1\\n', [1, 2, 3]);
// @ts-expect-error The declarations must be real types, not any.
const wrong: string = result.fraction;
const { optimal } = await solve(generate({ n: 9, z0: 90, seed: 1 }));
console.log(result.status, getAngle(0, 0, 1, 0, 0, 1), wrong, optimal);
`;

/** A repository of the working tree, so that uncommitted changes are checked too. */
function snapshotRepository(folder) {
  const files = runOrThrow('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT });
  for (const file of files.split('\0').filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  const identity = ['-c', 'user.name=check', '-c', 'user.email=check@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']]) {
    runOrThrow('git', [...identity, ...args], { cwd: folder });
  }
  return `git+${pathToFileURL(folder)}`;
}

function check(source, cwd) {
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  npm(['install', source], { cwd });
  const run = (...args) => npm(['exec', '--no', '--', ...args], { cwd });

  const sample = ['input.txt', 'output.txt'].map((name) => `node_modules/aerobatics-grader/testdata/sample/${name}`);
  assert.match(run('grade', ...sample), /68\.19859°[^]*checkpoint 6[^]*61\.5 %/);
  assert.match(run('aerobatics', 'validate', sample[0]), /^ok/);

  // Each of these needs a file or a dependency that the package could have left out.
  run('aerobatics', 'stand-ins', '-o', 'contest');
  assert.match(run('aerobatics', 'pack', 'contest', 'contest', '-o', 'all.zip'), /Total: 100 \/ 100/);
  assert.match(run('aerobatics', 'solve', sample[0], '-o', 'solved.txt'), /optimal/);
  run('aerobatics', 'view', 'contest', 'all.zip', '-o', 'page.html');
  run('aerobatics', 'view', ...sample, '-o', 'sample.svg');
  run('aerobatics', 'checker', 'cms', '-o', 'checker');
  assert.match(runOrThrow(process.execPath, ['checker', sample[0], sample[0], sample[1]], { cwd }), /^0\.615/);
  writeFileSync(join(cwd, 'flyer.js'), `console.log('1\\n2\\n3\\n4\\n5\\n6\\n7');`);
  assert.match(run('aerobatics', 'run', dirname(sample[0]), '-o', 'best', '--', 'node', 'flyer.js'), /new best/);

  writeFileSync(join(cwd, 'program.ts'), PROGRAM);
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  runOrThrow(process.execPath, [tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'program.ts'], { cwd });
  assert.equal(runOrThrow(process.execPath, ['program.js'], { cwd }), 'full 90 1 true\n');
  console.log(`ok: installed from ${source.startsWith('git+') ? 'a git URL' : 'the tarball'}`);
}

const scratch = mkdtempSync(join(tmpdir(), 'aerobatics-package-'));
try {
  npm(['pack', '--pack-destination', scratch], { cwd: ROOT });
  check(join(scratch, readdirSync(scratch)[0]), join(scratch, 'from-tarball'));
  check(snapshotRepository(join(scratch, 'repository')), join(scratch, 'from-git'));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
