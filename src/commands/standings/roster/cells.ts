// Tests on the cells and columns of a roster.
import type { SheetRow } from '../../../files/sheet.js';

export const cellOf = (row: SheetRow | undefined, column: number) => row?.cells[column]?.trim() ?? '';
export const filledCellsOf = ({ cells }: SheetRow) => cells.map((cell) => cell.trim()).filter(Boolean);
export const filledIn = (rows: readonly SheetRow[], column: number) =>
  rows.map((row) => cellOf(row, column)).filter(Boolean);

export function filledColumnsOf(rows: readonly SheetRow[]): number[] {
  const filled = rows.flatMap((row) => [...row.cells.keys()].filter((column) => cellOf(row, column)));
  return [...new Set(filled)].sort((a, b) => a - b);
}

export const mostly = <Item>(items: readonly Item[], test: (item: Item) => unknown) =>
  2 * items.filter(test).length > items.length;
export const mostDiffer = (cells: readonly string[]) => 2 * new Set(cells).size > cells.length;
export const isWords = (cell: string) => /\p{L}/u.test(cell) && !/[\p{Nd}@]/u.test(cell);

/** Reads a number with either decimal mark. The result is NaN for any other cell. */
export const numberIn = (cell: string) => (/^[+-]?\d+([.,]\d+)?$/.test(cell) ? Number(cell.replace(',', '.')) : NaN);

export const joinedCells = (row: SheetRow, columns: readonly number[]) =>
  columns.map((column) => cellOf(row, column)).join(' ');
