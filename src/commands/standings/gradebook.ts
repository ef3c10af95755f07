// The coach's roster again, with each student's total and feedback.
import { stringify } from 'csv-stringify/sync';
import { AerobaticsError } from '../../common/errors.js';
import { listed, printable, quote } from '../../common/text.js';
import { nameKey } from '../../files/pairing/names.js';
import { meanFraction } from '../../grade/set.js';
import type { Roster } from './roster/students.js';
import type { StandingsRow } from './standings.js';
import { truncated } from '../../report/numbers.js';
import { scoreText } from '../../report/wording.js';

/** Throws unless exactly one column has this title. */
function columnTitled({ titles }: Roster, title: string): number {
  const cells = titles?.cells.map((cell) => cell.trim()) ?? [];
  const columns = [...cells.keys()].filter((column) => nameKey(cells[column]) === nameKey(title.trim()));
  if (columns.length === 1) return columns[0];
  const near = cells.filter((cell) => nameKey(cell).includes(nameKey(title.trim())));
  const known = listed((near.length > 0 ? near : cells.filter(Boolean)).map((cell) => `"${cell}"`));
  const cause = columns.length > 1 ? 'several columns have that title' : `the roster has ${known || 'no titles'}`;
  throw new AerobaticsError(`--column ${quote(title)} is not one column: ${cause}`);
}

/** It is for the student, so it names no file: a file's name may be the coach's path, or hold a partner's name. */
function feedbackFor({ scored, causes }: StandingsRow): string {
  const parts = scored.map((result) => {
    const cause = causes.get(result.name) ?? (result.status === 'missing' ? 'no output' : null);
    const angle = `Z = ${truncated(result.z ?? 0, 2)}°, under ${result.z0}°`;
    return `${result.name}: ${scoreText(result)}${result.status === 'full' ? '' : ` (${cause ?? angle})`}`;
  });
  // No spreadsheet may take it for a formula.
  return printable(parts.join('; ')).replace(/^[=+\-@]/, "'$&");
}

/** With `totalTitle`, the totals go into the column of that title, and not into a new one. */
export function renderGradebook(roster: Roster, standings: readonly StandingsRow[], totalTitle?: string): string {
  const { rows, delimiter } = roster.sheet;
  const column = totalTitle === undefined ? null : columnTitled(roster, totalTitle);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const standingOf = new Map(standings.flatMap((row) => row.work?.student.rows.map((own) => [own, row]) ?? []));
  const totalOf = ({ total, cases }: StandingsRow) =>
    (total ? String(total.rounded) : truncated(100 * meanFraction(cases), 1)).replace(
      '.',
      delimiter === ';' ? ',' : '.',
    );

  const written = rows.map((row) => {
    const cells = Array.from({ length: width }, (_, at) => row.cells[at] ?? '');
    const standing = standingOf.get(row);
    let ours = row === roster.titles ? ['total', 'feedback'] : ['', ''];
    if (standing?.work?.parts) ours = [totalOf(standing), feedbackFor(standing)];
    if (column === null) return [...cells, ...ours];
    return [...(standing?.work?.parts ? cells.with(column, ours[0]) : cells), ours[1]];
  });
  return stringify(written, { bom: true, delimiter, record_delimiter: 'windows', quoted_match: /[\r\n;,\t]/ });
}
