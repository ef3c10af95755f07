// A contestant's submissions: rule 6 of docs/formats.md.
import { groupBy } from '../../common/group-by.js';
import type { Place } from '../../files/source/search.js';
import { isValid } from '../../grade/result.js';
import type { Verdict } from '../grade/verdicts.js';

/** The outputs of one folder or zip, with those of the folders such as task4 below it. */
export interface Submission {
  place: Place;
  verdicts: Verdict[];
}

export function countSolvedCases(verdicts: readonly Verdict[]): number {
  return new Set(verdicts.filter(({ result }) => isValid(result)).map(({ output }) => output.input)).size;
}

/**
 * Gathers the verdicts into submissions. `places` must have the shallowest first, and the submissions keep that order.
 */
export function submissionsIn(places: readonly Place[], verdicts: readonly Verdict[]): Submission[] {
  const verdictsIn = groupBy(verdicts, ({ output }) => output.place);
  for (const place of places.toReversed()) {
    const parts = place.children.filter((child) => countSolvedCases(verdictsIn.get(child) ?? []) < 2);
    const together = [place, ...parts].flatMap((part) => verdictsIn.get(part) ?? []);
    verdictsIn.set(place, together);
    for (const part of parts) verdictsIn.delete(part);
  }
  const all = places.map((place) => ({ place, verdicts: verdictsIn.get(place) ?? [] }));
  return all.filter((submission) => submission.verdicts.length > 0);
}
