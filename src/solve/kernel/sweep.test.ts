// The kernel's sweep against the definition: a sum over all pairs of edges, in doubles, with angles from the points.
import { expect, test } from 'vitest';
import { generate } from '../../generate/generate.js';
import { Directions, turnOfAngle } from '../geometry/directions.js';
import { Candidates } from '../search/candidates.js';
import { Random } from '../search/random.js';

const END_WEIGHT = 1e-9;
const sum = (values) => values.reduce((a, b) => a + b, 0);

function angleAt(v, a, b) {
  const [ux, uy, wx, wy] = [a.x - v.x, a.y - v.y, b.x - v.x, b.y - v.y];
  return (Math.atan2(Math.abs(ux * wy - uy * wx), ux * wx + uy * wy) * 180) / Math.PI;
}

/** `edges[v]` maps each neighbour to the arc's message and bias, and gets its belief. */
function naiveSweep(points, angle, edges, strength, pace) {
  const ends = points.map((point, v) => {
    const arcs = [...edges[v]];
    const supportOf = (w) =>
      sum(arcs.filter(([u]) => angleAt(point, points[w], points[u]) >= angle).map(([, { message }]) => message));
    const supports = arcs.map(([w]) => supportOf(w));
    const alone = END_WEIGHT * (sum(arcs.map(([, { message }]) => message)) + END_WEIGHT);
    const ways = sum(arcs.map(([, { message }], at) => message * supports[at])) / 2 + alone;
    arcs.forEach(([w, arc], at) => {
      const share = (supports[at] + END_WEIGHT) / ways;
      const back = edges[w].get(v);
      arc.belief = arc.message * share;
      const odds = Math.max(1e-20, Math.min(1e5, share / Math.max(1 - arc.belief, 1e-7)));
      const sent = Math.sqrt(back.message * odds * arc.bias) * (1 + strength * arc.belief);
      arc.message *= back.message / (pace * back.message + (1 - pace) * sent);
      back.message = sent;
    });
    return alone / ways;
  });
  return { ends, doubt: sum(edges.flatMap((arcs) => [...arcs.values()].map(({ belief }) => belief * (1 - belief)))) };
}

// The four sizes leave each remainder of arcs after the last whole vector.
test.each([
  [21, 0, 1, 0],
  [22, 0.7, 1, 0],
  [23, 0, 0.25, 0],
  [24, 0.3, 0.1, 0],
  [40, 0.3, 0.25, 0.02],
])('on %d points, at the strength %d and the pace %d, after pruning under %d', (n, strength, pace, floor) => {
  const angle = 70;
  const { points } = generate({ n, z0: angle, seed: n });
  const directions = new Directions(points);
  const { kernel } = directions;
  const candidates = new Candidates(directions);
  const { first, head } = candidates;
  const [message, bias, ofArc] = ['message', 'bias', 'ofArc'].map((name) => kernel.table(name, Float32Array, n * n));
  const random = new Random(n);
  candidates.reset(turnOfAngle(angle));
  for (const table of [message, bias]) table.set(table.map(() => 0.1 + random.unit()));
  if (floor > 0) {
    kernel.run.sweep(0, 1);
    kernel.run.prune(floor);
    expect(first[n]).toBeLessThan(0.9 * n * (n - 1));
  }
  const arcsOf = (v) => Array.from({ length: first[v + 1] - first[v] }, (_, k) => first[v] + k);
  const edges = points.map(
    (_, v) => new Map(arcsOf(v).map((arc) => [head[arc], { message: message[arc], bias: bias[arc] }])),
  );

  const { ends, doubt } = naiveSweep(points, angle, edges, strength, pace);
  expect(kernel.run.sweep(strength, pace) / doubt).toBeCloseTo(1, 3);
  points.forEach((_, v) => {
    expect(kernel.table('ofEnd', Float64Array, n)[v] / ends[v]).toBeCloseTo(1, 2);
    for (const arc of arcsOf(v)) {
      const expected = edges[v].get(head[arc]);
      expect(ofArc[arc] / expected.belief).toBeCloseTo(1, 2);
      expect(message[arc] / expected.message).toBeCloseTo(1, 2);
    }
  });
});
