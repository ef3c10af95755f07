// subtasks.csv, which gives the inputs beside it their points.
import { InputError } from '../../common/errors.js';
import { listed, quote } from '../../common/text.js';
import { locate } from '../../format/diagnostic.js';
import type { TableRow } from '../../grade/table.js';
import { parseSheet, readingsOf } from '../sheet.js';
import type { SourceFile } from '../source/source.js';
import { nameKey } from './names.js';

export const TABLE_NAME = 'subtasks.csv';
const TITLES = ['input', 'points'];
const MAX_POINTS = 1e6;

export const isTableFile = ({ name }: { name: string }) => nameKey(name) === TABLE_NAME;

/** The names may hold nothing that needs quotes. */
export function formatTable(rows: readonly TableRow[]): string {
  return [TITLES, ...rows.map(({ input, points }) => [input, points])].map((cells) => `${cells.join()}\n`).join('');
}

function parseTable(text: string, path: string, inputNames: readonly string[]): TableRow[] {
  const sheet = parseSheet(text, path);
  const trimmed = sheet.rows.map(({ line, cells }) => ({
    line,
    cells: cells.map((cell) => cell.trim()),
  }));
  const filled = trimmed.filter(({ cells }) => cells.some(Boolean));
  const titles = filled.at(0)?.cells.map(nameKey) ?? [];
  const hasTitles = TITLES.every((title) => titles.includes(title));
  const [inputAt, pointsAt] = hasTitles ? TITLES.map((title) => titles.indexOf(title)) : [0, 1];
  const inputNamed = new Map(inputNames.map((name) => [nameKey(name), name]));
  const lineOf = new Map<string, number>();

  const rows = filled.slice(hasTitles ? 1 : 0).map(({ line, cells }) => {
    const refuse = (message: string) => new InputError(locate(path, { line, message }));
    const name = cells[inputAt] ?? '';
    const input = inputNamed.get(nameKey(name));
    if (input === undefined) {
      const hint = line === filled[0].line ? `. If this line has titles, they must be ${listed(TITLES)}` : '';
      throw refuse(`${quote(name)} is none of the inputs: ${listed(inputNames)}${hint}`);
    }
    if (lineOf.has(input)) throw refuse(`${input} is on line ${lineOf.get(input)} too`);
    lineOf.set(input, line);

    const given = (cells[pointsAt] ?? '').normalize('NFKC');
    const points = /^\d*[.,]?\d+$/.test(given) ? Number(given.replace(',', '.')) : NaN;
    if (!(points > 0 && points <= MAX_POINTS)) {
      throw refuse(`the points are ${quote(given)}; they must be a positive number, up to ${MAX_POINTS}`);
    }
    if (sheet.delimiter === ',' && /^[1-9]\d{0,2},\d{3}$/.test(given)) {
      throw refuse(`the points may be ${points} or ${given.replace(',', '')}; write them without the comma`);
    }
    const isSplit = /^\d+$/.test(cells[pointsAt + 1] ?? '') && !(hasTitles && titles[pointsAt + 1]);
    if (isSplit) {
      throw refuse(`the points may be ${given} or ${given}.${cells[pointsAt + 1]}; write one number, with a dot`);
    }
    return { input, points };
  });
  if (rows.length === 0) throw new InputError(`${path} lists no input; give each a line with its name and its points`);
  return rows;
}

/** Throws an InputError with the line and the cause. */
export function readTable(file: SourceFile, inputNames: readonly string[]): TableRow[] {
  const readings = readingsOf(file);
  const fitting = readings.find((text) => inputNames.some((name) => /[^ -~]/.test(name) && text.includes(name)));
  return parseTable(fitting ?? readings[0], file.path, inputNames);
}
