// What the tests share.
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { AEROBATICS, GRADE, ROOT } from './project.js';

export const testdata = (...parts) => join(ROOT, 'testdata', ...parts);
export const SAMPLE_INPUT = readFileSync(testdata('sample', 'input.txt'), 'utf8');
export const SAMPLE_OUTPUT = readFileSync(testdata('sample', 'output.txt'), 'utf8');
/** The subtask table of the task statement: N, Z0, S. */
export const TABLE = [
  [15, 100, 10],
  [200, 143, 15],
  [200, 134, 15],
  [1000, 156, 20],
  [1000, 150, 20],
  [1000, 153, 20],
];

export const lines = (values) => values.map((value) => `${value}\n`).join('');
export const upTo = (n) => Array.from({ length: n }, (_, index) => index + 1);

/** Points on a line, so that 1, 2, …, N has Z = 180. With `corner` the last one makes that route turn by 90°. */
export function lineInput(n, z0, { corner = false } = {}) {
  return lines([`${n} ${z0}`, ...upTo(n).map((x) => (corner && x === n ? `${n - 1} 1` : `${x} 0`))]);
}

/** Six inputs and their outputs, all full but for the subtasks in `corners`, where Z = 90. */
export function contestFiles({ inputs = '', outputs = '', corners = [] } = {}) {
  return Object.fromEntries(
    TABLE.flatMap(([n, z0], index) => [
      [`${inputs}input_0${index + 1}.txt`, lineInput(n, z0, { corner: corners.includes(index + 1) })],
      [`${outputs}output_0${index + 1}.txt`, lines(upTo(n))],
    ]),
  );
}

/** A folder that holds `files` (path → contents; null leaves one out) until the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'aerobatics-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, contents] of Object.entries(files)) {
    if (contents === null) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

export function runScript(script, args, { env, ...options } = {}) {
  const cleanEnv = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env };
  return spawnSync(process.execPath, [script, ...args], { encoding: 'utf8', env: cleanEnv, ...options });
}
export const runGrade = (args, options) => runScript(GRADE, args, options);
export const runAerobatics = (args, options) => runScript(AEROBATICS, args, options);

/** Valid instances with coordinates up to `reach`. A small reach gives collinear points and ties. */
export function instances({ reach = 7_000_000, maxN = 12 } = {}) {
  const coordinate = fc.integer({ min: -reach, max: reach });
  const point = fc.tuple(coordinate, coordinate).map(([x, y]) => ({ x, y }));
  const points = fc.uniqueArray(point, {
    minLength: 3,
    maxLength: maxN,
    size: 'max',
    selector: ({ x, y }) => `${x} ${y}`,
  });
  return fc.tuple(fc.integer({ min: 1, max: 179 }), points).map(([z0, points]) => ({ z0, points }));
}

/** A valid file with a few pieces cut out or put in. */
export function damaged(text) {
  const piece = fc.oneof(
    fc.constantFrom(
      '',
      '\n',
      '\r',
      ' ',
      '0',
      '-',
      '+',
      '.',
      ',',
      '7',
      '\0',
      '\x1b[2J',
      '\x1a',
      '°',
      '<&"',
      '\ufeff',
      'translate:',
    ),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  const edit = fc.tuple(fc.nat(text.length), fc.nat(3), piece);
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      Buffer.from(edits.reduce((now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut), text)),
    );
}

/** The smallest possible largest cosine of a route, by trying every order that could still win. */
export function bruteForceCosine(points) {
  const cosine = (a, v, b) => {
    const [ux, uy, wx, wy] = [a.x - v.x, a.y - v.y, b.x - v.x, b.y - v.y];
    return Math.max(-1, Math.min(1, (ux * wx + uy * wy) / Math.sqrt((ux * ux + uy * uy) * (wx * wx + wy * wy))));
  };
  let best = Infinity;
  const extend = (path, largest) => {
    if (largest >= best) return;
    if (path.length === points.length) best = largest;
    for (const next of points.filter((point) => !path.includes(point))) {
      extend([...path, next], path.length < 2 ? -1 : Math.max(largest, cosine(path.at(-2), path.at(-1), next)));
    }
  };
  extend([], -1);
  return best;
}

/** Ordinary points, and degenerate ones: tiny grids, exact lines, and lines too thin for rounded directions. */
export function hardPointSets(maxN) {
  const pointsOf = (reach) => instances({ reach, maxN }).map(({ points }) => points);
  return fc.oneof(
    fc.noBias(pointsOf(7_000_000)),
    pointsOf(2),
    pointsOf(5),
    pointsOf(3).map((points) => points.map(({ x, y }) => ({ x: 7 * x + y, y: 14 * x + 2 * y }))),
    pointsOf(3).map((points) => points.map(({ x, y }) => ({ x: 3_000_000 * x, y }))),
    pointsOf(2).map((points) => points.map(({ x, y }) => ({ x: 3_000_000 * x + y, y: 3_000_000 * y - x * x }))),
  );
}
