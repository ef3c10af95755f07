import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hardPointSets } from '../../testing/arbitraries.js';
import { twoLapsAround } from './exact-order.js';

/** A fraction that grows with the angle: the way along a diamond around the centre, from 0 to 4. */
function bearingOf(centre, point) {
  const x = BigInt(point.x - centre.x);
  const y = BigInt(point.y - centre.y);
  const size = (x < 0n ? -x : x) + (y < 0n ? -y : y);
  const isUpper = y > 0n || (y === 0n && x > 0n);
  return { over: isUpper ? size - x : 3n * size + x, under: size };
}

function expectInOrder(points) {
  points.forEach((centre, v) => {
    const laps = [...twoLapsAround(points, v)];
    const lap = laps.slice(0, points.length - 1);
    expect(laps).toEqual([...lap, ...lap]);
    expect([v, ...lap].sort((a, b) => a - b)).toEqual([...points.keys()]);
    const bearings = lap.map((w) => bearingOf(centre, points[w]));
    const stepsBack = bearings
      .slice(1)
      .filter((next, at) => next.over * bearings[at].under < bearings[at].over * next.under);
    expect(stepsBack).toEqual([]);
  });
}

test('the others come once a lap, anticlockwise from the east', () => {
  fc.assert(fc.property(hardPointSets(12), expectInOrder), { numRuns: 200 });
});

test('directions that differ by under 10⁻¹³ are in order too', () => {
  const far = [0, 1, 2, 3].flatMap((k) => [1, -1].map((sign) => ({ x: sign * (7e6 - k), y: sign * (7e6 - k - 1) })));
  for (const points of [far, far.toReversed()]) expectInOrder([{ x: 0, y: 0 }, ...points]);
});
