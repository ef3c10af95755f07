// Which of a set's cases a run is for.
import { lastNumberIn } from '../../files/pairing/names.js';
import { AerobaticsError } from '../../format/errors.js';
import { listed, quote } from '../../format/text.js';
import type { CaseResult } from '../../grade/result.js';
import type { SetResult } from '../../grade/set.js';
import { caseWordFor } from './placeholders.js';

/** A number is a subtask in the contest's set, and in any other the last number of an input's name. */
function isMeantBy(word: string, result: CaseResult, isContest: boolean): boolean {
  if (word === result.name) return true;
  if (!/^\d+$/.test(word)) return word === caseWordFor(result.name);
  return Number(word) === (isContest ? result.subtask : lastNumberIn(result.name));
}

/** The names of the chosen cases. `best` is the output folder before the run. */
export function chooseCases(
  best: SetResult,
  only: readonly string[] | undefined,
  isUnsolvedOnly: boolean,
): Set<string> {
  const named = only?.flatMap((word) => {
    const meant = best.cases.filter((result) => isMeantBy(word, result, best.total !== null));
    if (meant.length > 0) return meant;
    throw new AerobaticsError(
      `--only ${quote(word)} is none of the cases: ${listed(best.cases.map(({ name }) => name))}`,
    );
  });
  return new Set(
    (named ?? best.cases).filter(({ status }) => !isUnsolvedOnly || status !== 'full').map(({ name }) => name),
  );
}
