import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hardPointSets } from '../../testing/arbitraries.js';
import { bruteForceCosine } from '../../testing/brute-force.js';
import { Directions } from '../geometry/directions.js';
import { refutesByWalks } from './walk-certificate.js';
import { findWalkCertificate } from './walk/find-walk-certificate.js';

const find = (points, limit) => findWalkCertificate(new Directions(points), limit);
const cosineOf = (degrees) => Math.cos((degrees * Math.PI) / 180);
const ring = (radius) =>
  Array.from({ length: 40 }, (_, k) => ({
    x: Math.round(radius * Math.cos((k * Math.PI) / 20)),
    y: Math.round(radius * Math.sin((k * Math.PI) / 20)),
  }));
// Each ring alone allows 171°. A leg between them meets the outer one at 60° or more from its tangent.
const RINGS = [...ring(4e6), ...ring(8e6)];

test('two rings cannot be joined at 160°, though every point allows more', () => {
  expect(refutesByWalks(RINGS, cosineOf(160), find(RINGS, cosineOf(160)))).toBe(true);
  expect(find(RINGS, cosineOf(100))).toBeNull();
});

test.each([
  ['another limit', (certificate) => [cosineOf(100), certificate]],
  ['a limit that is no number', (certificate) => [NaN, certificate]],
  ['a negative weight', (certificate) => [cosineOf(160), { ...certificate, weight: certificate.weight.with(0, -1) }]],
  ['too few arcs', (certificate) => [cosineOf(160), { ...certificate, groupOf: certificate.groupOf.slice(0, -2) }]],
  [
    'a group that does not exist',
    (certificate) => [cosineOf(160), { ...certificate, groupOf: certificate.groupOf.with(1, -1) }],
  ],
  [
    'reaches that are too small',
    (certificate) => [cosineOf(160), { ...certificate, reach: certificate.reach.map((one) => one >> 1) }],
  ],
])('a certificate is not accepted with %s', (_, damage) => {
  expect(refutesByWalks(RINGS, ...damage(find(RINGS, cosineOf(160))))).toBe(false);
});

test('no certificate refutes a route that exists, and those found at the optimum are accepted', () => {
  let [found, accepted] = [0, 0];
  fc.assert(
    fc.property(hardPointSets(8), (points) => {
      const optimum = bruteForceCosine(points);
      const justPast = optimum + Number.EPSILON;
      for (const limit of [justPast, optimum, optimum - 0.05, optimum - 0.5].filter((one) => one >= -1)) {
        const certificate = find(points, limit);
        if (!certificate) continue;
        expect(refutesByWalks(points, justPast, certificate)).toBe(false);
        found += Number(limit === optimum);
        accepted += Number(limit === optimum && refutesByWalks(points, limit, certificate));
      }
    }),
    { numRuns: 600 },
  );
  expect(found).toBeGreaterThan(100);
  expect(accepted / found).toBeGreaterThan(0.95);
});
