import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate } from '../../../generate/generate.js';
import { hardPointSets } from '../../../testing/arbitraries.js';
import { cosineOfRoute } from '../../../testing/brute-force.js';
import { sampled } from '../../../testing/tier.js';
import { Directions } from '../../geometry/directions.js';
import { Random } from '../../search/random.js';
import { refutationOf } from '../clause-certificate.js';
import { solveExactly } from '../exact-search.js';
import { CornerSearch } from './corner-search.js';

const RUNS = sampled(Number(process.env.SMALL_INPUTS ?? 1000));
const shaped = fc
  .record({
    shape: fc.constantFrom('grid', 'line', 'circle', 'tiny', 'disc', 'clusters', 'rings'),
    n: fc.integer({ min: 3, max: 11 }),
    seed: fc.nat(),
  })
  .map((options) => generate({ ...options, z0: 90 }).points);
const pointSets = fc.oneof(fc.noBias(shaped), hardPointSets(11));

function searchAt(points, limit, corners) {
  const search = new CornerSearch(new Directions(points), limit, corners, { random: new Random(1) });
  return { search, result: search.advance(Infinity) };
}

const refutesByClauses = (...args) => refutationOf(...args) !== null;

test('with all points as corners it gives the optimum of the exact search, to the last bit', () => {
  fc.assert(
    fc.property(pointSets, (points) => {
      const optimum = solveExactly(points, -1, 1, () => {});
      const justPast = optimum + Number.EPSILON;
      const atOptimum = searchAt(points, optimum, points.length);
      expect(atOptimum.result).toBe('refuted');
      const certificate = atOptimum.search.certificate();
      expect(refutesByClauses(points, optimum, certificate), 'accepted at the optimum').toBe(true);
      expect(refutesByClauses(points, justPast, certificate), 'accepted past the optimum').toBe(false);

      const past = searchAt(points, justPast, points.length);
      expect(past.result).toBe('satisfied');
      const route = past.search.route().map((v) => v + 1);
      expect(new Set(route).size).toBe(points.length);
      expect(cosineOfRoute(points, route)).toBeLessThan(justPast);
    }),
    RUNS,
  );
});

test('with fewer corners it refutes no route that exists, and the check accepts what it does refute', () => {
  let refuted = 0;
  fc.assert(
    fc.property(pointSets, fc.integer({ min: 1, max: 8 }), fc.nat(3), (points, corners, tenths) => {
      const optimum = solveExactly(points, -1, 1, () => {});
      expect(searchAt(points, optimum + Number.EPSILON, corners).result).toBe('satisfied');
      const limit = Math.max(-1, optimum - tenths / 10);
      const { search, result } = searchAt(points, limit, corners);
      if (result !== 'refuted') return;
      refuted++;
      expect(refutesByClauses(points, limit, search.certificate())).toBe(true);
    }),
    RUNS,
  );
  expect(refuted).toBeGreaterThan(RUNS.numRuns / 3);
});
