// Installs the package outside the checkout in each way that the README offers, and uses it under several Nodes.
// It takes the oldest and the newest Node and npm. With --all it takes those between them too.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { copyWorkingTree, npm, ROOT, runOrThrow } from './lib/project.js';
import { followContestantsGuide } from './lib/contestants-guide.js';

const chosen = (versions) => (process.argv.includes('--all') ? versions : [versions[0], versions.at(-1)]);
/** The oldest release of each line that `engines` allows, the newest of the lines that most people have, and the newest. */
const OTHER_NODES = chosen(['20.19.0', '21.0.0', '22.0.0', '22', '23.0.0', '24.0.0', '24', '25.0.0', '26.0.0', '26']);
const TOO_OLD_NODES = chosen(['12', '18', '20.18.0']);
/** Each npm, with what it needs to install from a git URL. */
const NPMS = { 10: [], 11: [], 12: ['--allow-git=all'] };
const RELEASED_TYPES = `CaseResult, Diagnostic, FileData, GenerateOptions, GradeOptions, Instance, Parsed, Point,
  ReadMode, Refusal, Route, SetResult, Shape, Solution, SolveOptions, Status, Subtask, Total, Contestant, RankingRule, Standing, Origin`;
const PROGRAM = `import { generate, getAngle, grade, InputError, rank, solve } from 'aerobatics-grader';
import type { ${RELEASED_TYPES} } from 'aerobatics-grader';
import * as core from 'aerobatics-grader/core';
const result: CaseResult = grade('3 90\\n0 0\\n1 0\\n1 1\\n', [1, 2, 3]);
// @ts-expect-error The declarations must be real types, not any.
const wrong: string = result.fraction;
// Programs may extend the released types, and assign them to variables whose types were inferred.
interface Timed extends CaseResult { seconds: number }
let best = grade('3 90\\n0 0\\n1 0\\n1 1\\n', '');
best = { ...result, seconds: 1 } as Timed;
let rows = rank([{ name: 'a', submissions: [{ cases: [best] }] }]);
rows = [] as Standing[];
// In the core entry, the status tells whether z is a number.
const narrow = core.grade('3 90\\n0 0\\n1 0\\n1 1\\n', [1, 2, 3]);
const [ranked] = core.rank([{ name: 'a', submissions: [{ cases: [narrow] }] }])[0].cases;
for (const one of [narrow, ranked]) {
  if (one.status === 'full' || one.status === 'partial') one.z.toFixed(3);
  // @ts-expect-error The other statuses have no z.
  else one.z.toFixed(3);
  if (one.status === 'invalid' || one.status === 'missing') one.message.trim();
  else one.z.toFixed(3);
}
if (core.InputError !== InputError) throw new Error('The two entries have different error classes.');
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
  copyWorkingTree(folder);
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

/** Gives a function that installs globally with that npm, and returns the folder of the commands. */
function installerFor(version, node) {
  const script = join(installInProject(`npm-${version}`, `npm@${version}`), 'node_modules', 'npm', 'bin', 'npm-cli.js');
  // The npm that runs this script passes its settings on as npm_* variables. Only those that reach the registry stay.
  const own = Object.entries(process.env).filter(([name]) => !/^npm_/.test(name) || /registry|cafile|proxy/.test(name));
  const env = { ...Object.fromEntries(own), PATH: [dirname(node), process.env.PATH].join(delimiter) };
  return (args, cwd) => {
    const prefix = mkdtempSync(join(scratch, 'global-'));
    runOrThrow(node, [script, 'install', '--global', '--prefix', prefix, ...args], { cwd, env });
    return join(prefix, 'bin');
  };
}

/** Changes the clone's source as `git pull` would, and then updates it by the README's command. */
function updateClone(clone, binFolder) {
  const [, command] = /run `git pull` and then `npm ([^`]+)`/.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const manifest = join(clone, 'package.json');
  writeFileSync(manifest, readFileSync(manifest, 'utf8').replace(/"version": ".*"/, '"version": "99.0.0"'));
  npm(command.split(' '), { cwd: clone });
  assert.equal(runOrThrow(join(binFolder, 'grade'), ['--version']), '99.0.0\n');
  console.log('ok: the installed commands follow an update of their clone');
}

function useGuide(binFolder) {
  const cwd = newFolder('guide');
  const env = { ...process.env, PATH: [binFolder, process.env.PATH].join(delimiter) };
  followContestantsGuide(cwd, (line) => runOrThrow('sh', ['-c', `${line} 2>&1`], { cwd, env }));
  console.log('ok: the guide for contestants');
}

/** Installs the platform's build of Node directly. The npm package `node` would need an install script to fetch it. */
function installNode(version) {
  const name = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-darwin' : process.platform}-${process.arch}`;
  const node = join(installInProject(`node-${version}`, `${name}@${version}`), 'node_modules', name, 'bin', 'node');
  assert.match(runOrThrow(node, ['--version']), new RegExp(`^v${version}\\b`));
  return node;
}

function expectRefusal(version, command) {
  const { status, stderr } = spawnSync(installNode(version), [command, ...SAMPLE], { encoding: 'utf8' });
  assert.equal(status, 2);
  assert.match(stderr, /^error: .* needs Node 20.19 or later.*\n$/);
  console.log(`ok: one clear line under Node ${version}`);
}

try {
  const packed = newFolder('packed');
  npm(['pack', '--pack-destination', packed], { cwd: ROOT });
  const tarball = join(packed, readdirSync(packed)[0]);
  npm(['exec', '--', 'publint', '--strict', tarball], { cwd: ROOT });
  console.log('ok: publint');
  const unpacked = newFolder('unpacked');
  runOrThrow('tar', ['-xzf', tarball], { cwd: unpacked });
  useLibrary('from an unpacked tarball', installInProject('from-folder', join(unpacked, 'package')));

  const project = installInProject('from-tarball', tarball);
  const nodes = new Map([
    [process.versions.node, process.execPath],
    ...OTHER_NODES.map((version) => [version, installNode(version)]),
  ]);
  for (const [version, node] of nodes) {
    const label = `from the tarball, under Node ${version}`;
    useCommands(label, join(project, 'node_modules', '.bin'), node);
    useLibrary(label, project, node);
    assert.match(runOrThrow(node, [join(ROOT, 'scripts', 'start.js')]), /Total: 100 /);
  }
  for (const version of TOO_OLD_NODES) expectRefusal(version, join(project, 'node_modules', '.bin', 'grade'));

  useGuide(join(project, 'node_modules', '.bin'));

  const npx = ['exec', '--yes', '--cache', newFolder('cache'), '--', `file:${tarball}`, 'grade', ...SAMPLE];
  assert.match(npm(npx, { cwd: packed }), /61\.5 %/);
  console.log('ok: npx on the tarball');

  const gitUrl = `git+${pathToFileURL(snapshotRepository('repository'))}`;
  useLibrary('from a git URL', installInProject('from-git', gitUrl));
  const newest = nodes.get(OTHER_NODES.at(-1));
  for (const [version, forGit] of chosen(Object.entries(NPMS))) {
    const install = installerFor(version, newest);
    const clone = snapshotRepository(`clone-${version}`);
    const binFolder = install(['.'], clone);
    useCommands(`installed by npm ${version} from a fresh clone`, binFolder, newest);
    if (version === Object.keys(NPMS)[0]) updateClone(clone, binFolder);
    useCommands(`installed by npm ${version} from a git URL`, install([...forGit, gitUrl], scratch), newest);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
