// Reads and writes subtasks.csv, which assigns points to the inputs in its folder.
import { listed, quote } from '../../common/text.js';
import { FaultError } from '../../format/diagnostic.js';
import { factsOf, type Note } from '../../format/note.js';
import type { TableRow } from '../../grade/table.js';
import { parseSheet, readingsOf, type SheetRow, type Sheet } from '../sheet.js';
import type { SourceFile } from '../source/source.js';
import { nameKey } from './names.js';
import { doubtsAbout, type ParsedRow } from './table-doubts.js';
import { caseNote } from '../../grade/notes.js';

export const TABLE_NAME = 'subtasks.csv';
const TITLES = ['input', 'points'];
const TOTAL_LABEL = /^(\w+ )?(total|sum)( points)?:?$/i;
const MAX_POINTS = 1e6;
/** The decimal mark that spreadsheets use with each delimiter. A tab-separated file may use either mark. */
const DECIMAL_MARKS: Record<string, string> = { ',': '.', ';': ',' };

export const isTableFile = ({ name }: { name: string }) => nameKey(name) === TABLE_NAME;

/** Formats the rows as CSV. Cells are not quoted, so input names must not contain commas, quotes or line breaks. */
export function formatTable(rows: readonly TableRow[]): string {
  return [TITLES, ...rows.map(({ input, points }) => [input, points])].map((cells) => `${cells.join()}\n`).join('');
}

/** Splits the sheet into its column titles, its data rows, and its final row if that gives a total. */
function bodyOf(sheet: Sheet, isInput: (cell: string) => boolean) {
  const trimmed = sheet.rows.map(({ line, cells }) => ({ line, cells: cells.map((cell) => cell.trim()) }));
  const filled = trimmed.filter(({ cells }) => cells.some(Boolean));
  const hasTitles = ({ cells }: SheetRow) => TITLES.every((title) => cells.map(nameKey).includes(title));
  const namesInput = ({ cells }: SheetRow) => cells.some(isInput);
  // A header is recognised only above the first row that names an input, since dropping such a row would alter the
  // total.
  const first = filled.find((row) => hasTitles(row) || namesInput(row));
  const titleRow = first && hasTitles(first) ? first : null;
  const rows = titleRow ? filled.slice(filled.indexOf(titleRow) + 1) : filled;
  const last = rows.at(-1);
  const isBareNumber = (cells: string[]) => /^[\d.,]+$/.test(cells.join(''));
  const isTotal =
    last && !namesInput(last) && (isBareNumber(last.cells) || last.cells.some((cell) => TOTAL_LABEL.test(cell)));
  return { totalRow: isTotal ? rows.pop() : undefined, rows, titles: titleRow?.cells.map(nameKey) ?? TITLES };
}

/** Parses a cell of the points column. Returns the number, or an error message. */
function readPoints(cell: string, delimiter: string): number | string {
  const given = cell.normalize('NFKC');
  const withDot = given.replace(',', '.');
  const points = /^\d*\.?\d+$/.test(withDot) ? Number(withDot) : NaN;
  if (!(points > 0 && points <= MAX_POINTS)) {
    return `the points are ${quote(given)}; they must be a positive number, up to ${MAX_POINTS}`;
  }
  const markBeforeThreeDigits = /^[1-9]\d{0,2}([.,])\d{3}$/.exec(given)?.[1];
  if (markBeforeThreeDigits === undefined || markBeforeThreeDigits === DECIMAL_MARKS[delimiter]) return points;
  const whole = withDot.replace('.', '');
  return `the points ${quote(given)} could mean ${points} or ${whole}; write either ${withDot}0 or ${whole}`;
}

function parseTable(text: string, path: string, inputNames: readonly string[], allowsAbsent: boolean) {
  const inputNamed = new Map(inputNames.map((name) => [nameKey(name), name]));
  const sheet = parseSheet(text, path);
  const { rows, titles, totalRow } = bodyOf(sheet, (cell) => inputNamed.has(nameKey(cell)));
  const [inputAt, pointsAt] = TITLES.map((title) => titles.indexOf(title));
  const lineOf = new Map<string, number>();
  const numbersIn = (cells: string[]) =>
    cells.map((cell) => readPoints(cell, sheet.delimiter)).filter((read) => typeof read === 'number');

  const parsed = rows.map(({ line, cells }, index): ParsedRow => {
    const refuse = (message: string) => new FaultError({ file: path, line, message });
    const name = cells[inputAt] ?? '';
    const points = readPoints(cells[pointsAt] ?? '', sheet.delimiter);
    const input = inputNamed.get(nameKey(name)) ?? name;
    const mayBeHeader = index === 0 && titles === TITLES;
    const isFutureInput = allowsAbsent && name !== '' && (typeof points === 'number' || !mayBeHeader);
    if (!inputNamed.has(nameKey(name)) && !isFutureInput) {
      const hint = mayBeHeader ? `. If this line is a header, its titles must be ${listed(TITLES)}` : '';
      throw refuse(`${quote(name)} is not one of the inputs, which are ${listed(inputNames)}${hint}`);
    }
    if (lineOf.has(input)) throw refuse(`${input} is already listed on line ${lineOf.get(input)}`);
    lineOf.set(input, line);
    if (typeof points === 'string') throw refuse(points);
    const next = cells[pointsAt + 1] ?? '';
    if (/^\d+$/.test(next) && !titles[pointsAt + 1]) {
      throw refuse(`the points could mean ${points} or ${points}.${next}; write one number, with a decimal point`);
    }
    return { input, points, line, otherNumber: titles === TITLES ? numbersIn(cells.slice(2)).at(0) : undefined };
  });
  const stated = numbersIn(totalRow?.cells.slice(pointsAt) ?? []).at(0);
  return {
    rows: parsed.map(({ input, points }) => ({ input, points })),
    doubts: doubtsAbout(parsed, totalRow && stated ? { line: totalRow.line, points: stated } : null),
  };
}

/** Thrown for a subtasks.csv that does not belong to these inputs: it names none of them, or is not readable text. */
class UnrelatedTableError extends FaultError {}

/** Splits text at every possible delimiter. It ignores quoting, so it also works on a file that is not valid CSV. */
const piecesOf = (text: string) => text.split(/[,;\t"\r\n]/).map((piece) => nameKey(piece.trim()));

/** Decodes the file in the encoding that matches the most input names. Throws UnrelatedTableError if none matches. */
function textOfTable(file: SourceFile, inputNames: readonly string[]): string {
  let readings;
  try {
    readings = readingsOf(file);
  } catch (error) {
    throw error instanceof FaultError ? new UnrelatedTableError(error.fault) : error;
  }
  const counts = readings.map((text) => {
    const pieces = new Set(piecesOf(text));
    return inputNames.filter((name) => piecesOf(name).every((piece) => pieces.has(piece))).length;
  });
  const most = Math.max(...counts);
  if (most === 0) {
    throw new UnrelatedTableError({ file: file.path, line: null, message: 'it names none of the inputs' });
  }
  return readings[counts.indexOf(most)];
}

export function isTableOf(file: SourceFile, inputNames: readonly string[]): boolean {
  try {
    textOfTable(file, inputNames);
    return true;
  } catch {
    return false;
  }
}

/**
 * Reads subtasks.csv. A file that does not belong to these inputs gives a warning and no rows. For a set, an invalid
 * row throws an InputError, since the total would be wrong. For a single input, an invalid row is only a warning, and
 * the table may name inputs that do not exist yet.
 */
export function readTable(
  file: SourceFile | undefined,
  inputNames: readonly string[],
  use: 'set' | 'single input',
): { rows: TableRow[] | null; notes: Note[] } {
  if (file === undefined) return { rows: null, notes: [] };
  try {
    const { rows, doubts } = parseTable(textOfTable(file, inputNames), file.path, inputNames, use === 'single input');
    return { rows, notes: doubts.map((doubt) => caseNote('doubtful table', factsOf({ ...doubt, file: file.path }))) };
  } catch (error) {
    if (!(error instanceof (use === 'set' ? UnrelatedTableError : FaultError))) throw error;
    return { rows: null, notes: [caseNote('unused table', factsOf(error.fault))] };
  }
}
