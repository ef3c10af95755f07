import type { Route } from '../task/instance.js';
import { MIN_N } from '../task/limits.js';
import { isPermutation } from '../task/route.js';
import type { FileData } from './decode.js';
import { refuse, type Parsed, type ReadMode } from './diagnostic.js';
import { refuseUnlessRoute } from './route-causes.js';
import { readRows, applyReadMode, type TextRow } from './rows.js';
import { describeStrayText } from './stray-text.js';
import { quote } from '../common/text.js';

export interface LocatedRoute {
  route: Route;
  /** Returns the line number in the file of the checkpoint at this index of the route. */
  lineOf: (position: number) => number;
}

const ANGLE = /^\s*(z\s*[=:]\s*)?\d{1,3}(\.\d+)?\s*$/i;

function isInputFile(rows: readonly TextRow[]): boolean {
  return rows[0].values?.[0] === rows.length - 1 && rows.length > 3 && rows.every((row) => row.values?.length === 2);
}

function refuseStrayText(rows: readonly TextRow[], row: TextRow, n: number) {
  const expected = `a checkpoint number from 1 to ${n}`;
  const isFirst = row === rows[0];
  if (rows.length === n + 1 && (isFirst || row === rows[n]) && ANGLE.test(row.text)) {
    const cause = `the angle is printed ${isFirst ? 'before' : 'after'} the route: print only the route`;
    return refuse(row.line, `found ${quote(row.text)}, expected ${isFirst ? expected : 'nothing more'}; ${cause}`);
  }
  return refuse(row.line, describeStrayText(row, expected, isFirst));
}

/** Parses an output file. If `namesFlags` is false, error messages do not suggest command-line options. */
export function readRoute(
  data: FileData,
  n: number,
  mode: ReadMode = 'default',
  namesFlags = true,
): Parsed<LocatedRoute> {
  const read = readRows(data, 'output');
  if (!read.ok) return read;
  const rows = read.value;
  const mayBeRouteInPairs = mode === 'lenient' && 2 * rows.length === n;
  if (!mayBeRouteInPairs && isInputFile(rows)) {
    const cause = 'this is an input file, not an output: is it the wrong file, or are the two arguments swapped?';
    return refuse(rows[0].line, `found ${quote(rows[0].text)}, expected one checkpoint number; ${cause}`);
  }

  const route: number[] = [];
  const lines: number[] = [];
  for (let index = 0; index < rows.length; index++) {
    const { line, text, values } = rows[index];
    if (values === null) return refuseStrayText(rows, rows[index], n);
    if (values.length > 1 && mode !== 'lenient') {
      const found = `found ${values.length} numbers, ${quote(text)}, expected one number a line`;
      return refuse(line, namesFlags ? `${found}; --lenient reads several on a line, but a judge may not` : found);
    }
    for (let column = 0; column < values.length; column++) {
      route.push(values[column]);
      lines.push(line);
    }
  }
  const located = { route, lineOf: (position: number) => lines[position] };
  return refuseUnlessRoute(route, lines, n) ?? applyReadMode(located, read.warnings, mode);
}

/** Reads an output file for an input of `n` points, and checks that it is a permutation. */
export function parseOutput(data: FileData, n: number, { mode }: { mode?: ReadMode } = {}): Parsed<Route> {
  const read = readRoute(data, n, mode);
  return read.ok ? { ...read, value: read.value.route } : read;
}

/** Returns the route if the data is a permutation of 1 to N for any N, in any layout that --lenient accepts. */
export function anyRouteIn(data: FileData): Route | null {
  const read = readRows(data, 'output');
  const values: number[] = [];
  for (const row of read.ok ? read.value : []) {
    for (const value of row.values ?? [NaN]) values.push(value);
  }
  return values.length >= MIN_N && isPermutation(values, values.length) ? values : null;
}

/** Formats an output file in canonical form: one number per line, LF line endings and a final newline. */
export function formatOutput(route: Route): string {
  return `${route.join('\n')}\n`;
}
