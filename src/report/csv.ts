// Spreadsheets. The byte-order mark tells Excel that they are UTF-8, and text that looks like a formula gets a ' before it.
import { stringify } from 'csv-stringify/sync';
import { printable } from '../common/text.js';

type Cell = string | number | null;

export function renderCsv(rows: readonly (readonly Cell[])[]): string {
  const safe = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? printable(cell) : cell)));
  // Quoted, so that a spreadsheet which splits at semicolons keeps a name whole.
  return stringify(safe, { bom: true, escape_formulas: true, quoted_string: true, record_delimiter: 'windows' });
}
