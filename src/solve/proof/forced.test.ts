import { expect, test } from 'vitest';
import { generate } from '../../generate/generate.js';
import { bruteForceCosine, routesUnder } from '../../testing/brute-force.js';
import { forcedEdgesOf, forcedEndsOf } from './forced.js';

test('every route that reaches Z0 has the forced ends and edges', () => {
  let edgeCount = 0;
  for (let seed = 0; seed < 150; seed++) {
    const { points } = generate({ n: 7, z0: 90, seed });
    const z0 = Math.floor((Math.acos(bruteForceCosine(points)) * 180) / Math.PI);
    const ends = forcedEndsOf({ points, z0 });
    const edges = forcedEdgesOf({ points, z0 }, ends);
    edgeCount += edges.length;
    for (const order of routesUnder(points, Math.cos((z0 * Math.PI) / 180))) {
      expect([order[0], order.at(-1)]).toEqual(expect.arrayContaining(ends));
      for (const [v, w] of edges) expect(Math.abs(order.indexOf(v) - order.indexOf(w))).toBe(1);
    }
  }
  expect(edgeCount).toBeGreaterThan(50);
});

test('an angle of exactly Z0 is enough', () => {
  const points = [
    { x: 0, y: 0 },
    { x: 9, y: 0 },
    { x: 9, y: 9 },
  ];
  expect(forcedEndsOf({ points, z0: 90 })).toEqual([0, 2]);
  expect(forcedEndsOf({ points, z0: 91 })).toEqual([0, 1, 2]);
});

test('an edge is forced by an angle of exactly Z0', () => {
  // The cosine at the first point is, to the last bit, the largest that reaches 45°.
  const points = [
    { x: 0, y: 0 },
    { x: 1, y: 0 },
    { x: 3, y: 3 },
  ];
  const edges = forcedEdgesOf({ points, z0: 45 }, [1, 2]);
  expect(edges.map((edge) => edge.toSorted().join('-')).sort()).toEqual(['0-1', '0-2']);
});
