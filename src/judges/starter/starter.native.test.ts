import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { lines } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith, readText, testdata } from '../../testing/files.js';
import { compile } from '../../testing/native.js';

const ANGLES_CPP = `#include <cstdio>
#include "aerobatics.h"
int main() {
  for (int c[6]; scanf("%d %d %d %d %d %d %*s", c, c + 1, c + 2, c + 3, c + 4, c + 5) == 6;)
    printf("%.17g\\n", GetAngle(c[0], c[1], c[2], c[3], c[4], c[5]));
}`;
const ANGLES_PY = `import sys, solution
for line in sys.stdin: print(repr(solution.get_angle(*map(int, line.split()[:6]))))`;

async function starterFolder(files) {
  const cwd = folderWith(files);
  expect((await runAerobatics(['starter', '-o', '.'], { cwd })).status).toBe(0);
  return cwd;
}

test.each([
  ['aerobatics.h', ['./angles']],
  ['solution.py', ['python3', '-c', ANGLES_PY]],
])("%s gives the table's angles, but for the C library's last bit", async (_, [program, ...args]) => {
  const cwd = await starterFolder({ 'angles.cpp': ANGLES_CPP });
  compile(cwd, 'angles.cpp', 'angles', ['-O2', '-std=c++11']);
  const rows = readText(testdata('angle-vectors.tsv')).trim().split('\n').slice(1);
  const angles = spawnSync(program, args, { cwd, input: lines(rows), encoding: 'utf8' })
    .stdout.trim()
    .split('\n')
    .map(Number);
  const errors = rows.map((row, at) => Math.abs(angles[at] - Number(row.split('\t')[6])) / (angles[at] || 1));
  expect(angles).toHaveLength(2000);
  expect(Math.max(...errors)).toBeLessThanOrEqual(2 * Number.EPSILON);
  expect(errors.filter((error) => error > 0).length).toBeLessThan(20);
});

test.each([[['./solution']], [['python3', 'solution.py']]])(
  '%j earns partial points through run, by its seed',
  async (command) => {
    const cwd = await starterFolder();
    compile(cwd, 'solution.cpp', 'solution', ['-O2', '-std=c++11']);
    const run = async (...flags) => {
      const args = [
        'run',
        testdata('contest'),
        '-o',
        'best',
        '--json',
        '--jobs',
        '2',
        ...flags,
        '--',
        ...command,
        '{SEED}',
      ];
      return JSON.parse((await runAerobatics(args, { cwd })).stdout);
    };
    const { total, cases } = await run('--seed', '2');
    expect(cases).toHaveLength(6);
    for (const { name, z } of cases) expect(z, name).toBeGreaterThan(30);
    expect(total.rounded).toSatisfy((points) => points >= 15 && points < 90);
    const [first, second] = (await run('--seed', '1', '--repeat', '2', '--only', '2')).cases[0].repeats;
    expect(first.z, 'another seed gives another route').not.toBe(cases[1].z);
    expect(second.z, 'the same seed gives the same route').toBe(cases[1].z);
  },
);

test.each([[['./solution']], [['python3', 'solution.py']]])(
  '%j goes on from {BEST}, and without one starts afresh',
  async (command) => {
    const cwd = await starterFolder({ 'best/output_02.txt': readText(testdata('contest', 'output_02.txt')) });
    compile(cwd, 'solution.cpp', 'solution', ['-O2', '-std=c++11']);
    const args = ['run', testdata('contest'), '-o', 'best', '--json', '--only', '2,3', ...command, '1', '{BEST}'];
    const [continued, fresh] = JSON.parse((await runAerobatics(args, { cwd })).stdout).cases;
    // From a random route neither passes 115°.
    expect(continued.z).toBeGreaterThan(125);
    expect(fresh.z).toBeLessThan(115);
  },
);
