// The solver's results for the terminal.
import type { SolvedCase } from '../../best/solve-case.js';
import { boundInDegrees, degrees } from '../../report/numbers.js';
import { NOT_APPLICABLE } from '../../report/wording.js';
import type { Field } from '../../report/terminal/case.js';
import { COLUMNS } from '../../report/terminal/set.js';
import type { Column } from '../../report/terminal/table.js';

export function solvedFields({ upperBound, optimal, seconds }: SolvedCase): Field[] {
  return [
    ['Bound', optimal ? `${degrees(upperBound)} (the route is optimal)` : boundInDegrees(upperBound)],
    ['Time', `${seconds.toFixed(1)} s`],
  ];
}

function boundText({ optimal, upperBound, seconds }: SolvedCase): string {
  if (optimal) return 'optimal';
  return seconds === 0 ? NOT_APPLICABLE : boundInDegrees(upperBound, 3);
}

export const SOLVED_COLUMNS: readonly Column<SolvedCase>[] = [
  COLUMNS.name,
  COLUMNS.z0,
  COLUMNS.z,
  { title: 'Bound', kind: 'number', cell: boundText },
  { title: 'Time', kind: 'number', isOptional: true, cell: ({ seconds }) => `${seconds.toFixed(1)} s` },
  COLUMNS.status,
  COLUMNS.score,
];
