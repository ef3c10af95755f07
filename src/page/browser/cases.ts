// A submission's cases, and which of them to show first.
import { outputNameFor } from '../../files/pairing/names.js';
import { isZipName } from '../../files/source/names.js';
import type { Output } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import type { GradedSet } from '../../grade/set.js';
import { withOutput, type ViewedCase } from '../../picture/viewed-case.js';
import { searchIn } from '../../picture/search.js';
import type { PageData, PageSubmission } from '../page-data.js';
import { caseNote } from '../../grade/notes.js';

function bytesOf(base64: string): Uint8Array {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

/** JSON cannot hold the functions in a note's wording, so the input's notes are made again. */
function withWordings(input: InputCase): InputCase {
  return { ...input, notes: input.notes.map((note) => caseNote(note.kind as 'odd form', note as never)) };
}

/** An invalid output that has no file means that the whole submission could not be opened. */
function neutralNameOf(output: Output, from: string | null, input: InputCase): string {
  const isUnopened = from === null && 'status' in output && output.status === 'invalid';
  if (!isUnopened) return outputNameFor(input.name);
  return isZipName(output.name) ? 'the submitted zip' : 'the submission';
}

/**
 * Only the chosen contestant's outputs are graded, so that a large class opens at once. Without `showsFiles`, each
 * output is shown under its usual name, since its path may hold an id or "LATE".
 */
export function casesOf({ inputs, mode }: PageData, { outputs }: PageSubmission, showsFiles: boolean): ViewedCase[] {
  return outputs.map(({ output: stored, from, start, warnings }, at) => {
    let output: Output | null =
      stored && ('reason' in stored ? stored : { name: stored.name, data: bytesOf(stored.base64) });
    if (output && !showsFiles) output = { ...output, name: neutralNameOf(output, from, inputs[at]), folder: undefined };
    const viewed = withOutput(withWordings(inputs[at]), output, mode, showsFiles ? from : null);
    return { ...viewed, warnings, start: start === undefined ? undefined : bytesOf(start) };
  });
}

/** The case that loses the most points, or in a set without points the largest share. */
export function weakestOf(cases: readonly ViewedCase[], set: GradedSet | null): ViewedCase {
  const loss = ({ input, grading }: ViewedCase) => {
    if (!grading || set?.table.extras.has(input.name)) return -1;
    return (1 - grading.result.fraction) * (set?.total ? (grading.result.maxScore ?? 0) : 1);
  };
  return cases.reduce((weakest, next) => (loss(next) > loss(weakest) ? next : weakest));
}

/** The weakest case that has a route to draw. If no case has a route, the weakest of all cases. */
export function firstToShow(cases: readonly ViewedCase[], set: GradedSet | null): ViewedCase {
  const routed = cases.filter((viewed) => viewed.grading?.route ?? searchIn(viewed));
  return weakestOf(routed.length > 0 ? routed : cases, set);
}
