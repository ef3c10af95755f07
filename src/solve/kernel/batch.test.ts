import { expect, test } from 'vitest';
import { generate } from '../../generate/generate.js';
import { Directions, turnOfAngle } from '../geometry/directions.js';
import { Cover } from '../search/cover.js';
import { Guide } from '../search/guide.js';

/** No cover of these points meets the target. Returns the share of the sharp vertices that one more batch mends. */
function shareMended(seed, gain) {
  const { points } = generate({ n: 60, z0: 150, seed });
  const directions = new Directions(points);
  const { run } = directions.kernel;
  const guide = new Guide(directions);
  guide.preferShortEdges();
  new Cover(points.length, directions.kernel).load([[...points.keys()]], guide);
  const allowedTurn = turnOfAngle(140);
  const isSharp = (v) => run.turnAt(v) > allowedTurn;
  run.reseed(seed);
  run.allow(allowedTurn, 0, Infinity);
  run.resetWeights();
  run.runBatch(30_000, 0);

  const sharp = [...points.keys()].filter(isSharp);
  expect(run.weighSharpVertices(gain, 1)).toBe(sharp.length);
  run.runBatch(2000, 0);
  return sharp.filter((v) => !isSharp(v)).length / sharp.length;
}

test.each([1, 2, 3])(
  'in a stuck cover, sharp vertices that gain weight are mended at the cost of others (%d)',
  (seed) => {
    expect(shareMended(seed, 0)).toBeLessThan(0.4);
    expect(shareMended(seed, 1000)).toBeGreaterThan(0.6);
  },
);
