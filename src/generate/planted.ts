import { sharpestTurn } from '../task/angle.js';
import type { Point } from '../task/instance.js';
import { findViolation, RADIUS } from '../task/limits.js';
import type { Dice } from './dice.js';

// The generated route uses only this share of the turn that Z0 allows, which leaves room for rounding to integers.
const SHARE_OF_ALLOWED_TURN = 0.95;
const TURNING_RADIUS = 0.4;

/** A random walk that steers back whenever it leaves the unit disc. `maxTurn` limits each turn, in radians. */
function wander(n: number, maxTurn: number, dice: Dice): Point[] {
  let { x, y } = dice.inUnitDisc();
  let heading = dice.direction();
  const flight: Point[] = [];
  while (flight.length < n) {
    flight.push({ x, y });
    const towardsCentre = heading.y * x - heading.x * y > 0 ? 1 : -1;
    const bank = x * x + y * y > 1 ? towardsCentre * dice.real(0.6, 1) : dice.real(-1, 1);
    // This rotates the heading by 2·atan(t), which is at most 2t, without calling a trigonometric function.
    const t = (bank * maxTurn) / 2;
    const cosine = (1 - t * t) / (1 + t * t);
    const sine = (2 * t) / (1 + t * t);
    heading = { x: heading.x * cosine - heading.y * sine, y: heading.x * sine + heading.y * cosine };
    const stride = TURNING_RADIUS * maxTurn * dice.real(0.4, 1.6);
    x += stride * heading.x;
    y += stride * heading.y;
  }
  return flight;
}

/** Generates points that form a route with Z ≥ Z0 when they are visited in the order returned. */
export function plantedFlight(n: number, z0: number, dice: Dice): Point[] {
  const maxTurn = (SHARE_OF_ALLOWED_TURN * (180 - z0) * Math.PI) / 180;
  // The loop repeats only in the rare case that two of the generated points coincide.
  for (;;) {
    const flight = wander(n, maxTurn, dice);
    const scale = (RADIUS - 1) / Math.sqrt(Math.max(...flight.map(({ x, y }) => x * x + y * y)));
    const points = flight.map(({ x, y }) => ({ x: (x * scale) | 0, y: (y * scale) | 0 }));
    const inOrder = points.map((_, index) => index + 1);
    if (findViolation({ z0, points }) === null && sharpestTurn(points, inOrder).z >= z0) return points;
  }
}
