// The scoreboard page of a class.
import type { ReadMode } from '../../format/diagnostic.js';
import { choiceNote } from '../../files/choice/notes.js';
import { outputNameFor } from '../../files/pairing/names.js';
import { caseNote } from '../../grade/notes.js';
import { embedded, renderPage, shownInput, warningsOf } from '../../page/html.js';
import { ShortPaths } from '../../page/short-paths.js';
import { isValid, type GradedCase } from '../../grade/result.js';
import { degrees, percentage } from '../../report/numbers.js';
import { meanText, pointsText } from '../../report/wording.js';
import { reasonsOf } from './report.js';
import type { Standings, StandingsRow } from './standings.js';

/** A class's table has a column for each case only if there are at most this many cases. */
const MAX_CASE_COLUMNS = 12;

/**
 * The warnings that explain one case's score. Files are given their usual names, since a path may contain an id or
 * "LATE".
 */
function caseWarningsOf({ notes, cases }: StandingsRow, input: string, short: ShortPaths): string[] {
  const inputOf = (file: string) => cases.find((result) => result.file === file)?.name;
  const usualNameOf = (file: string) => outputNameFor(inputOf(file) ?? input);
  const relevant = notes.flatMap((note) => {
    if (caseNote.is(note, 'random order')) {
      return { ...note, files: note.files.filter((file) => inputOf(file) === input) };
    }
    if (!choiceNote.is(note, 'misnamed')) return [];
    const involved = [...note.files.map(inputOf), ...note.cases.map(({ name }) => name)];
    return involved.includes(input) ? note : [];
  });
  return warningsOf(
    relevant.map((note) => ({ ...note, files: note.files.map(usualNameOf) })),
    short,
  );
}

/** The notes on the class as a whole, such as equal routes, are for the coach only and are left off the page. */
export function renderClassHtml(
  standings: Standings,
  mode: ReadMode,
  inputPath: string,
  entries: readonly string[],
  showsAngles: boolean,
): string {
  const { rows } = standings;
  const short = new ShortPaths([[inputPath], entries]);
  const inputs = standings.inputs.map((input) => shownInput(input, short));
  const columnsOf = (row: StandingsRow) => (row.scored.length <= MAX_CASE_COLUMNS ? row.scored : []);
  const figureOf = (result: GradedCase, { total }: StandingsRow) => {
    if (showsAngles) return degrees(result.z ?? 0, 2);
    return total ? pointsText(result) : percentage(result.fraction);
  };
  const submissions = rows.map((row) => {
    const scores = columnsOf(row).map((result) => {
      const { status, fraction } = result;
      return { text: isValid(result) ? figureOf(result, row) : status, status, fraction };
    });
    const total = String(row.total?.rounded ?? meanText(row.cases));
    const outputs = inputs.map(({ name }) => ({
      ...embedded(row.outputs.get(name) ?? { output: null, from: null }, short),
      warnings: caseWarningsOf(row, name, short),
    }));
    return {
      row: { rank: row.rank, name: short.path(row.name), scores, total },
      warnings: [...reasonsOf(row), ...warningsOf(row.notes, short)],
      outputs,
    };
  });
  const [first] = rows;
  const columns = columnsOf(first).map(({ name, subtask, maxScore, z0 }) => {
    const points = first.total ? `${maxScore} pts` : '';
    return { input: name, title: first.total ? String(subtask) : name, worth: showsAngles ? `Z0 ${z0}°` : points };
  });
  // Like `grade`, the page scores a single input out of its own points, and not out of the whole contest's.
  const maxTotal = inputs.length === 1 ? (first.cases[0].maxScore ?? 0) : first.total?.max;
  const scoreboard = {
    columns,
    totalTitle: first.total ? 'Total' : 'Mean',
    totalWorth: first.total ? `${maxTotal} pts` : '',
  };
  return renderPage({ mode, isPlaceholder: false, inputs, own: standings.table.own, scoreboard, submissions });
}
