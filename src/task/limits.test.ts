import { expect, test } from 'vitest';
import { findViolation, headerViolation } from './limits.js';

const R = 1e7;
const violationOf = (...pairs) => findViolation({ z0: 90, points: pairs.map(([x, y]) => ({ x, y })) });

test('different points are never taken for one, however far apart their coordinates are', () => {
  const heights = [0, 1, R / 2, R - 2, R - 1].flatMap((y) => (y === 0 ? [0] : [y, -y]));
  const columns = [-1, 0, 1].flatMap((x) => heights.map((y) => [x, y]));
  expect(violationOf(...columns, [0, R], [0, -R], [R, 0], [-R, 0], [R / 2, 0], [0, R / 2 + 1])).toBeNull();
});

test('a point that stands twice is named by both its checkpoints', () => {
  expect(violationOf([1, 2], [2, 1], [1, 2])).toEqual({
    checkpoint: 3,
    message: expect.stringContaining('checkpoint 3 at (1, 2) repeats checkpoint 1'),
  });
});

test('N goes from 3 to 1000, and Z0 from 1 to 179', () => {
  expect([headerViolation(3, 1), headerViolation(1000, 179)]).toEqual([null, null]);
  for (const n of [2, 1001, 3.5])
    expect(headerViolation(n, 90)).toBe(`N is ${n}; it must be an integer from 3 to 1000`);
  for (const z0 of [0, 180, 1.5])
    expect(headerViolation(3, z0)).toBe(`Z0 is ${z0}; it must be an integer from 1 to 179`);
  expect(violationOf([0, 0], [1, 1])).toEqual({ checkpoint: null, message: expect.stringContaining('N is 2') });
});

test.each([
  [[6e6, 8e6 + 1], 'too far'],
  [[0.5, 0], 'must have integer coordinates'],
  [[0, 0.5], 'must have integer coordinates'],
])('the point %j %s', (point, fault) => {
  expect(violationOf([1, 1], point, [6e6, 8e6])).toEqual({ checkpoint: 2, message: expect.stringContaining(fault) });
});

test('no point of a dense square is taken for another', () => {
  const side = Array.from({ length: 31 }, (_, k) => k - 15);
  expect(violationOf(...side.flatMap((x) => side.map((y) => [x, y])))).toBeNull();
});
