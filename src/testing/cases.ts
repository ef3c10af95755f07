// Inputs and outputs whose verdicts follow from the rules by hand.
import { readFileSync } from 'node:fs';
import { testdata } from './files.js';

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

/** Points on a line that bends once. Flown in the order 1, 2, …, N, they have Z = 180 − turn. */
export function bentLine(n, turn) {
  const radians = (turn * Math.PI) / 180;
  const last = { x: Math.round(1e6 * Math.cos(radians)), y: Math.round(1e6 * Math.sin(radians)) };
  return [...upTo(n - 1).map((k) => ({ x: k - n + 1, y: 0 })), last];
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

/** The six inputs or outputs of `contestFiles`, each under the name that `nameOf` gives for its subtask. */
export const inputsNamed = (nameOf) =>
  Object.fromEntries(TABLE.map(([n, z0], at) => [nameOf(at + 1), lineInput(n, z0)]));
export const outputsNamed = (nameOf) => Object.fromEntries(TABLE.map(([n], at) => [nameOf(at + 1), lines(upTo(n))]));
export const inputsIn = (prefix) => inputsNamed((id) => `${prefix}input_0${id}.txt`);
export const outputsIn = (prefix) => outputsNamed((id) => `${prefix}output_0${id}.txt`);

/** The best route is 1, 2, 3, 4, with a zigzag of about 0.00002°. The simple bound is nearer to 180° than that. */
export const NEARLY_STRAIGHT = [
  { x: -9e6, y: 0 },
  { x: -2e6, y: 1 },
  { x: 2e6, y: 0 },
  { x: 9e6, y: 1 },
];

/** Three points in a line and one beside the last, with outputs whose Z is 0°, 45° and 90°. None of them reaches Z0. */
export const HOOK = {
  INPUT: '4 100\n0 0\n10 0\n20 0\n20 10\n',
  POOR: lines([1, 3, 2, 4]),
  FAIR: lines([1, 2, 4, 3]),
  GOOD: lines([1, 2, 3, 4]),
};
