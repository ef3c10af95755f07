// Groups output files into submissions and scores each alone, by rule 6 under "Which file is graded" in
// docs/formats.md.
import { groupBy } from '../../common/group-by.js';
import type { Place } from '../source/search.js';
import { isValid, type GradedCase } from '../../grade/result.js';
import { exactScoreIn, type GradedSet } from '../../grade/set.js';
import { roundedIn } from '../../grade/table.js';
import { bestOf, type RouteChoice, type GradedFile } from './choose-routes.js';

/** The outputs in one folder or zip, including those in its single-case subfolders such as task4/. */
export interface FolderOutputs {
  place: Place;
  verdicts: GradedFile[];
}

/** The best valid result for each case that has one. */
export function bestResults(verdicts: readonly Pick<GradedFile, 'result'>[]): GradedCase[] {
  const byCase = groupBy(verdicts, ({ result }) => result.name);
  return [...byCase.values()].flatMap((rivals) => bestOf(rivals)?.result ?? []).filter(isValid);
}

/** Returns the set's total if each case got the best of these verdicts, rounded as the total is displayed. */
export function scoreOf(verdicts: readonly Pick<GradedFile, 'result'>[], set: GradedSet): number {
  const exact = exactScoreIn(set, bestResults(verdicts));
  return set.total === null ? Math.floor(10 * exact) / 10 : roundedIn(set.table, exact);
}

/** Returns the submissions that contain a valid route, starting with the least deeply nested. */
export function submissionsIn({ searches, chosen, passedOver }: RouteChoice): FolderOutputs[] {
  const own = passedOver.filter(({ reason }) => reason !== 'reference' && reason !== 'misnamed');
  const verdictsIn = groupBy<GradedFile, Place>([...chosen, ...own], ({ output }) => output.place);
  const places = searches.flatMap((found) => found.places);
  for (const place of places.toReversed()) {
    const parts = place.children.filter((child) => bestResults(verdictsIn.get(child) ?? []).length < 2);
    const together = [place, ...parts].flatMap((part) => verdictsIn.get(part) ?? []);
    verdictsIn.set(place, together);
    for (const part of parts) verdictsIn.delete(part);
  }
  const all = places.map((place) => ({ place, verdicts: verdictsIn.get(place) ?? [] }));
  return all.filter(({ verdicts }) => verdicts.some(({ result }) => isValid(result)));
}

/**
 * Returns the subfolders and zips that have routes for most of the cases. Two such submissions may be from two people.
 */
export function wholeSubmissionsIn(choice: RouteChoice): FolderOutputs[] {
  const isWhole = ({ verdicts }: FolderOutputs) => 2 * bestResults(verdicts).length > choice.set.cases.length;
  return submissionsIn(choice).filter((submission) => submission.place.depth > 0 && isWhole(submission));
}
