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
