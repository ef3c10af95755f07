// What the table, the spreadsheet and the JSON of standings share.
import { listed } from '../common/text.js';
import type { SourcedCase, Standing } from '../grade/ranking.js';
import { extraCases } from '../grade/set.js';
import type { Standings, StandingsRow } from '../workflows/standings/standings.js';
import { mergeWarnings, textsOf, wordNotes, type NoteLine } from './notes.js';

/** A contestant's cases, without any beside the contest's six, such as the sample. */
export function scoredCases({ cases, total }: Standing): SourcedCase[] {
  const extras = extraCases({ cases, total, warnings: [] });
  return cases.filter((result) => !extras.has(result));
}

/** Why the contestant has zeros: each cause once, and all the missing outputs together. */
export function reasonsOf(standing: Standing): string[] {
  const cases = scoredCases(standing);
  const missing = cases.filter(({ status }) => status === 'missing').map(({ name }) => name);
  const invalid = new Set(cases.flatMap(({ status, message }) => (status === 'invalid' && message) || []));
  if (missing.length === cases.length) return ['no outputs were found'];
  return [...invalid, ...(missing.length > 0 ? [`no output for ${listed(missing)}`] : [])];
}

/** A contestant's notes. A mark is given here and by no judge, so an odd encoding is no warning. */
export function linesOf({ notes, cases }: StandingsRow, { warnings }: Standings): NoteLine[] {
  const ofOutputs = cases.flatMap((result) => result.warnings).filter((text) => !warnings.includes(text));
  return [...wordNotes(notes), ...mergeWarnings(ofOutputs).map((text) => ({ text, isWarning: false }))];
}

export function generalLinesOf({ warnings, notes }: Standings): NoteLine[] {
  return [...mergeWarnings(warnings).map((text) => ({ text, isWarning: true })), ...wordNotes(notes)];
}

/** The lines on the whole class, and then one for each contestant with something to note. */
export function notesOf(
  standings: Standings,
  { withReasons, isVerbose }: { withReasons: boolean; isVerbose: boolean },
): string[] {
  const shown = (lines: readonly NoteLine[]) => textsOf(lines.filter(({ isWarning }) => isWarning || isVerbose));
  const ofRows = standings.rows.flatMap((row) => {
    const parts = [...(withReasons ? reasonsOf(row) : []), ...shown(linesOf(row, standings))];
    return parts.length > 0 ? `${row.name}: ${parts.join('; ')}` : [];
  });
  return [...shown(generalLinesOf(standings)), ...ofRows];
}

export function standingsAsJson(standings: Standings) {
  const { rows } = standings;
  const ofRows = rows.flatMap(({ name, notes }) => wordNotes(notes).map(({ text }) => `${name}: ${text}`));
  return {
    standings: rows.map(({ rank, name, total, cases }) => ({ rank, name, total, cases })),
    warnings: [...textsOf(generalLinesOf(standings)), ...ofRows],
  };
}
