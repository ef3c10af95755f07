// What the table, the spreadsheet and the JSON of standings share.
import { listed } from '../common/text.js';
import type { Standings, StandingsRow } from '../workflows/standings/standings.js';
import { textOf, textsOf, wordNotes, type NoteLine } from './notes.js';

/** Why the contestant has zeros: each cause once, and all the missing outputs together. */
export function reasonsOf(standing: StandingsRow): string[] {
  const cases = standing.scored;
  const missing = cases.filter(({ status }) => status === 'missing').map(({ name }) => name);
  const invalid = new Set(cases.flatMap(({ status, message }) => (status === 'invalid' && message) || []));
  if (missing.length === cases.length) return ['no outputs were found'];
  return [...invalid, ...(missing.length > 0 ? [`no output for ${listed(missing)}`] : [])];
}

/** A contestant's notes. A mark is given here and by no judge, so an odd encoding is no warning. */
export function linesOf({ notes, cases }: StandingsRow, standings: Standings): NoteLine[] {
  const ofOutputs = cases.flatMap((result) => result.notes).filter((note) => !standings.notes.includes(note));
  return [...wordNotes(notes), ...wordNotes(ofOutputs).map((line) => ({ ...line, isWarning: false }))];
}

/** The lines on the whole class, and then one for each contestant with something to note. */
export function notesOf(
  standings: Standings,
  { withReasons, isVerbose }: { withReasons: boolean; isVerbose: boolean },
): string[] {
  const shown = (lines: readonly NoteLine[]) => lines.filter(({ isWarning }) => isWarning || isVerbose).map(textOf);
  const ofRows = standings.rows.flatMap((row) => {
    const parts = [...(withReasons ? reasonsOf(row) : []), ...shown(linesOf(row, standings))];
    return parts.length > 0 ? `${row.name}: ${parts.join('; ')}` : [];
  });
  return [...shown(wordNotes(standings.notes)), ...ofRows];
}

export function standingsAsJson(standings: Standings) {
  const { rows } = standings;
  const ofRows = rows.flatMap(({ name, notes }) => textsOf(notes).map((text) => `${name}: ${text}`));
  return {
    standings: rows.map(({ rank, name, total, cases }) => ({ rank, name, total, cases })),
    warnings: [...textsOf(standings.notes), ...ofRows],
  };
}
