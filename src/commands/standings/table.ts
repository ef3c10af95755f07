import type { ChalkInstance } from 'chalk';
import { printable } from '../../common/text.js';
import type { GradedCase, Status } from '../../grade/result.js';
import type { Standings, StandingsRow as Row } from './standings.js';
import { degrees, truncated } from '../../report/numbers.js';
import { notesOf } from './report.js';
import { meanText, NOT_APPLICABLE } from '../../report/wording.js';
import { terminalWidth, wrap } from '../../report/terminal/layout.js';
import { renderOrigin } from '../../report/terminal/set.js';
import { renderTable, type Column } from '../../report/terminal/table.js';

/** A larger set gets counts in place of a column for each case. */
const MAX_CASE_COLUMNS = 6;
const ROOMY_WIDTH = 72;
const BEST = '*';

function valueOf({ z, score, fraction }: GradedCase, hasPoints: boolean, showsAngles: boolean): number | null {
  if (z === null || showsAngles) return z;
  return (hasPoints ? score : null) ?? (fraction === 1 ? 100 : Math.min(100 * fraction, 99.999));
}

function caseColumn(rows: readonly Row[], index: number, showsAngles: boolean): Column<Row> {
  const hasPoints = rows[0].total !== null;
  const decimals = terminalWidth() >= ROOMY_WIDTH && (hasPoints || showsAngles) ? 2 : 1;
  const value = ({ scored }: Row) => valueOf(scored[index], hasPoints, showsAngles);
  const best = rows.reduce((most, row) => Math.max(most, value(row) ?? 0), 0);
  const cell = (row: Row, paint: ChalkInstance) => {
    const shown = value(row);
    if (shown === null) return `${paint.red(row.scored[index].status === 'missing' ? NOT_APPLICABLE : 'x')} `;
    return shown === best && best > 0
      ? paint.green(truncated(shown, decimals) + BEST)
      : `${truncated(shown, decimals)} `;
  };
  return {
    title: `${hasPoints ? (rows[0].scored[index].subtask ?? NOT_APPLICABLE) : index + 1} `,
    kind: 'number',
    cell,
  };
}

function countColumns(showsAngles: boolean): Column<Row>[] {
  const count = (title: string, status: Status): Column<Row> => ({
    title,
    kind: 'number',
    cell: ({ scored }) => String(scored.filter((result) => result.status === status).length),
  });
  const meanZ = ({ scored }: Row) => degrees(scored.reduce((sum, { z }) => sum + (z ?? 0), 0) / scored.length, 3);
  return [
    ...[count('Full', 'full'), count('Partial', 'partial'), count('Invalid', 'invalid'), count('Missing', 'missing')],
    ...(showsAngles ? [{ title: 'Mean Z', kind: 'number' as const, cell: meanZ }] : []),
  ];
}

export function renderStandings(
  standings: Standings,
  showsAngles: boolean,
  paint: ChalkInstance,
  isVerbose = false,
): string {
  const { rows } = standings;
  const [{ scored, total }] = rows;
  const hasCaseColumns = scored.length <= MAX_CASE_COLUMNS;
  const columns: Column<Row>[] = [
    { title: '#', kind: 'number', cell: ({ rank }) => String(rank) },
    { title: 'Name', kind: 'name', cell: ({ name }) => name },
    ...(hasCaseColumns ? scored.map((_, index) => caseColumn(rows, index, showsAngles)) : countColumns(showsAngles)),
    {
      title: total ? 'Total' : 'Mean',
      kind: 'number',
      cell: (row) => paint.bold(row.total?.rounded ?? meanText(row.cases)),
    },
  ];
  const scoreUnit = total ? 'Points' : 'Percentages';
  const unit = showsAngles ? 'Z in degrees' : scoreUnit;
  const names = total ? 'by subtask' : `for ${scored.map(({ name }, index) => `${index + 1}: ${name}`).join(', ')}`;
  const legend = hasCaseColumns ? [`${unit} ${names}; ${BEST} the best, x invalid, ${NOT_APPLICABLE} missing`] : [];
  const notes = notesOf(standings, { withReasons: true, isVerbose }).map((note) => `- ${note}`);
  const below = [...legend, ...notes].map((line) => `${wrap(printable(line), 2)}\n`);
  return renderTable(rows, columns, paint) + below.join('') + renderOrigin(scored);
}
