import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cosineAt } from '../../task/angle.js';
import { hardPointSets } from '../../testing/arbitraries.js';
import { bruteForceCosine } from '../../testing/brute-force.js';
import { boundCosine, simpleBound } from './simple-bound.js';

test('is the third smallest of the widest angles', () => {
  fc.assert(
    fc.property(hardPointSets(20), (points) => {
      const widest = points.map((v) => {
        const others = points.filter((point) => point !== v);
        return Math.min(...others.flatMap((a) => others.filter((b) => b !== a).map((b) => cosineAt(v, a, b))));
      });
      expect(boundCosine(points) + 0).toBe(widest.sort((a, b) => b - a)[2] + 0);
    }),
    { numRuns: 500 },
  );
});

test('no route beats it', () => {
  fc.assert(
    fc.property(hardPointSets(7), (points) => boundCosine(points) <= bruteForceCosine(points)),
    { numRuns: 500 },
  );
});

test("three of a square's corners give 90°, whatever lies inside", () => {
  const corners = [0, 4].flatMap((x) => [0, 4].map((y) => ({ x, y })));
  expect(simpleBound([...corners, { x: 1, y: 2 }])).toBe(90);
});
