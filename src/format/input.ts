import type { Instance, Point } from '../task/instance.js';
import { findViolation, headerViolation } from '../task/limits.js';
import type { FileData } from './decode.js';
import { refuse, type Parsed, type ReadMode } from './diagnostic.js';
import { readRows, applyReadMode, type TextRow } from './rows.js';
import { describeStrayText } from './stray-text.js';
import { counted, quote } from '../common/text.js';

function refuseRow(row: TextRow, expected: string, isFirstRow: boolean) {
  if (row.values === null) return refuse(row.line, describeStrayText(row, expected, isFirstRow));
  return refuse(row.line, `found ${counted(row.values.length, 'number')}, ${quote(row.text)}, expected ${expected}`);
}

/** Reads an input file and checks every constraint of the task. */
export function parseInput(data: FileData, { mode = 'default' }: { mode?: ReadMode } = {}): Parsed<Instance> {
  const read = readRows(data, 'input');
  if (!read.ok) return read;
  const rows = read.value;

  const header = rows[0];
  if (rows.length > 1 && rows.every((row) => row.values?.length === 1)) {
    const cause = 'this looks like an output file: are the two arguments swapped?';
    return refuse(header.line, `found ${quote(header.text)}, expected "N Z0"; ${cause}`);
  }
  if (header.values?.length !== 2) return refuseRow(header, 'two integers, "N Z0"', true);
  const [n, z0] = header.values;
  const badHeader = headerViolation(n, z0);
  if (badHeader !== null) return refuse(header.line, badHeader, 'value');

  const points: Point[] = [];
  for (let index = 1; index < rows.length; index++) {
    const row = rows[index];
    if (index > n) return refuse(row.line, `found ${quote(row.text)}, expected the end of the file after ${n} points`);
    if (row.values?.length !== 2) return refuseRow(row, 'two integers, "X Y"', false);
    points.push({ x: row.values[0], y: row.values[1] });
  }
  if (points.length < n) {
    return refuse(rows[points.length].line, `the file ends after ${counted(points.length, 'point')}, expected ${n}`);
  }

  const instance = { z0, points };
  const violation = findViolation(instance);
  if (violation) return refuse(rows[violation.checkpoint ?? 0].line, violation.message, 'value');
  return applyReadMode(instance, read.warnings, mode);
}

/** Formats an input file in canonical form: single spaces, LF line endings and a final newline. */
export function formatInput({ z0, points }: Instance): string {
  return `${points.length} ${z0}\n${points.map(({ x, y }) => `${x} ${y}\n`).join('')}`;
}

/** Returns N and Z0 if the first non-blank line has exactly two integers. The other lines are not validated. */
export function readHeader(data: FileData): { n: number; z0: number } | null {
  const read = readRows(data, 'input');
  const values = read.ok ? read.value[0].values : null;
  return values?.length === 2 ? { n: values[0], z0: values[1] } : null;
}
