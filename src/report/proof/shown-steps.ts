// How much of an argument a person is asked to read.
import { inferencesOf, type Argument, type Step } from '../../solve/proof/argument/argument.js';

const MAX_READABLE_INFERENCES = 24;
const MAX_FORCED_STEPS = 8;

/** All of a short argument. Of a long one, only its first steps, which need no case split. */
export function shownStepsOf(argument: Argument): Step[] {
  const { steps } = argument;
  const inferences = inferencesOf(argument);
  // A step that has to cite another comes only of cases within cases.
  const citesLemma = inferences.some(({ source }) => source.kind === 'lemma');
  if (!citesLemma && inferences.length <= MAX_READABLE_INFERENCES) return steps;
  const firstLemma = steps.findIndex(({ kind }) => kind === 'lemma');
  return steps.slice(0, firstLemma < 0 ? MAX_FORCED_STEPS : Math.min(firstLemma, MAX_FORCED_STEPS));
}
