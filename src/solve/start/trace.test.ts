import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate } from '../../generate/generate.js';
import { grade } from '../../library/grading.js';
import { hardPointSets } from '../../testing/arbitraries.js';
import { traces } from './trace.js';

test.each([178, 179])('finds the flight planted for Z0 = %d', (z0) => {
  const instance = generate({ n: 1000, z0, seed: 1, shape: 'planted' });
  const statuses = traces(instance.points, z0).map(
    (order) =>
      grade(
        instance,
        order.map((v) => v + 1),
      ).status,
  );
  expect(statuses).toContain('full');
});

test('every trace is a permutation', () => {
  fc.assert(
    fc.property(hardPointSets(12), (points) => {
      const found = traces(points, 178);
      expect(found.length).toBeGreaterThan(0);
      for (const order of found) expect(order.toSorted((a, b) => a - b)).toEqual([...points.keys()]);
    }),
  );
});
