// Renders the score table, the reason for each score of zero, and the total.
import type { ChalkInstance } from 'chalk';
import { printable } from '../../common/text.js';
import type { GradedCase } from '../../grade/result.js';
import { failedCases, type GradedSet } from '../../grade/set.js';
import { NOT_APPLICABLE, originText, scoreText, totalText, zText } from '../wording.js';
import { paintStatus, wrap } from './layout.js';
import { renderTable, type Column } from './table.js';

export const COLUMNS = {
  subtask: { title: '#', kind: 'number', isOptional: true, cell: ({ subtask }) => String(subtask ?? NOT_APPLICABLE) },
  name: { title: 'Input', kind: 'name', cell: ({ name }) => name },
  n: { title: 'N', kind: 'number', isOptional: true, cell: ({ n }) => String(n) },
  z0: { title: 'Z0', kind: 'number', isOptional: true, cell: ({ z0 }) => `${z0}°` },
  z: { title: 'Z', kind: 'number', cell: zText },
  status: { title: 'Verdict', kind: 'word', cell: ({ status }, paint) => paintStatus(status, paint) },
  score: { title: 'Score', kind: 'number', cell: scoreText },
} satisfies Record<string, Column<GradedCase>>;

/** The columns of a table that says which file each route is from. To make room, it has no subtask, N or Z0. */
export function columnsWithFile<Case extends GradedCase>(fileOf: (result: Case) => string | null): Column<Case>[] {
  const from: Column<Case> = { title: 'From', kind: 'path', cell: (result) => fileOf(result) ?? NOT_APPLICABLE };
  return [COLUMNS.name, COLUMNS.z, COLUMNS.status, COLUMNS.score, from];
}

/** Lists the reasons for the cases that score zero, without repeating a reason. */
export function renderReasons(cases: readonly GradedCase[]): string {
  const reasons = new Set(cases.flatMap(({ message }) => message ?? []));
  return [...reasons].map((reason) => `- ${wrap(printable(reason), 2)}\n`).join('');
}

export function renderOrigin(cases: readonly GradedCase[]): string {
  const text = originText(cases);
  return text === null ? '' : `${wrap(printable(text), 2)}\n`;
}

export function renderTotal(set: GradedSet, paint: ChalkInstance, qualifier = ''): string {
  const { label, value } = totalText(set);
  return `${paint.bold(wrap(`${label}${qualifier}: ${value}`, 2))}\n`;
}

export function renderSet<Case extends GradedCase>(
  set: GradedSet<Case>,
  paint: ChalkInstance,
  columns: readonly Column<Case>[] = Object.values(COLUMNS),
): string {
  return [
    renderTable(set.cases, columns, paint),
    renderReasons(failedCases(set)),
    renderOrigin(set.cases),
    renderTotal(set, paint),
  ].join('');
}
