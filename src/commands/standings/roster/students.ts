// Reads the students of a roster, and the keys that can identify them in a file name.
import { groupBy } from '../../../common/group-by.js';
import type { SheetRow, Sheet } from '../../../files/sheet.js';
import { cellOf, filledCellsOf, filledColumnsOf, filledIn, joinedCells, mostDiffer, mostly } from './cells.js';
import { namesAmong } from './name-columns.js';
import { countTitleRows, isNameTitle } from './titles.js';
import { foldWord, isLongNumber, isNumber, runTogether, splitWords, wordsOf } from './words.js';

/** A column of ids, or the neighbouring columns that form one name. */
export interface Key {
  kind: 'id' | 'name';
  columns: number[];
  /** Set for a last column that few rows fill, which is where a coach adds the name of an unmatched folder. */
  isAdded?: boolean;
  /** Set for the name by which the students are listed. */
  isOwnName?: boolean;
}

/** A student's name or id under one key, as its words are spelled in the roster. */
export interface Identifier {
  key: Key;
  spelled: string[];
}

export interface Student {
  /** The student's name in the standings. No two students have the same label. */
  label: string;
  identifiers: Identifier[];
  /** The folded words and numbers of all the student's cells. */
  words: string[];
  /** One row, or several rows with the same name and address. */
  rows: SheetRow[];
}

export interface Roster {
  sheet: Sheet;
  /** The title row with the most cells. */
  header: SheetRow | undefined;
  /** Ids come before names, and each kind is ordered from left to right. */
  keys: Key[];
  students: Student[];
  /** The columns that an earlier `--gradebook` added to this table. */
  earlier: { total?: number; feedback?: number };
}

/** Matches the feedback that `--gradebook` writes. In format version 7 it started with the first input. */
export const FEEDBACK = /^(Total: |[^;]+: [\d.]+ (\/ \d|%))/;

/** A gradebook without a header is recognized by the text of its feedback. */
function earlierColumnsOf(header: SheetRow | undefined, rows: readonly SheetRow[]): Roster['earlier'] {
  const columns = filledColumnsOf(header ? [header] : rows);
  const feedback = columns.findLast((column) =>
    header ? cellOf(header, column) === 'feedback' : mostly(filledIn(rows, column), (cell) => FEEDBACK.test(cell)),
  );
  const candidates = header ? columns.filter((column) => cellOf(header, column) === 'total') : columns;
  const total = candidates.findLast((column) => column + 1 === feedback || (header && column === columns.at(-1)));
  return { total, feedback };
}

/** A cell offers each long number in it as an id. Outside a name, a login or the start of an address is an id too. */
function idsIn(cell: string, isName: boolean): string[][] {
  const words = splitWords(cell.split('@')[0]);
  const longNumbers = words.filter(isLongNumber).map((word) => [word]);
  return isName || words.every(isNumber) ? longNumbers : [words, ...longNumbers];
}

/** For each row, the ids in this column that no other row has. */
function uniqueIdsIn(rows: readonly SheetRow[], column: number, isName: boolean): string[][][] {
  const textOf = (id: string[]) =>
    runTogether(id.map((word) => (isNumber(word) ? foldWord(word) : word.toLowerCase())));
  const ids = rows.map((row) => idsIn(cellOf(row, column), isName));
  const uses = groupBy(
    ids.flatMap((own) => [...new Set(own.map(textOf))]),
    (text) => text,
  );
  return ids.map((own) => own.filter((id) => uses.get(textOf(id))?.length === 1));
}

function labelOf(row: SheetRow, columns: readonly number[]): string {
  const cells = columns.map((column) => cellOf(row, column)).filter(Boolean);
  // A full name may stand beside its parts.
  const full = cells.find((one) => /\s/.test(one) && cells.every((part) => one.includes(part)));
  return full ?? (cells.join(' ') || filledCellsOf(row)[0]);
}

/** Namesakes are told apart by their first id, or else by their line. */
function withUniqueLabels(students: readonly Student[]): Student[] {
  const byLabel = groupBy(students, ({ label }) => label);
  return students.map((student) => {
    const { label, identifiers, rows } = student;
    if (byLabel.get(label)?.length === 1) return student;
    const id = identifiers.find(({ key }) => key.kind === 'id');
    return { ...student, label: `${label} (${id ? cellOf(rows[0], id.key.columns[0]) : `line ${rows[0].line}`})` };
  });
}

/** `knownTitles` are the titles of the columns to be filled. `firstWithWork` is a row that is known to be a student. */
export function rosterIn(sheet: Sheet, knownTitles: readonly string[] = [], firstWithWork?: SheetRow): Roster {
  const filled = sheet.rows.filter(({ cells }) => cells.some((cell) => /[\p{L}\p{N}]/u.test(cell)));
  const start = countTitleRows(filled, knownTitles, firstWithWork && filled.indexOf(firstWithWork));
  const header = filled
    .slice(0, start)
    .sort((a, b) => filledCellsOf(b).length - filledCellsOf(a).length)
    .at(0);
  const body = filled.slice(start);
  const earlier = earlierColumnsOf(header, body);
  // Marks and feedback hold numbers that identify nobody.
  const columns = filledColumnsOf(body).filter((column) => !Object.values(earlier).includes(column));

  const isAdded = (column: number) =>
    column > columns[0] &&
    column === columns.at(-1) &&
    !isNameTitle(cellOf(header, column)) &&
    !mostly(body, (row) => cellOf(row, column));
  const { names, label } = namesAmong(
    columns.filter((column) => !isAdded(column)),
    body,
    header,
  );
  const named = names.flat();
  const people = [
    ...groupBy(body, (row) => {
      const addresses = row.cells.filter((cell) => cell.includes('@'));
      return JSON.stringify(addresses.length > 0 ? [joinedCells(row, named), addresses] : filledCellsOf(row));
    }).values(),
  ];
  const firstRows = people.map(([first]) => first);

  // In a column of sections or roles, even a value that only one student has is no id.
  const idColumns = columns.filter((column) => mostDiffer(filledIn(firstRows, column)));
  const idKeys = idColumns.map((column): Key => ({ kind: 'id', columns: [column], isAdded: isAdded(column) }));
  const nameKeys = names.map((own): Key => ({ kind: 'name', columns: own, isOwnName: own.includes(label[0]) }));
  const ids = idColumns.map((column) => uniqueIdsIn(firstRows, column, named.includes(column)));

  const students = people.map((rows, at) => ({
    label: labelOf(rows[0], label),
    identifiers: [
      ...idKeys.flatMap((key, index) => ids[index][at].map((spelled) => ({ key, spelled }))),
      ...nameKeys.map((key) => ({ key, spelled: splitWords(joinedCells(rows[0], key.columns).replace(/@\S*/g, '')) })),
    ],
    words: wordsOf(joinedCells(rows[0], columns)),
    rows,
  }));
  return { sheet, header, keys: [...idKeys, ...nameKeys], students: withUniqueLabels(students), earlier };
}
