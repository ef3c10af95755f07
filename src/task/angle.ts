// Reproduces the contest's GetAngle function. Keep the order of the operations, since it determines the last bit.
import { acos } from './acos.js';
import type { Point, Route } from './instance.js';

/** The cosine of the angle between the vectors u and v, as the contest computes it. */
export function cosineBetween(ux: number, uy: number, vx: number, vy: number): number {
  const cosine = (ux * vx + uy * vy) / Math.sqrt((ux * ux + uy * uy) * (vx * vx + vy * vy));
  if (cosine > 1) return 1;
  if (cosine < -1) return -1;
  return cosine;
}

export function cosineAt(vertex: Point, b: Point, c: Point): number {
  return cosineBetween(b.x - vertex.x, b.y - vertex.y, c.x - vertex.x, c.y - vertex.y);
}

/** This function is monotonically non-increasing, so angles can be compared by comparing their cosines. */
export function degreesFromCosine(cosine: number): number {
  return (acos(cosine) * 180) / Math.PI;
}

/** The inverse of `degreesFromCosine`, apart from rounding errors. */
export function cosineOfDegrees(degrees: number): number {
  return Math.cos((degrees * Math.PI) / 180);
}

/** The angle BAC in degrees: the vertex A comes first. NaN when A equals B or C. */
export function getAngle(xa: number, ya: number, xb: number, yb: number, xc: number, yc: number): number {
  return degreesFromCosine(cosineBetween(xb - xa, yb - ya, xc - xa, yc - ya));
}

/** Returns the cosine of the route's angle at `position`, a 0-based index that is neither the first nor the last. */
export function cosineOnRoute(points: readonly Point[], route: ArrayLike<number>, position: number): number {
  return cosineAt(points[route[position] - 1], points[route[position - 1] - 1], points[route[position + 1] - 1]);
}

/** Returns a valid route's smallest angle Z, and the first 0-based index in the route that has the largest cosine. */
export function sharpestTurn(points: readonly Point[], route: Route): { z: number; position: number } {
  let largest = -Infinity;
  let sharpest = 1;
  for (let position = 1; position < route.length - 1; position++) {
    const cosine = cosineOnRoute(points, route, position);
    if (cosine > largest) {
      largest = cosine;
      sharpest = position;
    }
  }
  return { z: degreesFromCosine(largest), position: sharpest };
}

/** Finds the largest double whose angle, by `degreesFromCosine`, is at least `degrees`. It uses bisection. */
export function largestCosineReaching(degrees: number): number {
  const guess = cosineOfDegrees(degrees);
  let reaching = guess - 1e-14;
  let short = guess + 1e-14;
  let middle = guess;
  while (middle !== reaching && middle !== short) {
    if (degreesFromCosine(middle) >= degrees) reaching = middle;
    else short = middle;
    middle = (reaching + short) / 2;
  }
  return reaching;
}
