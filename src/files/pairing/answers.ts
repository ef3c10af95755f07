// The one answer for each case that `grade`, `view` and the page take: rule 4 of docs/formats.md.
import type { ReadMode } from '../../format/diagnostic.js';
import { parseOutput } from '../../format/output.js';
import { isUnread } from '../source/source.js';
import { combine, hasOutputs, type Pairing } from './claims.js';
import type { FoundOutputs } from './find-outputs.js';
import type { Submission } from './submissions.js';

export interface Answers extends Pairing {
  found: FoundOutputs;
  taken: Submission[];
  passedOver: Submission[];
}

function shareACase(submissions: readonly Submission[]): boolean {
  const cases = submissions.flatMap(({ claims }) => [...claims.keys()]);
  return new Set(cases).size < cases.length;
}

function countValidRoutes({ chosen }: Submission, mode: ReadMode | undefined): number {
  const valid = [...chosen].filter(([input, { file }]) => {
    const data = file.read();
    const header = input.header();
    return header !== null && !isUnread(data) && parseOutput(data, header.n, { mode }).ok;
  });
  return valid.length;
}

/** Submissions that tie are in the order of their names already. */
function preferred(submissions: readonly Submission[], mode: ReadMode | undefined): Submission {
  if (submissions[0].place.depth === 0) return submissions[0];
  const ranked = submissions.map((submission) => ({
    submission,
    validRoutes: countValidRoutes(submission, mode),
    depth: submission.place.depth,
    zips: submission.place.folder.kind === 'zip' ? 1 : 0,
  }));
  ranked.sort((a, b) => b.validRoutes - a.validRoutes || a.depth - b.depth || a.zips - b.zips);
  return ranked[0].submission;
}

export function takeAnswers(found: FoundOutputs, mode?: ReadMode): Answers {
  const submissions = found.submissions.filter(hasOutputs);
  if (submissions.length === 0) {
    const taken = found.submissions.filter(({ lookAlikes }) => lookAlikes.size > 0).slice(0, 1);
    return { ...combine(taken), found, taken, passedOver: [] };
  }
  if (!shareACase(submissions)) return { ...combine(submissions), found, taken: submissions, passedOver: [] };
  const one = preferred(submissions, mode);
  return { ...combine([one]), found, taken: [one], passedOver: submissions.filter((other) => other !== one) };
}
