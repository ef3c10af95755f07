// Writes CSV files. A byte-order mark tells Excel that they are UTF-8, and text that looks like a formula gets a leading '.
import { stringify } from 'csv-stringify/sync';
import { printable } from '../common/text.js';

type Cell = string | number | null;

export function renderCsv(rows: readonly (readonly Cell[])[]): string {
  const safe = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? printable(cell) : cell)));
  // Text is quoted, so that a spreadsheet that splits at semicolons keeps a name whole.
  return stringify(safe, { bom: true, escape_formulas: true, quoted_string: true, record_delimiter: 'windows' });
}

/** These are the characters that `escape_formulas` looks for. */
const FORMULA_START = /^[=+\-@\t\r＝＋－＠]/;
const NUMBER_OR_DASH = /^(-|[+-]?[\d.,]+(e[+-]?\d+)?%?)$/i;

/** Writes a user's table back, with all rows padded to one width. A signed number or a lone "-" is not a formula. */
export function renderSheet(rows: readonly (readonly string[])[], width: number, delimiter: string): string {
  const asText = (cell = '') => (FORMULA_START.test(cell) && !NUMBER_OR_DASH.test(cell.trim()) ? `'${cell}` : cell);
  const padded = rows.map((row) => Array.from({ length: width }, (_, column) => asText(row[column])));
  return stringify(padded, { bom: true, delimiter, record_delimiter: 'windows', quoted_match: /[\r\n;,\t]/ });
}
