import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TABLE, upTo } from '../testing/cases.js';
import { scoreFraction, totalScore } from './score.js';
import { findSubtask } from './subtasks.js';

test('follows f(Z/180) / f(Z0/180)', () => {
  // f(1/4) = 17/64 and f(1/2) = 3/4.
  expect(scoreFraction(45, 90)).toBeCloseTo(17 / 48, 15);
  expect(scoreFraction(0, 90)).toBe(0);
});

test('is 1 at Z0 and under 1 just below it', () => {
  for (const z0 of upTo(179)) {
    expect(scoreFraction(z0, z0)).toBe(1);
    expect(scoreFraction(z0 * (1 - 2 ** -53), z0)).toBeLessThan(1);
  }
});

test('never falls as Z rises', () => {
  const angle = fc.noBias(fc.integer({ min: 0, max: 180e6 })).map((k) => k / 1e6);
  fc.assert(
    fc.property(angle, fc.constantFrom(3e-14, 1e-9, 1, 50), fc.integer({ min: 1, max: 179 }), (z, rise, z0) => {
      expect(scoreFraction(z + rise, z0)).toBeGreaterThanOrEqual(scoreFraction(z, z0));
    }),
    { numRuns: 1000 },
  );
});

test('the total is rounded once', () => {
  expect(totalScore([0.25, 0.25, 0.25, 0.25, 0.25, 0.25])).toEqual({ exact: 1.5, rounded: 2, max: 100 });
});

test('N and Z0 together pick the subtask', () => {
  TABLE.forEach(([n, z0, maxScore], index) => expect(findSubtask(n, z0)).toEqual({ id: index + 1, n, z0, maxScore }));
  expect(findSubtask(200, 156)).toBeNull();
});
