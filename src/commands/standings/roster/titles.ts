// Finds the title rows at the top of a roster.
import type { SheetRow } from '../../../files/sheet.js';
import { cellOf, filledCellsOf, filledColumnsOf, filledIn, isWords, mostly } from './cells.js';
import { splitWords } from './words.js';

const MAX_TITLE_ROWS = 5;
const NAME_WORD = new RegExp(
  '^((full|first|middle|last|given|family|student|sur|vor|nach|familien)?names?|first|middle|last|(pré)?noms?|' +
    '(cog|sobre)?nome|nombres?|apellidos?|(voor|achter)?naam|(för|for|efter|etter)?na[mv]n|imię|nazwisko|jméno|' +
    'příjmení|soyadı?|họ|tên|имя|фамилия|отчество|фио|(学生)?氏名|名前|姓名?|名|이름|성명)$',
);
const NAME_QUALIFIER = /^(full|given|family|student|s|completo?|[pm]aterno|adı?|đệm|de|famille|y|e|i|et|und|và)$/;
const OTHER_TITLE = /^((student|user|github|sis|e)[ _-]?)*(name|students?|login|id|number|mail( address)?)$/i;

/** Whether the cell is the title of a column of names, such as "Last name" or "Nombre y apellidos". */
export function isNameTitle(cell: string): boolean {
  const words = splitWords(cell.toLowerCase()).filter((word) => !NAME_QUALIFIER.test(word));
  return words.length > 0 && words.every((word) => NAME_WORD.test(word));
}

/** Canvas's importer recognizes this row in the same way. */
export const isPointsPossible = (row: SheetRow) => cellOf(row, 0).includes('Points Possible');

const isId = (cell: string) => /@|\d{4}/.test(cell);
const startsWithNumber = (cell: string) => /^\P{L}*\d/u.test(cell);

/** Whether the row has words in a column where the students have ids or numbers. */
function looksLikeHeader(row: SheetRow, students: readonly SheetRow[]): boolean {
  // Beside a name such as "Ada Wren", a word in a column of numbers is more likely a mark such as "absent".
  const hasFullName = row.cells.some((cell) => /^\s*\p{Lu}\S* +\p{Lu}\p{Ll}/u.test(cell));
  return filledColumnsOf([row]).some((column) => {
    const cell = cellOf(row, column);
    const below = filledIn(students, column);
    if (OTHER_TITLE.test(cell)) return below.every((other) => !OTHER_TITLE.test(other));
    if (hasFullName) return isWords(cell) && !/^\p{Ll}/u.test(cell) && mostly(below, isId);
    return (isWords(cell) && mostly(below, startsWithNumber)) || (!isId(cell) && mostly(below, isId));
  });
}

/** Whether the row lacks the full name and the id that all students have, as a row of dates or maximum marks does. */
function lacksNameAndId(row: SheetRow, students: readonly SheetRow[], isFirst: boolean): boolean {
  const columns = filledColumnsOf(students);
  const worded = columns.filter((column) => mostly(filledIn(students, column), isWords));
  const coded = columns.filter((column) => students.every((student) => /[\d@]/.test(cellOf(student, column))));
  const countWords = (one: SheetRow, name: number[]) =>
    name.flatMap((column) => splitWords(cellOf(one, column))).length;
  const lacksName = [worded.slice(0, 1), worded].some(
    (name) => countWords(row, name) < 2 && students.every((student) => countWords(student, name) >= 2),
  );
  return lacksName && (coded.some((column) => !/[\d@]/.test(cellOf(row, column))) || (isFirst && coded.length === 0));
}

/**
 * Counts the title rows. A row with one of the `knownTitles` is certain, and so is a header with a title such as "Name".
 * Other rows are judged by their appearance, and only if they are above `firstWithWork`, the first row known to be a student.
 */
export function countTitleRows(rows: readonly SheetRow[], knownTitles: readonly string[], firstWithWork = 0): number {
  const limit = Math.min(firstWithWork, MAX_TITLE_ROWS, rows.length - 1);
  const students = rows.slice(limit);
  const isKnown = (cell: string) => knownTitles.some((title) => title.trim().toLowerCase() === cell.toLowerCase());
  const isTitleRow = (row: SheetRow, at: number) => {
    const cells = filledCellsOf(row);
    if (cells.some(isKnown) || isPointsPossible(row)) return true;
    if (cells.some((cell) => /@|^\d{4,}$/.test(cell))) return false;
    const isFirstFullRow = rows.slice(0, at).every((above) => 2 * filledCellsOf(above).length <= cells.length);
    if (cells.some(isNameTitle)) return isFirstFullRow || at < limit;
    return isFirstFullRow && at < limit && looksLikeHeader(row, students);
  };
  let count = 1 + rows.slice(0, MAX_TITLE_ROWS).findLastIndex(isTitleRow);
  while (count < limit && lacksNameAndId(rows[count], students, count === 0)) count++;
  return count;
}
