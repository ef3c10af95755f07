import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate } from '../../generate/generate.js';
import { hardPointSets } from '../../testing/arbitraries.js';
import { bruteForceCosine } from '../../testing/brute-force.js';
import { Directions } from '../geometry/directions.js';
import { refutes } from './certificate.js';
import { solveExactly } from './exact-search.js';
import { ProofTree } from './proof-tree.js';

const pointsOf = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const pricesOf = (rows, tolls = []) => ({
  ofCorner: new Map(rows.map(([v, row]) => [v, Int32Array.from(row)])),
  tolls,
});

const SQUARE = pointsOf([0, 0], [1, 0], [1, 1], [0, 1]);
const FREE_SQUARE = pricesOf([0, 1, 2, 3].map((v) => [v, [0, 0, 0, 0]]));

test('a square has no route wider than 90°, and that needs no prices', () => {
  expect(refutes(SQUARE, 0, FREE_SQUARE)).toBe(true);
  expect(refutes(SQUARE, Number.MIN_VALUE, FREE_SQUARE)).toBe(false);
});

test('a limit that is no number refutes nothing', () => {
  expect(refutes(SQUARE, NaN, FREE_SQUARE)).toBe(false);
});

test('only the turns of corners count', () => {
  const [two, three] = [2, 3].map((count) => pricesOf([...FREE_SQUARE.ofCorner].slice(0, count)));
  expect([refutes(SQUARE, 0, two), refutes(SQUARE, 0, three)]).toEqual([false, true]);
});

test.each([
  ['a negative toll', { ...FREE_SQUARE, tolls: [{ within: new Set([0, 2]), toll: -5 }] }],
  ['a toll on no vertices', { ...FREE_SQUARE, tolls: [{ within: new Set(), toll: 5 }] }],
  ['a toll that is no integer', { ...FREE_SQUARE, tolls: [{ within: new Set([0, 1]), toll: 0.5 }] }],
  ['a toll on a vertex that does not exist', { ...FREE_SQUARE, tolls: [{ within: new Set([0, 4]), toll: 1 }] }],
  ['too few prices', pricesOf([...FREE_SQUARE.ofCorner].map(([v]) => [v, [0, 0, 0]]))],
  ['prices that are not integers', { tolls: [], ofCorner: new Map([0, 1, 2].map((v) => [v, [0, 0.5, 0, 0]])) }],
])('a true claim is not accepted with %s', (_, certificate) => {
  expect(refutes(SQUARE, 0, certificate)).toBe(false);
});

test('no certificate at all refutes a route that exists', () => {
  const vertices = (n) => fc.uniqueArray(fc.nat(n - 1), { minLength: 1 });
  const row = (n) => fc.array(fc.integer({ min: -3, max: 3 }), { minLength: n, maxLength: n });
  const toll = (n) =>
    fc.record({ within: vertices(n).map((set) => new Set(set)), toll: fc.integer({ min: -2, max: 4 }) });
  const leaf = (n) =>
    fc
      .tuple(fc.array(fc.tuple(fc.nat(n - 1), row(n)), { maxLength: 2 * n }), fc.array(toll(n), { maxLength: 2 }))
      .map(([rows, tolls]) => pricesOf(rows, tolls));
  const tree = (n) =>
    fc.record({
      vertex: fc.nat(n - 1),
      choices: vertices(n).map((set) => new Set(set)),
      ifNone: leaf(n),
      ifSome: leaf(n),
    });
  const cases = hardPointSets(6).chain((points) =>
    fc.tuple(fc.constant(points), fc.array(fc.oneof(leaf(points.length), tree(points.length)), { minLength: 10 })),
  );
  fc.assert(
    fc.property(cases, ([points, certificates]) => {
      const limit = bruteForceCosine(points) + 1e-15;
      expect(certificates.filter((certificate) => refutes(points, limit, certificate))).toEqual([]);
    }),
    { numRuns: 200 },
  );
});

/** The first generated input whose proof of optimality needs a split. */
function branchedProof() {
  for (let seed = 1; ; seed++) {
    const { points } = generate({ n: 16, z0: 90, seed });
    const limit = solveExactly(points, -1, 1, () => {});
    const steps = new ProofTree(new Directions(points), [...points.keys()], limit).explore();
    let step = steps.next();
    while (!step.done) step = steps.next();
    if (step.value?.certificate.ifNone) return { points, limit, certificate: step.value.certificate };
  }
}

test('a real certificate is accepted, and rejected once damaged', () => {
  const { points, limit, certificate } = branchedProof();
  const { ifNone, ifSome } = certificate;
  const withPrices = (node, change) =>
    node.ifNone
      ? { ...node, ifNone: withPrices(node.ifNone, change), ifSome: withPrices(node.ifSome, change) }
      : { ...node, ofCorner: new Map([...node.ofCorner].map(([v, row]) => [v, row.map(change)])) };
  const damaged = {
    'no prices': withPrices(certificate, () => 0),
    'negated prices': withPrices(certificate, (price) => -price),
    'one wild price': withPrices(certificate, (price, w) => (w === 15 ? -(2 ** 30) : price)),
    'one side only': ifNone,
    'the other side only': ifSome,
    'one side twice': { ...certificate, ifSome: ifNone },
    'sides exchanged': { ...certificate, ifNone: ifSome, ifSome: ifNone },
    'no choices': { ...certificate, choices: new Set() },
  };
  expect(refutes(points, limit, certificate)).toBe(true);
  expect(Object.keys(damaged).filter((name) => refutes(points, limit, damaged[name]))).toEqual([]);
  expect(refutes(points, limit + Number.EPSILON, certificate)).toBe(false);
  expect(refutes(points.toReversed(), limit, certificate)).toBe(false);
});
