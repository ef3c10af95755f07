import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tableFor, totalOf } from './table.js';

function totalFor(points, fractions) {
  const rows = points.map((value, at) => ({ input: `${at}.in`, points: value }));
  const results = rows.map(({ input }, at) => ({
    name: input,
    subtask: null,
    fraction: fractions[at],
    score: points[at] * fractions[at],
  }));
  return totalOf(results, tableFor(results, rows));
}

test.each([
  [[2.5, 2.5, 2.5], [1, 1, 1], 7.5, 7.5],
  [[0.3, 0.3, 0.4], [1, 1, 0], 0.6, 1],
  [[10, 0.25], [0.12345, 1], 1.48, 10.25],
  [[10, 15], [0.25, 1], 18, 25],
  [[100 / 3, 100 / 3, 100 / 3], [1, 0, 0], 33.3333, 100],
])('the points %j with the fractions %j give %d of %d', (points, fractions, rounded, max) => {
  expect(totalFor(points, fractions)).toMatchObject({ rounded, max });
});

test('a total lies between 0 and the maximum, and equals the maximum when every case is full', () => {
  const points = fc.tuple(fc.integer({ min: 1, max: 1e6 }), fc.nat(7)).map(([digits, places]) => digits / 10 ** places);
  const fraction = fc.oneof(fc.constantFrom(0, 1, 1 - 2 ** -53), fc.double({ min: 0, max: 1, noNaN: true }));
  fc.assert(
    fc.property(fc.array(fc.tuple(points, fraction), { minLength: 1 }), (cases) => {
      const table = cases.map(([value]) => value);
      const { rounded, max } = totalFor(
        table,
        cases.map(([, share]) => share),
      );
      expect(rounded).toBeGreaterThanOrEqual(0);
      expect(rounded).toBeLessThanOrEqual(max);
      expect(totalFor(table, Array(table.length).fill(1)).rounded).toBe(max);
      expect(Math.abs(max - table.reduce((sum, value) => sum + value))).toBeLessThan(0.000051);
    }),
    { numRuns: 500 },
  );
});
