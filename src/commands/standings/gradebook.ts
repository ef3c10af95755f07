// Writes the coach's roster again, with each student's mark and feedback.
import { AerobaticsError } from '../../common/errors.js';
import { listed, printable, quote } from '../../common/text.js';
import { nameKey } from '../../files/pairing/names.js';
import type { SheetRow } from '../../files/sheet.js';
import type { Note } from '../../format/note.js';
import { meanFraction } from '../../grade/set.js';
import { renderSheet } from '../../report/csv.js';
import { truncated } from '../../report/numbers.js';
import { scoreText } from '../../report/wording.js';
import { classNote } from './notes.js';
import { cellOf, numberIn } from './roster/cells.js';
import { FEEDBACK, type Roster } from './roster/students.js';
import { isPointsPossible } from './roster/titles.js';
import type { StandingsRow } from './standings.js';

export interface GradebookOptions {
  /** The title of the column for the marks. */
  column?: string;
  /** The title of the column for the feedback, or false for no feedback. */
  feedback?: string | false;
  outOf?: number;
}

/** Throws unless exactly one column has this title. */
function columnTitled({ header }: Roster, flag: string, title: string): number {
  const cells = header?.cells.map((cell) => cell.trim()) ?? [];
  const columns = [...cells.keys()].filter((column) => nameKey(cells[column]) === nameKey(title.trim()));
  if (columns.length === 1) return columns[0];
  const near = cells.filter((cell) => nameKey(cell).includes(nameKey(title.trim())));
  const known = listed((near.length > 0 ? near : cells.filter(Boolean)).map((cell) => `"${cell}"`));
  const cause = columns.length > 1 ? 'several columns have that title' : `the roster has ${known || 'no titles'}`;
  throw new AerobaticsError(`${flag} ${quote(title)} is not one column: ${cause}`);
}

/** The cell in which Canvas or Moodle gives the maximum mark for this column, or an empty string. */
function maximumCellFor({ sheet, header, students }: Roster, column: number): string {
  const pointsPossible = sheet.rows.find(isPointsPossible);
  if (pointsPossible) return cellOf(pointsPossible, column);
  // Moodle puts "Maximum Grade" directly after "Grade". In other languages, its rows still start like "Participant 701".
  const maximum = cellOf(students[0].rows[0], column + 1);
  const isMoodleRow = (row: SheetRow) =>
    /^\p{L}[\p{L}/: ]{2,}\d+$/u.test(cellOf(row, 0)) && cellOf(row, column + 1) === maximum;
  const isTranslated = /[.,]/.test(maximum) && students.every(({ rows }) => isMoodleRow(rows[0]));
  return nameKey(cellOf(header, column + 1)) === 'maximum grade' || isTranslated ? maximum : '';
}

/** The total as the standings show it. A set of inputs without points has a mean percentage. */
function totalOf({ total, cases }: StandingsRow): { value: number; max: number } {
  return total
    ? { value: total.rounded, max: total.max }
    : { value: Number(truncated(100 * meanFraction(cases), 1)), max: 100 };
}

/** A scaled mark has two decimals, as Moodle and Canvas show. Moodle would skip a mark that is rounded past the maximum. */
function markOf(row: StandingsRow, outOf: number): number {
  const { value, max } = totalOf(row);
  return outOf === max ? value : Math.min(Math.round((100 * value * outOf) / max) / 100, outOf);
}

/** The student reads the feedback, so it names no file. A file name may reveal the coach's path or a partner's name. */
function feedbackFor(row: StandingsRow, outOf: number): string {
  const { value, max } = totalOf(row);
  const scaled = outOf === max ? '' : `, which is ${markOf(row, outOf)} / ${outOf}`;
  const parts = row.scored.map((result) => {
    const cause = row.causes.get(result.name) ?? (result.status === 'missing' ? 'no output' : null);
    const angle = `smallest angle ${truncated(result.z ?? 0, 2)}°, target ${result.z0}°`;
    return `${result.name}: ${scoreText(result)}${result.status === 'full' ? '' : ` (${cause ?? angle})`}`;
  });
  return printable([`Total: ${value} / ${max}${scaled}`, ...parts].join('; '));
}

/** Moodle writes "-" for no mark, and 7.00 is the same value as 7. */
const isOtherValue = (old: string, value: string) =>
  !['', '-', value].includes(old) && numberIn(old) !== numberIn(value);

export function makeGradebook(
  roster: Roster,
  standings: readonly StandingsRow[],
  options: GradebookOptions,
): { text: string; outOf: number; notes: Note[] } {
  const { sheet, header, earlier } = roster;
  const rosterWidth = sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const markColumn = options.column ? columnTitled(roster, '--column', options.column) : (earlier.total ?? rosterWidth);
  const maximumCell = maximumCellFor(roster, markColumn);
  const outOf = options.outOf ?? (numberIn(maximumCell) > 0 ? numberIn(maximumCell) : totalOf(standings[0]).max);
  const decimalMark = /[.,]/.exec(maximumCell)?.[0] ?? (sheet.delimiter === ';' ? ',' : '.');
  const fields = [
    {
      column: markColumn,
      title: 'total',
      textFor: (row: StandingsRow) => String(markOf(row, outOf)).replace('.', decimalMark),
    },
  ];
  if (options.feedback !== false) {
    const column = options.feedback
      ? columnTitled(roster, '--feedback', options.feedback)
      : (earlier.feedback ?? Math.max(rosterWidth, markColumn + 1));
    if (column === markColumn) throw new AerobaticsError('the marks and the feedback need different columns');
    fields.push({ column, title: 'feedback', textFor: (row) => feedbackFor(row, outOf) });
  }

  const width = Math.max(rosterWidth, ...fields.map(({ column }) => column + 1));
  const written = new Map(sheet.rows.map((row) => [row, [...row.cells]]));
  const write = (row: SheetRow, column: number, text: string) => {
    (written.get(row) as string[])[column] = text;
  };
  const handedIn = standings.filter(({ work }) => work?.parts);
  const notes: Note[] = [];
  for (const { column, title, textFor } of fields) {
    if (header && !cellOf(header, column)) write(header, column, title);
    const replaced: string[] = [];
    for (const standing of handedIn.filter(({ isUnopened }) => !isUnopened)) {
      const text = textFor(standing);
      for (const row of standing.work?.student.rows ?? []) {
        const old = cellOf(row, column);
        const isEarlierFeedback = column === earlier.feedback && FEEDBACK.test(old);
        if (!isEarlierFeedback && isOtherValue(old, text)) replaced.push(`${standing.name} had "${old}"`);
        write(row, column, text);
      }
    }
    notes.push(classNote('replaced', { column: quote(cellOf(header, column) || title), cells: replaced }));
  }

  // Such a mark may be left from an earlier call, in which the student was matched with someone else's work.
  const kept = standings.flatMap(({ name, work }) => {
    const old = cellOf(work?.student.rows[0], markColumn);
    return work?.parts === 0 && numberIn(old) > 0 ? `${name} has "${old}"` : [];
  });
  const namesOf = (rows: readonly StandingsRow[]) => rows.map(({ name }) => name);
  notes.push(
    classNote('kept', { cells: kept }),
    classNote('not marked', { students: namesOf(handedIn.filter(({ isUnopened }) => isUnopened)) }),
    classNote('not in the gradebook', { contestants: namesOf(standings.filter(({ work }) => !work)) }),
  );
  return { text: renderSheet([...written.values()], width, sheet.delimiter), outOf, notes };
}
