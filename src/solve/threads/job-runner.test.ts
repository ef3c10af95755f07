import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { generate } from '../../generate/generate.js';
import { SHAPES } from '../../generate/shapes.js';
import { bruteForceCosine } from '../../testing/brute-force.js';
import { sampled } from '../../testing/tier.js';
import { turnOfAngle, turnOfCosine } from '../geometry/directions.js';
import { CornerSearch } from '../proof/clauses/corner-search.js';
import { findWalkCertificate } from '../proof/walk-search.js';
import { JobRunner } from './job-runner.js';

test('whatever an attempt reports is a permutation, on any shape and at any target', () => {
  let reports = 0;
  const kind = fc.constantFrom(
    ['quick', 'lengths'],
    ['fresh', 'scattered'],
    ['fresh', 'curves'],
    ['fresh', 'lean'],
    ['fresh', 'rim'],
    ['polish', 'curves'],
    ['polish', 'lengths'],
  );
  const size = fc.integer({ min: 16, max: 60 });
  fc.assert(
    fc.property(
      fc.constantFrom(...SHAPES),
      size,
      fc.nat(),
      kind,
      fc.integer({ min: 0, max: 180 }),
      (shape, n, seed, [style, guide], target) => {
        const { points } = generate({ n, z0: 120, seed, shape });
        const best = [...points.keys()];
        const plan = {
          targetTurn: turnOfAngle(target),
          stride: 1e5,
          finalTurn: 0,
          cosineToBeat: 1,
          finalCosine: -1,
          guide,
          steps: 3000,
        };
        new JobRunner(points).perform(
          { kind: 'attempt', style, best, seed, skipIfHopeless: false, slits: [], ...plan },
          (order) => {
            reports++;
            expect(order.toSorted((a, b) => a - b)).toEqual(best);
          },
        );
      },
    ),
    sampled(80),
  );
  expect(reports).toBeGreaterThan(80);
});

test('an attempt tells how many turns of its first cover were past its target', () => {
  // Two right angles, and one turn of 45°.
  const corners = [
    [0, 0],
    [10, 0],
    [10, 10],
    [20, 10],
    [30, 20],
    [40, 30],
  ];
  const points = corners.map(([x, y]) => ({ x, y }));
  const job = { kind: 'attempt', style: 'polish', guide: 'lengths', best: [...points.keys()], seed: 1, steps: 0 };
  const sharpAt = (angle) =>
    new JobRunner(points).perform({ ...job, targetTurn: turnOfAngle(angle) }, () => {}).sharpAtStart;
  expect([80, 100, 140].map(sharpAt)).toEqual([0, 2, 3]);
});

test('a proof that runs out of work gives no bound', () => {
  const runner = new JobRunner(generate({ n: 100, z0: 90, seed: 1 }).points);
  expect(runner.perform({ kind: 'clauses', cosine: -0.7, corners: 100, work: 1000 }, () => {}).bound).toBeUndefined();
});

test('a bad refutation from the search gives no bound', () => {
  const advance = vi.spyOn(CornerSearch.prototype, 'advance').mockReturnValue('refuted');
  const emptyClause = { kind: 'learnt', literals: [], premises: [] };
  const certificate = vi.spyOn(CornerSearch.prototype, 'certificate').mockReturnValue([emptyClause]);
  onTestFinished(() => [advance, certificate].forEach((spy) => spy.mockRestore()));
  const runner = new JobRunner(generate({ n: 30, z0: 90, seed: 1, shape: 'line' }).points);
  expect(runner.perform({ kind: 'clauses', cosine: 0, corners: 30, work: 1 }, () => {}).bound).toBeUndefined();
});

test('an attempt from the rim that reaches the optimum also proves it, unless the certificate is bad', () => {
  const { points } = generate({ n: 14, z0: 90, seed: 1, shape: 'square' });
  const optimum = bruteForceCosine(points);
  const goal = { targetTurn: turnOfCosine(optimum) + 100, finalTurn: 0, stride: 0, cosineToBeat: 1, finalCosine: -1 };
  const job = {
    kind: 'attempt',
    style: 'fresh',
    guide: 'rim',
    best: [...points.keys()],
    seed: 1,
    steps: 50_000,
    slits: [],
  };
  expect(new JobRunner(points).perform({ ...job, ...goal }, () => {}).bound.cosine).toBe(optimum);

  const emptyClause = { kind: 'learnt', literals: [], premises: [] };
  const certificate = vi.spyOn(CornerSearch.prototype, 'certificate').mockReturnValue([emptyClause]);
  onTestFinished(() => certificate.mockRestore());
  expect(new JobRunner(points).perform({ ...job, ...goal }, () => {}).bound).toBeUndefined();
  expect(certificate).toHaveBeenCalled();
});

test('a bad walk certificate from the search gives no bound', () => {
  const { points } = generate({ n: 30, z0: 90, seed: 1, shape: 'line' });
  const runner = new JobRunner(points);
  const { kernel } = runner.directions;
  kernel.run = { ...kernel.run, computeReaches: () => 0 };
  expect(findWalkCertificate(runner.directions, 0)).not.toBeNull();
  expect(runner.perform({ kind: 'walks', cosine: 0 }, () => {}).bound).toBeUndefined();
});

test('an attempt takes no more steps than it is given, however many turns stay sharp', () => {
  const { points } = generate({ n: 60, z0: 90, seed: 1 });
  const runner = new JobRunner(points);
  const job = {
    kind: 'attempt',
    style: 'polish',
    guide: 'scattered',
    best: [...points.keys()],
    seed: 1,
    stride: 0,
    finalTurn: 0,
    slits: [],
  };
  for (let target = 130; target < 170; target += 5) {
    const goal = { targetTurn: turnOfAngle(target), cosineToBeat: 1, finalCosine: -1 };
    expect(runner.perform({ ...job, ...goal, steps: 12_800 }, () => {}).steps).toBeLessThanOrEqual(12_800);
  }
});
