// Builds routes by sorting the points. They give an answer under any time limit, and suit points on a line or circle.
import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import type { Order } from '../geometry/order.js';

function sortedBy(points: readonly Point[], key: (point: Point) => number): number[] {
  return [...points.keys()].sort((a, b) => key(points[a]) - key(points[b]));
}

/** Sorts the points by angle around their centroid, and cuts that tour just before or just after its sharpest turn. */
function circuits(points: readonly Point[]): Order[] {
  const n = points.length;
  const mean = (axis: 'x' | 'y') => points.reduce((sum, point) => sum + point[axis], 0) / n;
  const centreX = mean('x');
  const centreY = mean('y');
  const circuit = sortedBy(points, ({ x, y }) => Math.atan2(y - centreY, x - centreX));
  const cosines = circuit.map((v, at) =>
    cosineAt(points[v], points[circuit[(at + n - 1) % n]], points[circuit[(at + 1) % n]]),
  );
  const sharpest = cosines.indexOf(Math.max(...cosines));
  return [sharpest, sharpest + 1].map((cut) => [...circuit.slice(cut), ...circuit.slice(0, cut)]);
}

export function sortedRoutes(points: readonly Point[]): Order[] {
  return [sortedBy(points, ({ x }) => x), sortedBy(points, ({ y }) => y), ...circuits(points)];
}
