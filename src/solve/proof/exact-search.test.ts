import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hardPointSets } from '../../testing/arbitraries.js';
import { bruteForceCosine } from '../../testing/brute-force.js';
import { largestCosine } from '../geometry/order.js';
import { solveExactly } from './exact-search.js';

test('finds a route as good as brute force does', () => {
  fc.assert(
    fc.property(hardPointSets(8), (points) => {
      let order;
      const cosine = solveExactly(points, -1, Infinity, (found) => (order = found));
      expect(order.toSorted()).toEqual([...points.keys()]);
      // Adding 0 makes −0 and 0 alike.
      expect([cosine + 0, largestCosine(points, order) + 0]).toEqual(Array(2).fill(bruteForceCosine(points) + 0));
    }),
    { numRuns: 400 },
  );
});

test('reports only routes that beat the one known, each better than the last, wherever the search starts', () => {
  fc.assert(
    fc.property(hardPointSets(7), fc.boolean(), (points, isBoundTight) => {
      const optimum = bruteForceCosine(points);
      const cosines = [largestCosine(points, [...points.keys()])];
      const report = (order) => cosines.push(largestCosine(points, order));
      expect(solveExactly(points, isBoundTight ? optimum : -1, cosines[0], report) + 0).toBe(optimum + 0);
      expect(cosines.slice(1).filter((cosine, at) => cosine >= cosines[at])).toEqual([]);
    }),
  );
});
