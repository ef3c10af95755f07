// The students in a table, by what its cells hold: "How a roster is read" in docs/coaching.md.
import { groupBy } from '../../../common/group-by.js';
import type { SheetRow, Sheet } from '../../../files/sheet.js';
import { isNumber, MIN_ID_DIGITS, runTogether, wordsOf } from './words.js';

export interface Student {
  /** What the student's row in the standings is called. No two are the same. */
  label: string;
  /** The words of all the name columns. */
  name: string[];
  /** Each has its words run together. No other student has it. */
  ids: string[];
  /** All the numbers in the student's cells. */
  numbers: number[];
  /** One row, or several with the same name and address. */
  rows: SheetRow[];
}

export interface Roster {
  sheet: Sheet;
  /** The fullest of the rows above the students, if there are any. */
  titles: SheetRow | undefined;
  students: Student[];
}

const MAX_TITLE_ROWS = 5;
/** Fewer rows than this do not show what a column holds. */
const MIN_ROWS_BELOW = 3;
const NAME_TITLE = /^((full|first|middle|last|given|family|student)[ _-]?)*(names?|surname|氏名|名前|姓名|이름)$/i;
const OTHER_TITLE = /^((student|user|github|sis|e)[ _-]?)*(name|students?|login|id|number|mail( address)?)$/i;

const cellOf = ({ cells }: SheetRow, column: number) => cells[column]?.trim() ?? '';
const filledIn = (rows: readonly SheetRow[], column: number) => rows.map((row) => cellOf(row, column)).filter(Boolean);
const filledCellsOf = ({ cells }: SheetRow) => cells.map((cell) => cell.trim()).filter(Boolean);
const isMost = (some: number, all: number) => 2 * some > all;
const mostDiffer = (cells: readonly string[]) => isMost(new Set(cells).size, cells.length);
const isWords = (cell: string) => /\p{L}/u.test(cell) && !/[\p{Nd}@]/u.test(cell);
/** One word in small letters is more likely a login. */
const isLogin = (cell: string) => /\p{Ll}/u.test(cell) && !/[\p{Lu}\s]/u.test(cell);
const looksLikeName = (cell: string) => isWords(cell) && !isLogin(cell);

/** Numbers, addresses, or codes of one length, such as S2026117. */
function areCoded(cells: readonly string[]): boolean {
  const isCode = (cell: string) => /\d/.test(cell) && cell.length === cells[0].length;
  const isNumberOrAddress = (cell: string) => cell.includes('@') || !/\p{L}/u.test(cell);
  return (
    cells.length >= MIN_ROWS_BELOW &&
    cells.some((cell) => /[\d@]/.test(cell)) &&
    (cells.every(isNumberOrAddress) || cells.every(isCode))
  );
}

function isTitleRow(rows: readonly SheetRow[], at: number): boolean {
  const own = filledCellsOf(rows[at]);
  if (own.some((cell) => cell.includes('@') || /^\d{4,}$/.test(cell))) return false;
  const isFirst = rows.slice(0, at).every((heading) => filledCellsOf(heading).length === 1);
  return [...rows[at].cells.keys()].some((column) => {
    const cell = cellOf(rows[at], column);
    const below = filledIn(rows.slice(at + 1), column);
    const isWellKnown = isFirst && (NAME_TITLE.test(cell) || OTHER_TITLE.test(cell)) && !below.includes(cell);
    return isWellKnown || (isWords(cell) && areCoded(below));
  });
}

function isNameColumn(rows: readonly SheetRow[], column: number, width: number): boolean {
  const cells = filledIn(rows, column);
  // What the coach has added at the end of a few rows is a folder's name, and so an id.
  const isAdded = column > 0 && column === width - 1 && !isMost(cells.length, rows.length);
  return !isAdded && isMost(cells.filter(looksLikeName).length, cells.length) && mostDiffer(cells);
}

/** The columns that a row is called by: the titled ones or else the first, and the next too where those are not enough. */
function labelColumnsOf(rows: readonly SheetRow[], named: readonly number[], titled: readonly number[]): number[] {
  const first = titled.length > 0 ? titled : named.slice(0, 1);
  const labels = rows.map((row) => labelOf(row, first));
  const both = [...first, ...named.filter((column) => !first.includes(column)).slice(0, 1)].sort((a, b) => a - b);
  const singleWords = labels.filter((label) => !/\s/.test(label));
  const tellsApart = new Set(rows.map((row) => labelOf(row, both))).size > new Set(labels).size;
  return tellsApart || isMost(singleWords.length, labels.length) ? both : [...first];
}

function labelOf(row: SheetRow, columns: readonly number[]): string {
  const cells = columns.map((column) => cellOf(row, column)).filter(Boolean);
  // A full name may stand beside its parts.
  const full = cells.length > 2 ? cells.find((one) => cells.every((part) => one.includes(part))) : undefined;
  return full ?? (cells.join(' ') || filledCellsOf(row)[0]);
}

function idsIn(cell: string, isName: boolean): string[] {
  const words = wordsOf(cell.split('@')[0]);
  const numbers = words.filter(isNumber);
  // Several numbers are a date or a mark.
  const long = numbers.length === 1 ? numbers.filter(({ length }) => length >= MIN_ID_DIGITS) : [];
  return isName || numbers.length === words.length ? long : [runTogether(words), ...long];
}

/** Namesakes are told apart by their first id, or else by their line. */
function withUniqueLabels(students: readonly Student[]): Student[] {
  const called = groupBy(students, ({ label }) => label);
  return students.map((student) => {
    const { label, ids, rows } = student;
    if (called.get(label)?.length === 1) return student;
    const id = filledCellsOf(rows[0]).find((cell) => idsIn(cell, false).some((one) => ids.includes(one)));
    return { ...student, label: `${label} (${id ?? `line ${rows[0].line}`})` };
  });
}

/** `knownTitle` is a column's title that the coach has given. */
export function rosterIn(sheet: Sheet, knownTitle?: string): Roster {
  const filled = sheet.rows.filter(({ cells }) => cells.some((cell) => /[\p{L}\p{N}]/u.test(cell)));
  const hasKnownTitle = (row: SheetRow) =>
    filledCellsOf(row).some((cell) => cell.toLowerCase() === knownTitle?.toLowerCase());
  const start =
    1 + filled.slice(0, MAX_TITLE_ROWS).findLastIndex((row, at) => hasKnownTitle(row) || isTitleRow(filled, at));
  const [titles] = filled.slice(0, start).sort((a, b) => filledCellsOf(b).length - filledCellsOf(a).length);
  const body = filled.slice(start);
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = [...Array(width).keys()].filter((column) => filledIn(body, column).length > 0);

  const hasNameTitle = (column: number) => titles !== undefined && NAME_TITLE.test(cellOf(titles, column));
  const allTitled = columns.filter(hasNameTitle);
  const titled = body.every((row) => allTitled.some((column) => cellOf(row, column))) ? allTitled : [];
  const found = columns.filter((column) => titled.includes(column) || isNameColumn(body, column, width));
  const named = found.length > 0 ? found : columns.slice(0, 1);

  const people = groupBy(body, (row) => {
    const addresses = row.cells.filter((cell) => cell.includes('@'));
    return JSON.stringify(
      addresses.length > 0 ? [named.map((column) => cellOf(row, column)), addresses] : filledCellsOf(row),
    );
  });
  const firstRows = [...people.values()].map(([first]) => first);
  const labelColumns = labelColumnsOf(firstRows, named, titled);
  // In a column of sections or roles, even a value that only one student has is no id.
  const idColumns = columns.filter((column) => mostDiffer(filledIn(firstRows, column)));
  const idsOf = (row: SheetRow) => [
    ...new Set(idColumns.flatMap((column) => idsIn(cellOf(row, column), named.includes(column)))),
  ];
  const uses = groupBy(firstRows.flatMap(idsOf), (id) => id);
  const students = [...people.values()].map((rows) => ({
    label: labelOf(rows[0], labelColumns),
    name: named.flatMap((column) => wordsOf(cellOf(rows[0], column).split('@')[0])),
    ids: idsOf(rows[0]).filter((id) => uses.get(id)?.length === 1),
    numbers: wordsOf(rows[0].cells.join(' ')).filter(isNumber).map(Number),
    rows,
  }));
  return { sheet, titles, students: withUniqueLabels(students) };
}
