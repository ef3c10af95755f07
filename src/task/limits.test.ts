import { expect, test } from 'vitest';
import { findViolation } from './limits.js';

const R = 1e7;
const violationOf = (...pairs) => findViolation({ z0: 90, points: pairs.map(([x, y]) => ({ x, y })) });

test('different points are never taken for one, however far apart their coordinates are', () => {
  const heights = [0, 1, R / 2, R - 2, R - 1].flatMap((y) => (y === 0 ? [0] : [y, -y]));
  const columns = [-1, 0, 1].flatMap((x) => heights.map((y) => [x, y]));
  expect(violationOf(...columns, [0, R], [0, -R], [R, 0], [-R, 0])).toBeNull();
});

test('a point that stands twice is named by both its checkpoints', () => {
  expect(violationOf([1, 2], [2, 1], [1, 2])).toEqual({
    checkpoint: 3,
    message: 'checkpoint 3 at (1, 2) repeats checkpoint 1; no point may stand twice',
  });
});
