import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatInput, parseInput } from '../format/input.js';
import { getAngle } from '../task/angle.js';
import { upTo } from '../testing/cases.js';
import { loopingCurve, spiral } from './curves.js';
import { Dice } from './dice.js';
import { generate } from './generate.js';
import { plantedFlight } from './planted.js';
import { SHAPES } from './shapes.js';

// A seed keeps giving the same file in every release: never change one of these.
const PINNED = {
  disc: '6c22b64a6647bfa1',
  square: '6d0612539a884de4',
  ring: '6d95748d4be37f41',
  gauss: '39bdd27296aeabed',
  clusters: 'fd418f8d90466d5a',
  grid: 'caa68dfd87f6e7e3',
  line: 'd90f61369a058269',
  circle: 'ae95066772e3cd15',
  tiny: '95c75c16ee9dcd57',
  planted: '7ed57e55b9ede6ca',
  spiral: '04adac124aa20cd8',
  curve: '7ad2fcc6a8085e21',
  radial: '3c3aadf062fa8711',
  rings: '39ecf1f81b00d02c',
};

test.each(SHAPES)('%s gives its pinned bytes', (shape) => {
  const hash = createHash('sha256');
  for (const [n, z0, seed] of [
    [3, 1, 0],
    [200, 143, 1],
    [1000, 179, 2 ** 32 - 1],
  ]) {
    hash.update(formatInput(generate({ n, z0, seed, shape })));
  }
  expect(hash.digest('hex').slice(0, 16)).toBe(PINNED[shape]);
});

const sizes = fc.record({
  n: fc.oneof(fc.integer({ min: 3, max: 1000 }), fc.constantFrom(3, 4, 1000)),
  z0: fc.oneof(fc.integer({ min: 1, max: 179 }), fc.constantFrom(1, 179)),
  seed: fc.nat(),
});

test.each(SHAPES)('%s is always a valid input', (shape) => {
  fc.assert(
    fc.property(sizes, (size) => {
      const parsed = parseInput(formatInput(generate({ ...size, shape })), { mode: 'strict' });
      expect([parsed.value.points.length, parsed.value.z0]).toEqual([size.n, size.z0]);
    }),
    { numRuns: 30 },
  );
});

test('the shapes are what their names say', () => {
  const points = (shape) => generate({ n: 1000, z0: 90, seed: 5, shape }).points;
  const radii = (shape) => points(shape).map(({ x, y }) => Math.hypot(x, y));
  const [a, b, ...rest] = points('line');
  expect(rest.filter((p) => (b.x - a.x) * (p.y - a.y) !== (b.y - a.y) * (p.x - a.x))).toEqual([]);
  expect(Math.min(...radii('circle'))).toBeGreaterThan(1e7 - 2);
  expect(Math.min(...radii('ring'))).toBeGreaterThan(7e6 - 2);
  expect(Math.max(...radii('tiny'))).toBeLessThan(32);
  expect(new Set(points('grid').map(({ x }) => x)).size).toBe(32);
  // A quarter of a disc's area lies within half its radius.
  expect(radii('disc').filter((radius) => radius < 5e6).length / 1000).toBeCloseTo(0.25, 1);
});

test('a radial input has half its points within half the radius, and as many on each side', () => {
  const { points } = generate({ n: 1000, z0: 90, seed: 5, shape: 'radial' });
  for (const isCounted of [({ x, y }) => Math.hypot(x, y) < 5e6, ({ x }) => x > 0, ({ y }) => y > 0])
    expect(points.filter(isCounted).length / 1000).toBeCloseTo(0.5, 1);
});

test('1000 points on rings lie on 20 of them, at evenly spaced places, and each ring has its own rotation', () => {
  const { points } = generate({ n: 1000, z0: 90, seed: 5, shape: 'rings' });
  const rotations = new Map();
  for (const { x, y } of points) {
    const scale = Math.round(Math.hypot(x, y) / 250_000);
    expect(Math.abs(Math.hypot(x, y) - 250_000 * scale)).toBeLessThan(2);
    const place = (Math.atan2(y, x) / (2 * Math.PI)) * 5 * scale;
    if (!rotations.has(scale)) rotations.set(scale, place);
    const steps = place - rotations.get(scale);
    expect(steps).toBeCloseTo(Math.round(steps), 3);
  }
  expect([...rotations.keys()].sort((a, b) => a - b)).toEqual(upTo(20).map((k) => 2 * k - 1));
  expect(new Set([...rotations.values()].map((place) => (place - Math.floor(place)).toFixed(2))).size).toBeGreaterThan(
    10,
  );
});

test('a planted input is a shuffled flight that reaches Z0', () => {
  fc.assert(
    fc.property(sizes, ({ n, z0, seed }) => {
      const p = plantedFlight(n, z0, new Dice(seed));
      const angles = upTo(n - 2).map((k) => getAngle(p[k].x, p[k].y, p[k - 1].x, p[k - 1].y, p[k + 1].x, p[k + 1].y));
      expect(Math.min(...angles)).toBeGreaterThanOrEqual(z0);
      const names = (points) => points.map(({ x, y }) => `${x} ${y}`);
      const shuffled = names(generate({ n, z0, seed, shape: 'planted' }).points);
      expect(shuffled.toSorted()).toEqual(names(p).toSorted());
      if (n > 20) expect(shuffled).not.toEqual(names(p));
    }),
    { numRuns: 20 },
  );
});

test.each([
  ['spiral', spiral],
  ['curve', loopingCurve],
])('a %s of 1000 points is smooth in its own order, which the file does not give away', (shape, draw) => {
  const smallestAngle = (p) =>
    Math.min(...p.slice(2).map((next, at) => getAngle(p[at + 1].x, p[at + 1].y, p[at].x, p[at].y, next.x, next.y)));
  for (const seed of upTo(5)) {
    expect(smallestAngle(draw(1000, new Dice(seed)))).toBeGreaterThan(165);
    expect(smallestAngle(generate({ n: 1000, z0: 90, seed, shape }).points)).toBeLessThan(10);
  }
});
