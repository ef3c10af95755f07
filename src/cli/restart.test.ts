// The built commands and the built library, under a limit on address space.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { formatInput, generate, grade } from '../library/index.js';
import { contestFiles, SAMPLE_INPUT } from '../testing/cases.js';
import { AEROBATICS, runAerobatics, runProgram } from '../testing/commands.js';
import { folderWith, readText, ROOT } from '../testing/files.js';

const LARGEST = formatInput(generate({ n: 1000, z0: 60, seed: 1 }));
const HARD = formatInput(generate({ n: 300, z0: 179, seed: 1 }));
const MANY_CORES = "require('node:os').availableParallelism = () => 64;";

/** The arguments with which bash runs a script under 4 GB. The script calls Node as $NODE, and the program as $A. */
const underLimit = (script) => ['-c', `ulimit -v 4000000; NODE=$1; A=$2; ${script}`, '-', process.execPath, AEROBATICS];
const shell = (script, cwd, input) => runProgram('bash', underLimit(script), { cwd, input });
const aerobatics = (words, cwd, input) => shell(`exec "$NODE" "$A" ${words}`, cwd, input);

/** Starts a command in a process group of its own, as a terminal does. */
function start(words, cwd) {
  const child = spawn('bash', underLimit(`exec "$NODE" "$A" ${words}`), { cwd, detached: true });
  child.stdout.resume();
  return { child, ended: once(child, 'close') };
}

const until = (condition) => vi.waitUntil(condition, { timeout: 60_000 });

describe.runIf(process.platform === 'linux')('under ulimit -v of 4 GB', () => {
  test('solve reads the largest input from standard input, on a machine with many cores', () => {
    const cwd = folderWith({ 'cores.cjs': MANY_CORES });
    const { status, stdout, stderr } = shell('"$NODE" -r ./cores.cjs "$A" solve - --time 100', cwd, LARGEST);
    expect(status).toBe(0);
    expect(grade(LARGEST, stdout).status).toBe('full');
    expect(stderr.match(/--seed/g)).toHaveLength(1);
  });

  test('solve reads a descriptor that the shell has opened', () => {
    const { stdout } = aerobatics('solve /dev/fd/5 5< a.in', folderWith({ 'a.in': SAMPLE_INPUT }));
    expect(grade(SAMPLE_INPUT, stdout).z).toBe(90);
  });

  test('prove finds the bound, and its exit status rejects an invalid route', () => {
    const cwd = folderWith({ 'a.in': SAMPLE_INPUT, 'a.out': '1\n' });
    const { status, stdout } = aerobatics('prove a.in a.out --json', cwd);
    expect(status).toBe(1);
    expect(JSON.parse(stdout).cases[0].upperBound).toBe(90);
  });

  test.each(['--z0 auto', '--z0 60 --reachable'])('gen %s gives the same input as without a limit', async (flags) => {
    const words = `gen --n 12 --seed 3 ${flags}`;
    expect(aerobatics(words)).toMatchObject({ status: 0, stdout: (await runAerobatics(words.split(' '))).stdout });
  });

  test('export finds the answers', () => {
    const { status, stdout } = aerobatics('export kattis in -o task', folderWith(contestFiles({ inputs: 'in/' })));
    expect(status).toBe(0);
    expect(stdout).toContain('100 / 100');
  });

  test('more threads than fit are refused', () => {
    const { status, stderr } = aerobatics('solve a.in --threads 100', folderWith({ 'a.in': HARD }));
    expect(status).toBe(2);
    expect(stderr).toMatch(/ulimit -v 4000000.* \d+ solver threads/);
  });

  test.each([
    ['Ctrl-C', ({ pid }) => process.kill(-pid, 'SIGINT')],
    ['SIGTERM to the first process alone', (child) => child.kill('SIGTERM')],
  ])('after %s, solve keeps its route and exits with 130', async (_, interrupt) => {
    const cwd = folderWith({ 'a.in': HARD });
    const { child, ended } = start('solve a.in -o a.out --time 100 --threads 1', cwd);
    await until(() => existsSync(join(cwd, 'a.out')));
    interrupt(child);
    expect(await ended).toEqual([130, null]);
    expect(grade(HARD, readText(cwd, 'a.out')).z).toBeGreaterThan(0);
  });

  test('gen, which has nothing to save, dies of Ctrl-C', async () => {
    const { child, ended } = start('gen --n 1000 --z0 auto --count 100 -o cases', folderWith());
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect(await ended).toEqual([null, 'SIGINT']);
  });

  test('SIGKILL leaves no solver running', async () => {
    const cwd = folderWith({ 'a.in': HARD });
    const { child, ended } = start('solve a.in -o a.out --time 150 --threads 1', cwd);
    await until(() => existsSync(join(cwd, 'a.out')));
    child.kill('SIGKILL');
    // The pipes close only when the restarted process has ended too.
    expect(await ended).toEqual([null, 'SIGKILL']);
  });

  test.each([
    ['solve a.in', 2],
    ['gen --seed 1', 1],
    ['validate a.in', 1],
  ])('%s runs in %d Node processes', (words, count) => {
    const counter = "if (require('worker_threads').isMainThread) require('fs').appendFileSync('starts', 'x');";
    const cwd = folderWith({ 'a.in': SAMPLE_INPUT, 'count.cjs': counter });
    shell(`"$NODE" -r ./count.cjs "$A" ${words}`, cwd);
    expect(readText(cwd, 'starts')).toHaveLength(count);
  });

  test("--time counts the first process's start-up too", () => {
    const slowStart = `if (!process.channel && require('worker_threads').isMainThread) {
      Object.defineProperty(performance, 'timeOrigin', { value: performance.timeOrigin - 1e6 });
    }`;
    const cwd = folderWith({ 'a.in': HARD, 'slow.cjs': slowStart });
    expect(shell('"$NODE" -r ./slow.cjs "$A" solve a.in --time 20', cwd).stderr).toContain('longer --time');
  });

  test("the library's error names the limit, and options with which the library works", () => {
    const script = `import { solve, AerobaticsError } from ${JSON.stringify(join(ROOT, 'dist', 'index.js'))};
      const report = (error) => console.log(error instanceof AerobaticsError, error.message);
      solve(${JSON.stringify(SAMPLE_INPUT)}, { time: 100 }).then(({ z }) => console.log(z), report);`;
    const cwd = folderWith({ 'use.mjs': script });
    const { stdout } = shell('"$NODE" use.mjs', cwd);
    // Recent releases of Node turn the guard pages off by themselves.
    if (parseInt(process.versions.node) >= 24 && stdout === '90\n') return;
    expect(stdout).toMatch(/^true .*ulimit -v 4000000.*--disable-wasm-trap-handler/);
    expect(shell(`"$NODE" ${stdout.match(/--[\w=-]+/g).join(' ')} use.mjs`, cwd).stdout).toBe('90\n');
  });
});
