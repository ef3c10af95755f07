import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loopingCurve, spiral } from '../generate/curves.js';
import { Dice } from '../generate/dice.js';
import { generate } from '../generate/generate.js';
import { plantedFlight } from '../generate/planted.js';
import { SHAPES } from '../generate/shapes.js';
import { solve } from '../library/index.js';
import { grade } from '../library/grading.js';
import { upperBound } from '../library/solving.js';
import { hardPointSets } from '../testing/arbitraries.js';
import { cosineOfRoute, hasRouteUnder } from '../testing/brute-force.js';
import { SAMPLE_INPUT, upTo } from '../testing/cases.js';
import { readText, testdata } from '../testing/files.js';
import { partOf, someOf } from '../testing/tier.js';

const disc = (n, z0) => generate({ n, z0, seed: 1 });

test('the sample has an optimum of exactly 90°', async () => {
  expect(await solve(SAMPLE_INPUT)).toMatchObject({ z: 90, upperBound: 90, optimal: true });
});

test('small N is solved to the optimum even past Z0', async () => {
  const { points } = disc(15, 1);
  const { route, optimal } = await solve({ z0: 1, points }, { time: 50 });
  expect(optimal, 'whether it is proved optimal').toBe(true);
  expect(hasRouteUnder(points, cosineOfRoute(points, route)), 'whether brute force beats it').toBe(false);
});

test.each(someOf([3, 1]))(
  'a route proved optimal past the exact search is so by brute force (seed %d)',
  async (seed) => {
    const { points } = generate({ n: 21, z0: 179, seed });
    const { route, z, optimal } = await solve({ z0: 179, points }, { steps: 2e6, seed, threads: 1 });
    // The simple bound alone would have left these open.
    expect(upperBound({ z0: 179, points })).toBeGreaterThan(z);
    expect(optimal, 'whether it is proved optimal').toBe(true);
    expect(hasRouteUnder(points, cosineOfRoute(points, route)), 'whether brute force beats it').toBe(false);
  },
);

test.each(someOf(['tiny', 'grid', 'clusters']))(
  'so is one on shape %s, down to the last bit of its cosine',
  async (shape) => {
    const { points } = generate({ n: 21, z0: 179, seed: 2, shape });
    const { route, optimal } = await solve({ z0: 179, points }, { steps: 2e6, seed: 1, threads: 1 });
    expect(optimal, 'whether it is proved optimal').toBe(true);
    expect(hasRouteUnder(points, cosineOfRoute(points, route)), 'whether brute force beats it').toBe(false);
  },
);

test('on degenerate inputs too, no search finds a route past the bound of another', async () => {
  const sets = fc.sample(hardPointSets(40), { numRuns: 200, seed: 1 }).filter((points) => points.length > 20);
  expect(sets.length).toBeGreaterThan(5);
  for (const points of someOf(sets.slice(0, 6))) {
    const run = (seed) => solve({ z0: 179, points }, { steps: 200_000, seed, threads: 1, maximize: true });
    const [one, other] = await Promise.all([run(1), run(2)]);
    expect(Math.max(one.z, other.z)).toBeLessThanOrEqual(Math.min(one.upperBound, other.upperBound));
  }
});

test.each(someOf([135, 110, 160]))('no bound is under a planted flight of %d°', async (z0) => {
  const flight = { z0, points: plantedFlight(30, z0, new Dice(z0)) };
  const shuffled = { z0, points: flight.points.map((_, at) => flight.points[(7 * at) % 30]) };
  const { upperBound, optimal } = await solve(shuffled, { steps: 4e6, seed: 1, threads: 1, maximize: true });
  expect(optimal).toBe(true);
  expect(upperBound).toBeGreaterThanOrEqual(grade(flight, upTo(30)).z);
});

test.each([
  ['spiral', spiral],
  ['curve that crosses itself', loopingCurve],
])('follows a %s as well as its own order does', async (_, draw) => {
  const curve = draw(400, new Dice(7));
  const z0 = Math.floor(grade({ z0: 1, points: curve }, upTo(400)).z);
  const points = curve.map((_, at) => curve[(151 * at) % 400]);
  expect((await solve({ z0, points }, { steps: 3e6, seed: 1, threads: 1 })).z).toBeGreaterThanOrEqual(z0);
});

test('a search that is cut short claims no bound under a route that is known', async () => {
  const [input, known] = ['input_02.txt', 'output_02.txt'].map((name) => readText(testdata('contest', name)));
  const solution = await solve(input, { steps: partOf(8e5), seed: 3, threads: 1, maximize: true });
  expect(solution.upperBound).toBeGreaterThanOrEqual(grade(input, known).z);
});

test.each(someOf(SHAPES))('gives a valid route, with the Z of the grader, on shape %s', async (shape) => {
  for (const [n, options] of [
    [3, {}],
    [1000, { time: 0 }],
    [40, { steps: 20_000, seed: 1, threads: 1 }],
  ]) {
    const instance = generate({ n, z0: 179, seed: 3, shape });
    const { route, z, upperBound } = await solve(instance, options);
    expect(grade(instance, route).z).toBe(z);
    expect(z).toBeLessThanOrEqual(upperBound);
  }
});

test('collinear points are flown straight', async () => {
  const { z, optimal } = await solve(generate({ n: 300, z0: 179, seed: 1, shape: 'line' }), {
    maximize: true,
    time: 50,
  });
  expect(z).toBeCloseTo(180, 4);
  expect(optimal).toBe(true);
});

test('reaches a Z0 that is known to be reachable, and stops there', async () => {
  const planted = generate({ n: 200, z0: 140, seed: 1, shape: 'planted' });
  const { z } = await solve(planted, { steps: 5e6, seed: 1, threads: 1 });
  expect(z).toBeGreaterThanOrEqual(140);
  expect((await solve(planted, { steps: 1e6, seed: 1, threads: 1, maximize: true })).z).toBeGreaterThan(z);
});

test('seed, steps and threads repeat a run exactly', async () => {
  const run = async (seed) => (await solve(disc(150, 179), { steps: partOf(200_000), threads: 2, seed })).route;
  const first = await run(1);
  expect(await run(1)).toEqual(first);
  expect(await run(2)).not.toEqual(first);
});

test('never returns less than the route that it starts from', async () => {
  const { route } = await solve(disc(100, 179), { steps: 100_000, seed: 1, threads: 1 });
  expect((await solve(disc(100, 179), { start: route, time: 0 })).route).toEqual(route);
});

test('an abort ends the search with the best route reported', async () => {
  const controller = new AbortController();
  let best;
  const onProgress = (news) => (best = news).z > 100 && controller.abort();
  const { z } = await solve(disc(500, 179), { time: 1000, signal: controller.signal, onProgress });
  expect(z).toBe(best.z);
  expect(z).toBeGreaterThan(100);
});

test('a thread that has solved another input takes the same course as before', async () => {
  const [input, other] = [200, 300].map((n) => generate({ n, z0: 170, seed: 1, shape: 'rings' }));
  const options = { seed: 5, steps: partOf(400_000), threads: 1 };
  const first = await solve(input, options);
  await solve(other, { ...options, steps: 1 });
  expect((await solve(input, options)).route).toEqual(first.route);
});
