// Installs the package outside the checkout in each way that the README offers, and uses it under several Nodes.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm, ROOT, runOrThrow } from './lib/project.js';

const OTHER_NODES = ['22', '24'];
const RELEASED_TYPES = `CaseResult, Diagnostic, FileData, GenerateOptions, GradeOptions, Instance, Parsed, Point,
  ReadMode, Refusal, Route, SetResult, Shape, Solution, SolveOptions, Status, Subtask, Total, Contestant, RankingRule, Standing`;
const PROGRAM = `import { generate, getAngle, grade, solve } from 'aerobatics-grader';
import type { ${RELEASED_TYPES} } from 'aerobatics-grader';
const result: CaseResult = grade('3 90\\n0 0\\n1 0\\n1 1\\n', [1, 2, 3]);
// @ts-expect-error The declarations must be real types, not any.
const wrong: string = result.fraction;
const { optimal } = await solve(generate({ n: 30, z0: 179, seed: 1 }), { time: 100 });
console.log(result.status, getAngle(0, 0, 1, 0, 0, 1), wrong, optimal);
`;
const SAMPLE = ['input.txt', 'output.txt'].map((name) => join(ROOT, 'testdata', 'sample', name));

const scratch = mkdtempSync(join(tmpdir(), 'aerobatics-package-'));

function newFolder(name) {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

/** A fresh repository of the working tree, so that uncommitted changes are checked too. */
function snapshotRepository(name) {
  const folder = newFolder(name);
  const files = runOrThrow('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT });
  for (const file of files.split('\0').filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  const identity = ['-c', 'user.name=check', '-c', 'user.email=check@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']]) {
    runOrThrow('git', [...identity, ...args], { cwd: folder });
  }
  return folder;
}

function installInProject(name, source) {
  const cwd = newFolder(name);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  npm(['install', source], { cwd });
  return cwd;
}

/** Each step needs a file or a dependency that the package could have left out. */
function useCommands(label, binFolder, node = process.execPath) {
  const cwd = mkdtempSync(join(scratch, 'work-'));
  const env = { ...process.env, PATH: [binFolder, dirname(node), process.env.PATH].join(delimiter) };
  const run = (command, ...args) => runOrThrow(join(binFolder, command), args, { cwd, env });

  assert.match(run('grade', ...SAMPLE), /68\.19859°[^]*checkpoint 6[^]*61\.5 %/);
  assert.match(run('aerobatics', 'validate', SAMPLE[0]), /^ok/);
  run('aerobatics', 'stand-ins', '-o', 'contest');
  assert.match(run('aerobatics', 'pack', 'contest', 'contest', '-o', 'all.zip'), /Total: 100 \/ 100/);
  assert.match(run('aerobatics', 'solve', SAMPLE[0], '-o', 'solved.txt'), /optimal/);
  run('aerobatics', 'view', 'contest', 'all.zip', '-o', 'page.html');
  run('aerobatics', 'view', ...SAMPLE, '-o', 'sample.svg');
  run('aerobatics', 'checker', 'cms', '-o', 'checker');
  assert.match(runOrThrow(node, ['checker', SAMPLE[0], SAMPLE[0], SAMPLE[1]], { cwd }), /^0\.615/);
  assert.match(run('aerobatics', 'run', dirname(SAMPLE[0]), '-o', 'best', '--', 'seq', '7'), /new best/);
  assert.match(run('aerobatics', 'standings', 'contest', 'all.zip'), /100/);
  run('aerobatics', 'starter', '-o', 'mine');
  run('aerobatics', 'checker', 'cms', '--cpp', '-o', 'checker.cpp');
  run('aerobatics', 'export', 'cms', 'contest', '-o', 'task');
  console.log(`ok: the commands, ${label}`);
}

function useLibrary(label, cwd, node = process.execPath) {
  if (!existsSync(join(cwd, 'program.js'))) {
    writeFileSync(join(cwd, 'program.ts'), PROGRAM);
    const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
    runOrThrow(process.execPath, [tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'program.ts'], {
      cwd,
    });
  }
  assert.equal(runOrThrow(node, ['program.js'], { cwd }), 'full 90 1 true\n');
  console.log(`ok: the library, ${label}`);
}

function installGlobally(name, source, cwd) {
  const prefix = newFolder(name);
  npm(['install', '--global', '--prefix', prefix, source], { cwd });
  return join(prefix, 'bin');
}

/** The npm package `node` fetches this one, its build for the platform, from an install script. */
function installNode(version) {
  const name = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-darwin' : process.platform}-${process.arch}`;
  const node = join(installInProject(`node-${version}`, `${name}@${version}`), 'node_modules', name, 'bin', 'node');
  assert.match(runOrThrow(node, ['--version']), new RegExp(`^v${version}\\.`));
  return node;
}

try {
  const packed = newFolder('packed');
  npm(['pack', '--pack-destination', packed], { cwd: ROOT });
  const tarball = join(packed, readdirSync(packed)[0]);
  const project = installInProject('from-tarball', tarball);
  for (const version of [null, ...OTHER_NODES]) {
    const node = version === null ? process.execPath : installNode(version);
    const label = `from the tarball, under Node ${version ?? process.versions.node}`;
    useCommands(label, join(project, 'node_modules', '.bin'), node);
    useLibrary(label, project, node);
  }

  const npx = ['exec', '--yes', '--cache', newFolder('cache'), '--', `file:${tarball}`, 'grade', ...SAMPLE];
  assert.match(npm(npx, { cwd: packed }), /61\.5 %/);
  console.log('ok: npx on the tarball');

  const gitUrl = `git+${pathToFileURL(snapshotRepository('repository'))}`;
  useLibrary('from a git URL', installInProject('from-git', gitUrl));
  useCommands('installed globally from a git URL', installGlobally('global-git', gitUrl, scratch));
  useCommands(
    'installed globally from a fresh clone',
    installGlobally('global-clone', '.', snapshotRepository('clone')),
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
