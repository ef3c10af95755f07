// What some of a choice's files would score on their own, and which files make one submission: rule 6 of docs/formats.md.
import { groupBy } from '../../common/group-by.js';
import type { Place } from '../source/search.js';
import { isValid, type GradedCase } from '../../grade/result.js';
import { exactScoreIn, type GradedSet } from '../../grade/set.js';
import { roundedIn } from '../../grade/table.js';
import { bestOf, type RouteChoice, type GradedFile } from './choose-routes.js';

/** The outputs of one folder or zip, with those of the folders such as task4 below it. */
export interface FolderOutputs {
  place: Place;
  verdicts: GradedFile[];
}

/** The best valid result for each case that has one. */
export function bestResults(verdicts: readonly Pick<GradedFile, 'result'>[]): GradedCase[] {
  const byCase = groupBy(verdicts, ({ result }) => result.name);
  return [...byCase.values()].flatMap((rivals) => bestOf(rivals)?.result ?? []).filter(isValid);
}

/** What the best of these verdicts score in the set, to the digits that its total or mean shows. */
export function scoreOf(verdicts: readonly Pick<GradedFile, 'result'>[], set: GradedSet): number {
  const exact = exactScoreIn(set, bestResults(verdicts));
  return set.total === null ? Math.floor(10 * exact) / 10 : roundedIn(set.table, exact);
}

/** The submissions that hold a valid route, the shallowest first. */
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

/** The submissions below the top that have routes for most cases. Two of them may be two people's work. */
export function wholeSubmissionsIn(choice: RouteChoice): FolderOutputs[] {
  const isWhole = ({ verdicts }: FolderOutputs) => 2 * bestResults(verdicts).length > choice.set.cases.length;
  return submissionsIn(choice).filter((submission) => submission.place.depth > 0 && isWhole(submission));
}
