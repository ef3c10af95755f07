// Renders a table that fits the terminal. If the table is too wide, its names are shortened first, then its borders are
// dropped, and then its optional columns.
import type { ChalkInstance } from 'chalk';
import Table from 'cli-table3';
import { printable } from '../../common/text.js';
import { terminalWidth, widthOf } from './layout.js';
import { shortNames, shortPaths } from './short-names.js';

export interface Column<Row> {
  title: string;
  /** A `name` or `path` column holds users' text: it is escaped, and shortened until the table fits. */
  kind: 'number' | 'word' | 'name' | 'path';
  /** An optional column is left out if the table would not fit otherwise. The leftmost one is left out first. */
  isOptional?: true;
  cell(row: Row, paint: ChalkInstance): string;
}

interface Style {
  /** The text between two columns; null for a table with borders. */
  gap: string | null;
  minNameWidth: number;
}

const BORDERED: Style = { gap: null, minNameWidth: 12 };
const BARE: Style = { gap: '  ', minNameWidth: 12 };
const TIGHT: Style = { gap: ' ', minNameWidth: 6 };

/** A column with the text of its cells. The first cell is the title. */
interface Filled extends Pick<Column<unknown>, 'kind' | 'isOptional'> {
  cells: string[];
  width: number;
  /** The smallest width at which all the names still look different. It is set once it has been computed. */
  leastWidth?: number;
}

const isUsersText = (kind: Filled['kind']) => kind === 'name' || kind === 'path';

function fitCells({ kind, cells, width }: Filled): string[] {
  const shorten = kind === 'path' ? shortPaths : shortNames;
  const shown = isUsersText(kind) ? [cells[0], ...shorten(cells.slice(1), width)] : cells;
  return shown.map((text) => {
    const padding = ' '.repeat(width - widthOf(text));
    return kind === 'number' ? padding + text : text + padding;
  });
}

/** Narrows the widest name columns until the table fits, or until they have reached their minimum width. */
function narrowed(columns: readonly Filled[], { gap, minNameWidth }: Style) {
  const fitted = columns.map((column) => ({ ...column }));
  const spacing = gap === null ? 3 * fitted.length + 1 : gap.length * (fitted.length - 1);
  let excess = fitted.reduce((sum, { width }) => sum + width, spacing) - terminalWidth();
  while (excess > 0) {
    const [widest] = fitted
      .filter(({ kind, width, leastWidth = 0 }) => isUsersText(kind) && width > Math.max(minNameWidth, leastWidth))
      .sort((a, b) => b.width - a.width);
    if (!widest) break;
    widest.width--;
    excess--;
  }
  return { columns: fitted, gap, fits: excess <= 0 };
}

function layOut(columns: readonly Filled[], mayHaveBorders: boolean): ReturnType<typeof narrowed> {
  const bordered = narrowed(columns, BORDERED);
  if (mayHaveBorders && bordered.fits) return bordered;
  const bare = narrowed(columns, BARE);
  const optional = columns.find(({ isOptional }) => isOptional);
  if (bare.fits) return bare;
  return optional
    ? layOut(
        columns.filter((column) => column !== optional),
        mayHaveBorders,
      )
    : narrowed(columns, TIGHT);
}

/** Widens the name columns until no two names look the same, even if the table then no longer fits. */
function layOutDistinctly(columns: Filled[], mayHaveBorders: boolean): ReturnType<typeof narrowed> {
  for (;;) {
    const layout = layOut(columns, mayHaveBorders);
    const blurred = layout.columns.find(({ kind, cells, width }) => {
      const names = cells.slice(1);
      return kind === 'name' && new Set(shortNames(names, width)).size < new Set(names).size;
    });
    const column = columns.find(({ cells }) => cells === blurred?.cells);
    if (!blurred || !column) return layout;
    column.leastWidth = blurred.width + 1;
  }
}

/**
 * cli-table3 takes several milliseconds for each row, and more in a long table, so we use it only for the header and
 * the borders.
 */
function framed(columns: readonly Filled[], [head, ...body]: readonly string[][]): string[] {
  const frame = new Table({ head, colWidths: columns.map(({ width }) => width + 2), style: { head: [], border: [] } });
  frame.push(columns.map(() => ''));
  const [top, titles, rule, , bottom] = frame.toString().split('\n');
  return [top, titles, rule, ...body.map((cells) => `│ ${cells.join(' │ ')} │`), bottom];
}

export function renderTable<Row>(
  rows: readonly Row[],
  wanted: readonly Column<Row>[],
  paint: ChalkInstance,
  { borders = true } = {},
): string {
  const { columns, gap } = layOutDistinctly(
    wanted.map((column) => {
      const texts = rows.map((row) => column.cell(row, paint));
      const cells = [paint.bold(column.title), ...(isUsersText(column.kind) ? texts.map(printable) : texts)];
      return { ...column, cells, width: cells.reduce((widest, text) => Math.max(widest, widthOf(text)), 0) };
    }),
    borders,
  );
  const fitted = columns.map(fitCells);
  const cells = fitted[0].map((_, row) => fitted.map((column) => column[row]));
  const rule = columns.map(({ width }) => '─'.repeat(width));
  const lines =
    gap === null ? framed(columns, cells) : cells.toSpliced(1, 0, rule).map((row) => row.join(gap).trimEnd());
  return `${lines.join('\n')}\n`;
}
