import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { instances } from '../testing/arbitraries.js';
import { upTo } from '../testing/cases.js';
import { testdata } from '../testing/files.js';
import { degreesFromCosine, getAngle, largestCosineReaching, sharpestTurn } from './angle.js';

test('getAngle equals the quadruple-precision table bit for bit', () => {
  const rows = readFileSync(testdata('angle-vectors.tsv'), 'utf8').trim().split('\n').slice(1);
  expect(rows).toHaveLength(2000);
  for (const row of rows) {
    const values = row.split('\t').map(Number);
    expect(getAngle(...values.slice(0, 6)), row).toBe(values[6]);
  }
});

test('the vertex comes first, and the angle is undefined at a repeated point', () => {
  expect(getAngle(0, 0, 1, 0, 0, 1)).toBe(90);
  expect(getAngle(0, 0, 1, 0, -3, 0)).toBe(180);
  expect(getAngle(0, 0, 1, 0, 3, 0)).toBe(0);
  expect(getAngle(1, 1, 1, 1, 3, 0)).toBeNaN();
});

const anyInstance = fc.oneof(instances({ reach: 3 }), instances({ reach: 1_000_000 }));

test('Z is the smallest getAngle along the route', () => {
  fc.assert(
    fc.property(anyInstance, ({ points: p }) => {
      const angles = p.slice(1, -1).map((at, i) => getAngle(at.x, at.y, p[i].x, p[i].y, p[i + 2].x, p[i + 2].y));
      const { z, position } = sharpestTurn(p, upTo(p.length));
      expect(z).toBe(Math.min(...angles));
      expect(angles[position - 1]).toBe(z);
    }),
  );
});

test('Z is unchanged by reversing, translating, mirroring and quarter turns', () => {
  fc.assert(
    fc.property(anyInstance, fc.integer({ min: -4e6, max: 4e6 }), ({ points }, shift) => {
      const route = upTo(points.length);
      const { z } = sharpestTurn(points, route);
      expect(sharpestTurn(points, route.toReversed()).z).toBe(z);
      for (const move of [(x, y) => [x + shift, y - shift], (x, y) => [-x, y], (x, y) => [-y, x]]) {
        const moved = points.map(({ x, y }) => move(x, y)).map(([x, y]) => ({ x, y }));
        expect(sharpestTurn(moved, route).z).toBe(z);
      }
    }),
  );
});

test('the largest cosine that reaches an angle does, and the next double does not', () => {
  for (const degrees of upTo(179)) {
    const cosine = new Float64Array([largestCosineReaching(degrees)]);
    expect(degreesFromCosine(cosine[0])).toBeGreaterThanOrEqual(degrees);
    new BigInt64Array(cosine.buffer)[0] += cosine[0] > 0 ? 1n : -1n;
    expect(degreesFromCosine(cosine[0])).toBeLessThan(degrees);
  }
});

test('past the limits a cosine can round to over 1, and is clamped', () => {
  for (const k of upTo(200)) {
    const x = 400_000_001 + 977 * k;
    const y = 300_000_007 + 331 * k;
    expect(getAngle(0, 0, x, y, 3 * x, 3 * y)).toBeCloseTo(0, 4);
    expect(getAngle(0, 0, x, y, -3 * x, -3 * y)).toBeCloseTo(180, 4);
  }
});

test('of equally sharp turns, the first is named', () => {
  const stairs = upTo(5).map((k) => ({ x: k >> 1, y: (k + 1) >> 1 }));
  expect(sharpestTurn(stairs, upTo(5))).toEqual({ z: 90, position: 1 });
});
