// Decides how many steps of a proof are shown, since a person cannot read a very long proof.
import { inferencesOf, type Argument, type Step } from '../../solve/proof/argument/argument.js';

const MAX_READABLE_INFERENCES = 24;
const MAX_FORCED_STEPS = 8;

/** Returns all the steps of a short proof. For a long proof, returns only the first steps, which need no case split. */
export function shownStepsOf(argument: Argument): Step[] {
  const { steps } = argument;
  const inferences = inferencesOf(argument);
  // A step cites an earlier lemma only if the proof has nested case splits, which are too hard to read.
  const citesLemma = inferences.some(({ source }) => source.kind === 'lemma');
  if (!citesLemma && inferences.length <= MAX_READABLE_INFERENCES) return steps;
  const firstLemma = steps.findIndex(({ kind }) => kind === 'lemma');
  return steps.slice(0, firstLemma < 0 ? MAX_FORCED_STEPS : Math.min(firstLemma, MAX_FORCED_STEPS));
}
