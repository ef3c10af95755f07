import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hardPointSets } from '../../testing/arbitraries.js';
import { bruteForceCosine, cosineOfRoute } from '../../testing/brute-force.js';
import { Directions } from '../geometry/directions.js';
import { refutesByWalks } from './walk-certificate.js';
import { findWalkCertificate } from './walk-search.js';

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
  ['a limit under −1', (certificate) => [-1.5, certificate]],
  [
    'a weight for a point that does not exist',
    (certificate) => [cosineOf(160), { ...certificate, weight: Int32Array.of(...certificate.weight, 0) }],
  ],
  [
    'weights that need not be integers',
    (certificate) => [cosineOf(160), { ...certificate, weight: Float64Array.from(certificate.weight) }],
  ],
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

test("a route's first point is collected too, though no arc ends there", () => {
  // Flying along the line collects the second and third points by its arcs, and all three with the first.
  const line = [0, 1, 2].map((x) => ({ x, y: 0 }));
  const groupOf = Int32Array.of(0, 0, 1, 2, 0, 3, 4, 5, 0);
  const certificate = { weight: Int32Array.of(1, 1, 1), groupOf, reach: Int32Array.of(2, 1, 1, 1, 1, 2) };
  expect(refutesByWalks(line, 0, certificate)).toBe(false);
});

/** The argument at the head of walk-certificate.ts, over every triple of points. */
function naivelyRefutes(points, limit, { weight, groupOf, reach }) {
  const n = points.length;
  const arcs = [...points.keys()].flatMap((u) => [...points.keys()].filter((v) => v !== u).map((v) => [u, v]));
  const group = ([u, v]) => groupOf[u * n + v];
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const weightOf = (wanted) =>
    sum([...new Set(arcs.filter((arc) => group(arc) === wanted).map(([, v]) => v))].map((v) => weight[v]));
  const isAllowed = ([u, v], [from, w]) =>
    from === v && w !== u && cosineOfRoute(points, [u + 1, v + 1, w + 1]) < limit;
  const isCounted = (arc) => {
    const followers = arcs.filter((next) => isAllowed(arc, next) && group(next) !== group(arc));
    return reach[group(arc)] >= weightOf(group(arc)) + Math.max(0, ...followers.map((next) => reach[group(next)]));
  };
  const isWellFormed = weight.every((one) => one >= 0) && arcs.every((arc) => reach[group(arc)] !== undefined);
  return isWellFormed && arcs.every(isCounted) && Math.max(...reach) + Math.max(...weight) < sum([...weight]);
}

test('it agrees with a naive check, on good certificates and on damaged ones', () => {
  const verdicts = [];
  const damage = fc.tuple(
    fc.constantFrom('weight', 'groupOf', 'reach'),
    fc.nat(),
    fc.constantFrom(0, 1, -1, 1024, -1024),
  );
  fc.assert(
    fc.property(hardPointSets(7), damage, fc.constantFrom(0, 0, 0.05), (points, [list, at, change], shift) => {
      const limit = bruteForceCosine(points);
      const good = find(points, limit);
      if (!good || limit + shift > 1) return;
      const place = at % good[list].length;
      const certificate = { ...good, [list]: good[list].with(place, good[list][place] + change) };
      verdicts.push(refutesByWalks(points, limit + shift, certificate));
      expect(verdicts.at(-1)).toBe(naivelyRefutes(points, limit + shift, certificate));
    }),
    { numRuns: 1500 },
  );
  for (const verdict of [true, false]) expect(verdicts.filter((one) => one === verdict).length).toBeGreaterThan(100);
});
