import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { hardPointSets } from '../../testing/arbitraries.js';
import { cosineOfRoute } from '../../testing/brute-force.js';
import { Directions } from '../geometry/directions.js';
import { solveExactly } from './exact-search.js';
import { ProofTree } from './proof-tree.js';
import { Prover } from './prover.js';

const resultAt = (points, limit) => new Prover(new Directions(points), limit).advance(2e5).result;

test('it proves the exact optimum, ties and degenerate inputs included, and nothing past it', () => {
  let [runs, proved] = [0, 0];
  fc.assert(
    fc.property(hardPointSets(12), (points) => {
      const optimum = solveExactly(points, -1, 1, () => {});
      const justPast = resultAt(points, optimum + Number.EPSILON);
      expect(justPast).not.toBe('refuted');
      if (Array.isArray(justPast)) {
        const route = justPast.map((vertex) => vertex + 1);
        expect(new Set(route).size).toBe(points.length);
        expect(cosineOfRoute(points, route)).toBeLessThanOrEqual(optimum + Number.EPSILON);
      }
      runs++;
      if (resultAt(points, optimum) === 'refuted') proved++;
    }),
    { numRuns: 150 },
  );
  expect(proved / runs).toBeGreaterThan(0.9);
});

test.each([
  ['certificate', { certificate: { ofCorner: new Map(), tolls: [] } }],
  ['route', { order: [0, 2, 1, 3] }],
])('a bad %s from the search is not believed', (_, outcome) => {
  const explore = vi
    .spyOn(ProofTree.prototype, 'explore')
    .mockImplementation(() => ({ next: () => ({ done: true, value: outcome }) }));
  onTestFinished(() => explore.mockRestore());
  expect(
    resultAt(
      [0, 1, 2, 3].map((x) => ({ x, y: 0 })),
      0,
    ),
  ).toBe('given up');
});
