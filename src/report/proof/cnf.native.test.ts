// The exported formulas, against a SAT solver that we did not write.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { generate, prove, SHAPES } from '../../library/index.js';
import { falseClausesIn, readCnf } from '../../testing/cnf-check.js';

const UNSATISFIABLE = 20;
const SATISFIABLE = 10;
const cadicalOn = (input) => spawnSync('cadical', ['--strict', '-q'], { input }).status;

test('cadical refutes each formula, and each of its clauses is true of the points', async () => {
  const kinds = new Set();
  let formulas = 0;
  for (const [seed, shape] of SHAPES.entries()) {
    for (const n of [6, 12, 25, 200]) {
      const instance = generate({ n, z0: 90, seed, shape });
      const { proof, upperBound } = await prove(instance, null, { time: n > 20 ? 1 : 60 });
      if (proof === null) continue;
      formulas++;
      const formula = readCnf(proof.cnf);
      const label = `${shape} of ${n}`;
      expect(cadicalOn(proof.cnf), label).toBe(UNSATISFIABLE);
      expect(falseClausesIn(formula, instance.points), label).toEqual([]);
      expect((Math.acos(formula.limit) * 180) / Math.PI, label).toBeCloseTo(upperBound, 9);
      for (const { kind } of formula.clauses) kinds.add(kind);
    }
  }
  expect(formulas).toBeGreaterThan(2 * SHAPES.length);
  expect([...kinds].sort()).toEqual(['degree', 'ends', 'exit', 'needs', 'partner', 'sharp']);
});

test('both checks can fail', async () => {
  const instance = generate({ n: 12, z0: 90, seed: 1 });
  const { cnf } = (await prove(instance, null, { time: 60 })).proof;
  expect(falseClausesIn({ ...readCnf(cnf), limit: 0.9 }, instance.points)).not.toEqual([]);
  expect(cadicalOn(cnf.replace(/^-\d/gm, (literal) => literal.slice(1)))).toBe(SATISFIABLE);
});
