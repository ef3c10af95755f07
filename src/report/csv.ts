// Spreadsheets. The byte-order mark tells Excel that they are UTF-8, and text that looks like a formula gets a ' before it.
import { stringify } from 'csv-stringify/sync';
import { printable } from '../common/text.js';
import { meanFraction, type SetResult } from '../grade/set.js';
import type { Standings } from '../commands/standings/standings.js';
import { isOnSameRoutes, reasonsOf, linesOf } from '../commands/standings/report.js';
import type { LocatedCase } from '../files/choice/choose-routes.js';
import { textOf, textsOf, textsOnCase } from './notes.js';
import type { History } from '../commands/history/history.js';
import { sum } from '../best/seed-totals.js';

type Cell = string | number | null;

const CASE_FIELDS = [
  'name',
  'subtask',
  'n',
  'z0',
  'status',
  'z',
  'worstCheckpoint',
  'fraction',
  'score',
  'maxScore',
  'message',
] as const;

function renderCsv(rows: readonly (readonly Cell[])[]): string {
  const safe = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? printable(cell) : cell)));
  // Quoted, so that a spreadsheet which splits at semicolons keeps a name whole.
  return stringify(safe, { bom: true, escape_formulas: true, quoted_string: true, record_delimiter: 'windows' });
}

export function setAsCsv({ cases, notes }: SetResult<LocatedCase>): string {
  const rows = cases.map((result, index) => {
    const general = index === 0 ? textsOf(notes) : [];
    return [
      ...CASE_FIELDS.map((field) => result[field]),
      result.file,
      textsOnCase(result.notes).join('; '),
      general.join('; '),
    ];
  });
  return renderCsv([[...CASE_FIELDS, 'file', 'warnings', 'general warnings'], ...rows]);
}

export function standingsAsCsv(standings: Standings, showsAngles: boolean): string {
  const [first] = standings.rows;
  const titles = first.scored.map(({ name, subtask }) => (first.total && subtask ? `subtask ${subtask}` : name));
  const sameRoutes = standings.notes.filter(isOnSameRoutes);
  const rows = standings.rows.map((standing) => {
    const { rank, name, total, cases } = standing;
    const values = standing.scored.map(({ z, score, fraction }) =>
      showsAngles ? z : ((total && score) ?? 100 * fraction),
    );
    const sums = total ? [total.rounded, total.exact] : [100 * meanFraction(cases)];
    const sources = new Set(standing.scored.flatMap(({ source }) => source ?? []));
    const notes = [
      reasonsOf(standing),
      [...sources],
      [...linesOf(standing, standings).map(textOf), ...textsOf(sameRoutes.filter(({ files }) => files.includes(name)))],
      standing === first ? textsOf(standings.notes.filter((note) => !isOnSameRoutes(note))) : [],
    ];
    return [rank, name, ...values, ...sums, ...notes.map((texts) => texts.join('; '))];
  });
  const sumTitles = first.total ? ['total', 'exact'] : ['mean'];
  return renderCsv([
    ['rank', 'name', ...titles, ...sumTitles, 'reasons', 'sources', 'warnings', 'general warnings'],
    ...rows,
  ]);
}

export function historyAsCsv({ runs, cases }: History): string {
  const fields = ['name', 'started', 'command', 'seeds', 'meanTotal', 'failures', 'headStart', 'otherInputs'];
  const rows = runs.map((run) => {
    const { name, started, command, seeds, meanTotal, headStart, otherInputs } = run;
    const medianOf = new Map(run.cases.map((one) => [one.name, one.medianZ]));
    const failures = sum(run.cases.map((one) => one.failures));
    const marks = [headStart, otherInputs].map((holds) => (holds === null ? null : Number(holds)));
    const medians = cases.map((one) => medianOf.get(one.name) ?? null);
    return [name, started, command?.join(' ') ?? null, seeds, meanTotal, failures, ...marks, ...medians];
  });
  return renderCsv([[...fields, ...cases.map(({ name }) => name)], ...rows]);
}
