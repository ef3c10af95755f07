import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cosineAt } from '../../../task/angle.js';
import { hardPointSets } from '../../../testing/arbitraries.js';
import { upTo } from '../../../testing/cases.js';
import { Fan } from './fan.js';

function partnersOf({ others, placeOf, start, end }, w) {
  return [...others, ...others].slice(start[placeOf[w]], end[placeOf[w]]);
}

test('a window holds every point that can continue its own', () => {
  fc.assert(
    fc.property(hardPointSets(12), (points) => {
      const limit = cosineAt(points[0], points[1], points[2]);
      const fan = new Fan(points, 0, limit);
      for (const a of fan.others) {
        const allowed = [...fan.others].filter((b) => b !== a && cosineAt(points[0], points[a], points[b]) < limit);
        expect(partnersOf(fan, a)).toEqual(expect.arrayContaining(allowed));
      }
    }),
  );
});

test.each([1, -1])(
  'where rounding splits one direction, the window holds only its allowed points (side %d)',
  (side) => {
    const ray = upTo(30).map((step) => ({ x: step, y: side * step }));
    const points = [{ x: 0, y: 0 }, { x: 4, y: side * -27 }, ...ray];
    const cosines = ray.map((point) => cosineAt(points[0], points[1], point));
    const limit = Math.max(...cosines);
    const allowed = [...ray.keys()].filter((index) => cosines[index] < limit).map((index) => index + 2);
    expect(allowed.length).toBeGreaterThan(0);
    expect(new Set(partnersOf(new Fan(points, 0, limit), 1))).toEqual(new Set(allowed));
  },
);
