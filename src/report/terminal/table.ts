import type { ChalkInstance } from 'chalk';
import Table from 'cli-table3';
import { printable } from '../../format/text.js';
import type { CaseResult } from '../../grade/result.js';
import type { SetResult } from '../../grade/set.js';
import { NOT_APPLICABLE, scoreText, totalText, zText } from '../wording.js';
import { paintStatus, TERMINAL_WIDTH, widthOf, wrap } from './layout.js';

export interface Column<Row> {
  title: string;
  /** A `name` column holds users' text: it is escaped, and shortened until the table fits. */
  kind: 'number' | 'word' | 'name';
  cell(row: Row, paint: ChalkInstance): string;
}

export const COLUMNS = {
  subtask: { title: '#', kind: 'number', cell: ({ subtask }) => String(subtask ?? NOT_APPLICABLE) },
  name: { title: 'Input', kind: 'name', cell: ({ name }) => name },
  n: { title: 'N', kind: 'number', cell: ({ n }) => String(n) },
  z0: { title: 'Z0', kind: 'number', cell: ({ z0 }) => `${z0}°` },
  z: { title: 'Z', kind: 'number', cell: zText },
  status: { title: 'Verdict', kind: 'word', cell: ({ status }, paint) => paintStatus(status, paint) },
  score: { title: 'Score', kind: 'number', cell: scoreText },
} satisfies Record<string, Column<CaseResult>>;

const MIN_NAME_WIDTH = 8;

/** Keeps both ends, since names in a set tend to differ at the end. */
function shortenMiddle(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const characters = [...text];
  for (let kept = Math.min(width, characters.length) - 1; ; kept--) {
    const head = Math.floor(kept / 3);
    const short = `${characters.slice(0, head).join('')}…${characters.slice(head - kept).join('')}`;
    if (widthOf(short) <= width) return short;
  }
}

function fitCell(text: string, kind: Column<unknown>['kind'], width: number): string {
  const shown = kind === 'name' ? shortenMiddle(text, width) : text;
  const padding = ' '.repeat(width - widthOf(shown));
  return kind === 'number' ? padding + shown : shown + padding;
}

function fittedWidths<Row>(columns: readonly Column<Row>[], cells: readonly string[][]): number[] {
  const widths = columns.map(({ title }, index) =>
    cells.reduce((widest, row) => Math.max(widest, widthOf(row[index])), title.length),
  );
  const names = [...columns.keys()].filter((index) => columns[index].kind === 'name');
  // A column takes a border and a space on each side, and the table one more border.
  for (let excess = widths.reduce((sum, width) => sum + width + 3, 1) - TERMINAL_WIDTH; excess > 0; excess--) {
    const widest = names.reduce((a, b) => (widths[b] > widths[a] ? b : a));
    if (widths[widest] > MIN_NAME_WIDTH) widths[widest]--;
  }
  return widths;
}

export function renderTable<Row>(rows: readonly Row[], columns: readonly Column<Row>[], paint: ChalkInstance): string {
  const cells = rows.map((row) =>
    columns.map((column) => (column.kind === 'name' ? printable(column.cell(row, paint)) : column.cell(row, paint))),
  );
  const widths = fittedWidths(columns, cells);
  const frame = new Table({
    head: columns.map(({ title }) => paint.bold(title)),
    colWidths: widths.map((width) => width + 2),
    colAligns: columns.map(({ kind }) => (kind === 'number' ? 'right' : 'left')),
    style: { head: [], border: [] },
  });
  frame.push(columns.map(() => ''));
  const [top, head, rule, , bottom] = frame.toString().split('\n');
  // cli-table3 takes milliseconds a row, and more as a table grows, so it draws only the head and the borders.
  const body = cells.map(
    (row) => `│ ${row.map((text, at) => fitCell(text, columns[at].kind, widths[at])).join(' │ ')} │`,
  );
  return `${[top, head, rule, ...body, bottom].join('\n')}\n`;
}

/** The reason for each zero, each once. */
export function renderReasons(cases: readonly CaseResult[]): string {
  const reasons = new Set(cases.flatMap(({ message }) => message ?? []));
  return [...reasons].map((reason) => `- ${wrap(printable(reason), 2)}\n`).join('');
}

export function renderTotal(set: SetResult, paint: ChalkInstance, qualifier = ''): string {
  const { label, value } = totalText(set);
  return `${paint.bold(`${label}${qualifier}: ${value}`)}\n`;
}

export function renderSet<Case extends CaseResult>(
  set: SetResult<Case>,
  paint: ChalkInstance,
  columns: readonly Column<Case>[] = Object.values(COLUMNS),
): string {
  return renderTable(set.cases, columns, paint) + renderReasons(set.cases) + renderTotal(set, paint);
}
