import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatInput, generate, prove } from '../../library/index.js';
import { bruteForceCosine } from '../../testing/brute-force.js';
import { lines, SAMPLE_INPUT, SAMPLE_OUTPUT, HOOK } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith, readText } from '../../testing/files.js';

/** No route has over 90°, and going round has that. */
const SQUARE = '4 91\n0 0\n9 0\n9 9\n0 9\n';
const FILES = { 'in/a.in': SQUARE, 'in/b.in': SAMPLE_INPUT, 'out/a.out': '1\n2\n3\n4\n', 'out/b.out': SAMPLE_OUTPUT };
const call = (words, cwd = folderWith(FILES)) => runAerobatics(['prove', ...words.split(' ')], { cwd });

test('the table says optimal or the gap, and which Z0 is out of reach', async () => {
  const { status, stdout } = await call('in out');
  expect(status).toBe(0);
  // The sample's output has 68.198°, and its optimum is 90°.
  expect(stdout).toMatch(/a.in .* 90.000° │ 90.000° │ optimal[^]*b.in .* 68.198° │ 90.000° │ 21.802°/);
  expect(stdout).toMatch(/No route reaches Z0 on a.in.\n$/);
});

test('one case gets its proof printed, but not beside JSON', async () => {
  expect((await call('in/a.in out/a.out')).stdout).toMatch(
    /\n1\. No two checkpoints[^]*no such route.\n.*So that route is optimal.\n$/,
  );
  expect(JSON.parse((await call('in/a.in out --json')).stdout).cases).toMatchObject([
    { z: 90, upperBound: 90, optimal: true, boundKind: 'clauses', obstacle: [1, 2, 3], file: join('out', 'a.out') },
  ]);
});

test('-o writes three files for each case, changes no route, and adds no input', async () => {
  const cwd = folderWith(FILES);
  expect((await call('in out -o in', cwd)).stderr).toBe('Wrote 2 proofs to in\n');
  const proofs = readdirSync(join(cwd, 'in')).filter((name) => name.startsWith('a.proof'));
  expect(proofs).toEqual(['a.proof.cnf', 'a.proof.svg', 'a.proof.txt']);
  expect(readText(cwd, 'in/a.proof.cnf')).toMatch(/\np cnf 3 4\n/);
  expect(readText(cwd, 'in/a.proof.svg')).toMatch(/class="obstacle"[^]*>1: 90.000000°</);
  expect(readText(cwd, 'out/b.out')).toBe(SAMPLE_OUTPUT);
  expect((await call('in out -o in', cwd)).stderr).toBe('Wrote 2 proofs to in\n');
});

test('--time 0 leaves the simple bound, which has no files, and is no failure', async () => {
  const cwd = folderWith({ 'a.in': formatInput(generate({ n: 1000, z0: 90, seed: 1 })) });
  const { status, stderr } = await call('a.in --time 0 -o proofs', cwd);
  expect(status).toBe(0);
  expect(stderr).toContain('no written proof for a.in (widest angles)');
  expect(readdirSync(join(cwd, 'proofs'))).toEqual([]);
});

test.each([
  [0, 'in'],
  [0, 'in/a.in'],
  [1, 'in/a.in out/b.out'],
  [1, 'in in'],
  [2, 'out/a.out'],
  [2, 'in -o -'],
])('the exit status is %d for: %s', async (status, words) => expect((await call(words)).status).toBe(status));

test.each([1, 2, 3])(
  "the library's bound on a small input is the optimum, whatever route it is given (%d)",
  async (seed) => {
    const instance = generate({ n: 9, z0: 90, seed });
    const optimum = (Math.acos(bruteForceCosine(instance.points)) * 180) / Math.PI;
    for (const output of [null, lines([1, 2, 3, 4, 5, 6, 7, 8, 9]), [1]]) {
      const result = await prove(instance, output, { time: 60 });
      expect(result).toMatchObject({ upperBound: expect.closeTo(optimum, 10), optimal: false, boundKind: 'clauses' });
      expect(result.proof.text.replaceAll('\n', ' ')).toContain('So there is no such route.');
    }
  },
);

test('the library stops at an abort, and refuses a bad option', async () => {
  const instance = generate({ n: 1000, z0: 90, seed: 1, shape: 'rings' });
  expect(await prove(instance, null, { time: 1e6, signal: AbortSignal.timeout(50) })).toMatchObject({ optimal: false });
  await expect(prove(instance, null, { time: -1 })).rejects.toThrow('time must be');
});

test('a stuck contestant is told first what Z0 needs, and whether their route does that', async () => {
  // At 90°, 1 and 4 cannot turn, and 3 can turn only towards 4.
  const cwd = folderWith({ 'a.in': HOOK.INPUT.replace('100', '90'), 'a.out': HOOK.FAIR, 'b.out': HOOK.GOOD });
  expect((await call('a.in a.out', cwd)).stdout.replaceAll('\n  ', ' ').split('\n')[0]).toMatch(
    /^a.in: 1 and 4 .* 90°.* ends at 1 and 3.* 1-2.* lacks 2-3\.$/,
  );
  expect((await call('a.in b.out', cwd)).stdout).not.toContain('cannot make');
  expect(JSON.parse((await call('a.in b.out --json', cwd)).stdout).cases[0].forcedEnds).toEqual([1, 4]);
});

test('--only leaves the other cases out', async () => {
  const { status, stdout } = await call('in out --only b --json', folderWith({ ...FILES, 'out/a.out': '' }));
  expect([status, JSON.parse(stdout).cases.map(({ name }) => name)]).toEqual([0, ['b.in']]);
});

test("-o keeps a copy of a user's file, and the proof names its input", async () => {
  const cwd = folderWith({ ...FILES, 'proofs/a.proof.txt': 'my own attempt' });
  expect((await call('in out -o proofs', cwd)).stderr).toContain('a.proof.1.txt');
  expect(readText(cwd, 'proofs/.replaced/a.proof.1.txt')).toBe('my own attempt');
  expect(readText(cwd, 'proofs/a.proof.txt')).toMatch(/^A proof for a.in\./);
  expect(readText(cwd, 'proofs/b.proof.txt')).not.toContain('optimal');
});

test('an earlier proof that is not written anew gets a warning', async () => {
  const cwd = folderWith({ 'a.in': formatInput(generate({ n: 1000, z0: 90, seed: 1 })), 'proofs/a.proof.txt': 'old' });
  expect((await call('a.in --time 0 -o proofs', cwd)).stderr).toMatch(
    /warning: .* proofs.a.proof.txt .* earlier proof/,
  );
});
