// On circles of 20 points each, far apart. A cover with no ends can only be those circles.
import { expect, test } from 'vitest';
import { Directions, turnOfAngle } from '../geometry/directions.js';
import { FULL_EFFORT } from '../tuning.js';
import { Beliefs } from './beliefs.js';
import { Random } from './random.js';
import { applySlits, reinforceWithSlits } from './slits.js';

const SIZE = 20;

function circle(centreX, centreY) {
  return Array.from({ length: SIZE }, (_, i) => ({
    x: Math.round(centreX + 1e5 * Math.cos((2 * Math.PI * i) / SIZE)),
    y: Math.round(centreY + 1e5 * Math.sin((2 * Math.PI * i) / SIZE)),
  }));
}

/** Only neighbours on a circle may be joined. */
const areNeighbours = (v, w) =>
  Math.floor(v / SIZE) === Math.floor(w / SIZE) && [1, SIZE - 1].includes(Math.abs(v - w));

function estimate(points, slits = []) {
  const beliefs = new Beliefs(new Directions(points));
  beliefs.estimate(turnOfAngle(150), { effort: FULL_EFFORT, keeps: areNeighbours }, () => applySlits(beliefs, slits));
  return beliefs;
}

const THREE_CIRCLES = [...circle(-1e6, 0), ...circle(1e6, 0), ...circle(0, 1e6)];

test('each cycle that the beliefs close gets a slit, with neighbouring points on its two sides', () => {
  const slits = reinforceWithSlits(estimate(THREE_CIRCLES), FULL_EFFORT, new Random(1));
  expect(new Set(slits.map(({ before }) => Math.floor(before[0] / SIZE)))).toEqual(new Set([0, 1, 2]));
  for (const { before, after } of slits) {
    const across = [...before, ...after];
    expect(new Set(across).size).toBe(across.length);
    for (let i = 1; i < across.length; i++)
      expect([across[i - 1], across[i]]).toSatisfy(([v, w]) => areNeighbours(v, w));
  }
});

test('a cycle of most of the points is the route, and gets no slit', () => {
  expect(reinforceWithSlits(estimate(circle(0, 0)), FULL_EFFORT, new Random(1))).toEqual([]);
});

test.each([8, 40])('a cycle that is slit %d times opens just there', (times) => {
  const slit = { before: [3, 4], after: [5, 6] };
  const { ofEnd } = estimate(THREE_CIRCLES, Array(times).fill(slit));
  const likelyEnds = [...ofEnd.keys()].filter((v) => ofEnd[v] > 0.5);
  expect(likelyEnds).toEqual([4, 5]);
});
