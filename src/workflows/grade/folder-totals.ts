// What each folder scores on its own. The best of several folders can mislead, when one holds someone else's routes.
import { groupBy } from '../../common/group-by.js';
import { capped, listed, MAX_LISTED } from '../../common/text.js';
import { folderInWords } from '../../files/source/names.js';
import type { Place } from '../../files/source/search.js';
import { isValid, type CaseResult } from '../../grade/result.js';
import { countingCases, type SetResult } from '../../grade/set.js';
import { totalScore } from '../../task/score.js';
import { bestOf, type Verdict } from './verdicts.js';

/** The contest's total, or another set's mean percentage, cut to one decimal. */
function scoreOf(own: readonly CaseResult[], { cases, total }: SetResult): number {
  if (total === null) {
    const sum = own.reduce((fractions, { fraction }) => fractions + fraction, 0);
    return Math.floor((1000 * sum) / cases.length) / 10;
  }
  const counting = new Set(countingCases(cases).map(({ name }) => name));
  return totalScore(own.map(({ name, score }) => (counting.has(name) ? (score ?? 0) : 0))).rounded;
}

/** A line with each folder's total, if several hold valid routes. The folders whose routes were chosen come first. */
export function describeFolderTotals(
  all: readonly Verdict[],
  chosen: readonly Verdict[],
  set: SetResult,
  labelOf = ({ folder }: Place) => folderInWords(folder),
): string[] {
  const valid = all.filter(({ result }) => isValid(result));
  const byFolder = groupBy(valid, ({ output }) => output.place);
  if (byFolder.size < 2) return [];
  const used = new Set(chosen.map(({ output }) => output.place));
  const folders = [...byFolder].map(([place, verdicts]) => {
    const byCase = groupBy(verdicts, ({ output }) => output.input);
    const results = [...byCase.values()].flatMap((rivals) => bestOf(rivals)?.result ?? []);
    return { place, score: scoreOf(results, set) };
  });
  folders.sort((a, b) => Number(used.has(b.place)) - Number(used.has(a.place)) || b.score - a.score);
  const unit = set.total === null ? ' %' : '';
  const totals = folders.map(({ place, score }) => `${labelOf(place)} scores ${score}${unit}`);
  const shown = capped(totals, MAX_LISTED, (count) => `${count} more hold routes`);
  return [`took the best from ${folders.length} folders; on its own, ${listed(shown)}`];
}
