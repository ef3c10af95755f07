// Decides which columns of a roster hold names, and which of them form one name together.
import type { SheetRow } from '../../../files/sheet.js';
import { cellOf, filledIn, isWords, joinedCells, mostDiffer, mostly } from './cells.js';
import { isNameTitle } from './titles.js';
import { isUnspaced, splitWords } from './words.js';

const MAX_UNTITLED_NAME_COLUMNS = 3;

/** A single lowercase word is more likely a login than a name. */
const looksLikeName = (cell: string) => isWords(cell) && !(/\p{Ll}/u.test(cell) && !/[\p{Lu}\s]/u.test(cell));
const countDistinct = (rows: readonly SheetRow[], columns: readonly number[]) =>
  new Set(rows.map((row) => joinedCells(row, columns))).size;
const hasSingleWords = (rows: readonly SheetRow[], column: number) =>
  mostly(rows, (row) => !/\s/.test(cellOf(row, column)));

/** The columns whose titles say that they hold a name. A column between two of them, as for "van der", counts too. */
function titledAmong(columns: readonly number[], rows: readonly SheetRow[], header: SheetRow | undefined): number[] {
  const hasNameTitle = (column: number) => isNameTitle(cellOf(header, column));
  const isBetween = (column: number) =>
    [column - 1, column + 1].every(hasNameTitle) && filledIn(rows, column).every(isWords);
  return columns.filter((column) => hasNameTitle(column) || isBetween(column));
}

/** Groups the columns of words into names. `label` holds the columns of the name by which the students are listed. */
export function namesAmong(columns: readonly number[], rows: readonly SheetRow[], header: SheetRow | undefined) {
  const titled = titledAmong(columns, rows, header);
  const worded = columns.filter((column) => titled.includes(column) || mostly(filledIn(rows, column), looksLikeName));
  // A column of sections or roles repeats its words. So may first and last names, but together they tell rows apart.
  const firstTwo = worded.slice(0, 2);
  const needsBoth = firstTwo.every(
    (column) => hasSingleWords(rows, column) && countDistinct(rows, [column]) < countDistinct(rows, firstTwo),
  );
  const named = worded.filter(
    (column) =>
      titled.includes(column) || mostDiffer(filledIn(rows, column)) || (needsBoth && firstTwo.includes(column)),
  );

  // If the titled columns give only one word, the rest of the name is under a title that we do not know.
  const isWholeName = (name: string) => isUnspaced(name) || splitWords(name).length > 1;
  const trusted = mostly(rows, (row) => isWholeName(joinedCells(row, titled))) ? titled : [];
  const continues = (name: readonly number[], column: number) => {
    const last = name[name.length - 1];
    if (trusted.includes(last) || trusted.includes(column)) {
      return trusted.includes(last) && trusted.includes(column) && last === column - 1;
    }
    return name.length < MAX_UNTITLED_NAME_COLUMNS && (hasSingleWords(rows, last) || hasSingleWords(rows, column));
  };
  const names: number[][] = [];
  for (const column of named.length > 0 ? named : columns.slice(0, 1)) {
    const last = names.at(-1);
    if (last && continues(last, column)) last.push(column);
    else names.push([column]);
  }

  const [first = []] = names;
  // Without titles, the column after distinct full names may hold towns or roles, and stays out of the label.
  const standsAlone =
    !hasSingleWords(rows, first[0]) && countDistinct(rows, first.slice(0, 1)) === countDistinct(rows, first);
  const titledName = names.find(([column]) => trusted.includes(column) || /^student$/i.test(cellOf(header, column)));
  const label = titledName ?? (standsAlone ? first.slice(0, 1) : first);
  return { names, label };
}
