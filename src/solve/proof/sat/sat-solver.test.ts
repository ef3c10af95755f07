import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isThorough } from '../../../testing/tier.js';
import { fails, holds, NONE } from './literal.js';
import { SatSolver } from './sat-solver.js';

const range = (count) => [...Array(count).keys()];
const isMet = (clause, isTrue) => clause.some((literal) => isTrue(literal >> 1) === (literal % 2 === 0));

function solverFor(variables, clauses, clashes = []) {
  const solver = new SatSolver(variables, {
    onTrue(variable) {
      for (const clash of clashes.filter((members) => members.includes(variable))) {
        const [a, b] = clash.filter((other) => other !== variable);
        if (b === undefined) solver.forbid(a, variable);
        else if (solver.isTrue(a)) solver.forbid(b, variable, a);
        else if (solver.isTrue(b)) solver.forbid(a, variable, b);
      }
    },
    propose: () => range(variables).find((variable) => solver.isOpen(variable)) ?? NONE,
  });
  clauses.forEach((clause, tag) => solver.addClause(clause, tag));
  return solver;
}

/** Every assignment, as bits, that has none of the clashes. */
function assignments(variables, clashes) {
  return range(2 ** variables)
    .map((bits) => (variable) => ((bits >> variable) & 1) === 1)
    .filter((isTrue) => !clashes.some((clash) => clash.every(isTrue)));
}

const VARIABLES = 9;
const someVariables = (minLength, maxLength) => fc.shuffledSubarray(range(VARIABLES), { minLength, maxLength });
const clause = fc
  .tuple(
    fc.oneof({ weight: 1, arbitrary: someVariables(1, 5) }, { weight: 6, arbitrary: someVariables(3, 3) }),
    fc.nat(31),
  )
  .map(([variables, signs]) => variables.map((variable, at) => ((signs >> at) & 1 ? fails : holds)(variable)));
const problem = fc.noBias(
  fc.tuple(fc.array(clause, { minLength: 15, maxLength: 45 }), fc.array(someVariables(2, 3), { maxLength: 6 })),
);

test('it agrees with brute force, also when it is stopped, and given more clauses on the way', () => {
  const results = [];
  fc.assert(
    fc.property(problem, fc.nat(15), ([clauses, clashes], early) => {
      const solver = solverFor(VARIABLES, clauses.slice(0, early), clashes);
      solver.search(Infinity);
      clauses.slice(early).forEach((one, at) => solver.addClause(one, early + at));
      let result = 'unfinished';
      while (result === 'unfinished') result = solver.search(solver.work + 3);
      results.push(result);

      const possible = assignments(VARIABLES, clashes);
      const isSolution = (isTrue) => clauses.every((one) => isMet(one, isTrue));
      expect(result).toBe(possible.some(isSolution) ? 'satisfied' : 'refuted');
      if (result === 'satisfied') {
        const isTrue = (variable) => solver.isTrue(variable);
        expect(isSolution(isTrue), 'every clause is met').toBe(true);
        expect(clashes.filter((clash) => clash.every(isTrue))).toEqual([]);
        return;
      }
      const proof = solver.proof();
      const lines = proof.map((line) => line.literals ?? clauses[line.tag]);
      expect(lines.at(-1)).toEqual([]);
      for (const [at, { literals, premises }] of [...proof.entries()].filter(([, line]) => line.premises)) {
        const fitting = possible.filter((isTrue) => premises.every((line) => line < at && isMet(lines[line], isTrue)));
        expect(premises.every((line) => line < at) && fitting.every((isTrue) => isMet(literals, isTrue))).toBe(true);
      }
    }),
    { numRuns: 400 },
  );
  expect(results.filter((result) => result === 'refuted').length).toSatisfy((count) => count > 80 && count < 320);
});

test.each([[7, 7, 'satisfied'], isThorough ? [8, 7, 'refuted'] : [7, 6, 'refuted']])(
  '%d pigeons in %d holes are %s, which takes restarts',
  (pigeons, holes, result) => {
    const sitsIn = (pigeon, hole) => pigeon * holes + hole;
    const clauses = range(pigeons).map((pigeon) => range(holes).map((hole) => holds(sitsIn(pigeon, hole))));
    for (const hole of range(holes))
      for (const a of range(pigeons))
        for (const b of range(a)) clauses.push([a, b].map((one) => fails(sitsIn(one, hole))));
    expect(solverFor(pigeons * holes, clauses).search(Infinity)).toBe(result);
  },
);

test('it stops at its limit of work, and an empty clause refutes at once', () => {
  expect(solverFor(50, [[holds(0), holds(1)]]).search(5)).toBe('unfinished');
  expect(solverFor(1, [[]]).search(0)).toBe('refuted');
});
