// `run` with shell scripts as the programs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inputsIn, lines, outputsIn, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../../testing/cases.js';
import { AEROBATICS, runAerobatics, runGrade } from '../../testing/commands.js';
import { folderWith, readText } from '../../testing/files.js';

const GOOD = 'printf "5\\n3\\n1\\n7\\n6\\n4\\n2\\n"';
const ONE = { 'in/a.in': SAMPLE_INPUT };
const argsFor = (flags, command) => ['run', 'in', '-o', 'best', ...flags.split(' ').filter(Boolean), '--', ...command];
const run = (cwd, script, flags = '') => runAerobatics(argsFor(flags, ['sh', '-c', script]), { cwd });
const runJson = (cwd, script, flags = '') => JSON.parse(run(cwd, script, `--json ${flags}`).stdout);

/** Starts a run, and waits until its script has made the file `ready`. */
async function begin(cwd, script, flags = '') {
  const child = spawn(process.execPath, [AEROBATICS, ...argsFor(`--json ${flags}`, ['sh', '-c', script])], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = Promise.all([child.stdout.toArray(), once(child, 'close')]);
  await vi.waitUntil(() => existsSync(join(cwd, 'ready')), { timeout: 60_000, interval: 10 });
  return {
    child,
    result: ended.then(([stdout, [status]]) => ({ exitStatus: status, ...JSON.parse(stdout.join('')).cases[0] })),
  };
}

describe.skipIf(process.platform === 'win32')('a program', () => {
  test('can open its streams by name', () => {
    const script = 'test -f /dev/stdin && seq $(head -c 1 /dev/stdin) > /dev/stdout && echo log > /dev/stderr';
    expect(runJson(folderWith(ONE), script).cases[0]).toMatchObject({ status: 'partial', stderr: 'log\n' });
  });

  test('with CRLF in its #! line runs, with a warning', () => {
    const cwd = folderWith({
      ...ONE,
      a: '#!/usr/bin/env node\r\nfor (let k = 1; k <= 7; k++) console.log(k);\r\n',
      b: '#!/absent\n',
    });
    for (const name of ['a', 'b']) chmodSync(join(cwd, name), 0o755);
    expect(runAerobatics(argsFor('', ['./a']), { cwd })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('CRLF'),
    });
    expect(runAerobatics(argsFor('', ['./b']), { cwd }).stderr).toContain(
      'the interpreter /absent, which does not exist',
    );
  });

  test.each([
    ['crashed', `${GOOD}; exit 3`, ''],
    ['finished', `echo 68.2; ${GOOD}`, ''],
    ['finished', `seq 7; ${GOOD}; seq 3`, ''],
    ['output-limit', `${GOOD}; yes`, ''],
    ['time-limit', `trap 'sleep 0.2; ${GOOD}; exit' TERM; sleep 99 & wait`, '--time-limit 1 --grace 60'],
    ['time-limit', `trap '' TERM; ${GOOD}; sleep 999`, '--time-limit 1 --grace 0.1'],
  ])('that ends as %s scores nothing, but its route is kept: %s', (ending, script, flags) => {
    const cwd = folderWith(ONE);
    expect(runJson(cwd, script, flags).cases[0]).toMatchObject({
      status: 'invalid',
      ending,
      improved: true,
      salvagedZ: expect.closeTo(68.19859, 4),
    });
    expect(readText(cwd, 'best/a.out')).toBe(SAMPLE_OUTPUT);
  });

  test('whose route was saved is marked in the table, with the change', () => {
    const { status, stdout } = run(folderWith({ ...ONE, 'best/a.out': lines(upTo(7)) }), `${GOOD}; exit 3`);
    // 1, 2, …, 7 turns by 35.837° at its sharpest.
    expect([status, stdout]).toEqual([1, expect.stringMatching(/\+32.360° │ \+ 68.198°[^]*\+ a new best, saved from/)]);
  });

  test.each(['SIGINT', 'SIGQUIT'])('gets to print its best on %s', async (signal) => {
    const cwd = folderWith(ONE);
    const { child, result } = await begin(
      cwd,
      `trap '${GOOD}; exit' INT; : > ready; while :; do sleep 0.05; done`,
      '--grace 60',
    );
    child.kill(signal);
    expect(await result).toMatchObject({ exitStatus: 130, ending: 'interrupted', improved: true });
    expect(readText(cwd, 'best/a.out')).toBe(SAMPLE_OUTPUT);
  });

  test('goes on after a hang-up when no terminal is in use, as under nohup', async () => {
    const { child, result } = await begin(folderWith(ONE), `: > ready; sleep 0.5; ${GOOD}`);
    child.kill('SIGHUP');
    expect((await result).ending).toBe('finished');
  });

  test.skipIf(process.platform !== 'linux')('is paused by Ctrl-Z, and the pause is not its time', async () => {
    const cwd = folderWith(ONE);
    const { child, result } = await begin(
      cwd,
      `echo $$ > pid; mv pid ready; until test -f go; do sleep 0.05; done; ${GOOD}`,
      '--time-limit 2',
    );
    child.kill('SIGTSTP');
    await vi.waitUntil(() => /State:\s*T/.test(readText(`/proc/${child.pid}/status`)), { timeout: 60_000 });
    await new Promise((resolve) => setTimeout(resolve, 2100));
    // A shell that was stopped just as it started a child waits in state D.
    expect(readText(`/proc/${parseInt(readText(cwd, 'ready'))}/status`)).toMatch(/State:\s*[TD]/);
    writeFileSync(join(cwd, 'go'), '');
    child.kill('SIGCONT');
    expect((await result).ending).toBe('finished');
  });

  test.each(['echo junk | tee best/output_0*', 'rm -r best'])(
    'that does "%s" leaves the best folder no worse',
    (script) => {
      const cwd = folderWith({ ...inputsIn('in/'), ...outputsIn('best/') });
      expect(runJson(cwd, script, '--only 2').best.total.exact).toBe(100);
      expect(JSON.parse(runGrade(['in', 'best', '--json'], { cwd }).stdout).total.exact).toBe(100);
    },
  );

  test('leaves its raw files in a folder for each run, which grade reads', () => {
    const cwd = folderWith(ONE);
    const folders = ['', '', '--name v3', '--name v3'].map(
      (flags) => runJson(cwd, 'echo log >&2; seq -w 01 07', flags).runFolder,
    );
    expect(folders).toEqual(['1', '2', 'v3', 'v3-2'].map((name) => `best/.runs/${name}`));
    expect(['a.out', 'a.in.stderr'].map((name) => readText(cwd, folders[2], name))).toEqual([
      lines(upTo(7).map((k) => `0${k}`)),
      'log\n',
    ]);
    expect(JSON.parse(runGrade(['in', folders[2], '--json'], { cwd }).stdout)).toMatchObject({
      cases: [{ status: 'partial' }],
      warnings: [],
    });
    expect(run(cwd, 'seq 7', '--name ../x').status).toBe(2);
  });

  test('gets its placeholders filled in, as text, and {OUTPUT} is what is graded', () => {
    const cwd = folderWith({ 'in/a b;$(x).in': SAMPLE_INPUT });
    const script = `SEED=own; echo {SEED} {CASE} \${SEED} {OTHER} $(head -n 1 {INPUT}) >&2; echo chatter; ${GOOD} > {OUTPUT}`;
    expect(runJson(cwd, script, '--seed 5').cases[0]).toMatchObject({
      status: 'partial',
      stderr: '5 a_b___x_ own {OTHER} 7 90\n',
    });
    expect(runJson(cwd, ': {OUTPUT}').cases[0].message).toContain('did not write');
  });

  test('that is repeated has a best, a median and a worst Z', () => {
    const script = `case {SEED} in 7) seq 7;; 8) ${GOOD};; *) exit 1;; esac`;
    const { status, stdout } = run(folderWith(ONE), script, '--repeat 3 --seed 7');
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/68.198° │ 35.837° │ invalid[^]*exited with status 1 \(seed 9\)/),
    ]);
  });

  test('runs on the chosen cases only', () => {
    const files = { ...inputsIn('in/'), ...outputsIn('best/'), 'best/output_02.txt': null, 'best/output_04.txt': null };
    const chosen = (flags) => runJson(folderWith(files), 'read n z; seq $n', flags).cases.map(({ subtask }) => subtask);
    expect(['--only 4,6', '--unsolved', '--only input_03,2 --unsolved', '--only 1 --unsolved'].map(chosen)).toEqual([
      [4, 6],
      [2, 4],
      [2],
      [],
    ]);
    expect(run(folderWith(files), 'true', '--only 7').stderr).toContain('--only "7" is none of the cases');
  });
});
