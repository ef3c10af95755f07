// Finds signs that a valid subtasks.csv does not say what its author meant.
import type { Diagnostic } from '../../format/diagnostic.js';
import { codenameOf, tableFor, totalOf, type TableRow } from '../../grade/table.js';
import { nameKey, submissionNameFor } from './names.js';

export interface ParsedRow extends TableRow {
  line: number;
  /** Another number in the row that could be the points, because no column titles say which number is meant. */
  otherNumber?: number;
}

function doubtAboutColumn(rows: readonly ParsedRow[]): Diagnostic[] {
  const row = rows.find(({ otherNumber }) => otherNumber !== undefined);
  if (row === undefined) return [];
  const advice = 'to use another column, add a header with the titles input and points';
  return [{ line: row.line, message: `${row.points} is taken as the points, and not ${row.otherNumber}; ${advice}` }];
}

function doubtAboutTotal(rows: readonly ParsedRow[], stated: { line: number; points: number } | null): Diagnostic[] {
  const sum = totalOf([], tableFor([], rows))?.max;
  if (stated === null || stated.points === sum) return [];
  return [{ line: stated.line, message: `the total is given as ${stated.points}, but the rows add up to ${sum}` }];
}

/** `pack` and `export` number the outputs by row, but `grade` matches output_01.txt with input_01.txt. */
function doubtAboutOrder(rows: readonly ParsedRow[]): Diagnostic[] {
  const usualNames = rows.map(({ input }) => nameKey(submissionNameFor(input)));
  for (const [index, { input, line }] of rows.entries()) {
    const packed = `output_${codenameOf(index + 1, rows.length)}.txt`;
    if (usualNames[index] === packed || !usualNames.includes(packed)) continue;
    const clash = `${packed} could be its output or that of ${rows[usualNames.indexOf(packed)].input}`;
    const advice = 'to avoid wrong scores, list the inputs in the order of their numbers';
    return [{ line, message: `${input} is subtask ${index + 1}, so ${clash}; ${advice}` }];
  }
  return [];
}

export function doubtsAbout(rows: readonly ParsedRow[], total: { line: number; points: number } | null): Diagnostic[] {
  return [...doubtAboutColumn(rows), ...doubtAboutTotal(rows, total), ...doubtAboutOrder(rows)];
}
