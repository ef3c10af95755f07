// How programs are started and stopped, through the command.
import { once } from 'node:events';
import { chmodSync, existsSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { SAMPLE_INPUT, SAMPLE_OUTPUT } from '../testing/cases.js';
import { runAerobatics, runWithFakes, spawnAerobatics } from '../testing/commands.js';
import { folderWith, readText } from '../testing/files.js';
import { begin, program, runArgs, runJson } from '../testing/programs.js';
import { describeExit } from './endings.js';

const ONE = { 'in/a.in': SAMPLE_INPUT };
const IS_WINDOWS = process.platform === 'win32';

/** Runs with ever longer time limits, until one is long enough for the program to call `ready`, however slow the machine. */
async function pastTheLimit(source, flags = '', runWith = runAerobatics) {
  for (let seconds = 0.5; ; seconds *= 2) {
    const cwd = folderWith(ONE);
    const { stdout } = await runWith(
      runArgs(`--json --time-limit ${seconds} ${flags}`, program(`${source}; ready(); stay()`)),
      { cwd },
    );
    if (existsSync(join(cwd, 'ready'))) return JSON.parse(stdout).cases[0];
  }
}

test('a program that runs too long is stopped, and its route kept', async () => {
  expect(await pastTheLimit(`process.on('SIGTERM', () => {}); good(); log('last words')`, '--grace 0.1')).toMatchObject(
    {
      status: 'invalid',
      ending: 'time-limit',
      message: expect.stringContaining('past the time limit'),
      stderr: 'last words\n',
      improved: true,
    },
  );
});

test("a time-out ends the program's children", async () => {
  // The child holds a socket open for as long as it lives.
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const child = `require('net').connect(${server.address().port}, '127.0.0.1', () => require('fs').writeFileSync('child', ''))`;
  const closed = new Promise((resolve) =>
    server.on('connection', (socket) =>
      socket
        .on('error', () => {})
        .on('close', resolve)
        .resume(),
    ),
  );
  const source = `require('child_process').spawn(process.execPath, ['-e', ${JSON.stringify(child)}], { detached: true }); while (!fs.existsSync('child'));`;
  expect((await pastTheLimit(source)).ending).toBe('time-limit');
  await closed;
});

test('a program that leaves a child running, with its files open, still counts', async () => {
  const cwd = folderWith(ONE);
  const child = `setInterval(() => require('fs').existsSync(${JSON.stringify(join(cwd, 'in'))}) || process.exit(), 20)`;
  const source = `require('child_process').spawn(process.execPath, ['-e', ${JSON.stringify(child)}], { cwd: '..', detached: true, stdio: 'inherit' }).unref(); good()`;
  expect((await runJson(cwd, source)).cases[0]).toMatchObject({ status: 'partial', improved: true });
});

test('a scratch folder that cannot be removed costs no route', () => {
  const cwd = folderWith({ ...ONE, 'tmp/.keep': '' });
  const env = { TMPDIR: join(cwd, 'tmp'), TEMP: join(cwd, 'tmp') };
  expect(
    runWithFakes(`fs.rmSync = () => { throw failure('ENOTEMPTY') }`, runArgs('', program('good()')), { cwd, env })
      .status,
  ).toBe(0);
  expect(readText(cwd, 'best/a.out')).toBe(SAMPLE_OUTPUT);
});

test.each([
  [3221225477, 'access violation'],
  [3221225725, 'stack overflow'],
  [3221225781, 'missing DLL'],
])("Windows' status %d is named", (status, words) => {
  expect(describeExit([status, null], { caveat: '' }).reason).toContain(words);
});

test.runIf(IS_WINDOWS)('a time limit holds when taskkill fails', async () => {
  const runWith = (args, options) => spawnAerobatics(args, { ...options, env: { PATH: '', Path: '' } });
  expect((await pastTheLimit('good()', '', runWith)).ending).toBe('time-limit');
});

// Windows has neither signals nor #! lines.
describe.skipIf(IS_WINDOWS)('a program', () => {
  test('can open its streams by name', async () => {
    const script = 'test -f /dev/stdin && printf "%s\\n" 1 2 3 4 5 6 7 > /dev/stdout && echo log > /dev/stderr';
    const { stdout } = await runAerobatics(runArgs('--json', ['sh', '-c', script]), { cwd: folderWith(ONE) });
    expect(JSON.parse(stdout).cases[0]).toMatchObject({ status: 'partial', stderr: 'log\n' });
  });

  test('with CRLF in its #! line runs, with a warning', async () => {
    const cwd = folderWith({
      ...ONE,
      a: '#!/usr/bin/env node\r\nfor (let k = 1; k <= 7; k++) console.log(k);\r\n',
      b: '#!/absent\n',
    });
    for (const name of ['a', 'b']) chmodSync(join(cwd, name), 0o755);
    expect(await runAerobatics(runArgs('', ['./a']), { cwd })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('CRLF'),
    });
    expect((await runAerobatics(runArgs('', ['./b']), { cwd })).stderr).toContain(
      'the interpreter /absent, which does not exist',
    );
  });

  test.each([
    ['--grace 60', true],
    ['--grace 0', false],
  ])('that is told to stop gets to print with %s: %s', async (flags, improved) => {
    const source = `process.on('SIGTERM', () => setTimeout(() => process.exit(good() && 0), 1200))`;
    expect(await pastTheLimit(source, flags)).toMatchObject({ ending: 'time-limit', improved });
  });

  test.each(['SIGINT', 'SIGQUIT'])('gets to print its best on %s', async (signal) => {
    const cwd = folderWith(ONE);
    const { child, result } = await begin(
      cwd,
      `process.on('SIGINT', () => process.exit(good() && 0)); stay(); ready()`,
      '--grace 60',
    );
    child.kill(signal);
    expect(await result()).toMatchObject({ exitStatus: 130, ending: 'interrupted', improved: true });
    expect(readText(cwd, 'best/a.out')).toBe(SAMPLE_OUTPUT);
  });

  test('goes on after a hang-up when no terminal is in use, as under nohup', async () => {
    const { child, result } = await begin(folderWith(ONE), 'ready(); setTimeout(good, 500)');
    child.kill('SIGHUP');
    expect((await result()).ending).toBe('finished');
  });

  test.runIf(process.platform === 'linux')('is paused by Ctrl-Z, and the pause is not its time', async () => {
    const [cwd, startedAt] = [folderWith(ONE), performance.now()];
    const { child, result } = await begin(cwd, `ready(); when('go', good)`);
    child.kill('SIGTSTP');
    await vi.waitUntil(() => /State:\s*T/.test(readText(`/proc/${child.pid}/status`)), { timeout: 60_000 });
    await new Promise((resolve) => setTimeout(resolve, 1000));
    expect(readText(`/proc/${parseInt(readText(cwd, 'ready'))}/status`)).toMatch(/State:\s*T/);
    writeFileSync(join(cwd, 'go'), '');
    child.kill('SIGCONT');
    expect((await result()).seconds).toBeLessThan((performance.now() - startedAt) / 1000 - 1);
  });
});
