import type { ChalkInstance } from 'chalk';
import { printable, shorten } from '../../format/text.js';
import type { CaseResult } from '../../grade/result.js';
import { failedCases } from '../../grade/set.js';
import type { RunCase, RunResult } from '../../workflows/run-cases.js';
import { scoreText, zText } from '../wording.js';
import { paintStatus, terminalWidth } from './layout.js';
import { COLUMNS, renderReasons, renderTotal } from './set.js';
import { renderTable, type Column } from './table.js';

const STDERR_LINES = 5;
const STDERR_PREFIX = '    | ';

type Row = RunCase & { best: CaseResult };

const RUN_COLUMNS: readonly Column<Row>[] = [
  COLUMNS.name,
  { title: 'Z', kind: 'number', cell: (row, paint) => (row.z === null ? paintStatus(row.status, paint) : zText(row)) },
  COLUMNS.score,
  { title: 'Time', kind: 'number', cell: ({ seconds }) => `${seconds.toFixed(2)} s` },
  {
    title: 'Best Z',
    kind: 'number',
    cell: ({ best, improved }, paint) => (improved ? paint.green('* ') : '') + zText(best),
  },
  { title: 'Best score', kind: 'number', isOptional: true, cell: ({ best }) => scoreText(best) },
];

function renderFailure(result: RunCase): string {
  const lines = result.message === null ? [] : result.stderr.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const shown = lines
    .slice(-STDERR_LINES)
    .map((line) => shorten(printable(line), terminalWidth() - STDERR_PREFIX.length));
  return renderReasons([result]) + shown.map((line) => `${STDERR_PREFIX}${line}\n`).join('');
}

export function renderRun(run: RunResult, paint: ChalkInstance): string {
  // Both sets hold the same inputs, and so have the same order.
  const rows = run.cases.map((result, index) => ({ ...result, best: run.best.cases[index] }));
  return [
    renderTable(rows, RUN_COLUMNS, paint),
    rows.some(({ improved }) => improved) ? `${paint.green('*')} a new best, now stored\n` : '',
    ...failedCases(run).map(renderFailure),
    renderTotal(run, paint, ' of this run'),
    renderTotal(run.best, paint, ' of the best'),
  ].join('');
}
