import fc from 'fast-check';
import { expect, test } from 'vitest';
import { upTo } from '../../testing/cases.js';
import { ClauseLearner } from './clause-learner.js';

const VARIABLES = 9;

/** The true literals of a solution, or null. */
function search(clauses) {
  const learner = new ClauseLearner(VARIABLES, { onTrue: () => null, onUndo() {}, onConflictInvolves() {} });
  for (const clause of clauses) learner.add([...clause]);
  for (;;) {
    const conflict = learner.propagate();
    const open = learner.value.indexOf(0);
    if (conflict && !learner.learnFrom(conflict)) return null;
    if (!conflict && open < 0) return (literal) => learner.value[literal] > 0;
    if (!conflict) learner.decide(open);
  }
}

test('agrees with brute force on random 3-SAT near the threshold', () => {
  const literal = fc.noBias(fc.nat(2 * VARIABLES - 1));
  const clause = fc.uniqueArray(literal, { minLength: 3, maxLength: 3, selector: (drawn) => drawn >> 1 });
  const answers = new Set();
  fc.assert(
    fc.property(fc.array(clause, { minLength: 35, maxLength: 55 }), (clauses) => {
      const isSolvedBy = (holds) => clauses.every((literals) => literals.some(holds));
      const isSolvable = upTo(2 ** VARIABLES).some((bits) =>
        isSolvedBy((one) => ((bits >> (one >> 1)) & 1) !== (one & 1)),
      );
      const found = search(clauses);
      answers.add(isSolvable);
      expect(found && isSolvedBy(found)).toBe(isSolvable || null);
    }),
    { numRuns: 300 },
  );
  expect(answers.size).toBe(2);
});
