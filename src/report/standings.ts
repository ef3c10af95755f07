// What the table, the spreadsheet and the JSON of standings share.
import { capped, listed } from '../common/text.js';
import type { SourcedCase, Standing } from '../grade/ranking.js';
import { extraCases } from '../grade/set.js';
import type { Standings, StandingsRow } from '../workflows/standings/standings.js';

const MAX_HARMLESS_LINES = 10;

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

/**
 * A contestant's warnings, the serious ones first. Those about the inputs are left out, since they concern everyone.
 */
export function warningsOf({ serious, harmless, cases }: StandingsRow, { warnings }: Standings): string[] {
  const ofOutputs = cases.flatMap((result) => result.warnings).filter((text) => !warnings.includes(text));
  return [...serious, ...harmless, ...ofOutputs];
}

/** A line for each contestant with something to note. Only lines that cannot change a mark are ever left out. */
export function notesOf(standings: Standings, withReasons: boolean): string[] {
  const notes = standings.rows.flatMap((row) => {
    const reasons = withReasons ? reasonsOf(row) : [];
    const warnings = warningsOf(row, standings);
    const parts = warnings.toSpliced(row.serious.length, 0, ...reasons);
    let level = 'harmless';
    if (row.serious.length > 0) level = 'serious';
    else if (reasons.length > 0) level = 'zeros';
    return parts.length > 0 ? { level, line: `${row.name}: ${parts.join('; ')}` } : [];
  });
  const linesAt = (wanted: string) => notes.filter(({ level }) => level === wanted).map(({ line }) => line);
  const harmless = capped(
    linesAt('harmless'),
    MAX_HARMLESS_LINES,
    (count) => `${count} more have notes that change no mark; --csv has them all`,
  );
  return [...linesAt('serious'), ...linesAt('zeros'), ...harmless];
}

export function standingsAsJson({ rows, warnings }: Standings) {
  return {
    standings: rows.map(({ rank, name, total, cases }) => ({ rank, name, total, cases })),
    warnings: [
      ...warnings,
      ...rows.flatMap(({ name, serious, harmless }) => [...serious, ...harmless].map((text) => `${name}: ${text}`)),
    ],
  };
}
