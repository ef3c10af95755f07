// Explains the likely cause of a line that contains something other than integers.
import type { TextRow } from './rows.js';
import { quote } from '../common/text.js';

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^\s*<[!?a-z]/i, 'this is HTML or XML, not plain text'],
  [/^\s*\[[\d\s,]*\]?\s*$/, 'print the numbers without brackets or commas'],
  [/^[\d\s"'+-]*[,;][\d\s"',;+-]*$/, 'commas and semicolons, as a spreadsheet writes them, are not allowed'],
  [/^[\d\s+-]*["'][\d\s"'+-]*$/, 'quotation marks are not allowed'],
  [/^[\d\s+-]*\d[.e][\d\s.e+-]*$/i, 'write integers, with no decimal point or exponent'],
  [/^[^A-Za-z]*[\u0080-\uffff][^A-Za-z]*$/, 'only ASCII digits and spaces are allowed'],
];
// Only this many characters of a line are examined, which keeps the regular expressions fast on very long lines.
const INSPECTED_LENGTH = 200;

export function describeStrayText(row: TextRow, expected: string, isFirstRow: boolean): string {
  const start = row.text.slice(0, INSPECTED_LENGTH);
  const cause =
    CAUSES.find(([pattern]) => pattern.test(start))?.[1] ??
    (isFirstRow ? 'remove any title line or debug text' : 'remove any debug text or comment');
  return `found ${quote(row.text)}, expected ${expected}; ${cause}`;
}
