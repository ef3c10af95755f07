// For points along one smooth curve, where beliefs converge too slowly to help: follow the curve greedily.
import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import { squaredDistance } from '../geometry/distance.js';
import { largestCosine, type Order } from '../geometry/order.js';
import { TRACE } from '../tuning.js';

/** The nearest open point that continues `path` with a cosine of at most `maxCosine`. */
function nearestAhead(points: readonly Point[], isOpen: readonly boolean[], path: Order, maxCosine: number) {
  const [tip, behind] = [points[path[path.length - 1]], points[path[path.length - 2]]];
  const nearest = { v: -1, distance: Infinity };
  for (let v = 0; v < points.length; v++) {
    const distance = squaredDistance(points[v], tip);
    if (!isOpen[v] || distance >= nearest.distance) continue;
    if (path.length < 2 || cosineAt(tip, behind, points[v]) <= maxCosine) Object.assign(nearest, { v, distance });
  }
  return nearest;
}

/** Grows at both ends, the shorter step first, so that a true end does not leap to another part of the curve. */
function grow(points: readonly Point[], start: number, maxCosine: number): number[] {
  const isOpen = points.map((_, v) => v !== start);
  const second = nearestAhead(points, isOpen, [start], maxCosine).v;
  isOpen[second] = false;
  const [forward, backward] = [
    [start, second],
    [second, start],
  ];
  for (;;) {
    const [ahead, back] = [forward, backward].map((path) => nearestAhead(points, isOpen, path, maxCosine));
    const [path, { v }] = ahead.distance <= back.distance ? [forward, ahead] : [backward, back];
    if (v < 0) return [...backward.slice(2).reverse(), ...forward];
    path.push(v);
    isOpen[v] = false;
  }
}

/** Puts v where the sharpest of the turns that this changes is mildest. */
function insert(points: readonly Point[], path: number[], v: number): void {
  const costs = Array.from({ length: path.length + 1 }, (_, at) => {
    const near = [...path.slice(Math.max(0, at - 2), at), v, ...path.slice(at, at + 2)];
    return largestCosine(points, near);
  });
  path.splice(costs.indexOf(Math.min(...costs)), 0, v);
}

/** No routes unless the bound is so near 180° that the points may form such a curve. */
export function traces(points: readonly Point[], upperBound: number): Order[] {
  const leastTurn = 180 - upperBound;
  if (leastTurn > TRACE.MAX_TURN) return [];
  return TRACE.CONES.flatMap((cone, index) => {
    const start = Math.floor((index * points.length) / TRACE.CONES.length);
    const path = grow(points, start, -Math.cos((cone * leastTurn * Math.PI) / 180));
    if (points.length - path.length > TRACE.MAX_LEFT_OUT) return [];
    const visited = new Set(path);
    for (const v of points.keys()) if (!visited.has(v)) insert(points, path, v);
    return [path];
  });
}
