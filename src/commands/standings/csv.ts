import { meanFraction } from '../../grade/set.js';
import { renderCsv } from '../../report/csv.js';
import { textOf, textsOf } from '../../report/notes.js';
import { isSameRoutesNote, linesOf, reasonsOf } from './report.js';
import type { Standings } from './standings.js';

export function standingsAsCsv(standings: Standings, showsAngles: boolean): string {
  const [first] = standings.rows;
  const titles = first.scored.map(({ name, subtask }) => (first.total && subtask ? `subtask ${subtask}` : name));
  const sameRoutes = standings.notes.filter(isSameRoutesNote);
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
      [
        ...linesOf(standing, standings).map(textOf),
        ...textsOf(sameRoutes.filter(({ contestants }) => contestants.includes(name))),
      ],
      standing === first ? textsOf(standings.notes.filter((note) => !isSameRoutesNote(note))) : [],
      textsOf(standing.work?.notes ?? []),
    ];
    return [rank, name, ...values, ...sums, ...notes.map((texts) => texts.join('; '))];
  });
  const sumTitles = first.total ? ['total', 'exact'] : ['mean'];
  return renderCsv([
    ['rank', 'name', ...titles, ...sumTitles, 'reasons', 'sources', 'warnings', 'general warnings', 'to check'],
    ...rows,
  ]);
}
